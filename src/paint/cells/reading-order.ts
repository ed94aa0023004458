import type { TextOp } from "../display-list.js";

/** Where the cells of one row were in logical order, for the lines in it that were reordered. */
export class ReadingOrder {
  /** For each cell, its column in logical order. It is NaN for a cell that is not in a reordered line. */
  private readonly logical: Float64Array;
  /** A 1 for each cell of right-to-left text, whose glyph is mirrored if it can be. */
  readonly rtl: Uint8Array;

  constructor(width: number) {
    this.logical = new Float64Array(width).fill(Number.NaN);
    this.rtl = new Uint8Array(width);
  }

  /** Notes the cells from `from` up to `to`, which show the cluster that is `offset` cells into an op's text. */
  record(op: TextOp, offset: number, from: number, to: number): void {
    for (let x = from; x < to; x++) this.logical[x] = op.x - (op.shift ?? 0) + offset + x - from;
    this.rtl.fill(op.rtl ? 1 : 0, from, to);
  }

  /** Called when something else is drawn over some cells. */
  forget(from: number, to: number): void {
    this.logical.fill(Number.NaN, from, to);
    this.rtl.fill(0, from, to);
  }

  isReordered(x: number): boolean {
    return !Number.isNaN(this.logical[x] ?? Number.NaN);
  }

  /** The row's columns in the order in which they are read. A line that is partly hidden keeps to the cells that show. */
  columns(): number[] {
    const { logical } = this;
    const columns = Array.from(logical.keys());
    for (let start = 0, end = 0; start < columns.length; start = ++end) {
      while (this.isReordered(end)) end++;
      const line = columns.slice(start, end).sort((a, b) => (logical[a] as number) - (logical[b] as number));
      for (const [at, x] of line.entries()) columns[start + at] = x;
    }
    return columns;
  }
}
