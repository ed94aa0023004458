import { Rect } from "../geometry/rect.js";
import type { Slide } from "../view/slide.js";
import { BARE } from "../view/traits.js";
import type { ViewNode } from "../view/tree/node.js";
import type { Tree } from "../view/tree/tree.js";
import type { Op, Scroll } from "./display-list.js";
import { DrawingNode } from "./drawing.js";
import { reachOf, repeats } from "./op-rows.js";
import { paint } from "./paint.js";

/**
 * Damages the kept rows that cross an edge of something that stays still, beside the slide or under it. Between its
 * edges a plain fill is the same on every row, and so are the sides of a border and the track of a scroll bar.
 */
function markStill(tree: Tree, { node, top, bottom, by }: Slide, span: Scroll): void {
  const mark = (first: number, end: number): void => tree.damage.add(Math.max(top, first), Math.min(bottom, end));
  const ops = paint(tree, [Rect.of(0, span.top, tree.root.box.width, span.bottom - span.top)], node);
  for (let index = 0; index < ops.length; index++) {
    const op = ops[index] as Op;
    const reach = reachOf(op);
    let end = Rect.bottom(reach);
    for (let next = ops[index + 1]; op.kind === "text" && next?.kind === "text"; next = ops[++index + 1]) {
      if (!repeats(op, next, end - op.y)) break;
      end++;
    }
    if (op.kind === "fill" ? op.gradient : op.kind !== "text" && op.kind !== "border") {
      mark(reach.y - Math.max(0, by), end - Math.min(0, by));
    }
    const edges = op.kind === "border" ? [reach.y, op.rect.y + 1, Rect.bottom(op.rect) - 1, end] : [reach.y, end];
    for (const edge of edges) mark(edge - Math.max(0, by), edge - Math.min(0, by));
  }
}

/** Damages the kept rows that rows which were already marked have moved to. */
function markMoved({ damage }: Tree, { top, bottom, since }: Slide): void {
  for (const { y, height } of damage.bands()) {
    for (const distance of since) damage.add(Math.max(top, y - distance), Math.min(bottom, y + height - distance));
  }
}

/** Whether it is plain without looking that only a view's children paint on some rows. */
function isAlone(node: ViewNode, span: Scroll): boolean {
  let y = 0;
  for (let around: ViewNode | undefined = node; around; around = around.box.host) {
    const { traits, stacked, host } = around.box;
    if (!(traits & BARE) || around instanceof DrawingNode || !(stacked || around === node)) return false;
    if (host) y += around.box.y - host.box.scrollY;
  }
  // Children that spilled out of it may have come from rows that are now a neighbour's alone.
  return span.top >= y + node.box.inkTop && span.bottom <= y + node.box.inkBottom;
}

/** Turns the tree's slide into damage. If `keeps` allows and most of its rows can be kept, it returns how to move them. */
export function settleSlide(tree: Tree, keeps: boolean): Scroll | undefined {
  const { slide, damage } = tree;
  if (!slide) return undefined;
  tree.slide = undefined;
  const { top, bottom, by } = slide;
  if (!keeps || by === 0 || top >= bottom) {
    damage.add(slide.first, slide.end);
    return undefined;
  }
  const scroll = { top: Math.min(top, top + by), bottom: Math.max(bottom, bottom + by), by };
  if (damage.count(scroll.top, scroll.bottom) > 0 || slide.since.length > 1) markMoved(tree, slide);
  if (!isAlone(slide.node, scroll)) markStill(tree, slide, scroll);
  const worthIt = damage.count(top, bottom) * 2 < bottom - top;
  damage.add(Math.min(slide.first, scroll.top), worthIt ? top : bottom);
  damage.add(bottom, Math.max(slide.end, scroll.bottom));
  return worthIt ? scroll : undefined;
}
