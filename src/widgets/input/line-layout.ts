import { graphemes, lineStarts, textWidth } from "../../core.js";
import { clusterStart } from "./boundaries.js";
import { floorIndex } from "./buffer.js";

const TAB_STOP = 4;
const MARK_EVERY = 512;
const UNPRINTABLE = /[\x00-\x08\x0a-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff]/gu;

/** A control character shows as its picture, so that it can be seen and deleted. No offset moves. */
const printable = (text: string): string =>
  text.replace(UNPRINTABLE, (found) => (found < " " ? String.fromCharCode(0x2400 + found.charCodeAt(0)) : "\ufffd"));

/** How one line shows: masked, with its tabs expanded, and in rows. An index is in `shown`; an offset is in the line. */
export class LineLayout {
  readonly shown: string = "";
  /** The index at which each row starts. */
  readonly rows: readonly number[];
  /** The offset of each index, where the two differ. */
  private readonly offsets: number[] | undefined;
  /** Indexes along an unwrapped line and their columns, so that a long one is measured once. */
  private readonly marks = [0];
  private readonly markColumns = [0];

  constructor(text: string, width: number, masked: boolean) {
    if (masked || text.includes("\t")) {
      this.offsets = [];
      let [offset, column] = [0, 0];
      for (const cluster of graphemes(masked ? text : printable(text))) {
        const piece = masked ? "•" : cluster === "\t" ? " ".repeat(TAB_STOP - (column % TAB_STOP)) : cluster;
        for (let unit = 0; unit < piece.length; unit++) this.offsets.push(offset);
        this.shown += piece;
        column += textWidth(piece);
        offset += cluster.length;
      }
      this.offsets.push(offset);
    } else this.shown = printable(text);
    this.rows = width === Infinity ? [0] : lineStarts(this.shown, width);
    for (let from = 0; width === Infinity && from + MARK_EVERY < this.shown.length; ) {
      const to = clusterStart(this.shown, from + MARK_EVERY);
      if (to === from) break;
      this.marks.push(to);
      this.markColumns.push((this.markColumns.at(-1) as number) + textWidth(this.shown.slice(from, to)));
      from = to;
    }
  }

  /** The first index at or after an offset. */
  indexOf(offset: number): number {
    if (!this.offsets) return Math.max(0, Math.min(this.shown.length, offset));
    return offset <= 0 ? 0 : Math.min(this.shown.length, floorIndex(this.offsets, offset - 1) + 1);
  }

  rowEnd(row: number): number {
    return this.rows[row + 1] ?? this.shown.length;
  }

  /** The row and column of a caret at an offset. */
  locate(offset: number): { row: number; x: number } {
    const index = this.indexOf(offset);
    const row = floorIndex(this.rows, index);
    const mark = floorIndex(this.marks, index);
    const from = Math.max(this.rows[row] as number, this.marks[mark] as number);
    return { row, x: (this.markColumns[mark] as number) + textWidth(this.shown.slice(from, index)) };
  }

  /** The cluster that covers a column of a row, or else the row's end. */
  seek(row: number, column: number): { index: number; x: number } {
    const mark = floorIndex(this.markColumns, column);
    let index = Math.max(this.rows[row] as number, this.marks[mark] as number);
    let x = this.markColumns[mark] as number;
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
    let { index } = this.seek(row, column);
    if (index === this.rows[row + 1]) index = clusterStart(this.shown, index - 1);
    return this.offsets?.[index] ?? index;
  }
}
