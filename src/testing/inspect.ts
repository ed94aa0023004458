import { Rect } from "../geometry/rect.js";
import { walk } from "../paint/walk.js";
import type { ViewNode } from "../view/node.js";

/** The views that show, from the bottom to the top, each with the part of it that is not clipped away. */
export function paintedViews(root: ViewNode): { node: ViewNode; visible: Rect }[] {
  const found: { node: ViewNode; visible: Rect }[] = [];
  walk(root, 0, 0, Rect.of(0, 0, root.box.width, root.box.height), (node, x, y, clip) => {
    const visible = Rect.intersect(Rect.of(x, y, node.box.width, node.box.height), clip);
    if (node !== root && !Rect.isEmpty(visible)) found.push({ node, visible });
    return true;
  });
  return found;
}
