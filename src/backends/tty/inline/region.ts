import { CellGrid } from "../../../contract/common.js";
import { plainText, Rect, type Size, textWidth } from "../../../core.js";
import { WORDS } from "../../cell-words.js";
import type { Capabilities } from "../capabilities.js";
import type { Bytes } from "../output/bytes.js";
import { contentEnd } from "../output/compare.js";
import { Screen } from "../output/screen.js";
import type { Drawn } from "./reflow.js";

/** Wrapping is off only while rows are drawn, because some terminals cut their history if they narrow without it. */
const WRAP_OFF = "\x1b[?7l";
const WRAP_ON = "\x1b[?7h";
/** Spacers take up the history too, so a long drag of the window's edge must not add them without end. */
const MOST_SPACERS = 24;

/**
 * The rows below the scrollback that an inline app draws on. Their position on screen is unknown, so they are reached
 * only by relative cursor moves.
 */
export class Region {
  readonly screen: Screen;
  /** What the rows should show. */
  next: CellGrid;
  /** How many rows exist, from the first down. */
  rows = 1;
  /** The width of an unfinished line of output, which has a row above the first. */
  private tail: number | undefined;
  /** The row that the terminal's saved cursor is on, if it is ours. */
  private bookmark: number | undefined;
  /** How many spacers lie directly above it. */
  spacers = 0;

  constructor(
    private readonly out: Bytes,
    private readonly capabilities: Capabilities,
    private readonly strings: CellGrid["strings"],
  ) {
    // Deleting lines at the top of the screen adds them to the history in some terminals, so nothing is moved.
    this.screen = new Screen(out, Object.create(capabilities, { edits: { value: false } }), false);
    this.next = this.screen.shown;
  }

  /** The most rows that it can have. */
  get room(): number {
    return this.next.height - (this.tail === undefined ? 0 : 1);
  }

  /** Starts an empty region. The cursor must be at the start of a row, with nothing on or below that row. */
  begin(size: Size): void {
    const { screen } = this;
    if (size.width === this.next.width && size.height === this.next.height) {
      for (let y = 0; y < this.rows; y++) screen.shown.clearRow(y);
    } else {
      this.next = new CellGrid(size, this.strings);
      screen.assumeBlank(this.next);
    }
    screen.cursor.x = screen.cursor.y = 0;
    this.rows = 1;
    this.tail = this.bookmark = undefined;
  }

  get drawn(): Drawn {
    return { shown: this.screen.shown, cursor: this.screen.cursor, tail: this.tail };
  }

  /** Saves the cursor at the start of the last row of text, unless nothing has been written since it last was. */
  setBookmark(): void {
    const { cursor, shown } = this.screen;
    if (this.bookmark !== undefined && this.out.length === 0) return;
    this.bookmark = Math.max(
      0,
      shown.rows.findLastIndex((_, y) => shown.rowEnd(y) > 0),
    );
    cursor.moveTo(0, this.bookmark);
    this.out.ascii("\x1b7");
  }

  /** Returns what moves the cursor to the bookmark, if there is one. */
  toBookmark(): string {
    if (this.bookmark === undefined) return "";
    this.screen.cursor.x = 0;
    this.screen.cursor.y = this.bookmark;
    return "\x1b8";
  }

  /** Erases it all, given how many of its rows are now above the cursor, and the size that the window has now. */
  erase(up: number, size: Size): void {
    // When the window widens, each spacer becomes one blank row that is no longer needed, so it is erased too.
    const spent = size.width > this.next.width ? this.spacers : 0;
    this.spacers -= spent;
    if (up + spent > 0) this.out.csi(up + spent, "A");
    // tmux copies the screen into its history when it is erased from the very first cell.
    this.out.ascii("\r\x1b[C\x1b[J\r\x1b[K");
    // In GNU screen an erased row stays joined to the one that it wrapped onto, so new rows are inserted in their place.
    if (size.width < this.next.width && this.capabilities.edits) this.out.csi(size.height, "L");
  }

  /**
   * Works around GNU screen, which hides one line of scrollback for each row that wraps, and shows it again only when
   * that row is unwrapped. Erasing wrapped rows would therefore hide those lines for ever. A spacer is a blank line
   * that wraps once, and stands in for one erased row. Call this before `begin`.
   */
  addSpacers(wanted: number, width: number): void {
    const count = Math.min(wanted, MOST_SPACERS - this.spacers);
    this.spacers += count;
    if (count > 0) this.out.ascii(`${" ".repeat(width + 1)}\r\n`.repeat(count));
  }

  /** Shows an unfinished line above the rows. It comes straight after `begin`. */
  showTail(text: string): void {
    if (text === "" || this.next.height < 2) return;
    this.out.text(`${WRAP_OFF}${text}\x1b[m${WRAP_ON}\r\n`);
    this.tail = Math.min(this.next.width, textWidth(plainText(text).trimEnd()));
  }

  /** Shows `height` rows of a grid from `top`. Only the bands, in the region's own rows, can have changed. */
  show(grid: CellGrid, top: number, height: number, bands: readonly Rect[]): void {
    const { out, next, screen } = this;
    if (height > this.rows) {
      screen.cursor.moveTo(0, this.rows - 1);
      out.ascii("\r\n".repeat(height - this.rows));
      screen.cursor.y = height - 1;
      this.rows = height;
    }
    out.ascii(WRAP_OFF);
    const start = out.length;
    for (const band of bands) {
      for (let y = Math.max(0, band.y); y < Math.min(this.rows, band.y + band.height); y++) {
        next.clearRow(y);
        const end = y < height ? contentEnd(grid, top + y) : 0;
        if (end > 0) next.rows[y]?.set((grid.rows[top + y] as Int32Array).subarray(0, end * WORDS));
        next.tails[y] = end;
        if (end < screen.shown.rowEnd(y)) this.eraseRow(y);
        screen.update(next, [Rect.of(0, y, next.width, 1)]);
        screen.pen.reset();
      }
    }
    if (out.length > start) out.ascii(WRAP_ON);
    else out.length -= WRAP_OFF.length;
  }

  /** tmux wraps a row by the longest that it has been, unless all of it was erased. */
  private eraseRow(y: number): void {
    this.screen.cursor.moveTo(0, y);
    this.out.ascii("\x1b[K");
    this.screen.shown.clearRow(y);
  }
}
