import type { Size } from "../../core.js";
import { builtin } from "../../platform/builtin.js";
import type { Env } from "./capabilities.js";
import type { Sink } from "./output/update.js";

/** Where keys come from: a terminal, or any stream of its bytes. */
export interface TerminalInput extends NodeJS.ReadableStream {
  readonly isTTY?: boolean;
  readonly isRaw?: boolean;
  setRawMode?(raw: boolean): unknown;
}

/** Where frames go. It emits `resize` after `columns` or `rows` change. */
export interface TerminalOutput extends NodeJS.WritableStream {
  readonly isTTY?: boolean;
  readonly columns?: number;
  readonly rows?: number;
}

/** Wider or taller terminals are used up to this many cells. */
const MAX_SIDE = 4096;

const side = (cells: number | undefined, usual: number): number =>
  Math.min(MAX_SIDE, cells !== undefined && cells >= 1 ? Math.floor(cells) : usual);

/** A stream that reports no size, or 0×0, goes by `COLUMNS` and `LINES`, or else is taken to be 80×24. */
export const sizeOf = ({ columns, rows }: TerminalOutput, env: Env): Size => ({
  width: side(columns || Number(env.COLUMNS), 80),
  height: side(rows || Number(env.LINES), 24),
});

/**
 * Writes to a stream. It keeps the stream's original `write`, so that its own output bypasses the capture of console
 * output.
 */
export class Output {
  private readonly send: (data: Uint8Array | string) => boolean;
  /** Only for the process's own terminal. */
  private readonly fs: typeof import("node:fs") | undefined;
  private readonly deferred = new Map<string, () => void>();
  private draining: Promise<void> | undefined;

  constructor(private readonly stream: TerminalOutput) {
    this.send = stream.write.bind(stream);
    // Windows consoles need the stream, which translates what it is given.
    const direct = stream === process.stdout && stream.isTTY && process.platform !== "win32";
    this.fs = direct ? builtin("fs") : undefined;
  }

  readonly write = (text: string): void => {
    if (text !== "" && this.stream.writable !== false) this.send(text);
  };

  readonly sink: Sink = (bytes, length = bytes.length) => {
    let sent = 0;
    try {
      // A stream's own bookkeeping takes longer than drawing a small frame, so the bytes go straight to the file
      // descriptor.
      const stdout = this.stream as typeof process.stdout;
      if (this.fs && stdout.writableLength === 0) sent = this.fs.writeSync(stdout.fd, bytes, 0, length);
    } catch {
      // The remaining bytes are written through the stream below, which reports the error in the usual way.
    }
    if (sent === length || this.stream.writable === false) return undefined;
    return this.send(Buffer.from(bytes.subarray(sent, length))) ? undefined : this.drained();
  };

  /**
   * Runs an action that writes, once the reader has caught up. If several actions of one kind are waiting, only the
   * latest runs.
   */
  whenReady(kind: string, action: () => void): void {
    if (this.drained()) this.deferred.set(kind, action);
    else action();
  }

  private drained(): Promise<void> | undefined {
    if (!(this.stream as { writableNeedDrain?: boolean }).writableNeedDrain) return undefined;
    this.draining ??= new Promise((resolve) => {
      this.stream.once("drain", () => {
        const actions = [...this.deferred.values()];
        this.deferred.clear();
        this.draining = undefined;
        for (const action of actions) action();
        resolve();
      });
    });
    return this.draining;
  }
}
