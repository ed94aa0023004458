import { mapBounds } from "../../geometry/matrix.js";
import { Rect } from "../../geometry/rect.js";
import { shadowList } from "../../style/shadow.js";
import { isTransformed } from "../../style/transform.js";
import type { ViewNode } from "../../view/tree/node.js";
import { matrixOf } from "../transform.js";

/** Works out where a view may paint, from its box and its children's bounds. Returns whether its host is affected. */
function update(node: ViewNode): boolean {
  const { box, style, paintBounds: bounds } = node;
  let top = 0;
  let bottom = box.height;
  let overhang = 0;
  let inOrder = true;
  let previousTop = 0;
  let previousBottom = 0;
  for (let index = 0; index < box.painted.length; index++) {
    const { box: child, paintBounds: inner } = box.painted[index] as ViewNode;
    const childTop = child.y + inner.top;
    const childBottom = child.y + inner.bottom;
    inOrder &&= index === 0 || (childTop >= previousTop && childBottom >= previousBottom);
    previousTop = childTop;
    previousBottom = childBottom;
    if (!box.clipsX)
      overhang = Math.max(overhang, inner.overhang + Math.max(-child.x, child.x + child.width - box.width));
    if (box.clipsY) continue;
    top = Math.min(top, childTop);
    bottom = Math.max(bottom, childBottom);
  }

  // An outline and a shadow lie outside the box, so its own clip does not hold them.
  const { outline, shadow } = style;
  if (outline !== "none") {
    top = Math.min(top, -1);
    bottom = Math.max(bottom, box.height + 1);
    overhang = Math.max(overhang, 1);
  }
  if (shadow !== "none") {
    for (const { x, y, blur } of shadowList(shadow)) {
      // A blur is in cell widths, which are half a row.
      top = Math.min(top, Math.floor(y - blur / 2));
      bottom = Math.max(bottom, box.height + Math.ceil(y + blur / 2));
      overhang = Math.max(overhang, Math.ceil(Math.abs(x) + blur));
    }
  }
  if (isTransformed(style)) {
    // Cells draw the view where it was, so the bounds hold both places. A glyph may lean out of its cell.
    const upright = Rect.fromEdges(-overhang - 1, top, box.width + overhang + 1, bottom);
    const drawn = mapBounds(matrixOf(node, 0, 0), upright);
    top = Math.min(top, drawn.y);
    bottom = Math.max(bottom, Rect.bottom(drawn));
    overhang = Math.max(overhang, -drawn.x, Rect.right(drawn) - box.width);
    node.tree.hasTransforms = true;
  }

  const changed = top !== bounds.top || bottom !== bounds.bottom || overhang !== bounds.overhang;
  bounds.top = top;
  bounds.bottom = bottom;
  bounds.overhang = overhang;
  bounds.childrenInOrder = inOrder;
  return changed;
}

/**
 * Updates the paint bounds of the views that a layout placed, and of those around them that depend on them. `onShrink`
 * gets the rows on which a view no longer paints, as when it loses its outline.
 */
export function updatePaintBounds(
  placed: readonly ViewNode[],
  onShrink: (view: ViewNode, top: number, bottom: number) => void,
): void {
  // A set is read in the order of insertion, so a host that is added again is visited again, after its children.
  const queue = new Set(placed);
  for (const view of queue) {
    queue.delete(view);
    const { top, bottom } = view.paintBounds;
    if (!update(view)) continue;
    if (top < view.paintBounds.top) onShrink(view, top, view.paintBounds.top);
    if (bottom > view.paintBounds.bottom) onShrink(view, view.paintBounds.bottom, bottom);
    if (view.box.host) queue.add(view.box.host);
  }
}
