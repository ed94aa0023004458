import { isUtf8 } from "node:buffer";
import { spawn } from "node:child_process";
import { readFile } from "node:fs/promises";
import { type Message, type Responder, replay } from "./responder.js";

/** UTF-16 where a mark says so, or else UTF-8 if it is valid, or else Latin-1 as Windows writes it. */
function decode(bytes: Buffer): string {
  const marked = { fffe: "utf-16le", feff: "utf-16be" }[bytes.toString("hex", 0, 2)];
  const encoding = marked ?? (isUtf8(bytes) ? "utf-8" : "windows-1252");
  // Without `stream`, some versions of Node read € and curly quotes as control characters.
  return new TextDecoder(encoding).decode(bytes, { stream: true });
}

/** Answers every message with a file, as it is at that moment. */
export const fromFile =
  (path: string): Responder =>
  async (turn) => {
    const text = decode(await readFile(path));
    if (text.includes("\0")) throw new Error(`${path} is not text, or is UTF-16 without a byte-order mark.`);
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
