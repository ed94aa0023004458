import type { Align } from "../style/computed.js";
import { cellsOf } from "../style/values.js";
import { edgesX, edgesY } from "../view/tree/geometry.js";
import { leadingSpace, spaceBetween } from "./distribute.js";
import { type FlexItem, flexLine, usedBy } from "./flex-lengths.js";
import type { Algorithm, LayoutItem } from "./item.js";
import * as sizing from "./sizing.js";

/** A flex container's content box and axes. */
interface Container {
  readonly node: LayoutItem;
  readonly row: boolean;
  readonly width: number;
  /** The height, if percentages may refer to it. */
  readonly heightBase: number | undefined;
  readonly mainGap: number;
}

interface Line {
  readonly items: FlexItem[];
  cross: number;
  baseline: number;
}

export const isRow = ({ style }: LayoutItem): boolean =>
  style.flexDirection === "row" || style.flexDirection === "row-reverse";

function makeItem(child: LayoutItem, { node, row, width, heightBase }: Container, mainKnown: boolean): FlexItem {
  const { style, slot } = child;
  if (row) {
    const given = cellsOf(style.flexBasis, width) ?? sizing.givenWidth(child, width, heightBase);
    const basis = Math.max(given ?? child.contentWidth("maxContent"), edgesX(style));
    return { node: child, basis, margins: sizing.marginsX(child, width), size: sizing.limitWidth(child, basis, width) };
  }
  const align = node.style.flexWrap === "nowrap" ? sizing.alignOf(child, node) : "flex-start";
  slot.width = sizing.widthIn(child, width, align, width, heightBase);
  // A column that is as tall as its content would have no room at all for an item that starts from nothing.
  const flexBasis = !mainKnown && style.flexBasis === 0 ? undefined : cellsOf(style.flexBasis, heightBase);
  const given = flexBasis ?? sizing.givenHeight(child, slot.width, heightBase);
  const basis = Math.max(given ?? child.contentHeight(slot.width), edgesY(style));
  slot.definite = given !== undefined;
  return {
    node: child,
    basis,
    margins: sizing.marginsY(child, width),
    size: sizing.limitHeight(child, basis, heightBase),
  };
}

function breakLines(items: FlexItem[], room: number, gap: number): Line[] {
  const lines: Line[] = [];
  let used = Infinity;
  for (const item of items) {
    used += gap + item.size + item.margins;
    if (used > room + 1e-6) {
      lines.push({ items: [], cross: 0, baseline: 0 });
      used = item.size + item.margins;
    }
    (lines.at(-1) as Line).items.push(item);
  }
  return lines;
}

const ascent = (child: LayoutItem, width: number): number =>
  sizing.margin(child.style.marginTop, width) + child.baseline();

/** Sets how thick a line is across, from its items. */
function measureLine(line: Line, { node, row, width, heightBase }: Container): void {
  let descent = 0;
  for (const { node: child, size } of line.items) {
    const outer = row
      ? sizing.naturalHeight(child, size, heightBase) + sizing.marginsY(child, width)
      : child.slot.width + sizing.marginsX(child, width);
    if (row && sizing.alignOf(child, node) === "baseline") {
      line.baseline = Math.max(line.baseline, ascent(child, width));
      descent = Math.max(descent, outer - ascent(child, width));
    }
    line.cross = Math.max(line.cross, outer, line.baseline + descent);
  }
}

function placeAlong({ items }: Line, { node, row, width, mainGap }: Container, room: number): void {
  const { flexDirection, justifyContent } = node.style;
  const reversed = flexDirection === "row-reverse" || flexDirection === "column-reverse";
  let spare = room - usedBy(items) - mainGap * (items.length - 1);
  let autos = 0;
  for (const {
    node: { style },
  } of spare > 0 ? items : []) {
    if ((row ? style.marginLeft : style.marginTop) === "auto") autos++;
    if ((row ? style.marginRight : style.marginBottom) === "auto") autos++;
  }
  const auto = autos > 0 ? spare / autos : 0;
  if (autos > 0) spare = 0;

  const step = mainGap + spaceBetween(justifyContent, spare, items.length);
  let at = leadingSpace(justifyContent, spare, items.length);
  for (const {
    node: { style, slot },
    size,
  } of items) {
    const first = row ? style.marginLeft : style.marginTop;
    const last = row ? style.marginRight : style.marginBottom;
    const before = first === "auto" ? auto : sizing.margin(first, width);
    const after = last === "auto" ? auto : sizing.margin(last, width);
    const start = reversed ? room - at - after - size : at + before;
    if (row) {
      slot.x = start;
      slot.width = size;
    } else {
      slot.y = start;
      slot.height = size;
    }
    at += before + size + after + step;
  }
}

