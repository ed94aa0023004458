import { type BidiRun, type Direction, graphemes, textWidth } from "../../core.js";

/** The length and width of the longest start of some text that fits in a number of columns. */
function fitStart(text: string, columns: number): { length: number; width: number } {
  let [length, width] = [0, 0];
  for (const cluster of graphemes(text)) {
    const next = width + textWidth(cluster);
    if (next > columns) break;
    width = next;
    length += cluster.length;
  }
  return { length, width };
}

/**
 * One row of a field whose text is reordered. A caret lies between cells, and its column counts from the side on which the
 * paragraph starts, so that scrolling is the same in both directions.
 */
export class BidiRow {
  readonly width: number;

  constructor(
    private readonly text: string,
    /** From left to right. There is at least one. */
    readonly runs: readonly BidiRun[],
    private readonly direction: Direction,
  ) {
    this.width = runs.reduce((sum, run) => sum + run.width, 0);
  }

  /** A caret is at the leading edge of the character after it, or else at the trailing edge of the last. */
  columnOf(index: number): number {
    const run =
      this.runs.find(({ start, end }) => start <= index && index < end) ?? this.runs.find(({ end }) => end === index);
    if (!run) return 0;
    const before = textWidth(this.text.slice(run.start, index));
    return this.flip(run.rtl ? run.x + run.width - before : run.x + before);
  }

  /** The index of a caret at the left edge of the cell in a column. It is undefined beyond the end of the row. */
  indexAt(column: number): number | undefined {
    if (column >= this.width) return undefined;
    const x = this.flip(Math.max(0, column));
    const run = this.runs.findLast((each) => each.x <= x) as BidiRun;
    return (
      run.start + fitStart(this.text.slice(run.start, run.end), run.rtl ? run.x + run.width - x : x - run.x).length
    );
  }

  /** The runs, cut down to the clusters that lie between two columns, which count from the left of the row. */
  between(from: number, to: number): BidiRun[] {
    return this.runs.flatMap((run) => {
      const right = run.x + run.width;
      if (right <= from || run.x >= to) return [];
      const text = this.text.slice(run.start, run.end);
      const skipped = fitStart(text, run.rtl ? right - to : from - run.x);
      const upToEnd = fitStart(text, run.rtl ? right - from : to - run.x);
      return this.part(run, run.start + skipped.length, run.start + upToEnd.length, skipped.width);
    });
  }

  /** The part of a run between two indexes. `before` is the width of the run's text before that. */
  part(run: BidiRun, start: number, end: number, before = textWidth(this.text.slice(run.start, start))): BidiRun {
    const width = textWidth(this.text.slice(start, end));
    const x = run.rtl ? run.x + run.width - before - width : run.x + before;
    return { start, end, x, width, rtl: run.rtl, shift: x - (run.x - run.shift + before) };
  }

  /** Turns a column from the left into one from the start of the paragraph, or back. */
  private flip(x: number): number {
    return this.direction === "rtl" ? this.width - x : x;
  }
}
