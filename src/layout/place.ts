import { clamp } from "../geometry/clamp.js";
import { cellsOf } from "../style/values.js";
import { type Moved, setScroll, slide } from "../view/slide.js";
import { edgeLeft, edgesX, edgesY, edgeTop, screenTop } from "../view/tree/geometry.js";
import { FAR } from "../view/tree/layout-box.js";
import type { ViewNode } from "../view/tree/node.js";
import { arrangeAbsolute } from "./absolute.js";
import { inFlow } from "./children.js";
import { findInk } from "./ink.js";
import { algorithmOf } from "./measure.js";
import { placePacked } from "./packed.js";
import { nothingPlaced, type Placed } from "./placed.js";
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
  if (resized && (node.handlers?.onResize ?? node.defaultActions?.onResize))
    node.tree.afterLayout(() => node.notify("onResize", { width, height }));
  place(node, resized);
  return moved || resized || (reflows && node.kind === "text");
}

/** Lays out what is inside a view, in the size that it has. If that is new, its host marks all of it as damaged. */
export function place(node: ViewNode, resized = false): void {
  const { box, style } = node;
  box.needsPlacing = false;
  if (node.kind === "text") {
    findInk(node);
    return;
  }
  const width = Math.max(0, box.exactWidth - edgesX(style));
  const height = Math.max(0, box.exactHeight - edgesY(style));
  const packed = inFlow(node).length > 0 ? placePacked(node, width, height) : undefined;
  const placed = packed ?? placeChildren(node, width, height);
  const { clips, inkTop, inkBottom, stacked, rearranged } = box;
  const { overX, overY, overStart } = placed;
  box.clips = style.overflow === "auto" ? overX > 0 || overY > 0 || overStart : style.overflow !== "visible";
  box.rearranged = false;
  findInk(node);
  if (!resized) {
    const all = rearranged || clips !== box.clips;
    const first = Math.max(all ? -FAR : placed.damageTop - box.scrollY, Math.min(inkTop, box.inkTop));
    const end = Math.min(all ? FAR : placed.damageBottom - box.scrollY, Math.max(inkBottom, box.inkBottom));
    if (first < end) mark(node, first, end, stacked && box.stacked && clips === box.clips ? placed.kept : undefined);
  }
  limitScrolling(node, placed);
}

/** Damages some rows of a box, but for those of the children that are kept. */
function mark(node: ViewNode, first: number, end: number, kept: Moved | undefined): void {
  const top = kept ? clamp(kept.top - node.box.scrollY, first, end) : end;
  const bottom = kept ? clamp(kept.bottom - node.box.scrollY, top, end) : end;
  if (kept && kept.by !== 0) {
    slide(node, first, end, { top, bottom, by: kept.by });
    return;
  }
  const screenY = screenTop(node);
  if (screenY === undefined) return;
  node.tree.damage.add(screenY + first, screenY + top);
  node.tree.damage.add(screenY + bottom, screenY + end);
}

function placeChildren(node: ViewNode, width: number, height: number): Placed {
  const { box, style } = node;
  box.packing = undefined;
  if (box.inFlow.length > 0) algorithmOf(node).arrange(node, width, height, box.definite);
  const scrolls = style.overflow === "scroll";
  const left = edgeLeft(style);
  const top = edgeTop(style);
  const right = box.width - edgesX(style) + left;
  const bottom = box.height - edgesY(style) + top;
  const placed = nothingPlaced();
  for (const child of box.painted) {
    const { box: inner, style: own } = child;
    if (own.position === "relative") nudge(child, width, height);
    else arrangeAbsolute(child, node);
    const oldTop = inner.placed ? inner.y + inner.inkTop : FAR;
    const oldBottom = inner.placed ? inner.y + inner.inkBottom : -FAR;
    const dx = shiftX(child);
    const dy = shiftY(child);
    if (takeSlot(child, box.driftX + left + inner.slotX + dx, box.driftY + top + inner.slotY + dy)) {
      placed.damageTop = Math.min(placed.damageTop, oldTop, inner.y + inner.inkTop);
      placed.damageBottom = Math.max(placed.damageBottom, oldBottom, inner.y + inner.inkBottom);
    }
    if (!scrolls && own.position !== "relative") continue;
    // A translation has no say in whether a view fits.
    const x = inner.x - dx;
    const y = inner.y - dy;
    placed.overX = Math.max(
      placed.overX,
      x + inner.width + (scrolls ? round(margin(own.marginRight, width)) : 0) - right,
    );
    placed.overY = Math.max(
      placed.overY,
      y + inner.height + (scrolls ? round(margin(own.marginBottom, width)) : 0) - bottom,
    );
    placed.overStart ||= x < left || y < top;
  }
  return placed;
}

function limitScrolling(node: ViewNode, { overX, overY }: Placed): void {
  const { box, style } = node;
  const scrolls = style.overflow === "scroll";
  const maxX = scrolls ? overX : 0;
  const maxY = scrolls ? overY : 0;
  if (maxX === box.maxScrollX && maxY === box.maxScrollY) return;
  if (style.scrollAnchor === "end" && box.scrollY >= box.maxScrollY) setScroll(node, box.scrollX, maxY);
  box.maxScrollX = maxX;
  box.maxScrollY = maxY;
  node.tree.scrolled.add(node);
}
