import type { Size } from "../../geometry/size.js";
import type { Sink } from "./output/fullscreen.js";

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
export const MAX_SIDE = 4096;

/** A terminal that reports no size, or 0×0, is taken to be 80×24. */
export const sizeOf = ({ columns, rows }: TerminalOutput): Size => ({
  width: Math.min(MAX_SIDE, columns || 80),
  height: Math.min(MAX_SIDE, rows || 24),
});

export const sinkOf =
  (stream: TerminalOutput): Sink =>
  (bytes) => {
    if (stream.write(bytes) || !(stream as { writableNeedDrain?: boolean }).writableNeedDrain) return;
    return new Promise((resolve) => stream.once("drain", () => resolve()));
  };
