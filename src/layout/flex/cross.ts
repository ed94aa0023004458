import { type Axis, alignedStart } from "../alignment.js";
import { cellsOrZero, sizesAsCss } from "../box-model.js";
import * as sizing from "../sizing.js";
import type { Container, FlexItem } from "./items.js";

/* "Cross Size Determination" and "Cross-Axis Alignment" in CSS Flexbox. */

export interface Line {
  readonly items: readonly FlexItem[];
  /** The room along it that its items leave. */
  readonly spare: number;
  /** How thick it is. */
  cross: number;
  /** How far the items that share a baseline reach on each side of it. */
  ascent: number;
  descent: number;
}

/** Whether an item shares its line's baseline. In a column, that is its left edge. */
export function sharesBaseline({ align, node: { style } }: FlexItem, row: boolean): boolean {
  if (align !== "baseline") return false;
  if (row) return style.marginTop !== "auto" && style.marginBottom !== "auto";
  return style.marginLeft !== "auto" && style.marginRight !== "auto";
}

/** The width of an item of a column, now that its height is known. One that stretches gave its ratio that width. */
function widthInColumn({ node, size }: FlexItem, space: sizing.Space, stretch: sizing.Stretch): number {
  const height = stretch === "unlessRatio" ? sizing.definiteHeight(node, space, false) : size;
  return sizing.widthIn(node, space, stretch, height);
}

/** An item's size across its line before it stretches. */
export function naturalCross(item: FlexItem, { row, space }: Container): number {
  if (item.measuredAtSize !== item.size) {
    item.naturalCross = row ? sizing.heightIn(item.node, item.size, space, false) : widthInColumn(item, space, "never");
    item.measuredAtSize = item.size;
  }
  return item.naturalCross;
}

/** From the top or left of an item's margin box to its baseline. */
function ascentOf(item: FlexItem, container: Container): number {
  const { node } = item;
  const { space } = container;
  if (!container.row) return cellsOrZero(node.style.marginLeft, space.width);
  node.slot.width = item.size;
  node.slot.height = naturalCross(item, container);
  node.slot.definite = sizing.isDefinite(node, space, false);
  node.slot.baseWidth = space.width ?? 0;
  return cellsOrZero(node.style.marginTop, space.width) + node.baseline();
}

/** Makes a line as thick as its items, unless it is the only one and `filled` gives the container's size. */
export function lineOf(
  items: readonly FlexItem[],
  spare: number,
  container: Container,
  filled: number | undefined,
): Line {
  let cross = 0;
  let ascent = -Infinity;
  let descent = -Infinity;
  for (let index = 0; index < items.length; index++) {
    const item = items[index] as FlexItem;
    if (filled !== undefined && item.align !== "baseline") continue;
    const outer = naturalCross(item, container) + item.crossMargins;
    cross = Math.max(cross, outer);
    if (item.align !== "baseline" || !sharesBaseline(item, container.row)) continue;
    const own = ascentOf(item, container);
    ascent = Math.max(ascent, own);
    descent = Math.max(descent, outer - own);
  }
  return { items, spare, cross: filled ?? Math.max(cross, ascent + descent), ascent, descent };
}

/** Sizes and aligns an item in a line of a thickness. */
function fitAcross(item: FlexItem, thickness: number, { row, space, wraps }: Container, axis: Axis): void {
  const { node } = item;
  if (row) {
    const stretches = item.stretch === "always";
    const line = space.roomY === thickness ? space : { ...space, roomY: thickness };
    item.crossSize = sizing.heightIn(node, item.size, line, stretches);
    item.definite = sizing.isDefinite(node, line, stretches);
  } else {
    const line = wraps ? { ...space, roomX: thickness } : space;
    item.crossSize = item.stretch === "always" && !wraps ? item.width : widthInColumn(item, line, item.stretch);
    item.definite = node.style.flexGrow > 0 || sizesAsCss(node.style);
  }
  item.crossOffset = alignedStart(node.style, item.crossSize, thickness, item.align, axis, space.width ?? 0);
  item.placedAtSize = item.size;
  item.placedInLine = thickness;
}

/** Writes the cross axis of the slots of a line that starts at `start`. */
export function placeAcross(line: Line, start: number, container: Container, axis: Axis): void {
  const { items, cross } = line;
  const { row, space } = container;
  for (let index = 0; index < items.length; index++) {
    const item = items[index] as FlexItem;
    const { slot, style } = item.node;
    if (item.placedAtSize !== item.size || item.placedInLine !== cross) fitAcross(item, cross, container, axis);
    let offset = item.crossOffset;
    if (item.align === "baseline" && sharesBaseline(item, row)) {
      const baseline = axis.reversed ? cross - line.descent : line.ascent;
      offset =
        baseline - ascentOf(item, container) + cellsOrZero(row ? style.marginTop : style.marginLeft, space.width);
    }
    slot.baseWidth = space.width ?? 0;
    slot.baseHeight = space.height;
    if (row) {
      slot.y = start + offset;
      slot.height = item.crossSize;
      slot.definite = sizing.definiteIn(container.definite, style, item.definite);
    } else {
      slot.x = start + offset;
      slot.width = item.crossSize;
      slot.definite = item.hasDefiniteBasis || (item.definite && container.definite);
    }
  }
}
