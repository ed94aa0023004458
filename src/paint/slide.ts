import { Rect } from "../geometry/rect.js";
import type { Slide } from "../view/slide.js";
import type { Tree } from "../view/tree.js";
import type { Op, Scroll } from "./display-list.js";
import { paint } from "./paint.js";

/** Whether a step draws the same on each of some rows, as a plain fill does, and the sides of a border. */
function isEven(op: Op, top: number, bottom: number): boolean {
  if (op.kind === "fill" ? op.gradient : op.kind !== "border") return false;
  const { rect, clip } = op as Op & { rect: Rect };
  const ends = op.kind === "border" ? 1 : 0;
  return Math.max(rect.y + ends, clip.y) <= top && Math.min(Rect.bottom(rect) - ends, Rect.bottom(clip)) >= bottom;
}

/** Damages the rows of all that stays where it is while the slide's rows pass under it or beside it. */
function markStill(tree: Tree, { node }: Slide, top: number, bottom: number): void {
  for (const op of paint(tree, [Rect.of(0, top, tree.root.box.width, bottom - top)], node)) {
    if (op.kind === "text") tree.damage.add(op.y, op.y + 1);
    else if (!isEven(op, top, bottom)) {
      const rows = op.kind === "fill" || op.kind === "border" ? Rect.intersect(op.rect, op.clip) : op.clip;
      tree.damage.add(rows.y, Rect.bottom(rows));
    }
  }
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
  markStill(tree, slide, scroll.top, scroll.bottom);
  let spoilt = 0;
  for (const band of damage.bands()) {
    spoilt += Math.max(0, Math.min(bottom, Rect.bottom(band)) - Math.max(top, band.y));
    for (const distance of slide.since) {
      damage.add(Math.max(top, band.y - distance), Math.min(bottom, Rect.bottom(band) - distance));
    }
  }
  const worthIt = spoilt * 2 < bottom - top;
  damage.add(Math.min(slide.first, scroll.top), worthIt ? top : bottom);
  damage.add(bottom, Math.max(slide.end, scroll.bottom));
  return worthIt ? scroll : undefined;
}
