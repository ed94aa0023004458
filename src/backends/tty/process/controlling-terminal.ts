import type { ReadStream } from "node:tty";
import { builtin } from "../../../platform/builtin.js";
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

/** Reads a terminal's replies synchronously, for a process that is exiting and no longer runs its event loop. */
export interface ReplyReader {
  /** Reads until every fence has been answered or the timeout has passed, and then closes the terminal. */
  drain(terminal: Terminal): void;
}

/**
 * A process in a session of its own, as under `setsid` or `su -c`, has no `/dev/tty`, but may open its standard input
 * again. Windows has neither, and no read of its console can be given a time limit.
 */
export function openReplyReader(): ReplyReader | undefined {
  const { openSync, closeSync, constants } = builtin("fs");
  const { isatty } = builtin("tty");
  for (const path of isatty(0) ? ["/dev/tty", "/dev/stdin"] : ["/dev/tty"]) {
    try {
      const descriptor = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK | constants.O_NOCTTY);
      if (isatty(descriptor)) return { drain: (terminal) => drain(descriptor, terminal) };
      closeSync(descriptor);
    } catch {
      // The next path may serve.
    }
  }
  return undefined;
}

function drain(descriptor: number, terminal: Terminal): void {
  const { readSync, closeSync } = builtin("fs");
  const deadline = performance.now() + terminal.replyTimeoutMs;
  const sleeper = new Int32Array(new SharedArrayBuffer(4));
  // One byte at a time, so that what is typed after the last answer is left for the shell.
  const byte = Buffer.alloc(1);
  while (terminal.fencesDue > 0 && performance.now() < deadline) {
    try {
      if (readSync(descriptor, byte) === 0) break;
      terminal.reader.onData(byte);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EAGAIN") break;
      Atomics.wait(sleeper, 0, 0, POLL_MS);
    }
  }
  closeSync(descriptor);
}
