import type { Rect } from "../geometry/rect.js";
import { clipInside, scrolledX } from "../view/tree/geometry.js";
import type { ViewNode } from "../view/tree/node.js";

/** Gets each view with its corner on the screen and its clip. It returns false to pass over what is inside. */
export type Visitor = (node: ViewNode, x: number, y: number, clip: Rect) => boolean;

/** The first of some boxes in order whose paint bounds reach below a row. */
function firstBelow(boxes: readonly ViewNode[], row: number): number {
  let low = 0;
  let high = boxes.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    const { box, paintBounds } = boxes[middle] as ViewNode;
    if (box.y + paintBounds.bottom > row) high = middle;
    else low = middle + 1;
  }
  return low;
}

/**
 * Visits the views that can paint inside `clip`, in paint order. Painting and hit testing are both this one walk, so
 * they cannot disagree about a clip, a scroll offset or what lies on top.
 */
export function walk(node: ViewNode, x: number, y: number, clip: Rect, visit: Visitor): void {
  const { painted, clipsX, clipsY, width, height } = node.box;
  if (!visit(node, x, y, clip) || painted.length === 0) return;
  const inner = clipsX || clipsY ? clipInside(node, { x, y, width, height }, clip) : clip;
  if (inner.width === 0 || inner.height === 0) return;

  // The clip, in the coordinates of the children's boxes.
  const originX = x - scrolledX(node);
  const originY = y - node.scrollOffset.y;
  const top = inner.y - originY;
  const bottom = top + inner.height;
  const left = inner.x - originX;
  const right = left + inner.width;
  const { childrenInOrder } = node.paintBounds;
  for (let index = childrenInOrder ? firstBelow(painted, top) : 0; index < painted.length; index++) {
    const child = painted[index] as ViewNode;
    const { box, paintBounds } = child;
    const isBelow = box.y + paintBounds.top >= bottom;
    if (isBelow && childrenInOrder) break;
    const isAbove = box.y + paintBounds.bottom <= top;
    const isBeside = box.x - paintBounds.overhang >= right || box.x + box.width + paintBounds.overhang <= left;
    if (!isBelow && !isAbove && !isBeside) walk(child, originX + box.x, originY + box.y, inner, visit);
  }
}
