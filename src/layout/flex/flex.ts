import { type Axis, leadingSpace, spaceBetween } from "../alignment.js";
import { innerLimit } from "../box-model.js";
import type { Algorithm, Base, Definite, LayoutItem } from "../item.js";
import { type Line, lineOf, placeAcross, sharesBaseline } from "./cross.js";
import { intrinsicWidth } from "./intrinsic.js";
import { breakLines, Container, crossAxisOf, type FlexItem, itemsOf, mainAxisOf, usedBy } from "./items.js";
import { resolveLengths } from "./lengths.js";

/* "Flex Layout Algorithm" in CSS Flexbox, in the order of its steps. */

/** Breaks the items into lines, flexes each line, and finds how thick it is. */
function linesOf(node: LayoutItem, container: Container, main: number, cross: Base): Line[] {
  const items = itemsOf(node.inFlow, container);
  if (!container.wraps) return [lineOf(items, resolveLengths(items, main, container), container, cross)];
  return breakLines(items, main, container.mainGap).map((line) =>
    lineOf(line, resolveLengths(line, main, container), container, undefined),
  );
}

function thicknessOf(lines: readonly Line[], gap: number): number {
  let used = -gap;
  for (const line of lines) used += line.cross + gap;
  return used;
}

/** "Main-Axis Alignment": auto margins take the spare room, or else `justifyContent` shares it out. */
function placeAlong({ items, spare }: Line, room: number, { style, row, mainGap }: Container, axis: Axis): void {
  let autos = 0;
  for (let index = 0; spare > 0 && index < items.length; index++) {
    const { autoBefore, autoAfter } = items[index] as FlexItem;
    autos += (autoBefore ? 1 : 0) + (autoAfter ? 1 : 0);
  }
  const auto = autos > 0 ? spare / autos : 0;
  const left = autos > 0 ? 0 : spare;
  const step = mainGap + spaceBetween(style.justifyContent, left, items.length);
  let at = leadingSpace(style.justifyContent, left, items.length, axis);
  for (let index = 0; index < items.length; index++) {
    const { node, size, margins, marginBefore, autoBefore, autoAfter } = items[index] as FlexItem;
    const outer = size + margins + (autoBefore ? auto : 0) + (autoAfter ? auto : 0);
    const start = (axis.reversed ? room - at - outer : at) + (autoBefore ? auto : marginBefore);
    if (row) {
      node.slot.x = start;
      node.slot.width = size;
    } else {
      node.slot.y = start;
      node.slot.height = size;
    }
    at += outer + step;
  }
}

/** Writes every item's slot, and returns the lines. */
function place(node: LayoutItem, width: number, height: number, definite: Definite): Line[] {
  const container = new Container(node, width, height, definite);
  const { style, row, crossGap } = container;
  const main = row ? width : height;
  const cross = row ? height : width;
  const lines = linesOf(node, container, main, cross);
  const mainAxis = mainAxisOf(style);
  const crossAxis = crossAxisOf(style);

  const spare = container.wraps ? cross - thicknessOf(lines, crossGap) : 0;
  const step = crossGap + spaceBetween(style.alignContent, spare, lines.length);
  let at = leadingSpace(style.alignContent, spare, lines.length, crossAxis);
  for (const line of lines) {
    if (style.alignContent === "stretch" && spare > 0) line.cross += spare / lines.length;
    placeAlong(line, main, container, mainAxis);
    placeAcross(line, crossAxis.reversed ? cross - at - line.cross : at, container, crossAxis);
    at += line.cross + step;
  }
  return lines;
}

/** A row is as tall as its lines together, and a column as its longest line. */
function contentHeight(node: LayoutItem, width: number): number {
  const container = new Container(node, width, undefined, false);
  const { row, wraps, mainGap, crossGap } = container;
  if (row) return thicknessOf(linesOf(node, container, width, undefined), crossGap);
  const items = itemsOf(node.inFlow, container);
  if (!wraps) return usedBy(items, mainGap);
  const lines = breakLines(items, innerLimit(node.style, "maxHeight") ?? Infinity, mainGap);
  return lines.reduce((most, line) => Math.max(most, usedBy(line, mainGap)), 0);
}

/** CSS flexbox. */
export const flex: Algorithm = {
  width: intrinsicWidth,

  arrange(node, width, height, definite) {
    if (node.inFlow.length === 0) return 0;
    if (height === undefined) return contentHeight(node, width);
    place(node, width, height, definite);
    return height;
  },

  /** "Flex Container Baselines": it is that of the first line, and of the first item, as they are seen. */
  baselineItem(node, width, height, definite) {
    const { flexWrap, flexDirection } = node.style;
    const { items } = place(node, width, height, definite).at(flexWrap === "wrap-reverse" ? -1 : 0) as Line;
    const shared = flexDirection.startsWith("row") ? items.find((item) => sharesBaseline(item, true)) : undefined;
    return (shared ?? items.at(flexDirection.endsWith("reverse") ? -1 : 0))?.node;
  },
};
