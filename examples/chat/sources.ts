import { spawn } from "node:child_process";
import { readFile } from "node:fs/promises";
import { Reader } from "../viewer/reader.js";
import { type Message, type Responder, replay } from "./responder.js";

/** Answers every message with a file, as it is at that moment. */
export const fromFile =
  (path: string): Responder =>
  async (turn) => {
    const reader = new Reader({ stored: true });
    const text = reader.read(await readFile(path), true);
    if (reader.isBinary) throw new Error(`${path} is not text.`);
    await replay(text, turn);
  };

const transcript = (messages: readonly Message[]): string =>
  messages.map(({ from, text }) => `${from === "you" ? "User" : "Assistant"}: ${text}`).join("\n\n");

/** Runs a program for each message, without a shell. The message is its input, and its output is the reply. */
export const fromCommand =
  (command: string, args: readonly string[], history = false): Responder =>
  ({ messages, write, signal }) =>
    new Promise((resolve, reject) => {
      const child = spawn(command, args, { signal });
      let complaint = "";
      child.stdout.setEncoding("utf8").on("data", write);
      child.stderr.setEncoding("utf8").on("data", (text: string) => {
        complaint = (complaint + text).slice(-2000);
      });
      // A program need not read its input.
      child.stdin.on("error", () => {}).end(`${history ? transcript(messages) : messages.at(-1)?.text}\n`);
      child.on("error", (error: NodeJS.ErrnoException) => {
        // Programs that it started may still hold the pipes, and must not keep this process alive.
        child.stdout.destroy();
        child.stderr.destroy();
        reject(error.code === "ENOENT" ? new Error(`There is no command "${command}".`) : error);
      });
      child.on("close", (status, killer) => {
        if (status === 0) resolve();
        else reject(new Error(`${command} ended with ${killer ?? `status ${status}`}.\n${complaint}`.trim()));
      });
    });
