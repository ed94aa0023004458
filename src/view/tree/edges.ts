import { Rect } from "../../geometry/rect.js";
import type { ViewNode } from "./node.js";
import type { View } from "./view.js";

function edgeOf(rect: Rect, side: string): number {
  return side === "top" ? rect.y : side === "left" ? rect.x : side === "right" ? Rect.right(rect) : Rect.bottom(rect);
}

/**
 * For widget authors: whether a line could be drawn over the outermost cells on one side of a view and hide no content,
 * because they are borders or padding. It is undefined if no child reaches that side. A view for which `yields` holds counts
 * as clear, and is not looked into.
 */
export function isEdgeClear(
  view: View,
  side: "top" | "right" | "bottom" | "left",
  yields?: (view: View) => boolean,
): boolean | undefined {
  const edge = edgeOf(view.bounds, side);
  if (yields?.(view) || edgeOf(view.contentBounds, side) !== edge) return true;
  const { painted } = (view as ViewNode).box;
  if (painted.length === 0) return false;
  const outwards = side === "top" || side === "left" ? -1 : 1;
  let isClear: boolean | undefined;
  for (const child of painted) {
    if (Rect.isEmpty(child.bounds) || (edgeOf(child.bounds, side) - edge) * outwards < 0) continue;
    const ofChild = isEdgeClear(child, side, yields);
    if (ofChild === false) return false;
    isClear ??= ofChild;
  }
  return isClear;
}
