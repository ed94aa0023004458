import type { Rect } from "../../../geometry/rect.js";
import { CellGrid, CLUSTER, WORDS } from "../../../paint/cells/grid.js";
import type { Scroll } from "../../../paint/display-list.js";
import type { Capabilities } from "../capabilities.js";
import { asciiStandIn } from "./ascii.js";
import type { Bytes } from "./bytes.js";
import { contentEnd, endOfChanges, firstDifference, glyphWidth, isAscii, isBlank } from "./compare.js";
import { Cursor, UNKNOWN } from "./cursor.js";
import { findScroll, findShift } from "./moves.js";
import { Pen } from "./pen.js";
import { PutOff } from "./put-off.js";

/** A move takes at least this many bytes, so fewer cells are quicker to write again than to pass or erase. */
const SHORT = 4;

/** Terminals disagree on how far clusters and emoji advance. They agree on alphabets and on Chinese, Japanese and Korean. */
const isDisputed = (glyph: number, width: number): boolean => glyph >= 0x1f000 || (width > 1 && glyph < 0x2e80);

/** Knows what the terminal shows, and writes the bytes that turn it into another grid. Auto-wrap must be off. */
export class Screen {
  shown = new CellGrid({ width: 0, height: 0 });
  readonly cursor: Cursor;
  readonly pen: Pen;
  private readonly putOff: PutOff | undefined;

  constructor(
    private readonly out: Bytes,
    private readonly capabilities: Capabilities,
    absolute: boolean,
  ) {
    this.cursor = new Cursor(out, capabilities, absolute);
    this.pen = new Pen(out, capabilities);
    this.putOff = absolute && capabilities.colors === "rgb" ? new PutOff() : undefined;
  }

  /** Takes it that the terminal is blank, and as large as a grid. */
  assumeBlank(like: CellGrid): void {
    this.shown = new CellGrid(like, like.strings);
  }

  /**
   * `next` must differ from what is shown only by `known`, and in the damaged bands. The pen is left at its defaults.
   * Without `moves` nothing is scrolled or shifted, since terminals differ on what that does to an image.
   */
  update(next: CellGrid, damage: readonly Rect[], moves = true, known?: Scroll): void {
    const edits = moves && this.capabilities.edits;
    let scroll = known;
    for (let index = 0; index < damage.length; index++) {
      const band = damage[index] as Rect;
      if (!known && edits && band.height > 2) scroll = findScroll(next, this.shown, band);
      // The rows that a scroll brings in are damaged, so some band reaches it. Waiting for that saves a cursor move.
      if (scroll && band.y + band.height > scroll.top) {
        this.scroll(scroll);
        scroll = undefined;
      }
      for (let y = band.y; y < band.y + band.height; y++) this.updateRow(next, y, edits);
    }
    if (this.putOff?.isEmpty === false) for (const runs of this.putOff.take()) this.writeRuns(next, runs);
    this.pen.reset();
  }

  /** Deleting lines and inserting as many needs no scroll region, so it leaves no state and works in an inline app. */
  private scroll(scroll: Scroll): void {
    const { top, bottom, by } = scroll;
    const { cursor, out } = this;
    const count = Math.abs(by);
    this.pen.readyToErase();
    cursor.moveTo(0, by > 0 ? top : bottom - count);
    out.csi(count, "M");
    cursor.moveTo(0, by > 0 ? bottom - count : top);
    out.csi(count, "L");
    this.shown.scroll(scroll);
  }

  /** Inserts or deletes cells at a column, or at the cursor if only blanks lie between, which has the same effect. */
  private shift(y: number, column: number, by: number): void {
    const row = this.shown.rows[y] as Int32Array;
    let x = column;
    while (x > 0 && x !== this.cursor.x && isBlank(row, x - 1) && (by > 0 || isBlank(row, x - 1 - by))) x--;
    this.pen.readyToErase();
    this.cursor.moveTo(x, y);
    this.out.csi(Math.abs(by), by > 0 ? "@" : "P");

    const end = this.shown.ends[y] as number;
    row.copyWithin((x + Math.max(0, by)) * WORDS, (x + Math.max(0, -by)) * WORDS, end * WORDS);
    if (by > 0) row.fill(0, x * WORDS, (x + by) * WORDS);
    else row.fill(0, (end + by) * WORDS, end * WORDS);
    this.shown.ends[y] = end + by;
  }

