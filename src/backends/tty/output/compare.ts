import { BACKGROUND, type CellGrid, COVERED, FOREGROUND, STYLE, UNDERLINE, WORDS } from "../../../paint/cells/grid.js";
import { SHOWS_ON_SPACE } from "../../../paint/cells/write.js";

// These loops run for every cell, and an engine compiles each function that they call as well, so they call none.

/** The first column from `from` at which two rows differ, or `to`. */
export function firstDifference(a: Int32Array, b: Int32Array, from: number, to: number): number {
  let at = from * WORDS;
  for (const end = to * WORDS; at < end && a[at] === b[at]; ) at++;
  return Math.floor(at / WORDS);
}

/**
 * The end of the changed cells from a column on that are ASCII in the style of the cell before. Fewer than `gap` such
 * cells that have not changed may lie between them.
 */
export function endOfChanges(row: Int32Array, old: Int32Array, from: number, end: number, gap: number): number {
  const first = (from - 1) * WORDS;
  const foreground = row[first + FOREGROUND];
  const background = row[first + BACKGROUND];
  const style = row[first + STYLE] as number;
  const underline = row[first + UNDERLINE];
  let to = from;
  for (let x = from, at = from * WORDS; x < end && x - to < gap; x++, at += WORDS) {
    const glyph = row[at] as number;
    const shows = glyph !== 0 || (style & SHOWS_ON_SPACE) !== 0;
    const ownForeground = shows ? foreground : 0;
    const ownStyle = shows ? style : 0;
    if (glyph >>> 7 !== 0 || row[at + BACKGROUND] !== background || row[at + UNDERLINE] !== underline) break;
    if (row[at + FOREGROUND] !== ownForeground || row[at + STYLE] !== ownStyle) break;
    if (old[at] !== glyph || old[at + BACKGROUND] !== background || old[at + UNDERLINE] !== underline) to = x + 1;
    else if (old[at + FOREGROUND] !== ownForeground || old[at + STYLE] !== ownStyle) to = x + 1;
  }
  return to;
}

export const isAscii = (row: Int32Array, at: number): boolean => (row[at] as number) >>> 7 === 0;

export const isBlank = (row: Int32Array, x: number): boolean =>
  row[x * WORDS] === 0 && row[x * WORDS + BACKGROUND] === 0 && row[x * WORDS + STYLE] === 0;

/** The column after a row's last cell that is not blank. */
export function contentEnd(grid: CellGrid, y: number): number {
  const row = grid.rows[y] as Int32Array;
  let end = grid.ends[y] as number;
  while (end > 0 && row[(end - 1) * WORDS] === 0 && isBlank(row, end - 1)) end--;
  return end;
}

/** The cells that the glyph at a column takes. */
export function glyphWidth(row: Int32Array, x: number): number {
  let width = 1;
  for (let at = (x + 1) * WORDS; at < row.length && row[at] === COVERED; at += WORDS) width++;
  return width;
}

/** How many of `count` glyphs differ between two rows, read from a column of each. It stops counting at `limit`. */
export function differingGlyphs(
  a: Int32Array,
  fromA: number,
  b: Int32Array,
  fromB: number,
  count: number,
  limit: number,
): number {
  let differing = 0;
  const offset = (fromB - fromA) * WORDS;
  for (let at = fromA * WORDS, end = at + count * WORDS; at < end; at += WORDS) {
    if (a[at] !== b[at + offset] && ++differing >= limit) break;
  }
  return differing;
}
