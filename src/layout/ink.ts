import { screenTop } from "../view/tree/geometry.js";
import { FAR } from "../view/tree/layout-box.js";
import type { ViewNode } from "../view/tree/node.js";

/** Works out where a view and all inside it may paint, once its children are placed. */
export function findInk(node: ViewNode): void {
  const { box, style } = node;
  let top = 0;
  let bottom = box.height;
  let sideways = false;
  let ordered = true;
  let stacked = true;
  let lastTop = -FAR;
  let lastBottom = -FAR;
  for (let index = 0; index < box.painted.length; index++) {
    const inner = (box.painted[index] as ViewNode).box;
    const innerTop = inner.y + inner.inkTop;
    const innerBottom = inner.y + inner.inkBottom;
    ordered &&= innerTop >= lastTop && innerBottom >= lastBottom;
    stacked &&= innerTop >= lastBottom;
    lastTop = innerTop;
    lastBottom = innerBottom;
    top = Math.min(top, innerTop);
    bottom = Math.max(bottom, innerBottom);
    sideways ||= inner.spillsSideways || inner.x < 0 || inner.x + inner.width > box.width;
  }
  box.ordered = ordered;
  box.stacked = stacked;
  box.inkTop = box.clips ? 0 : top;
  box.inkBottom = box.clips ? box.height : bottom;
  box.spillsSideways = sideways && !box.clips;
  if (style.outline !== "none" || style.shadow !== "none") addHalo(node);
}

/** An outline and a shadow lie outside the box, and its own clip does not hold them. */
function addHalo(node: ViewNode): void {
  const { box, style } = node;
  const { shadow } = style;
  const ring = style.outline === "none" ? 0 : 1;
  // A blur is in cell widths, which are half a row.
  const above = Math.max(ring, shadow === "none" ? 0 : Math.ceil(shadow.blur / 2 - shadow.y));
  const below = Math.max(ring, shadow === "none" ? 0 : Math.ceil(shadow.blur / 2 + shadow.y));
  box.inkTop = Math.min(box.inkTop, -above);
  box.inkBottom = Math.max(box.inkBottom, box.height + below);
  box.spillsSideways = true;
  const top = screenTop(node);
  if (top === undefined) return;
  node.tree.damage.add(top - above, top);
  node.tree.damage.add(top + box.height, top + box.height + below);
}
