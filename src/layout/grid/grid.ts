import type { ComputedStyle, Distribute } from "../../style/computed.js";
import type { GridPlacement } from "../../style/grid-values.js";
import { cellsOf } from "../../style/values.js";
import { type Axis, alignedStart, alignOf, axisOf, justifyOf, leadingSpace, spaceBetween } from "../alignment.js";
import { cellsOrZero, innerLimit } from "../box-model.js";
import type { Algorithm, Base, Definite, LayoutItem } from "../item.js";
import * as sizing from "../sizing.js";
import { axesOf, type GridAxis } from "./axes.js";
import { heightDemand, widthDemand } from "./contributions.js";
import { type Demand, sum } from "./intrinsic.js";
import type { Span } from "./placement.js";
import { fixedSize, type Room, sizeTracks } from "./tracks.js";

/* "Grid Sizing Algorithm" in CSS Grid Layout: columns first, then rows from the heights that items have in them. */

/** The tracks of one axis, sized and aligned. Positions count from the left or top, whichever way the tracks run. */
class SizedAxis {
  readonly total: number;
  private readonly starts: number[];
  private readonly step: number;

  constructor(
    private readonly grid: GridAxis,
    demands: readonly Demand[],
    private readonly room: Room,
    gap: number,
    how: Distribute,
    readonly axis: Axis,
  ) {
    const sizes = sizeTracks(grid.tracks, demands, room, gap, how === "normal" || how === "stretch");
    this.total = sum(sizes, (size) => size) + gap * Math.max(0, sizes.length - 1);
    const spare = typeof room === "number" ? room - this.total : 0;
    this.step = gap + spaceBetween(how, spare, sizes.length);
    this.starts = [leadingSpace(how, spare, Math.max(1, sizes.length), axis)];
    for (const size of sizes) this.starts.push((this.starts.at(-1) as number) + size + this.step);
  }

  sizeOf(item: number): number {
    const { start, count } = this.grid.spans[item] as Span;
    return this.endAt(start + count) - this.startAt(start);
  }

  startOf(item: number): number {
    const { start, count } = this.grid.spans[item] as Span;
    return this.physical(this.axis.rtl ? this.endAt(start + count) : this.startAt(start));
  }

  /** The edges of the area of an absolute child. */
  edgesOf(placement: GridPlacement): [before: Base, after: Base] {
    const [first, last] = this.grid.linesOf(placement);
    const start = first === undefined ? undefined : this.physical(this.startAt(first));
    const end = last === undefined ? undefined : this.physical(this.endAt(last));
    return this.axis.rtl ? [end, start] : [start, end];
  }

  /** A line between two tracks is as thick as the gap, and the first and the last have no thickness. */
  private startAt(line: number): number {
    return line === this.starts.length - 1 ? this.endAt(line) : (this.starts[line] as number);
  }

  private endAt(line: number): number {
    return (this.starts[line] as number) - (line === 0 ? 0 : this.step);
  }

  private physical(position: number): number {
    return this.axis.rtl && typeof this.room === "number" ? this.room - position : position;
  }
}

const sharesBaseline = (item: ComputedStyle, container: ComputedStyle): boolean =>
  alignOf(item, container) === "baseline" && item.marginTop !== "auto" && item.marginBottom !== "auto";

/** One layout of one grid. */
class Grid {
  readonly axes: Record<"columns" | "rows", GridAxis>;
  columns: SizedAxis;
  private readonly columnGap: number;
  /** How far each item is moved down to share the baseline of its row. */
  private shims: number[] = [];
  /** The height of each item's area, as far as it is known while the columns are sized. */
  private areaHeights: Base[];

  constructor(
    private readonly node: LayoutItem,
    private readonly room: Room,
    private readonly height: Base,
    private readonly definite: Definite,
  ) {
    const { style } = node;
    const width = typeof room === "number" ? room : undefined;
    const known = definite ? height : undefined;
    const rowGap = cellsOf(style.rowGap, known) ?? 0;
    this.columnGap = cellsOf(style.columnGap, width) ?? 0;
    this.axes = axesOf(style, node.inFlow, {
      columns: {
        gap: this.columnGap,
        most: width ?? innerLimit(style, "maxWidth"),
        least: innerLimit(style, "minWidth"),
      },
      rows: { gap: rowGap, most: known ?? innerLimit(style, "maxHeight"), least: innerLimit(style, "minHeight") },
    });
    const { tracks, spans } = this.axes.rows;
    this.areaHeights = spans.map(({ start, count }) => fixedSize(tracks.slice(start, start + count), known, rowGap));
    this.columns = this.sizeColumns();

    // The columns are sized once more if an item's width depends on the rows.
    if (!node.inFlow.some((child) => child.style.aspectRatio > 0 || child.widthFollowsHeight())) return;
    const rows = this.sizeRows();
    this.areaHeights = spans.map((_, item) => rows.sizeOf(item));
    this.columns = this.sizeColumns();
  }

