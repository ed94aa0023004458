import { clamp } from "../../geometry/clamp.js";
import type { ViewNode } from "./node.js";
import type { Tree } from "./tree.js";
import type { ScrollPosition } from "./view.js";

/* This file is the only writer of a view's `scrollOffset`. */

/** Stands for "the end" until layout has found the real limit. Unlike Infinity, it keeps positions whole numbers. */
const FARTHEST = 2 ** 30 - 1;

export const NOT_SCROLLED: ScrollPosition = { x: 0, y: 0, maxX: 0, maxY: 0 };

function setOffset(node: ViewNode, offset: ScrollPosition): void {
  const before = node.scrollOffset;
  node.scrollOffset = offset;
  if (offset.x !== before.x || offset.y !== before.y) node.tree.repaint(node);
}

/** Scrolls a view. The position may be past the limits until the next layout, which may well raise them. */
export function requestScroll(node: ViewNode, x: number, y: number): void {
  const { maxX, maxY } = node.scrollOffset;
  node.tree.scrolled.add(node);
  node.tree.changed();
  setOffset(node, { x: Math.round(clamp(x, 0, FARTHEST)), y: Math.round(clamp(y, 0, FARTHEST)), maxX, maxY });
}

function updateLimits(node: ViewNode): void {
  const { box, style, scrollOffset: before } = node;
  const maxX = style.overflowX === "scroll" ? box.overflowX : 0;
  const maxY = style.overflowY === "scroll" ? box.overflowY : 0;
  const originX = style.direction === "rtl" ? maxX : 0;
  if (maxX === before.maxX && maxY === before.maxY && originX === node.scrollOriginX) return;
  // Content that runs from right to left grows at its left, so its distance from the right is what stays.
  const x = before.x + originX - node.scrollOriginX;
  node.scrollOriginX = originX;
  const followsEnd = style.scrollAnchor === "end" && before.y >= before.maxY;
  setOffset(node, { x, y: followsEnd ? maxY : before.y, maxX, maxY });
  node.tree.scrolled.add(node);
}

/** After a layout, gives the views that it placed their new limits, and brings every position within its limits. */
export function settleScrolling(tree: Tree, placed: readonly ViewNode[]): void {
  for (const node of placed) updateLimits(node);
  if (tree.scrolled.size === 0) return;
  for (const node of tree.scrolled) {
    const position = node.scroll;
    setOffset(node, position);
    if (node.listens("onScroll")) tree.afterLayout(() => node.notify("onScroll", { ...position }));
  }
  tree.scrolled.clear();
}
