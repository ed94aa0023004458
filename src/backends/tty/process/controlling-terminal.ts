import type { ReadStream } from "node:tty";
import { builtin } from "../../node/builtin.js";
import type { Terminal } from "../terminal.js";

const POLL_MS = 2;

/** The keyboard of a process whose standard input is something else, if it has one. */
export function openKeyboard(): ReadStream | undefined {
  try {
    const descriptor = builtin("fs").openSync(process.platform === "win32" ? "\\\\.\\CONIN$" : "/dev/tty", "r+");
    return new (builtin("tty").ReadStream)(descriptor);
  } catch {
    return undefined;
  }
}

/** Waits for a terminal's answers without the event loop, which a process that is ending no longer has. */
export function drainNow(terminal: Terminal): void {
  const { openSync, readSync, closeSync, constants } = builtin("fs");
  const deadline = performance.now() + terminal.patience;
  const sleeper = new Int32Array(new SharedArrayBuffer(4));
  // One byte at a time, so that what is typed after the last answer is left for the shell.
  const byte = Buffer.alloc(1);
  let descriptor: number | undefined;
  while (terminal.fencesDue > 0 && performance.now() < deadline) {
    try {
      descriptor ??= openSync("/dev/tty", constants.O_RDONLY | constants.O_NONBLOCK);
      if (readSync(descriptor, byte) === 0) break;
      terminal.reader.onData(byte);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EAGAIN") break;
      Atomics.wait(sleeper, 0, 0, POLL_MS);
    }
  }
  if (descriptor !== undefined) closeSync(descriptor);
}
