import {
  blend,
  DEFAULT_COLOR,
  isRole,
  isTranslucent,
  type PackedColor,
  rgbOf,
  TRANSPARENT,
  unmarked,
} from "../../style/color.js";
import { TextAttribute } from "../display-list.js";
import {
  ATTRIBUTE_BITS,
  BACKGROUND,
  type CellGrid,
  COVERED,
  FOREGROUND,
  GLYPH,
  isBlank,
  LINK_SHIFT,
  STYLE,
  UNDERLINE,
  WORDS,
} from "./grid.js";

/** The style bits that show on a space. */
export const SHOWS_ON_SPACE =
  TextAttribute.inverse | TextAttribute.strikethrough | TextAttribute.underlineMask | (-1 << LINK_SHIFT);

export function eraseGlyph(row: Int32Array, at: number): void {
  row[at + GLYPH] = row[at + FOREGROUND] = row[at + STYLE] = row[at + UNDERLINE] = 0;
}

/** Turns a wide glyph that lies across either end of some columns into blanks. */
export function splitWideGlyphs(row: Int32Array, from: number, to: number): void {
  if (row[from * WORDS] === COVERED) {
    let at = from * WORDS - WORDS;
    for (; row[at] === COVERED; at -= WORDS) eraseGlyph(row, at);
    eraseGlyph(row, at);
  }
  for (let at = to * WORDS; at < row.length && row[at] === COVERED; at += WORDS) eraseGlyph(row, at);
}

/** Prepares some cells to be overwritten one by one, and returns their row. */
export function prepareCells(grid: CellGrid, y: number, from: number, to: number): Int32Array {
  const row = grid.rows[y] as Int32Array;
  const tail = grid.tails[y] as number;
  grid.orders?.get(row)?.forget(from, to);
  if (from < tail) splitWideGlyphs(row, from, to);
  if (to > tail) grid.tails[y] = to;
  return row;
}

/** The word for a colour laid over the colour word `under`. */
export function colorWord(
  grid: CellGrid,
  color: PackedColor,
  under: number,
  role: "foreground" | "background",
): number {
  if (isTranslucent(color)) return blend(color, rgbOf(under, grid.palette, role));
  if (isRole(color)) return grid.palette.adapter?.fill(color, under) ?? unmarked(color);
  return color === DEFAULT_COLOR ? 0 : color;
}

/** Whether text in a colour may be adjusted. The terminal's own text colour is the `text` role of the default theme. */
export const isAdjustable = (color: PackedColor): boolean => color === DEFAULT_COLOR || isRole(color);

/** The colour of a shape or a line over the colour word `under`. */
export function shapeColor(grid: CellGrid, color: PackedColor, under: number): PackedColor {
  return isAdjustable(color) ? (grid.palette.adapter?.shape(color, under) ?? unmarked(color)) : color;
}

/** Sets the glyph of a prepared cell, keeping its background. */
export function putGlyph(
  grid: CellGrid,
  row: Int32Array,
  x: number,
  glyph: number,
  color: PackedColor,
  style = 0,
  underline = 0,
): void {
  const at = x * WORDS;
  if (color === TRANSPARENT || (glyph === 0 && (style & SHOWS_ON_SPACE) === 0)) {
    eraseGlyph(row, at);
    return;
  }
  const under = row[at + BACKGROUND] as number;
  const ink = isAdjustable(color) ? grid.palette.adapter?.text(color, under, style & ATTRIBUTE_BITS) : undefined;
  row[at + GLYPH] = glyph;
  row[at + FOREGROUND] = colorWord(grid, ink?.color ?? color, under, "background");
  row[at + STYLE] = ink ? (style & ~ATTRIBUTE_BITS) | ink.attributes : style;
  row[at + UNDERLINE] = underline;
}

/** Lays a translucent colour over one cell, which keeps its glyph. */
export function tintCell(grid: CellGrid, y: number, x: number, color: PackedColor): void {
  const row = grid.rows[y] as Int32Array;
  const at = x * WORDS;
  row[at + BACKGROUND] = colorWord(grid, color, row[at + BACKGROUND] as number, "background");
  if (!isBlank(row, x)) row[at + FOREGROUND] = colorWord(grid, color, row[at + FOREGROUND] as number, "foreground");
  grid.tails[y] = Math.max(x + 1, grid.tails[y] as number);
}

/** A terminal gives a wide glyph one style, so the cells that it covers take the style of its first. */
export function unifyWideGlyphs(row: Int32Array, from: number, to: number): void {
  for (let x = from; x < to || (x * WORDS < row.length && row[x * WORDS] === COVERED); x++) {
    const at = x * WORDS;
    if (row[at] === COVERED) row.copyWithin(at + 1, at - WORDS + 1, at);
  }
}
