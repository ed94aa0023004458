import type { ComputedStyle } from "../../style/computed.js";
import { cellsOf } from "../../style/values.js";
import { leadingSpace, spaceBetween } from "../distribute.js";
import type { Algorithm, LayoutItem } from "../item.js";
import * as sizing from "../sizing.js";
import { type Axis, axesOf } from "./axes.js";
import { type Demand, sum } from "./intrinsic.js";
import type { Span } from "./placement.js";
import { type Room, sizeTracks } from "./tracks.js";

function widthDemand(child: LayoutItem, span: Span): Demand {
  const { width, overflow } = child.style;
  const minContent = (): number => sizing.outerWidth(child, "minContent");
  const least = sizing.limitWidth(child, 0, undefined) + sizing.marginsX(child, undefined);
  return {
    span,
    minContent,
    maxContent: () => sizing.outerWidth(child, "maxContent"),
    minimum(automatic, fixedRoom) {
      if (typeof width === "number" || width === "max-content") return minContent();
      const clips = overflow === "hidden" || overflow === "scroll";
      return automatic && !clips ? Math.max(least, Math.min(minContent(), fixedRoom)) : least;
    },
  };
}

/** The child's width must be in its slot. One with a flexible height asks for no height here either. */
function heightDemand(child: LayoutItem, span: Span, areaWidth: number): Demand {
  const margins = sizing.marginsY(child, areaWidth);
  const content = (): number => sizing.naturalHeight(child, child.slot.width, undefined) + margins;
  const least = sizing.limitHeight(child, 0, undefined) + margins;
  return {
    span,
    minContent: content,
    maxContent: content,
    minimum(automatic, fixedRoom) {
      if (typeof child.style.height === "number") return content();
      return automatic && !child.hasFlexibleHeight() ? Math.max(least, Math.min(content(), fixedRoom)) : least;
    },
  };
}

interface Solved {
  readonly total: number;
  /** Where an item's area starts, and its size. */
  area(item: number): [start: number, size: number];
}

function solve(axis: Axis, demands: Demand[], room: Room, gap: number, align: ComputedStyle["alignContent"]): Solved {
  const sizes = sizeTracks(axis.tracks, demands, room, gap, align === "normal" || align === "stretch");
  const total = sum(sizes, (size) => size) + gap * Math.max(0, sizes.length - 1);
  const spare = typeof room === "number" ? room - total : 0;
  const step = gap + spaceBetween(align, spare, sizes.length);
  const starts = [leadingSpace(align, spare, sizes.length)];
  for (const size of sizes) starts.push((starts.at(-1) as number) + size + step);
  return {
    total,
    area(item) {
      const { start, count } = axis.spans[item] as Span;
      return [starts[start] as number, (starts[start + count] as number) - step - (starts[start] as number)];
    },
  };
}

function solveColumns(
  node: LayoutItem,
  room: Room,
  height: number | undefined,
): { columns: Solved; rows: Axis; rowGap: number } {
  const { style } = node;
  const children = node.inFlow;
  const width = typeof room === "number" ? room : undefined;
  const gap = cellsOf(style.columnGap, width) ?? 0;
  const rowGap = cellsOf(style.rowGap, height) ?? 0;
  const axes = axesOf(style, children, { columns: { size: width, gap }, rows: { size: height, gap: rowGap } });
  const demands = children.map((child, item) => widthDemand(child, axes.columns.spans[item] as Span));
  return { columns: solve(axes.columns, demands, room, gap, style.justifyContent), rows: axes.rows, rowGap };
}

/** CSS grid: columns first, then rows from the heights that the items have in those columns. */
export const grid: Algorithm = {
  width: (node, extent) => solveColumns(node, extent, undefined).columns.total,

  arrange(node, width, height, definite) {
    const children = node.inFlow;
    const { columns, rows: axis, rowGap } = solveColumns(node, width, definite ? height : undefined);
    const demands = children.map((child, item) => {
      const [left, room] = columns.area(item);
      const justify = sizing.justifyOf(child, node);
      child.slot.width = sizing.widthIn(child, room, justify, room, undefined);
      child.slot.x = left + sizing.alignedX(child, room, justify, room);
      return heightDemand(child, axis.spans[item] as Span, room);
    });
    const rows = solve(axis, demands, height ?? "maxContent", rowGap, node.style.alignContent);
    for (const [item, child] of height === undefined ? [] : children.entries()) {
      const [top, room] = rows.area(item);
      const [, areaWidth] = columns.area(item);
      const align = sizing.alignOf(child, node);
      sizing.setHeightIn(child, room, align, areaWidth, room);
      child.slot.y = top + sizing.alignedY(child, room, align, areaWidth);
    }
    return rows.total;
  },
};
