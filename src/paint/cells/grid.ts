import type { Size } from "../../geometry/size.js";
import { DEFAULT_COLOR, PALETTES, type PackedColor, type Palette } from "../../style/color.js";
import { mirrorCluster } from "../../text/bidi.js";
import type { Scroll } from "../display-list.js";
import { ReadingOrder } from "./reading-order.js";
import { StringTable } from "./string-table.js";

/*
 * A cell is five 32-bit words. A blank is a space that shows only its background, so its other four words are zero.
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

/**
 * Zeroed words, in an old buffer where that fits. Dragging a window's edge changes the size many times a second, and
 * megabytes of new buffers for each size would keep starting a collection of the whole heap.
 */
function storageFor(length: number, old: ArrayBufferLike | undefined): Int32Array {
  if (!old) return new Int32Array(length);
  const capacity = old.byteLength / Int32Array.BYTES_PER_ELEMENT;
  if (length <= capacity && length * 2 >= capacity) return new Int32Array(old, 0, length).fill(0);
  // A window that has begun to grow is likely to grow a little more.
  return new Int32Array(length + (length >> 3));
}

/** A screen of cells: what a terminal would show. */
export class CellGrid {
  readonly width: number;
  readonly height: number;
  /** The cells of each row, laid out as `PackedCell` in `triptych-ui/backend` describes. */
  readonly rows: Int32Array[] = [];
  /**
   * For each row, where its tail starts: from that column to the right edge, every cell is a blank with the
   * same background. Loops over a row stop there, so a row costs the same with a background as without one.
   */
  readonly tails: Int32Array;
  /** What translucent colours are blended with where they lie on the terminal's own. */
  palette: Palette = PALETTES.dark;
  /** @internal The reading order of each row that has reordered text. Made when the first such text is drawn. */
  orders: Map<Int32Array, ReadingOrder> | undefined = undefined;

  /** Grids whose cells are compared or copied must share their strings. */
  constructor(
    { width, height }: Size,
    /** The links and the long clusters that the cells refer to by id. */
    readonly strings: StringTable = new StringTable(),
    /** A grid that is no longer used, whose memory this one takes over if it is about the right size. */
    replaces?: CellGrid,
  ) {
    this.width = width;
    this.height = height;
    this.tails = new Int32Array(height);
    const words = storageFor(width * height * WORDS, replaces?.rows[0]?.buffer);
    for (let y = 0; y < height; y++) this.rows.push(words.subarray(y * width * WORDS, (y + 1) * width * WORDS));
  }

  /** The background of a row's tail. */
  tailBackground(y: number): PackedColor {
    return (this.rows[y] as Int32Array)[(this.width - 1) * WORDS + BACKGROUND] ?? 0;
  }

  /** A column from which a row shows nothing but the terminal's own background. */
  rowEnd(y: number): number {
    return this.tailBackground(y) === 0 ? (this.tails[y] as number) : this.width;
  }

  /** Makes a row blank. */
  clearRow(y: number): void {
    (this.rows[y] as Int32Array).fill(0, 0, this.rowEnd(y) * WORDS);
    this.tails[y] = 0;
    this.orders?.delete(this.rows[y] as Int32Array);
  }

  /** Sets some cells of a row, at least one, to blanks. */
  fill(y: number, from: number, to: number, background: PackedColor): void {
    this.orders?.get(this.rows[y] as Int32Array)?.forget(from, to);
    this.recolorBlanks(y, from, to, background);
  }

  /** @internal Like `fill`, but spaces between reordered words keep their places in the reading order. */
  recolorBlanks(y: number, from: number, to: number, background: PackedColor): void {
    const row = this.rows[y] as Int32Array;
    const tail = this.tails[y] as number;
    if (from >= tail && background === this.tailBackground(y)) return;
    const start = from * WORDS;
    const length = (to - from) * WORDS;
    row.fill(0, start, start + WORDS);
    row[start + BACKGROUND] = background;
    // Each native copy doubles the part that is done.
    for (let done = WORDS; done < length; done *= 2) {
      row.copyWithin(start + done, start, start + Math.min(done, length - done));
    }
    this.tails[y] = to === this.width ? from : Math.max(tail, to);
  }

