import { CellGrid, type Scroll } from "../../../contract/common.js";
import type { Rect } from "../../../core.js";
import { BACKGROUND, CLUSTER, COVERED, endOfBlanks, isBlank, WORDS } from "../../cell-words.js";
import type { Capabilities } from "../capabilities.js";
import { asciiStandIn } from "./ascii.js";
import type { Bytes } from "./bytes.js";
import { attachesLeft, endsInJoiner, isBrahmicCluster, isDisputed, previousGlyph, withoutJoiners } from "./clusters.js";
import { ColorBatches, type Run } from "./color-batches.js";
import {
  comparedWidth,
  endOfDifferences,
  endOfTextRun,
  firstDifference,
  glyphWidth,
  isAscii,
  isRunGlyph,
  SHORTEST_ERASURE,
  SHORTEST_SKIP,
  tailStart,
} from "./compare.js";
import { Cursor, UNKNOWN } from "./cursor.js";
import { Pen } from "./pen.js";
import { findShift, type RowEdit } from "./shift.js";

/** A value that no glyph has, so a cell that is given it will be written again. */
const STALE_GLYPH = -2;
/** Marks a cell of a large character, which something else writes. */
export const RESERVED_GLYPH = -3;

/** Deletions come before insertions, as `findShift` requires. Among each, those of one background come together. */
const editOrder = (a: RowEdit, b: RowEdit): number => Math.sign(a.by) - Math.sign(b.by) || a.background - b.background;

/**
 * Knows what the terminal shows, and writes the bytes that turn it into another grid. It first moves the rows and the
 * cells that the terminal already has, and then writes whatever still differs. Auto-wrap must be off.
 */
export class Screen {
  shown = new CellGrid({ width: 0, height: 0 });
  readonly cursor: Cursor;
  readonly pen: Pen;
  private readonly batches: ColorBatches | undefined;
  /** Whether this update may scroll, insert, delete and erase in the middle of a row. */
  private edits = false;
  /** Whether any glyph has been written that a terminal may have put into the cell before its own. */
  private hasAttached = false;

  constructor(
    private readonly out: Bytes,
    private readonly capabilities: Capabilities,
    absolute: boolean,
  ) {
    this.cursor = new Cursor(out, capabilities, absolute);
    this.pen = new Pen(out, capabilities);
    this.batches = absolute && capabilities.colors === "rgb" ? new ColorBatches() : undefined;
  }

  /** Records that the terminal is now blank, and as large as a grid. */
  assumeBlank(like: CellGrid): void {
    this.shown = new CellGrid(like, like.strings, this.shown);
  }

  /**
   * `next` must differ from what is shown only by `scroll`, and in the damaged bands. The pen keeps its last colours.
   * `mayEdit` must be false while there is an image on the screen, since terminals differ on what edits do to one.
   */
  update(next: CellGrid, damage: readonly Rect[], mayEdit = true, scroll?: Scroll): void {
    const { shown } = this;
    this.edits = mayEdit && this.capabilities.edits;
    if (scroll) this.scroll(next, scroll);
    const changedRows: number[] = [];
    const rowEdits: RowEdit[] = [];
    for (const band of damage) {
      for (let y = band.y; y < band.y + band.height; y++) {
        const width = comparedWidth(next, shown, y);
        const first = firstDifference(next.rows[y] as Int32Array, shown.rows[y] as Int32Array, 0, width);
        if (first === width) continue;
        changedRows.push(y);
        if (this.edits) rowEdits.push(...findShift(next, shown, y, first));
      }
    }
    for (const edit of rowEdits.sort(editOrder)) this.editRow(edit);
    for (const y of changedRows) this.updateRow(next, y);
    this.batches?.flush((run) => this.writeRun(next, run));
    this.pen.closeLink();
  }

  /** Whether erasing can leave blanks with some background. */
  private canErase(background: number): boolean {
    return background === 0 || (this.edits && this.capabilities.backColorErase === true);
  }