const MIRRORED: Partial<Record<Align, Align>> = {
  "flex-start": "flex-end",
  "flex-end": "flex-start",
  stretch: "flex-end",
};

function placeAcross(line: Line, { node, row, width, heightBase }: Container, start: number): void {
  const { flexWrap } = node.style;
  for (const { node: child } of line.items) {
    const { slot } = child;
    const align = sizing.alignOf(child, node);
    const side = flexWrap === "wrap-reverse" ? (MIRRORED[align] ?? align) : align;
    if (row) {
      sizing.setHeightIn(child, line.cross, align, width, heightBase);
      const drop = align === "baseline" ? line.baseline - ascent(child, width) : 0;
      slot.y = start + drop + sizing.alignedY(child, line.cross, side, width);
    } else {
      if (flexWrap !== "nowrap") slot.width = sizing.widthIn(child, line.cross, align, width, heightBase);
      slot.x = start + sizing.alignedX(child, line.cross, side, width);
      slot.definite ||= heightBase !== undefined && child.style.flexGrow > 0;
    }
  }
}

function arrange(node: LayoutItem, width: number, height: number | undefined, definite: boolean): number {
  const children = node.inFlow;
  if (children.length === 0) return 0;
  const { style } = node;
  const row = isRow(node);
  const heightBase = definite ? height : undefined;
  const columnGap = cellsOf(style.columnGap, width) ?? 0;
  const rowGap = cellsOf(style.rowGap, heightBase) ?? 0;
  const container = { node, row, width, heightBase, mainGap: row ? columnGap : rowGap };
  const main = row ? width : height;
  const cross = row ? height : width;

  const items = children.map((child) => makeItem(child, container, definite && style.overflow !== "scroll"));
  if (main === undefined) return usedBy(items) + rowGap * (items.length - 1);
  const wraps = style.flexWrap !== "nowrap";
  const lines = wraps ? breakLines(items, main, container.mainGap) : [{ items, cross: cross ?? 0, baseline: 0 }];

  const crossGap = row ? rowGap : columnGap;
  let used = -crossGap;
  for (const line of lines) {
    const room = main - container.mainGap * (line.items.length - 1);
    flexLine(line.items, room, row, row ? width : heightBase, style.overflow === "scroll");
    const fills = !wraps && cross !== undefined;
    if (!fills || children.some((child) => sizing.alignOf(child, node) === "baseline")) measureLine(line, container);
    if (fills) line.cross = cross;
    used += line.cross + crossGap;
  }
  if (cross === undefined) return used;

  const spare = cross - used;
  const step = crossGap + spaceBetween(style.alignContent, spare, lines.length);
  let at = leadingSpace(style.alignContent, spare, lines.length);
  for (const line of lines) {
    if (style.alignContent === "stretch" && spare > 0) line.cross += spare / lines.length;
    placeAlong(line, container, main);
    placeAcross(line, container, style.flexWrap === "wrap-reverse" ? cross - at - line.cross : at);
    at += line.cross + step;
  }
  return height as number;
}

/** CSS flexbox. */
export const flex: Algorithm = {
  arrange,
  width(node, extent) {
    const widths = node.inFlow.map((child) => sizing.outerWidth(child, extent));
    const sideBySide = isRow(node) && (extent === "maxContent" || node.style.flexWrap === "nowrap");
    if (!sideBySide || widths.length === 0) return widths.reduce((most, width) => Math.max(most, width), 0);
    const gap = cellsOf(node.style.columnGap, undefined) ?? 0;
    return Math.max(
      0,
      widths.reduce((sum, width) => sum + gap + width),
    );
  },
};
