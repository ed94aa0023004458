import type { Rect } from "../geometry/rect.js";
import { cellsOf, type Length } from "../style/values.js";
import { scrollerAround } from "../view/tree/geometry.js";
import type { ViewNode } from "../view/tree/node.js";
import type { Tree } from "../view/tree/tree.js";
import { cellsOrZero } from "./box-model.js";
import { type LayoutChanges, shiftBox } from "./place.js";

/* "Sticky positioning" in CSS Positioned Layout. It runs after layout, because it depends on the scroll position. */

/** A stretch of one axis of the screen. */
type Range = readonly [start: number, end: number];

/** How far a box must move to stay inside the viewport's insets, without leaving its container. */
function offsetFor(
  box: Range,
  viewport: Range,
  container: Range,
  before: Length | "auto",
  after: Length | "auto",
): number {
  const size = viewport[1] - viewport[0];
  const start = viewport[0] + (cellsOf(before, size) ?? -Infinity);
  const end = viewport[1] - (cellsOf(after, size) ?? -Infinity);
  const back = Math.min(0, Math.max(end - box[1], container[0] - box[0]));
  // Where both insets cannot be kept, the first wins.
  return Math.round(Math.max(back, Math.min(start - box[0], Math.max(0, container[1] - box[1]))));
}

/** The area that a view's children are laid out in. In a view that scrolls, that is all of its content. */
function containerOf(host: ViewNode): Rect {
  const { x, y, width, height } = host.contentBounds;
  const { scroll } = host;
  return { x: x - scroll.x, y: y - scroll.y, width: width + scroll.maxX, height: height + scroll.maxY };
}

function stick(view: ViewNode, host: ViewNode, changes: LayoutChanges): void {
  const scroller = scrollerAround(view);
  if (!scroller) return;
  const { box, style } = view;
  const viewport = scroller.contentBounds;
  const container = containerOf(host);
  const x = view.bounds.x - box.stickyX;
  const y = view.bounds.y - box.stickyY;
  const inset = (side: Length | "auto"): number => cellsOrZero(side, container.width);
  const dx = offsetFor(
    [x, x + box.width],
    [viewport.x, viewport.x + viewport.width],
    [container.x + inset(style.marginLeft), container.x + container.width - inset(style.marginRight)],
    style.left,
    style.right,
  );
  const dy = offsetFor(
    [y, y + box.height],
    [viewport.y, viewport.y + viewport.height],
    [container.y + inset(style.marginTop), container.y + container.height - inset(style.marginBottom)],
    style.top,
    style.bottom,
  );
  shiftBox(view, dx, dy, changes);
}

/** Moves each sticky view to where the scroll position now holds it, and returns what moved. */
export function placeSticky(tree: Tree): LayoutChanges {
  const changes: LayoutChanges = { moves: [], resized: [], placed: [] };
  // A sticky view inside another depends on where the outer one is held.
  for (const view of [...tree.sticky].sort((a, b) => a.depth - b.depth)) {
    if (view.box.host && view.shown) stick(view, view.box.host, changes);
  }
  return changes;
}