  /**
   * Deleting lines and inserting as many needs no scroll region, so it leaves no state. It is done on the default
   * background, because some terminals that erase in colour, such as kitty, do not colour new lines.
   */
  private scroll(next: CellGrid, scroll: Scroll): void {
    const { top, bottom, by } = scroll;
    const { cursor, out } = this;
    const count = Math.abs(by);
    const firstNew = by > 0 ? bottom - count : top;
    this.pen.setForBlanks(0);
    cursor.moveTo(0, by > 0 ? top : bottom - count);
    out.csi(count, "M");
    cursor.moveTo(0, firstNew);
    out.csi(count, "L");
    this.shown.scroll(scroll);
    for (let y = firstNew; y < firstNew + count; y++) this.fillNewRow(next, y);
  }

  /** Gives a blank row the background of its middle, so that most of the gaps between its words need not be written. */
  private fillNewRow(next: CellGrid, y: number): void {
    const background = next.rows[y]?.[(next.width >> 1) * WORDS + BACKGROUND] ?? 0;
    if (background === 0 || !this.canErase(background)) return;
    this.pen.setForBlanks(background);
    this.cursor.moveTo(0, y);
    this.out.ascii("\x1b[K");
    this.shown.fill(y, 0, next.width, background);
  }

  /** Where the terminal cannot colour the blanks that come in, they are left for `updateRow` to write over. */
  private editRow({ x, y, by, background }: RowEdit): void {
    const erasedTo = this.canErase(background) ? background : 0;
    this.pen.setForBlanks(erasedTo);
    this.cursor.moveTo(x, y);
    this.out.csi(Math.abs(by), by > 0 ? "@" : "P");
    this.shown.shift(y, x, by, erasedTo);
  }

  private updateRow(next: CellGrid, y: number): void {
    const { shown } = this;
    const { unicode } = this.capabilities;
    const row = next.rows[y] as Int32Array;
    const old = shown.rows[y] as Int32Array;
    const width = comparedWidth(next, shown, y);
    if (this.hasAttached) this.forgetAttached(row, old, width);
    const first = firstDifference(row, old, 0, width);
    const tail = tailStart(next, y);

    // A terminal may draw a cluster wider than we do, so the cells up to here are written even if they have not changed.
    let overrun = 0;
    let x = first;
    while (x < tail) {
      if (x >= overrun) x = firstDifference(row, old, x, tail);
      if (x === tail) break;
      const glyph = row[x * WORDS] as number;
      if (glyph === RESERVED_GLYPH) x++;
      else if (isRunGlyph(glyph, unicode) && x >= overrun) {
        const to = isBlank(row, x)
          ? endOfDifferences(row, old, x, endOfBlanks(next, y, x, tail, row[x * WORDS + BACKGROUND] as number))
          : endOfTextRun(row, old, x, tail, unicode);
        this.addRun(next, { y, from: x, to });
        x = to;
      } else {
        if (glyph >= CLUSTER) overrun = Math.max(overrun, x + 2 * [...next.glyphText(glyph)].length);
        this.moveTo(row, x, y);
        x += this.writeGlyph(next, row, x);
        // Writing a glyph wipes out whatever was attached to it.
        if (x < tail && attachesLeft(next, row, x)) overrun = Math.max(overrun, x + 1);
      }
    }

    const from = Math.max(tail, first);
    const staleEnd = Math.max(endOfDifferences(row, old, from, Math.max(from, width)), Math.min(overrun, next.width));
    if (staleEnd > from) {
      this.addRun(next, { y, from, to: this.canErase(next.tailBackground(y)) ? next.width : staleEnd });
    }
    old.set(row.subarray(first * WORDS, width * WORDS), first * WORDS);
    shown.tails[y] = tail;
  }

  /** Where an attached glyph changes, the terminal may still show it in the glyph before, so that one is stale too. */
  private forgetAttached(row: Int32Array, old: Int32Array, width: number): void {
    for (let x = width - 1, isStale = false; x > 0; x--) {
      if (old[x * WORDS] === COVERED) continue;
      const changes: boolean = isStale || firstDifference(row, old, x, x + 1) === x;
      const attaches: boolean = changes && attachesLeft(this.shown, old, x);
      if (isStale) old[x * WORDS] = STALE_GLYPH;
      if (attaches && previousGlyph(old, x) === 0) old[0] = STALE_GLYPH;
      isStale = attaches;
    }
  }

