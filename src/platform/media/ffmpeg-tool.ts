import type { ChildProcessByStdio } from "node:child_process";
import type { Socket } from "node:net";
import { resolve } from "node:path";
import type { Readable, Writable } from "node:stream";
import { builtin } from "../builtin.js";
import { findProgram } from "../find-program.js";
import { endWithThisProcess } from "./children.js";
import { findFile, isRemote } from "./read-source.js";

/** The protocol is always spelled out, so a name is never taken for an option or another protocol. */
export async function inputOf(src: string): Promise<string[]> {
  if (!isRemote(src)) return ["-protocol_whitelist", "file", "-i", `file:${resolve((await findFile(src)).path)}`];
  return ["-protocol_whitelist", "http,https,tcp,tls,crypto", "-rw_timeout", "30000000", "-i", src];
}

/** One run of ffmpeg, ffprobe or ffplay. It waits while its output is not read, and ends if this process does. */
export class Tool {
  private readonly child: ChildProcessByStdio<Writable, Readable, Readable>;
  readonly output: AsyncIterableIterator<Buffer>;
  /** Resolves once it has ended, with the reason if it failed. */
  readonly failure: Promise<Error | undefined>;

  constructor(name: string, args: string[], onLog?: (text: string) => void) {
    const missing = (cause?: Error): Error => new Error(`${name} is not on the PATH. Install ffmpeg`, { cause });
    // Windows would first look in the working folder, which for a viewer may be full of downloads.
    const file = process.platform === "win32" ? findProgram(`${name}.exe`, process.env) : name;
    if (file === undefined) throw missing();
    this.child = builtin("child_process").spawn(file, ["-v", "error", ...args], {
      stdio: ["pipe", "pipe", "pipe"],
      windowsHide: true,
    });
    endWithThisProcess(this.child);
    // A tool that has ended says why in its own log.
    this.child.stdin.on("error", () => {});
    this.output = this.child.stdout[Symbol.asyncIterator]();
    // Node throws away the output of a child that has ended, unless something is listening for it.
    this.child.stdout.on("readable", () => {});
    let log = "";
    this.child.stderr.on("data", (chunk) => {
      log = (log + chunk).slice(-2000);
      onLog?.(String(chunk));
    });
    this.failure = new Promise((settle) => {
      this.child.on("error", (cause: NodeJS.ErrnoException) =>
        settle(cause.code === "ENOENT" ? missing(cause) : cause),
      );
      this.child.on("close", (status) => {
        const reason = log.trim().split("\n").at(-1)?.split(": ").at(-1) || `it ended with status ${status}`;
        settle(status ? new Error(`${name} says: ${reason}`) : undefined);
      });
    });
  }

  /** A paused video must not keep alive a process that has nothing else to do. */
  keepAlive(keeps: boolean): void {
    const { child } = this;
    // A closed pipe would keep each call for a connection that never comes, and warn of a leak over the app.
    const pipes = ([child.stdout, child.stderr] as Socket[]).filter((pipe) => !pipe.destroyed);
    for (const handle of [child, ...pipes]) handle[keeps ? "ref" : "unref"]();
  }

  write(bytes: Uint8Array): void {
    this.child.stdin.write(bytes);
  }

  endInput(): void {
    this.child.stdin.end();
  }

  stop(): void {
    this.child.kill("SIGKILL");
    this.child.stdout.destroy();
  }
}

export const run = (name: string, args: string[], onLog?: (text: string) => void): Tool => new Tool(name, args, onLog);

/** Finds one stream of an input, and the input's length in seconds. `onStart` gets a function that gives up. */
export async function probe<Stream = object>(
  input: string[],
  selector: string,
  onStart: (stop: () => void) => void,
): Promise<{ stream: Stream | undefined; duration: number }> {
  const tool = new Tool("ffprobe", [
    "-select_streams",
    selector,
    "-show_streams",
    "-show_format",
    "-of",
    "json",
    ...input,
  ]);
  onStart(() => tool.stop());
  const chunks: Buffer[] = [];
  for await (const chunk of tool.output) chunks.push(chunk);
  const failure = await tool.failure;
  if (failure) throw failure;
  const found: { streams?: Stream[]; format?: { duration?: string } } = JSON.parse(Buffer.concat(chunks).toString());
  return { stream: found.streams?.[0], duration: Number(found.format?.duration) || Infinity };
}
