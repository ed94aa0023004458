import type { TextBuffer } from "../input/buffer.js";
import type { CodeToken } from "../rich-text/highlighter.js";
import type { TokenSource } from "./token-cache.js";

export const OPENERS = "([{";
export const CLOSERS = ")]}";

/** Tokens are asked for this many lines at a time, so that a near match costs little. */
const LINES_AT_ONCE = 64;

/** The lines that may be searched, from `from` up to `to`, and their tokens. */
export interface Stretch {
  readonly buffer: TextBuffer;
  readonly from: number;
  readonly to: number;
  readonly tokens: TokenSource;
}

interface Bracket {
  readonly offset: number;
  readonly sign: string;
}

/** The brackets of a line that are outside its strings and comments. */
function bracketsIn(buffer: TextBuffer, index: number, tokens: readonly CodeToken[] | undefined): Bracket[] {
  const line = buffer.line(index);
  const brackets: Bracket[] = [];
  let offset = line.start;
  for (const { text, literal } of tokens ?? [{ text: line.text }]) {
    for (const found of literal ? [] : text.matchAll(/[()[\]{}]/g)) {
      brackets.push({ offset: offset + found.index, sign: found[0] });
    }
    offset += text.length;
  }
  return brackets;
}

/** The offset of the partner of a bracket that stands, or would stand, at an offset. */
export function partnerOf({ buffer, from, to, tokens }: Stretch, { offset, sign }: Bracket): number | undefined {
  const direction = OPENERS.includes(sign) ? 1 : -1;
  const partner = direction > 0 ? CLOSERS[OPENERS.indexOf(sign)] : OPENERS[CLOSERS.indexOf(sign)];
  let depth = 1;
  for (let line = buffer.lineAt(offset).index; line >= from && line < to; ) {
    const first = direction > 0 ? line : Math.max(from, line + 1 - LINES_AT_ONCE);
    const end = direction > 0 ? Math.min(to, line + LINES_AT_ONCE) : line + 1;
    for (const lines = tokens(first, end); line >= first && line < end; line += direction) {
      const brackets = bracketsIn(buffer, line, lines[line - first]);
      for (const bracket of direction > 0 ? brackets : brackets.reverse()) {
        if ((bracket.offset - offset) * direction <= 0) continue;
        if (bracket.sign === sign) depth++;
        else if (bracket.sign === partner && --depth === 0) return bracket.offset;
      }
    }
  }
  return undefined;
}

/** The offsets of the bracket beside a caret and of its partner. The bracket after the caret is tried first. */
export function pairAt(stretch: Stretch, caret: number): [near: number, far: number] | undefined {
  const { buffer, from, to, tokens } = stretch;
  const { index } = buffer.lineAt(caret);
  if (index < from || index >= to || !/[()[\]{}]/.test(buffer.slice(Math.max(0, caret - 1), caret + 1)))
    return undefined;
  const near = bracketsIn(buffer, index, tokens(index, index + 1)[0]).findLast(
    ({ offset }) => offset === caret || offset === caret - 1,
  );
  const far = near && partnerOf(stretch, near);
  return near && far !== undefined ? [near.offset, far] : undefined;
}
