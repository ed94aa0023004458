import { Rect } from "../geometry/rect.js";
import { BARE } from "../view/traits.js";
import { insideBorder } from "../view/tree/geometry.js";
import type { ViewNode } from "../view/tree/node.js";

/** Gets each view with its corner on the screen and its clip. It returns false to pass over what is inside. */
export type Visitor = (node: ViewNode, x: number, y: number, clip: Rect) => boolean;

/** The first of some boxes in order whose ink reaches below a row. */
function firstBelow(boxes: readonly ViewNode[], row: number): number {
  let low = 0;
  let high = boxes.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    const { box } = boxes[middle] as ViewNode;
    if (box.y + box.inkBottom > row) high = middle;
    else low = middle + 1;
  }
  return low;
}

/**
 * Visits the views that can paint inside `clip`, in paint order. Painting and hit testing are both this one walk, so
 * they cannot disagree about a clip, a scroll offset or what lies on top.
 */
export function walk(node: ViewNode, x: number, y: number, clip: Rect, visit: Visitor): void {
  const { box } = node;
  const { painted, ordered } = box;
  if (!visit(node, x, y, clip) || painted.length === 0) return;
  let inner = clip;
  if (box.clips) {
    const rect = { x, y, width: box.width, height: box.height };
    inner = Rect.intersect(clip, box.traits & BARE ? rect : insideBorder(rect, node.style));
  }
  if (inner.width === 0 || inner.height === 0) return;

  const originX = x - box.scrollX;
  const originY = y - box.scrollY;
  const top = inner.y - originY;
  const bottom = top + inner.height;
  const left = inner.x - originX;
  const right = left + inner.width;
  for (let index = ordered ? firstBelow(painted, top) : 0; index < painted.length; index++) {
    const child = painted[index] as ViewNode;
    const at = child.box;
    if (at.y + at.inkTop >= bottom) {
      if (ordered) break;
    } else if (at.y + at.inkBottom > top && (at.spillsSideways || (at.x < right && at.x + at.width > left))) {
      walk(child, originX + at.x, originY + at.y, inner, visit);
    }
  }
}
