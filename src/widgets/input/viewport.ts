import {
  clamp,
  computed,
  type Direction,
  effect,
  type Point,
  type ReadonlySignal,
  type Size,
  signal,
  untracked,
  useAfterTyping,
} from "../../core.js";
import type { Line, TextBuffer } from "./buffer.js";
import type { Editor } from "./editor.js";
import { LineLayout } from "./line-layout.js";

/** One row of one line. Scrolling counts from such a place, so no line out of view is ever wrapped. */
export interface RowPosition {
  readonly line: number;
  readonly row: number;
}

export interface VisibleRow {
  readonly line: Line;
  readonly layout: LineLayout;
  readonly row: number;
}

/** Whether and where long lines wrap. */
export type Wrapping = boolean | "word" | "char" | "prose";

export interface ViewportOptions {
  /** The share of a row's free columns that lies before its text: 0 to align it to the start, and 1 to the end. */
  readonly alignment?: () => number;
  readonly tabSize?: () => number;
}

const START: RowPosition = { line: 0, row: 0 };
const CACHE_LINES = 1024;
const CACHE_UNITS = 2 ** 21;
export const wrapMode = (wraps: Wrapping): "word" | "char" | "prose" => (typeof wraps === "string" ? wraps : "word");
const compare = (a: RowPosition, b: RowPosition): number => a.line - b.line || a.row - b.row;

/** The part of an editor's text that shows. It follows the caret. */
export class Viewport {
  /** The editor's state, which a run of typed keys passes on only once, since laying out a long line is costly. */
  private readonly shown = useAfterTyping(() => ({
    buffer: this.editor.buffer.value,
    selection: this.editor.selection.value,
  }));
  readonly buffer: ReadonlySignal<TextBuffer> = computed(() => this.shown.value.buffer);
  readonly top = signal(START);
  /** How many columns are scrolled out of view, on the side where lines start. */
  readonly left = signal(0);
  readonly rows: ReadonlySignal<VisibleRow[]> = computed(() => this.rowsFrom(this.top.value, this.size.value.height));
  /** The top when the end of the text is in the last row. */
  readonly lastTop: ReadonlySignal<RowPosition> = computed(() =>
    this.step(this.locate(this.buffer.value.length), 1 - this.size.value.height),
  );
  /** Replaced, and so emptied, when lines would be laid out differently. */
  private readonly cache = computed(() => ({
    width: this.wrapWidth(this.size.value.width),
    masked: this.masked(),
    mode: wrapMode(this.wraps()),
    tabSize: this.options.tabSize?.(),
    direction: this.direction(),
    layouts: new Map<string, LineLayout>(),
    units: 0,
  }));
  /** The column that a run of moves up and down aims for, while the selection is the one that they left. */
  private goal: { x: number; selection: unknown } | undefined;

  constructor(
    private readonly editor: Editor,
    readonly size: ReadonlySignal<Size>,
    private readonly wraps: () => Wrapping,
    readonly masked: () => boolean,
    readonly direction: () => Direction = () => "ltr",
    private readonly options: ViewportOptions = {},
  ) {
    effect(() => {
      void [this.shown.value, size.value, this.cache.value];
      untracked(() => this.reveal());
    });
  }

  /** The caret's cell, unless it is scrolled out of view. */
  get caret(): Point | undefined {
    return this.cellOf(this.shown.value.selection.head);
  }

  /** The cell of a caret at an offset, unless its row is out of view. */
  cellOf(offset: number): Point | undefined {
    const { line, row, x } = this.locate(offset);
    const y = this.rows.value.findIndex((shown) => shown.line.index === line && shown.row === row);
    const shown = this.rows.value[y];
    return shown && { x: clamp(this.flip(x - this.leftOf(shown)), 0, Math.max(0, this.size.value.width - 1)), y };
  }

  /** How many columns of a row are out of view at its start. It is negative for a row that alignment moves inwards. */
  leftOf({ layout, row }: Pick<VisibleRow, "layout" | "row">): number {
    const share = this.options.alignment?.() ?? 0;
    const free = share === 0 ? 0 : Math.max(0, this.size.value.width - 1 - layout.rowWidth(row));
    return this.left.value - Math.floor(free * share);
  }

  rowsFrom(top: RowPosition, count: number): VisibleRow[] {
    const buffer = this.buffer.value;
    const rows: VisibleRow[] = [];
    for (let index = top.line; index < buffer.lineCount && rows.length < count; index++) {
      const line = buffer.line(index);
      const layout = this.layout(line);
      for (let row = index === top.line ? top.row : 0; row < layout.rows.length && rows.length < count; row++) {
        rows.push({ line, layout, row });
      }
    }
    return rows;
  }

