import { difference, type TextSelection } from "./edits.js";

/** How many code units on each side of an offset are used to find its place again. */
const CONTEXT = 16;

/** Where an offset belongs in a text that was written over another. */
function carryOffset(before: string, after: string, offset: number): number {
  if (offset === before.length) return after.length;
  const { from, removed, inserted } = difference(before, after);
  const growth = inserted.length - removed.length;
  const isReplaced = inserted !== "" && removed.length * 2 > before.length;
  if (offset >= from + removed.length && offset > from) return offset + growth;
  if (offset <= from && !isReplaced) return offset;
  if (growth === 0 && removed.toLowerCase() === inserted.toLowerCase()) return offset;

  // The text may have changed on both sides of the offset, and not around it.
  const start = Math.max(0, offset - CONTEXT);
  const found = after.indexOf(before.slice(start, offset + CONTEXT), Math.min(start, from));
  if (found >= 0) return found + offset - start;
  if (!isReplaced) return from + inserted.length;
  // Another document is read from its top, but another line, such as one from a history, is typed on at its end.
  return offset === 0 && after.includes("\n") ? 0 : after.length;
}

/**
 * The selection after code has written a text over another. A caret keeps its place in what did not change, and one at
 * the end stays at the end. A range stays selected for as long as it holds the same text.
 */
export function carrySelection(before: string, after: string, { anchor, head }: TextSelection): TextSelection {
  const caret = carryOffset(before, after, head);
  if (anchor !== head) {
    const start = Math.min(anchor, head);
    const selected = before.slice(start, Math.max(anchor, head));
    const moved = [caret - head, 0, after.length - before.length].find(
      (shift) => start + shift >= 0 && after.startsWith(selected, start + shift),
    );
    if (moved !== undefined) return { anchor: anchor + moved, head: head + moved };
  }
  return { anchor: caret, head: caret };
}