  /** Writes a run now, unless it needs other colours and can wait for more runs in them. */
  private addRun(grid: CellGrid, run: Run): void {
    const row = grid.rows[run.y] as Int32Array;
    if (this.pen.matches(row, run.from) || !this.batches?.add(row, run)) this.writeRun(grid, run);
  }

  private writeRun(grid: CellGrid, { y, from, to }: Run): void {
    const { cursor, out } = this;
    const row = grid.rows[y] as Int32Array;
    this.moveTo(row, from, y);
    this.pen.setFor(grid, row, from);
    const erasable = isBlank(row, from) && this.canErase(row[from * WORDS + BACKGROUND] as number);
    if (erasable && to === grid.width) out.ascii("\x1b[K");
    else if (erasable && to - from >= SHORTEST_ERASURE && this.edits) out.csi(to - from, "X");
    else {
      out.glyphs(row, from, to);
      cursor.x = to < grid.width ? to : UNKNOWN;
    }
  }

  /** Moves the cursor, by writing the cells on the way again if that takes fewer bytes. */
  private moveTo(row: Int32Array, x: number, y: number): void {
    const { cursor } = this;
    if (cursor.y === y && cursor.x !== UNKNOWN && x - cursor.x < SHORTEST_SKIP) {
      const from = cursor.x;
      while (cursor.x < x && isAscii(row, cursor.x) && this.pen.matches(row, cursor.x)) cursor.x++;
      if (cursor.x > from) this.out.glyphs(row, from, cursor.x);
    }
    cursor.moveTo(x, y);
  }

  /** Writes the glyph at the cursor's column, and returns the cells written. */
  private writeGlyph(grid: CellGrid, row: Int32Array, x: number): number {
    const { out, cursor, pen } = this;
    const glyph = row[x * WORDS] as number;
    pen.setFor(grid, row, x);
    const width = glyph < 0x80 ? 1 : glyphWidth(row, x);
    cursor.x = x + width;
    if (glyph < 0x80) out.byte(glyph || 0x20);
    else if (!this.capabilities.unicode) out.ascii(asciiStandIn(grid.glyphText(glyph), width));
    else if (isDisputed(glyph, width) || attachesLeft(grid, row, x)) return this.writeCluster(grid, row, x);
    else out.codePoint(glyph);
    // Terminals also disagree on where the cursor is after the last column.
    if (cursor.x >= grid.width) cursor.x = UNKNOWN;
    return width;
  }

  /**
   * Writes a glyph for which terminals advance by different amounts, and so leaves the cursor's column unknown. Returns
   * the cells written.
   */
  private writeCluster(grid: CellGrid, row: Int32Array, x: number): number {
    const { out, cursor } = this;
    const glyph = row[x * WORDS] as number;
    let text = grid.glyphText(glyph);
    let end = x + glyphWidth(row, x);
    // tmux, which cannot always be detected, joins whatever follows a joiner to it. So the right letters must come next.
    while (endsInJoiner(text) && attachesLeft(grid, row, end)) {
      text += grid.glyphText(row[end * WORDS] as number);
      end += glyphWidth(row, end);
      this.hasAttached = true;
    }
    const attaches = attachesLeft(grid, row, x);
    this.hasAttached ||= attaches;
    // Spaces go first, so that nothing stale is left where the terminal advances less than we do.
    if (end - x > 1 || attaches) {
      out.ascii(" ".repeat(end - x));
      cursor.x = end < grid.width ? end : UNKNOWN;
      cursor.moveTo(x, cursor.y);
    }
    if (this.capabilities.multiplexer) {
      text = withoutJoiners(text);
      // With auto-wrap off, tmux puts a mark in the last column on the letter before.
      if (end === grid.width && isBrahmicCluster(grid, glyph)) text = `\x1b[?7h${text}\x1b[?7l`;
    }
    out.text(text);
    cursor.x = UNKNOWN;
    return end - x;
  }
}
