import { BACKGROUND, type CellGrid, COVERED, FOREGROUND, STYLE, UNDERLINE, WORDS } from "../../../paint/cells/grid.js";

/** Whether the cells at a word offset differ between two rows. */
export const differs = (a: Int32Array, b: Int32Array, at: number): boolean =>
  a[at] !== b[at] ||
  a[at + FOREGROUND] !== b[at + FOREGROUND] ||
  a[at + BACKGROUND] !== b[at + BACKGROUND] ||
  a[at + STYLE] !== b[at + STYLE] ||
  a[at + UNDERLINE] !== b[at + UNDERLINE];

/** The first column from `from` at which two rows differ, or `to`. */
export function firstDifference(a: Int32Array, b: Int32Array, from: number, to: number): number {
  let x = from;
  while (x < to && !differs(a, b, x * WORDS)) x++;
  return x;
}

export const isAscii = (row: Int32Array, at: number): boolean => (row[at] as number) >>> 7 === 0;

export const isBlank = (row: Int32Array, x: number): boolean =>
  row[x * WORDS] === 0 && row[x * WORDS + BACKGROUND] === 0 && row[x * WORDS + STYLE] === 0;

/** The column after a row's last cell that is not blank. */
export function contentEnd(grid: CellGrid, y: number): number {
  const row = grid.rows[y] as Int32Array;
  let end = grid.ends[y] as number;
  while (end > 0 && isBlank(row, end - 1)) end--;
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
