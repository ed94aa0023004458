import type { Size } from "../../geometry/size.js";
import { DEFAULT_COLOR, PALETTES, type PackedColor, type Palette } from "../../style/color.js";
import type { Scroll } from "../display-list.js";
import { StringTable } from "./string-table.js";

/*
 * A cell is five 32-bit words. A blank cell is all zeros, so clearing is one fill.
 *
 *     GLYPH       0 a space; a code point; CLUSTER + an id in the string table; or COVERED by the wide glyph before it
 *     FOREGROUND  an opaque PackedColor, or 0 for the terminal's own
 *     BACKGROUND  likewise
 *     STYLE       bits 0-7 are TextAttribute; the rest are a link's id in the string table, or 0
 *     UNDERLINE   the underline's colour, or 0 for that of the text
 *
 * A space keeps its foreground and style only where they show, so cells that look the same are equal.
 */
export const GLYPH = 0;
export const FOREGROUND = 1;
export const BACKGROUND = 2;
export const STYLE = 3;
export const UNDERLINE = 4;
export const WORDS = 5;

export const COVERED = -1;
export const CLUSTER = 0x200000;
export const LINK_SHIFT = 8;
export const ATTRIBUTE_BITS = 0xff;

/** One cell, unpacked. */
export interface GridCell {
  /** A cluster, a space, or nothing where the cell is covered by a wide cluster. */
  readonly text: string;
  readonly color: PackedColor;
  readonly background: PackedColor;
  readonly attributes: number;
  readonly underlineColor: PackedColor;
  readonly href: string;
}

/** A screen of cells: what a terminal would show. */
export class CellGrid {
  readonly width: number;
  readonly height: number;
  /** @internal */
  readonly rows: Int32Array[] = [];
  /** @internal For each row, a column from which all its cells are blank. */
  readonly ends: Int32Array;
  /** What translucent colours are blended with where they lie on the terminal's own. */
  palette: Palette = PALETTES.dark;

  /** Grids whose cells are compared or copied must share their strings. */
  constructor(
    { width, height }: Size,
    /** @internal */
    readonly strings: StringTable = new StringTable(),
  ) {
    this.width = width;
    this.height = height;
    this.ends = new Int32Array(height);
    const words = new Int32Array(width * height * WORDS);
    for (let y = 0; y < height; y++) this.rows.push(words.subarray(y * width * WORDS, (y + 1) * width * WORDS));
  }

  /** @internal */
  clearRow(y: number): void {
    (this.rows[y] as Int32Array).fill(0, 0, (this.ends[y] as number) * WORDS);
    this.ends[y] = 0;
  }

  /** @internal */
  scroll({ top, bottom, by }: Scroll): void {
    const { rows, ends } = this;
    const count = Math.abs(by);
    const from = by > 0 ? top : bottom - count;
    const to = by > 0 ? bottom - count : top;
    for (let y = from; y < from + count; y++) (rows[y] as Int32Array).fill(0, 0, (ends[y] as number) * WORDS);
    rows.splice(to, 0, ...rows.splice(from, count));
    if (by > 0) ends.copyWithin(top, top + count, bottom);
    else ends.copyWithin(top + count, top, bottom - count);
    ends.fill(0, to, to + count);
  }

  /** @internal */
  glyphText(glyph: number): string {
    if (glyph >= CLUSTER) return this.strings.get(glyph - CLUSTER);
    return glyph === COVERED ? "" : String.fromCodePoint(glyph || 0x20);
  }

  /** The cell at a column and row. */
  cell(x: number, y: number): GridCell {
    const row = this.rows[y];
    if (!row || !Number.isInteger(x) || x < 0 || x >= this.width) {
      throw new RangeError(`There is no cell at ${x}, ${y} on a screen of ${this.width}×${this.height}.`);
    }
    const word = (index: number): number => row[x * WORDS + index] as number;
    return {
      text: this.glyphText(word(GLYPH)),
      color: word(FOREGROUND) || DEFAULT_COLOR,
      background: word(BACKGROUND) || DEFAULT_COLOR,
      attributes: word(STYLE) & ATTRIBUTE_BITS,
      underlineColor: word(UNDERLINE),
      href: this.strings.get(word(STYLE) >> LINK_SHIFT),
    };
  }

  /** The text of each row, without trailing spaces. */
  lines(): string[] {
    return this.rows.map((row, y) => {
      let end = this.ends[y] as number;
      while (end > 0 && row[(end - 1) * WORDS] === 0) end--;
      let line = "";
      for (let x = 0; x < end; x++) line += this.glyphText(row[x * WORDS] as number);
      return line;
    });
  }
}

/** Bounds the string table of some grids, which must be all that share it. It is cheap until the table is large. */
export function sweepStrings(grids: readonly CellGrid[]): void {
  const [first] = grids;
  if (!first || first.strings.size < 1024 + first.width * first.height * grids.length * 2) return;
  const used = new Set<number>();
  for (const row of grids.flatMap((grid) => grid.rows)) {
    for (let at = 0; at < row.length; at += WORDS) {
      if ((row[at] as number) >= CLUSTER) used.add((row[at] as number) - CLUSTER);
      used.add((row[at + STYLE] as number) >> LINK_SHIFT);
    }
  }
  first.strings.keepOnly(used);
}