  rowCount(line: number): number {
    return this.layout(this.buffer.value.line(line)).rows.length;
  }

  /** Whether all the text would show if the viewport had another width. */
  fitsIn(columns: number): boolean {
    const buffer = this.buffer.value;
    const { masked, direction, mode, tabSize } = this.cache.value;
    const width = this.wrapWidth(columns);
    let free = this.size.value.height - buffer.lineCount;
    for (let index = 0; index < buffer.lineCount && free >= 0; index++) {
      free -= new LineLayout(buffer.line(index).text, width, masked, direction, mode, tabSize).rows.length - 1;
    }
    return free >= 0;
  }

  /** The offset under a cell, which may lie outside the viewport. */
  offsetAt({ x, y }: Point): number {
    const place = this.step(this.top.value, y);
    const layout = this.layout(this.buffer.value.line(place.line));
    return this.offsetIn(place, this.flip(x) + this.leftOf({ layout, row: place.row }));
  }

  /** Moves the caret some rows. Returns false if it is in the first or last row already. */
  moveRows(count: number, extend: boolean): boolean {
    const { selection } = this.editor;
    const from = this.locate(selection.value.head);
    const to = this.step(from, count);
    if (compare(from, to) === 0) return false;
    const x = this.goal?.selection === selection.value ? this.goal.x : from.x;
    const head = this.offsetIn(to, x);
    this.editor.select(extend ? selection.value.anchor : head, head);
    this.goal = { x, selection: selection.value };
    return true;
  }

  /** Returns whether anything moved. */
  scroll(count: number, from = this.top.value): boolean {
    const lastTop = this.lastTop.value;
    const wanted = this.step(from, count);
    const top = compare(wanted, lastTop) > 0 ? lastTop : wanted;
    if (compare(top, this.top.value) === 0) return false;
    this.top.value = top;
    return true;
  }

  /**
   * Turns a column from the side where lines start into one from the left, or back. A caret is drawn at the left edge of
   * its cell, so the last column is kept for it in both directions.
   */
  flip(x: number): number {
    return this.direction() === "rtl" ? this.size.value.width - 1 - x : x;
  }

  /** The last column is kept for the caret. */
  private wrapWidth(columns: number): number {
    return this.wraps() && columns > 0 ? Math.max(1, columns - 1) : Infinity;
  }

  private layout({ text }: Line): LineLayout {
    const cache = this.cache.value;
    let layout = cache.layouts.get(text);
    if (layout) return layout;
    if (cache.layouts.size >= CACHE_LINES || cache.units > CACHE_UNITS) {
      cache.layouts.clear();
      cache.units = 0;
    }
    layout = new LineLayout(text, cache.width, cache.masked, cache.direction, cache.mode, cache.tabSize);
    cache.layouts.set(text, layout);
    // One line, however long, must not push itself out.
    cache.units += Math.min(text.length, CACHE_UNITS / 8);
    return layout;
  }

  private locate(offset: number): RowPosition & { x: number } {
    const line = this.buffer.value.lineAt(offset);
    return { line: line.index, ...this.layout(line).locate(offset - line.start) };
  }

  private offsetIn(place: RowPosition, x: number): number {
    const line = this.buffer.value.line(place.line);
    return line.start + this.layout(line).offsetAt(place.row, x);
  }

  /** The place some rows away, stopping at the ends. */
  private step(from: RowPosition, count: number): RowPosition {
    const last = this.buffer.value.lineCount - 1;
    let line = Math.min(from.line, last);
    let row = Math.min(from.row, this.rowCount(line) - 1) + count;
    while (row < 0 && line > 0) row += this.rowCount(--line);
    while (line < last && row >= this.rowCount(line)) row -= this.rowCount(line++);
    return { line, row: clamp(row, 0, this.rowCount(line) - 1) };
  }

  private reveal(): void {
    const { width, height } = this.size.value;
    if (width === 0 || height === 0) return;
    const caret = this.locate(this.shown.value.selection.head);
    const highest = this.step(caret, 1 - height);
    const top = this.top.value;
    this.scroll(0, compare(top, caret) > 0 ? caret : compare(top, highest) < 0 ? highest : top);
    const lineWidth = this.layout(this.buffer.value.line(caret.line)).lastRowWidth;
    const left = clamp(Math.min(this.left.value, lineWidth + 1 - width), caret.x + 1 - width, caret.x);
    this.left.value = this.wraps() ? 0 : Math.max(0, left);
  }
}
