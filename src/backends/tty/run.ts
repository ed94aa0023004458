import { type MountedApp, mount } from "../../app/mount.js";
import { cellsOfFrame } from "../../paint/cells/draw.js";
import type { Component } from "../../view/element.js";
import { detectCapabilities, type Env } from "./capabilities.js";
import { InputParser } from "./input/parser.js";
import { ENTER, LEAVE } from "./modes.js";
import { FullscreenRenderer } from "./output/fullscreen.js";
import { styledLines } from "./output/lines.js";
import { guardProcess } from "./process-guard.js";
import { sinkOf, sizeOf, type TerminalInput, type TerminalOutput } from "./streams.js";

/** The options of `run`. */
export interface RunOptions {
  stdin?: TerminalInput;
  stdout?: TerminalOutput;
  /** The terminal's variables, such as `TERM`. The process's own unless given. */
  env?: Env;
  /** The most frames a second, 60 unless given. A key is answered at once regardless. */
  maxFps?: number;
  /** Ends the app, as `exit()` does. */
  signal?: AbortSignal;
}

/** How long an escape byte waits for the rest of a sequence before it counts as the Escape key. */
const ESCAPE_MS = 30;

/** Runs an app in a terminal. It resolves with the value given to `exit`, after the terminal is restored. */
export async function run<Result = unknown>(App: Component, options: RunOptions = {}): Promise<Result | undefined> {
  const { stdin = process.stdin, stdout = process.stdout, env = process.env, maxFps, signal } = options;
  if (signal?.aborted) return undefined;
  const capabilities = detectCapabilities(env, true);
  const renderer = new FullscreenRenderer(sinkOf(stdout), capabilities);
  const parser = new InputParser();
  const printed: string[] = [];
  const wasRaw = stdin.isRaw ?? false;
  let app: MountedApp | undefined;
  let escapeTimer: NodeJS.Timeout | undefined;
  let restored = false;

  const onData = (chunk: Uint8Array | string): void => {
    if (escapeTimer) clearTimeout(escapeTimer);
    app?.send(...parser.feed(chunk));
    escapeTimer = parser.ambiguous ? setTimeout(() => app?.send(...parser.timeOut()), ESCAPE_MS) : undefined;
  };
  const onResize = (): void => {
    renderer.invalidate();
    app?.send({ type: "resize", ...sizeOf(stdout) });
  };
  const stop = (): void => app?.exit();
  const restore = (): void => {
    if (restored) return;
    restored = true;
    clearTimeout(escapeTimer);
    stdin.off("data", onData).pause();
    stdout.off("resize", onResize);
    signal?.removeEventListener("abort", stop);
    stdout.write(LEAVE + printed.map((line) => `${line}\r\n`).join(""));
    stdin.setRawMode?.(wasRaw);
  };

  const standDown = stdout === process.stdout ? guardProcess(restore) : undefined;
  try {
    stdin.setRawMode?.(true);
    stdout.write(ENTER);
    stdout.on("resize", onResize);
    signal?.addEventListener("abort", stop);
    app = mount(App, {
      renderer,
      size: sizeOf(stdout),
      maxFps,
      print: (frame) => printed.push(...styledLines(cellsOfFrame(frame), capabilities)),
    });
    stdin.on("data", onData).resume();
    return (await app.done) as Result;
  } finally {
    restore();
    standDown?.();
  }
}
