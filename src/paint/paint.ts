import { Point } from "../geometry/point.js";
import { Rect } from "../geometry/rect.js";
import { TRANSPARENT } from "../style/color.js";
import type { Caret } from "../view/props.js";
import { BARE, findTraits, simpleLength } from "../view/traits.js";
import { screenClip } from "../view/tree/geometry.js";
import type { ViewNode } from "../view/tree/node.js";
import type { Tree } from "../view/tree/tree.js";
import type { Frame, Op } from "./display-list.js";
import { DrawingNode } from "./drawing.js";
import { fadeOps } from "./fade.js";
import { fillOp } from "./fill-op.js";
import { paintBox } from "./paint-box.js";
import { paintText, textOp } from "./paint-text.js";
import { type Visitor, walk } from "./walk.js";

/** The steps that draw some areas of a tree that is laid out. A clear fill stands in for the children of `hollow`. */
export function paint(tree: Tree, areas: readonly Rect[], hollow?: ViewNode): Op[] {
  const ops: Op[] = [];
  /** The translucent view whose steps are being gathered. */
  let fading: ViewNode | undefined;
  const visit: Visitor = (node, x, y, clip) => {
    const { style, box } = node;
    // Most views are one line of plain text, which needs no wrapping, runs or box.
    const bare = (box.traits || findTraits(node)) & BARE;
    if (
      bare &&
      node.kind === "text" &&
      style.textAlign === "left" &&
      box.height === 1 &&
      simpleLength(node) <= box.exactWidth
    ) {
      if (node.content !== "") ops.push(textOp(x, y, node.content, node.content.length, style, clip));
      return false;
    }
    if (node.style.opacity < 1 && node !== fading) {
      const first = ops.length;
      fading = node;
      if (node.style.opacity > 0) walk(node, x, y, clip, visit);
      fading = undefined;
      fadeOps(ops, first, node.style.opacity, node.style.theme.palette);
      return false;
    }
    if (!bare) paintBox(node, x, y, clip, ops);
    if (node.kind === "text") paintText(node, x, y, clip, ops);
    else if (node instanceof DrawingNode) node.paint(x, y, clip, ops);
    if (node === hollow) ops.push(fillOp(clip, TRANSPARENT, clip));
    return node !== hollow;
  };
  for (let index = 0; index < areas.length; index++) walk(tree.root, 0, 0, areas[index] as Rect, visit);
  return ops;
}

/** The caret of the focused view, unless it is scrolled or clipped out of sight. */
export function findCaret({ carets, focused }: Tree): Frame["caret"] {
  if (!focused) return undefined;
  for (const node of carets) {
    if (!node.hasFocusedCaret) continue;
    const { shape = "bar", ...offset } = node.attributes.caret as Caret;
    const { x, y } = node.contentBounds;
    const point = Point.translate(offset, x, y);
    if (Rect.contains(screenClip(node.enclosingBox()), point)) return { ...point, shape };
  }
  return undefined;
}
