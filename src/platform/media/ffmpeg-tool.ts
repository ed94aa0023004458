import type { ChildProcessByStdio } from "node:child_process";
import type { Socket } from "node:net";
import type { Readable } from "node:stream";
import { builtin } from "../builtin.js";
import { findProgram } from "../find-program.js";

/** One run of ffmpeg or ffprobe. It waits while its output is not read, and ends if this process does. */
export class Tool {
  private readonly child: ChildProcessByStdio<null, Readable, Readable>;
  readonly output: AsyncIterableIterator<Buffer>;
  /** Resolves once it has ended, with the reason if it failed. */
  readonly failure: Promise<Error | undefined>;

  constructor(name: string, args: string[]) {
    const missing = (cause?: Error): Error => new Error(`${name} is not on the PATH. Install ffmpeg`, { cause });
    // Windows would first look in the working folder, which for a viewer may be full of downloads.
    const file = process.platform === "win32" ? findProgram(`${name}.exe`, process.env) : name;
    if (file === undefined) throw missing();
    this.child = builtin("child_process").spawn(file, ["-v", "error", ...args], {
      stdio: ["ignore", "pipe", "pipe"],
      windowsHide: true,
    });
    this.output = this.child.stdout[Symbol.asyncIterator]();
    // Node throws away the output of a child that has ended, unless something is listening for it.
    this.child.stdout.on("readable", () => {});
    let log = "";
    this.child.stderr.on("data", (chunk) => {
      log = (log + chunk).slice(-2000);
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
    for (const handle of [child, child.stdout as Socket, child.stderr as Socket]) handle[keeps ? "ref" : "unref"]();
  }

  stop(): void {
    this.child.kill("SIGKILL");
    this.child.stdout.destroy();
  }
}