  private updateRow(next: CellGrid, y: number, edits: boolean): void {
    const { shown } = this;
    const row = next.rows[y] as Int32Array;
    const old = shown.rows[y] as Int32Array;
    const end = contentEnd(next, y);
    const reach = Math.max(end, shown.ends[y] as number);
    const first = firstDifference(row, old, 0, reach);
    if (first === reach) return;
    const oldEnd = shown.ends[y] as number;
    const by = edits && oldEnd > first && oldEnd !== end ? findShift(row, end, old, oldEnd, first) : 0;
    if (by !== 0) this.shift(y, first, by);

    // Up to here the terminal may hold the overrun of a disputed glyph.
    let suspect = 0;
    let x = first;
    while (x < end) {
      if (x >= suspect) x = firstDifference(row, old, x, end);
      if (x === end) break;
      const glyph = row[x * WORDS] as number;
      if (glyph > 0 && glyph < 0x80 && x >= suspect) {
        const to = endOfChanges(row, old, x + 1, end, SHORT);
        const later = this.putOff && !this.pen.suits(row, x * WORDS) && this.putOff.listFor(row, x * WORDS);
        if (later) later.push(y, x, to);
        else this.writeAscii(next, y, x, to);
        x = to;
        continue;
      }
      this.approach(row, x, y);
      if (glyph >= CLUSTER) suspect = Math.max(suspect, x + 2 * [...next.glyphText(glyph)].length);
      x += this.write(next, row, x);
    }
    const stale = Math.min(shown.width, Math.max(suspect, shown.ends[y] as number));
    if (stale > end) {
      this.approach(row, Math.max(end, first), y);
      this.pen.readyToErase();
      this.out.ascii("\x1b[K");
    }
    old.set(row.subarray(first * WORDS, reach * WORDS), first * WORDS);
    shown.ends[y] = end;
  }

  private writeRuns(grid: CellGrid, runs: readonly number[]): void {
    for (let at = 0; at < runs.length; at += 3) {
      this.writeAscii(grid, runs[at] as number, runs[at + 1] as number, runs[at + 2] as number);
    }
  }

  /** Writes some cells that are ASCII, and that the style of the first suits. */
  private writeAscii(grid: CellGrid, y: number, from: number, to: number): void {
    const row = grid.rows[y] as Int32Array;
    const { cursor, pen } = this;
    if (cursor.y === y && from > cursor.x && from - cursor.x < SHORT) this.approach(row, from, y);
    else cursor.moveTo(from, y);
    if (!pen.suits(row, from * WORDS)) pen.take(grid, row, from * WORDS);
    this.out.glyphs(row, from, to);
    cursor.x = to < grid.width ? to : UNKNOWN;
  }

  private approach(row: Int32Array, x: number, y: number): void {
    const { cursor } = this;
    if (cursor.y === y && cursor.x !== UNKNOWN && x - cursor.x < SHORT) {
      const from = cursor.x;
      while (cursor.x < x && isAscii(row, cursor.x * WORDS) && this.pen.suits(row, cursor.x * WORDS)) cursor.x++;
      if (cursor.x > from) this.out.glyphs(row, from, cursor.x);
    }
    cursor.moveTo(x, y);
  }

  /** Writes the glyph at the cursor's column, and returns its width. */
  private write(grid: CellGrid, row: Int32Array, x: number): number {
    const { out, cursor, pen } = this;
    const glyph = row[x * WORDS] as number;
    if (!pen.suits(row, x * WORDS)) pen.take(grid, row, x * WORDS);
    const width = glyph < 0x80 ? 1 : glyphWidth(row, x);
    cursor.x = x + width;
    if (glyph < 0x80) out.byte(glyph || 0x20);
    else if (!this.capabilities.unicode) out.ascii(asciiStandIn(grid.glyphText(glyph), width));
    else if (!isDisputed(glyph, width)) out.codePoint(glyph);
    else {
      // Spaces go first, so that nothing stale is left where the terminal advances less than we do.
      if (width > 1) {
        out.ascii(" ".repeat(width));
        if (cursor.x >= grid.width) cursor.x = UNKNOWN;
        cursor.moveTo(x, cursor.y);
      }
      out.text(grid.glyphText(glyph));
      cursor.x = UNKNOWN;
    }
    // Terminals also disagree on where the cursor is after the last column.
    if (cursor.x >= grid.width) cursor.x = UNKNOWN;
    return width;
  }
}
