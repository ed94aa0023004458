import { cellsOf } from "../style/values.js";
import { edgeLeft, edgesX, edgesY, edgeTop, screenTop } from "../view/geometry.js";
import type { ViewNode } from "../view/node.js";
import { arrangeAbsolute } from "./absolute.js";
import { inFlow } from "./children.js";
import { algorithmOf } from "./measure.js";
import { margin } from "./sizing.js";

/** Halves go up, also when arithmetic has left them a hair short. */
const round = (edge: number): number => Math.floor(edge + 0.500001);

/** A view's own `left` and `top`, or `right` and `bottom`, move it without moving its neighbours. */
function nudge({ style, box }: ViewNode, width: number, height: number): void {
  if (style.left !== "auto" || style.right !== "auto") {
    box.slotX += cellsOf(style.left, width) ?? -(cellsOf(style.right, width) ?? 0);
  }
  if (style.top !== "auto" || style.bottom !== "auto") {
    box.slotY += cellsOf(style.top, height) ?? -(cellsOf(style.bottom, height) ?? 0);
  }
}

/** A translation is whole cells, so that what moves keeps its size and its wrapping. */
const shiftX = ({ style, box }: ViewNode): number =>
  style.translateX === 0 ? 0 : round(cellsOf(style.translateX, box.slotWidth) as number);
const shiftY = ({ style, box }: ViewNode): number =>
  style.translateY === 0 ? 0 : round(cellsOf(style.translateY, box.slotHeight) as number);

/**
 * Gives a view its slot, whose exact corner is at `left` and `top` from the host's rounded one. Rounding each edge
 * there, not each size, keeps neighbours touching and every edge within half a cell at any depth.
 * Returns whether its place or its size in cells changed.
 */
export function takeSlot(node: ViewNode, left: number, top: number): boolean {
  const { box } = node;
  const x = round(left);
  const y = round(top);
  const width = round(left + box.slotWidth) - x;
  const height = round(top + box.slotHeight) - y;
  const resized = width !== box.width || height !== box.height || !box.placed;
  const moved = x !== box.x || y !== box.y;
  const reflows = box.slotWidth !== box.exactWidth;
  box.x = x;
  box.y = y;
  const same =
    !resized &&
    !reflows &&
    box.slotHeight === box.exactHeight &&
    box.slotDefinite === box.definite &&
    left - x === box.driftX &&
    top - y === box.driftY;
  if (same && !box.needsPlacing) return moved;

  box.width = width;
  box.height = height;
  box.exactWidth = box.slotWidth;
  box.exactHeight = box.slotHeight;
  box.definite = box.slotDefinite;
  box.driftX = left - x;
  box.driftY = top - y;
  box.placed = true;
  if (resized && node.listens("onResize")) node.tree.afterLayout(() => node.notify("onResize", { width, height }));
  place(node);
  return moved || resized || (reflows && node.kind === "text");
}

/** Lays out what is inside a view, in the size that it has. */
export function place(node: ViewNode): void {
  const { box, style } = node;
  box.needsPlacing = false;
  if (node.kind === "text") {
    findInk(node);
    return;
  }
  const width = Math.max(0, box.exactWidth - edgesX(style));
  const height = Math.max(0, box.exactHeight - edgesY(style));
  if (inFlow(node).length > 0) algorithmOf(node).arrange(node, width, height, box.definite);

  const left = box.driftX + edgeLeft(style);
  const top = box.driftY + edgeTop(style);
  let damageTop = Infinity;
  let damageBottom = -Infinity;
  for (const child of box.painted) {
    const inner = child.box;
    if (child.style.position === "relative") nudge(child, width, height);
    else arrangeAbsolute(child, node);
    const oldTop = inner.y + inner.inkTop;
    const oldBottom = inner.y + inner.inkBottom;
    const wasPlaced = inner.placed;
    if (!takeSlot(child, left + inner.slotX + shiftX(child), top + inner.slotY + shiftY(child))) continue;
    damageTop = Math.min(damageTop, inner.y + inner.inkTop, wasPlaced ? oldTop : Infinity);
    damageBottom = Math.max(damageBottom, inner.y + inner.inkBottom, wasPlaced ? oldBottom : -Infinity);
  }

  const { clips, inkTop, inkBottom } = box;
  fitContent(node, width);
  findInk(node);
  const screenY = damageTop < damageBottom || clips !== box.clips ? screenTop(node) : undefined;
  if (screenY === undefined) return;
  const first = clips === box.clips ? damageTop - box.scrollY : -Infinity;
  const end = clips === box.clips ? damageBottom - box.scrollY : Infinity;
  node.tree.damage.add(
    screenY + Math.max(first, Math.min(inkTop, box.inkTop)),
    screenY + Math.min(end, Math.max(inkBottom, box.inkBottom)),
  );
}

/** Decides whether a box clips, and how far it can scroll. */
function fitContent(node: ViewNode, base: number): void {
  const { box, style } = node;
  const scrolls = style.overflow === "scroll";
  const left = edgeLeft(style);
  const top = edgeTop(style);
  const right = box.width - edgesX(style) + left;
  const bottom = box.height - edgesY(style) + top;
  let overX = 0;
  let overY = 0;
  let overStart = false;
  for (const child of scrolls ? box.painted : box.inFlow) {
    const { box: inner, style: own } = child;
    // A translation has no say in whether a view fits.
    const x = inner.x - shiftX(child);
    const y = inner.y - shiftY(child);
    overX = Math.max(overX, x + inner.width + (scrolls ? round(margin(own.marginRight, base)) : 0) - right);
    overY = Math.max(overY, y + inner.height + (scrolls ? round(margin(own.marginBottom, base)) : 0) - bottom);
    overStart ||= x < left || y < top;
  }
  box.clips = style.overflow === "auto" ? overX > 0 || overY > 0 || overStart : style.overflow !== "visible";

  const maxX = scrolls ? overX : 0;
  const maxY = scrolls ? overY : 0;
  if (maxX === box.maxScrollX && maxY === box.maxScrollY) return;
  const { scrollY } = box;
  if (style.scrollAnchor === "end" && scrollY >= box.maxScrollY) box.scrollY = maxY;
  box.maxScrollX = maxX;
  box.maxScrollY = maxY;
  node.tree.scrolled.add(node);
  if (scrollY !== box.scrollY) node.tree.repaint(node);
}

function findInk(node: ViewNode): void {
  const { box, style } = node;
  let top = 0;
  let bottom = box.height;
  let sideways = false;
  let ordered = true;
  let lastTop = -Infinity;
  let lastBottom = -Infinity;
  for (const { box: inner } of box.painted) {
    const innerTop = inner.y + inner.inkTop;
    const innerBottom = inner.y + inner.inkBottom;
    ordered &&= innerTop >= lastTop && innerBottom >= lastBottom;
    lastTop = innerTop;
    lastBottom = innerBottom;
    top = Math.min(top, innerTop);
    bottom = Math.max(bottom, innerBottom);
    sideways ||= inner.spillsSideways || inner.x < 0 || inner.x + inner.width > box.width;
  }
  box.ordered = ordered;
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
