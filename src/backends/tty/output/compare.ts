import type { CellGrid } from "../../../core.js";
import {
  BACKGROUND,
  COVERED,
  FOREGROUND,
  SHOWS_ON_SPACE,
  STYLE,
  startOfBlanks,
  UNDERLINE,
  WORDS,
} from "../../cell-words.js";

/** Moving the cursor takes at least this many bytes, so fewer cells are cheaper to write again than to skip. */
export const SHORTEST_SKIP = 4;
/** Erasing cells and then moving past them takes about this many bytes, so fewer are cheaper to write as spaces. */
export const SHORTEST_ERASURE = 10;

/** A column from which the same row of two grids is equal. */
export function comparedWidth(a: CellGrid, b: CellGrid, y: number): number {
  if (a.tailBackground(y) !== b.tailBackground(y)) return a.width;
  return Math.max(a.tails[y] as number, b.tails[y] as number);
}

/** The first column from `from` at which two rows differ, or `to`. */
export function firstDifference(a: Int32Array, b: Int32Array, from: number, to: number): number {
  let at = from * WORDS;
  for (const end = to * WORDS; at < end && a[at] === b[at]; ) at++;
  return Math.floor(at / WORDS);
}

/** The column after the last one before `to` at which two rows differ, or `from`. */
export function endOfDifferences(a: Int32Array, b: Int32Array, from: number, to: number): number {
  let at = to * WORDS;
  for (const start = from * WORDS; at > start && a[at - 1] === b[at - 1]; ) at--;
  return Math.ceil(at / WORDS);
}

/**
 * Whether a glyph can be written in a run with others, because every terminal advances one cell for it. That is so of
 * ASCII, and of the lines, blocks and braille patterns that borders and charts are made of.
 */
export const isRunGlyph = (glyph: number, unicode: boolean): boolean =>
  glyph >>> 7 === 0 || (unicode && ((glyph >= 0x2500 && glyph < 0x25a0) || glyph >> 8 === 0x28));

/**
 * The end of the run of text in one style that starts with the changed cell at `from`. The run ends with a changed
 * cell, and stops before unchanged cells that are worth skipping and before blanks that are worth erasing.
 */
export function endOfTextRun(row: Int32Array, old: Int32Array, from: number, limit: number, unicode: boolean): number {
  const first = from * WORDS;
  const background = row[first + BACKGROUND];
  const underline = row[first + UNDERLINE];
  const showsOnSpace = ((row[first + STYLE] as number) & SHOWS_ON_SPACE) !== 0;
  let end = from + 1;
  let textEnd = end;
  for (let x = end, at = end * WORDS; x < limit && x - end < SHORTEST_SKIP; x++, at += WORDS) {
    const glyph = row[at] as number;
    const shows = glyph !== 0 || showsOnSpace;
    const foreground = shows ? row[first + FOREGROUND] : 0;
    const style = shows ? row[first + STYLE] : 0;
    if (!isRunGlyph(glyph, unicode) || row[at + BACKGROUND] !== background || row[at + UNDERLINE] !== underline) break;
    if (row[at + FOREGROUND] !== foreground || row[at + STYLE] !== style) break;
    if (shows) textEnd = x + 1;
    else if (x - textEnd >= SHORTEST_ERASURE) return Math.min(end, textEnd);
    if (old[at] !== glyph || old[at + BACKGROUND] !== background || old[at + UNDERLINE] !== underline) end = x + 1;
    else if (old[at + FOREGROUND] !== foreground || old[at + STYLE] !== style) end = x + 1;
  }
  return end;
}

export const isAscii = (row: Int32Array, x: number): boolean => (row[x * WORDS] as number) >>> 7 === 0;

/** The first column of the blanks that end a row. `grid.tails` may give a later one, as after text that ends in spaces. */
export function tailStart(grid: CellGrid, y: number): number {
  return startOfBlanks(grid.rows[y] as Int32Array, grid.tails[y] as number, 0, grid.tailBackground(y));
}

/** The column after a row's last cell that shows anything but the terminal's own background. */
export const contentEnd = (grid: CellGrid, y: number): number =>
  grid.tailBackground(y) === 0 ? tailStart(grid, y) : grid.width;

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
