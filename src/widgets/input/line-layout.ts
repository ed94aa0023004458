import { BidiParagraph, clamp, type Direction, graphemes, lineStarts, textWidth } from "../../core.js";
import { BidiRow } from "./bidi-row.js";
import { clusterStart } from "./boundaries.js";
import { floorIndex } from "./buffer.js";

const MARK_EVERY = 512;
const UNPRINTABLE = /[\x00-\x08\x0a-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff]/gu;

/** A control character shows as its picture, so that it can be seen and deleted. No offset moves. */
const printable = (text: string): string =>
  text.replace(UNPRINTABLE, (found) => (found < " " ? String.fromCharCode(0x2400 + found.charCodeAt(0)) : "\ufffd"));

/** A position on the other of two scales that meet at some points. It never runs on into the next stretch. */
function translate(position: number, from: readonly number[], to: readonly number[]): number {
  const at = floorIndex(from, position);
  return Math.min((to[at] as number) + position - (from[at] as number), (to[at + 1] ?? Infinity) - 1);
}

/** How one line shows: masked, with its tabs expanded, and in rows. An index is in `shown`; an offset is in the line. */
export class LineLayout {
  readonly shown: string;
  /** The index at which each row starts. */
  readonly rows: readonly number[];
  /** The offset and the index after each tab or masked cluster. Between those, the two keep in sync. */
  private readonly offsets = [0];
  private readonly indexes = [0];
  /** Indexes along an unwrapped line and their columns, so that a long one is measured once. */
  private readonly marks = [0];
  private readonly markColumns = [0];
  /** Whether indexes are columns. */
  private readonly isAscii: boolean;
  /** It is undefined unless the line has to be reordered. */
  private readonly paragraph: BidiParagraph | undefined;
  private readonly bidiRows: BidiRow[] = [];

  constructor(
    text: string,
    width: number,
    masked: boolean,
    private readonly direction: Direction = "ltr",
    mode: "word" | "char" | "prose" = "word",
    private readonly tabSize = 4,
  ) {
    this.shown = masked ? this.mask(text) : this.expandTabs(printable(text));
    this.isAscii = !/[^ -~]/.test(this.shown);
    this.paragraph = this.shown === "" ? undefined : BidiParagraph.of(this.shown, direction);
    this.rows = width === Infinity ? [0] : lineStarts(this.shown, width, mode);
    for (let from = 0; width === Infinity && from + MARK_EVERY < this.shown.length; ) {
      const to = clusterStart(this.shown, from + MARK_EVERY);
      if (to === from) break;
      this.marks.push(to);
      this.markColumns.push((this.markColumns.at(-1) as number) + textWidth(this.shown.slice(from, to)));
      from = to;
    }
  }

  /** The index of an offset, or of the nearer end of the line. */
  indexOf(offset: number): number {
    return clamp(translate(offset, this.offsets, this.indexes), 0, this.shown.length);
  }

  rowEnd(row: number): number {
    return this.rows[row + 1] ?? this.shown.length;
  }

  /** A row in visual order, if the line has to be reordered. */
  bidiRow(row: number): BidiRow | undefined {
    if (!this.paragraph) return undefined;
    this.bidiRows[row] ??= new BidiRow(
      this.shown,
      this.paragraph.runs(this.rows[row], this.rowEnd(row)),
      this.direction,
    );
    return this.bidiRows[row];
  }

  /** The width of the last row, which is the whole line unless it wraps. */
  get lastRowWidth(): number {
    return this.bidiRow(this.rows.length - 1)?.width ?? this.locate(Infinity).x;
  }

  rowWidth(row: number): number {
    if (row === this.rows.length - 1) return this.lastRowWidth;
    return this.bidiRow(row)?.width ?? textWidth(this.shown.slice(this.rows[row], this.rowEnd(row)).trimEnd());
  }

  /** The row and column of a caret at an offset. Columns count from the side on which the line starts. */
  locate(offset: number): { row: number; x: number } {
    const index = this.indexOf(offset);
    const row = floorIndex(this.rows, index);
    const reordered = this.bidiRow(row);
    if (reordered) return { row, x: reordered.columnOf(index) };
    const mark = floorIndex(this.marks, index);
    const from = Math.max(this.rows[row] as number, this.marks[mark] as number);
    return { row, x: (this.markColumns[mark] as number) + textWidth(this.shown.slice(from, index)) };
  }

  /** The cluster that covers a column of a row, or else the row's end. */
  seek(row: number, column: number): { index: number; x: number } {
    const mark = floorIndex(this.markColumns, column);
    let index = Math.max(this.rows[row] as number, this.marks[mark] as number);
    let x = this.markColumns[mark] as number;
    if (this.isAscii) {
      const cells = clamp(column - x, 0, this.rowEnd(row) - index);
      return { index: index + cells, x: x + cells };
    }
    for (const cluster of graphemes(this.shown.slice(index, this.rowEnd(row)))) {
      const next = x + textWidth(cluster);
      if (next > column) break;
      x = next;
      index += cluster.length;
    }
    return { index, x };
  }

  /** Where a caret goes for a column of a row. The end of a wrapped row is the start of the next, so it stops short. */
  offsetAt(row: number, column: number): number {
    const reordered = this.bidiRow(row);
    let index = reordered ? (reordered.indexAt(column) ?? this.rowEnd(row)) : this.seek(row, column).index;
    if (index === this.rows[row + 1]) index = clusterStart(this.shown, index - 1);
    return translate(index, this.indexes, this.offsets);
  }

  private mask(text: string): string {
    for (const cluster of graphemes(text)) {
      this.offsets.push((this.offsets.at(-1) as number) + cluster.length);
      this.indexes.push(this.indexes.length);
    }
    return "•".repeat(this.indexes.length - 1);
  }

  private expandTabs(text: string): string {
    let [shown, from, column] = ["", 0, 0];
    for (let tab = text.indexOf("\t"); tab >= 0; tab = text.indexOf("\t", from)) {
      const before = text.slice(from, tab);
      column += textWidth(before);
      const spaces = this.tabSize - (column % this.tabSize);
      shown += before + " ".repeat(spaces);
      column += spaces;
      from = tab + 1;
      this.offsets.push(from);
      this.indexes.push(shown.length);
    }
    return shown + text.slice(from);
  }
}