  sizeRows(): SizedAxis {
    const { node, height } = this;
    const { style, inFlow } = node;
    const { spans } = this.axes.rows;
    const spaces = inFlow.map((_, item) => sizing.spaceIn(node, this.columns.sizeOf(item), undefined));
    const baselines = new Map<number, number>();
    const ascents = inFlow.map((child, item) => {
      const space = spaces[item] as sizing.Space;
      const justify = justifyOf(child.style, style);
      if (!sharesBaseline(child.style, style)) {
        const stretch = sizing.stretchOf(child.style, justify, true, false);
        child.slot.width = sizing.widthIn(child, space, stretch, sizing.definiteHeight(child, space, false));
        return undefined;
      }
      sizing.sizeInArea(child, space, justify, "baseline", true);
      const ascent = cellsOrZero(child.style.marginTop, space.width) + child.baseline();
      const row = (spans[item] as Span).start;
      baselines.set(row, Math.max(ascent, baselines.get(row) ?? ascent));
      return ascent;
    });
    this.shims = ascents.map((ascent, item) =>
      ascent === undefined ? 0 : (baselines.get((spans[item] as Span).start) as number) - ascent,
    );
    const demands = inFlow.map((child, item) =>
      heightDemand(
        child,
        spans[item] as Span,
        spaces[item] as sizing.Space,
        child.slot.width,
        this.shims[item] as number,
      ),
    );
    const gap = cellsOf(style.rowGap, height) ?? 0;
    return new SizedAxis(
      this.axes.rows,
      demands,
      height ?? "maxContent",
      gap,
      style.alignContent,
      axisOf(style, false),
    );
  }

  /** Writes each item's slot, and returns the rows. */
  place(): SizedAxis {
    const { node, columns } = this;
    const rows = this.sizeRows();
    for (const [item, child] of node.inFlow.entries()) {
      const { slot, style } = child;
      const width = columns.sizeOf(item);
      const height = rows.sizeOf(item);
      const justify = justifyOf(style, node.style);
      const align = alignOf(style, node.style);
      sizing.sizeInArea(child, sizing.spaceIn(node, width, height), justify, align, this.definite);
      slot.x = columns.startOf(item) + alignedStart(style, slot.width, width, justify, columns.axis, width);
      slot.y = rows.startOf(item) + alignedStart(style, slot.height, height, align, rows.axis, width);
      slot.y += this.shims[item] as number;
    }
    return rows;
  }

  private sizeColumns(): SizedAxis {
    const { node, axes } = this;
    const { style } = node;
    const demands = node.inFlow.map((child, item) => {
      const space = sizing.spaceIn(node, undefined, this.areaHeights[item]);
      // As in Chromium, even `normal` alignment lets the area's height reach the columns through an aspect ratio.
      const stretches = sizing.stretchOf(child.style, alignOf(child.style, style), false, true) === "always";
      return widthDemand(
        child,
        axes.columns.spans[item] as Span,
        space,
        sizing.definiteHeight(child, space, stretches),
      );
    });
    return new SizedAxis(axes.columns, demands, this.room, this.columnGap, style.justifyContent, axisOf(style, true));
  }
}

/** CSS grid. */
export const grid: Algorithm = {
  width: (node, extent, height) => new Grid(node, extent, height, height !== undefined).columns.total,

  arrange(node, width, height, definite) {
    const layout = new Grid(node, width, height, definite);
    if (height === undefined) return layout.sizeRows().total;
    layout.place();
    return height;
  },

  /** "Grid Container Baselines": it is the one shared in the first row that has items, or that of the first of them. */
  baselineItem(node, width, height, definite) {
    const layout = new Grid(node, width, height, definite);
    layout.place();
    const { columns, rows } = layout.axes;
    const ranked = node.inFlow.map((child, item) => ({
      child,
      row: (rows.spans[item] as Span).start,
      column: sharesBaseline(child.style, node.style) ? -1 : (columns.spans[item] as Span).start,
    }));
    return ranked.sort((a, b) => a.row - b.row || a.column - b.column)[0]?.child;
  },

  areas(node, width, height, definite) {
    const layout = new Grid(node, width, height, definite);
    const rows = layout.place();
    return ({ style }) => {
      const [left, right] = layout.columns.edgesOf(style.gridColumn);
      const [top, bottom] = rows.edgesOf(style.gridRow);
      return { left, right, top, bottom };
    };
  },
};
