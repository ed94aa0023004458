import { type CellGrid, TextAttribute } from "../../../core.js";
import { LINK_SHIFT, STYLE, UNDERLINE, WORDS } from "../../cell-words.js";
import type { Bytes } from "./bytes.js";

/**
 * Sends some bytes, or the first `length` of them, in one write. The caller uses the buffer again, so a sink must copy any
 * bytes that it keeps. If the reader is behind, it returns a promise that resolves when the reader has caught up.
 */
export type Sink = (bytes: Uint8Array, length?: number) => void | Promise<void>;

/** A write shorter than this reaches a terminal in one piece, so marking it would only add bytes. */
export const SYNCHRONIZE_FROM = 1024;

/** Marks a write as one update, which a terminal with synchronized output shows only when it has all of it. */
export function markAsOneUpdate(out: Bytes): void {
  out.prepend("\x1b[?2026h");
  out.ascii("\x1b[?2026l");
}

/** Whether any cell has a link, or more than a plain underline. */
export function usesExtras({ rows, tails }: CellGrid): boolean {
  return rows.some((row, y) => {
    for (let at = 0; at < (tails[y] as number) * WORDS; at += WORDS) {
      const style = row[at + STYLE] as number;
      const underline = (style & TextAttribute.underlineMask) >> TextAttribute.underlineShift;
      if (style >> LINK_SHIFT || underline > 1 || row[at + UNDERLINE]) return true;
    }
    return false;
  });
}
