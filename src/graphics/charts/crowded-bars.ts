import { type Color, clamp, type Painter } from "../../core.js";
import type { Contour } from "../curves.js";
import { fillBars, lyingBar, uprightBar } from "./bars.js";
import type { Plot } from "./plot.js";
import { isPlottable, type Values } from "./series.js";

/** The bars of one colour, for a chart in which a bar is thinner than a cell. */
export interface BarRun {
  readonly color: Color;
  /** Where each bar ends. Anything but a number that can be plotted leaves a gap. */
  readonly ends: Values;
}

/** The indexes of the bars whose middles lie in each cell along the axis: from `starts[cell]` to `starts[cell + 1]`. */
function startsOf(count: number, cells: number, middleOf: (index: number) => number): number[] {
  const starts: number[] = [];
  for (let index = 0; index < count; index++) {
    const cell = clamp(Math.floor(middleOf(index)), 0, cells - 1);
    while (starts.length <= cell) starts.push(index);
  }
  while (starts.length <= cells) starts.push(count);
  return starts;
}

/** Bars that are thinner than a cell. Each cell shows the longest of its bars on each side of zero, so no peak is lost. */
export class CrowdedBars {
  private readonly origin: number;
  private readonly starts: number[];
  private readonly log: boolean;

  constructor(
    private readonly plot: Plot,
    private readonly runs: readonly BarRun[],
    /** Where the middle of the bar at an index lies, in cells. It grows with the index. */
    middleOf: (index: number) => number,
    private readonly lying = false,
  ) {
    const { cells } = plot;
    const count = Math.max(...runs.map(({ ends }) => ends.length));
    this.origin = lying ? cells.y : cells.x;
    this.starts = startsOf(count, lying ? cells.height : cells.width, (index) => middleOf(index) - this.origin);
    this.log = (lying ? plot.x : plot.y).log;
  }

  draw(painter: Painter): void {
    const { plot, runs, lying } = this;
    // The longer bars of a cell are drawn first, so that the shorter show in front of them.
    const layers = runs.map(() => runs.map((): Contour[] => []));
    for (let cell = 0; cell < this.starts.length - 1; cell++) {
      for (const sign of [1, -1]) {
        const longest = runs.flatMap(({ ends }, run) => {
          const index = this.longestIn(cell, ends, sign);
          return index < 0 ? [] : [{ run, end: ends[index] as number }];
        });
        longest.sort((a, b) => sign * (b.end - a.end));
        const side = this.origin + cell;
        for (const [depth, { run, end }] of longest.entries())
          layers[depth]?.[run]?.push((lying ? lyingBar : uprightBar)(plot, side, side + 1, 0, end));
      }
    }
    for (const layer of layers) {
      for (const [run, bars] of layer.entries()) {
        if (bars.length > 0) fillBars(painter, plot, bars, (runs[run] as BarRun).color, lying);
      }
    }
  }

  /** The index of the longest bar in the cell at a position, or undefined if that cell has none. */
  indexAt(position: number): number | undefined {
    const cell = Math.floor(position) - this.origin;
    let found: { index: number; length: number } | undefined;
    for (const { ends } of this.runs) {
      for (const sign of [1, -1]) {
        const index = this.longestIn(cell, ends, sign);
        const length = Math.abs(ends[index] ?? 0);
        if (index >= 0 && length > (found?.length ?? 0)) found = { index, length };
      }
    }
    return found?.index;
  }

  /** The index of the bar in a cell that reaches farthest in the direction of `sign`, or -1. */
  private longestIn(cell: number, ends: Values, sign: number): number {
    let [longest, reach] = [-1, 0];
    for (let index = this.starts[cell] ?? Infinity; index < (this.starts[cell + 1] ?? 0); index++) {
      const end = ends[index];
      if (isPlottable(end, this.log) && sign * end > reach) [longest, reach] = [index, sign * end];
    }
    return longest;
  }
}