  /** Moves a row's cells from a column on to the right, or to the left if `by` is negative. Blanks come in. */
  shift(y: number, x: number, by: number, background: PackedColor): void {
    const { width } = this;
    const row = this.rows[y] as Int32Array;
    const tail = this.tails[y] as number;
    if (by > 0) {
      row.copyWithin((x + by) * WORDS, x * WORDS);
      this.tails[y] = Math.min(width, Math.max(tail, x) + by);
      this.fill(y, x, x + by, background);
    } else {
      row.copyWithin(x * WORDS, (x - by) * WORDS);
      this.tails[y] = tail > width + by ? width : Math.max(x, tail + by);
      this.fill(y, width + by, width, background);
    }
  }

  /** Moves some rows up or down. */
  scroll({ top, bottom, by }: Scroll): void {
    const { rows, tails } = this;
    const count = Math.abs(by);
    const from = by > 0 ? top : bottom - count;
    const to = by > 0 ? bottom - count : top;
    for (let y = from; y < from + count; y++) this.clearRow(y);
    rows.splice(to, 0, ...rows.splice(from, count));
    if (by > 0) tails.copyWithin(top, top + count, bottom);
    else tails.copyWithin(top + count, top, bottom - count);
    tails.fill(0, to, to + count);
  }

  /** The text of a glyph as it is stored in `rows`. */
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

  /** @internal The reading order of a row in which reordered text is about to be drawn. */
  orderOf(row: Int32Array): ReadingOrder {
    this.orders ??= new Map();
    const order = this.orders.get(row) ?? new ReadingOrder(this.width);
    this.orders.set(row, order);
    return order;
  }

  /**
   * The cells with right-to-left text put back in the order in which it is read, for output that something else will
   * reorder or speak. It is this grid itself if there is no such text.
   */
  inLogicalOrder(): CellGrid {
    if (!this.orders?.size) return this;
    const copy = new CellGrid(this, this.strings);
    copy.palette = this.palette;
    copy.tails.set(this.tails);
    for (const [y, row] of this.rows.entries()) {
      const target = copy.rows[y] as Int32Array;
      const order = this.orders.get(row);
      target.set(row);
      for (const [to, from] of order?.columns().entries() ?? []) {
        target.set(row.subarray(from * WORDS, (from + 1) * WORDS), to * WORDS);
        const glyph = row[from * WORDS] as number;
        if (!order?.rtl[from] || glyph <= 0) continue;
        const text = mirrorCluster(this.glyphText(glyph));
        target[to * WORDS] = glyph >= CLUSTER ? CLUSTER + this.strings.idOf(text) : (text.codePointAt(0) as number);
      }
    }
    return copy;
  }

  /** The text of each row in logical order, without trailing spaces. */
  lines(): string[] {
    if (this.orders?.size) return this.inLogicalOrder().lines();
    return this.rows.map((row, y) => {
      let end = this.tails[y] as number;
      while (end > 0 && row[(end - 1) * WORDS] === 0) end--;
      let line = "";
      for (let x = 0; x < end; x++) line += this.glyphText(row[x * WORDS] as number);
      return line;
    });
  }
}

/** Whether a cell is a space that shows only its background. */
export const isBlank = (row: Int32Array, x: number): boolean => row[x * WORDS] === 0 && row[x * WORDS + STYLE] === 0;

/** Whether a cell is a blank with some background. */
export const isBlankOn = (row: Int32Array, x: number, background: PackedColor): boolean =>
  row[x * WORDS] === 0 && row[x * WORDS + STYLE] === 0 && row[x * WORDS + BACKGROUND] === background;

/** Where the blanks with some background that start at a column end, or `limit`. */
export function endOfBlanks(grid: CellGrid, y: number, from: number, limit: number, background: PackedColor): number {
  const row = grid.rows[y] as Int32Array;
  const tail = grid.tails[y] as number;
  for (let x = from; x < limit; x++) {
    if (!isBlankOn(row, x, background)) return x;
    if (x >= tail) break;
  }
  return limit;
}

/** Where the blanks with some background that end before a column start, or `limit`. */
export function startOfBlanks(row: Int32Array, to: number, limit: number, background: PackedColor): number {
  let x = to;
  while (x > limit && isBlankOn(row, x - 1, background)) x--;
  return x;
}

/**
 * Frees the strings that no cell refers to any more. Call it after each frame with all the grids that share one table. It
 * does nothing until the table is large.
 */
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
