import { DEFAULT_COLOR } from "../../../contract/common.js";
import { DIM_OPACITY } from "../../../contract/pixels.js";
import { type CellGrid, TextAttribute } from "../../../core.js";
import { ATTRIBUTE_BITS, BACKGROUND, COVERED, FOREGROUND, GLYPH, STYLE, UNDERLINE, WORDS } from "../../cell-words.js";
import { INDEXED } from "./atlas.js";
import { quadColor } from "./batch.js";
import { addCluster, addGlyph, addStrike, addUnderline, LINES } from "./draw-text.js";
import { SOLID } from "./layout.js";
import type { Target } from "./target.js";

/** A cell's text colour or its background, with the two swapped where it is inverse. */
function colorAt({ palette }: Target, row: Int32Array, at: number, ink: boolean): number {
  const attributes = row[at + STYLE] as number;
  const opacity = ink && attributes & TextAttribute.dim ? DIM_OPACITY : 1;
  return ink === !(attributes & TextAttribute.inverse)
    ? quadColor(row[at + FOREGROUND] || DEFAULT_COLOR, palette, "foreground", opacity)
    : quadColor(row[at + BACKGROUND] || DEFAULT_COLOR, palette, "background", opacity);
}

function addBackgrounds(target: Target, row: Int32Array, y: number, end: number): void {
  const { width, height } = target.cell;
  const plain = quadColor(DEFAULT_COLOR, target.palette, "background");
  let color = plain;
  for (let x = 0, at = 0, start = 0; x <= end; x++, at += WORDS) {
    const colored = x < end && (row[at + BACKGROUND] !== 0 || (row[at + STYLE] as number) & TextAttribute.inverse);
    const next = colored ? colorAt(target, row, at, false) : plain;
    if (next === color) continue;
    if (color !== plain) target.batch.add(start * width, y * height, x * width, (y + 1) * height, color, SOLID);
    start = x;
    color = next;
  }
}

function addGlyphs(target: Target, grid: CellGrid, y: number): void {
  const row = grid.rows[y] as Int32Array;
  const end = grid.rowEnd(y);
  let ink = 0;
  /** The foreground word that `ink` was computed from, or -1 if inverse or dim changed it. */
  let inked = -1;
  for (let x = 0, at = 0; x < end; x++, at += WORDS) {
    const glyph = row[at + GLYPH] as number;
    const attributes = (row[at + STYLE] as number) & ATTRIBUTE_BITS;
    if (glyph <= 0 && (attributes & LINES) === 0) continue;
    const color = attributes & (TextAttribute.inverse | TextAttribute.dim) ? -1 : (row[at + FOREGROUND] as number);
    if (color !== inked || color < 0) ink = colorAt(target, row, at, true);
    inked = color;
    const lined = attributes & LINES && { x, y, width: 1, attributes, underlineColor: row[at + UNDERLINE] as number };
    if (lined) addUnderline(target, lined, ink);
    if (glyph > 0 && glyph < INDEXED && (x + 1 === end || row[at + WORDS] !== COVERED)) {
      addGlyph(target, x, y, 1, ink, target.atlas.character(glyph, attributes));
    } else if (glyph > 0) addCluster(target, x, y, grid.glyphText(glyph), ink, attributes);
    if (lined) addStrike(target, lined, ink);
  }
}

/** Adds some rows of a grid: the terminal look, with no display list made on the way. */
export function addCells(target: Target, grid: CellGrid, top: number, bottom: number): void {
  for (let y = top; y < bottom; y++) {
    addBackgrounds(target, grid.rows[y] as Int32Array, y, grid.rowEnd(y));
    addGlyphs(target, grid, y);
  }
}
