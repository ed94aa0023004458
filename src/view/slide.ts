import { Rect } from "../geometry/rect.js";
import { insideBorder, screenClip, screenRect } from "./geometry.js";
import type { ViewNode } from "./node.js";

/** The rows from `top` to before `bottom` now show what was `by` rows further down. */
export interface Moved {
  readonly top: number;
  readonly bottom: number;
  readonly by: number;
}

/**
 * Rows of the screen in which the children of one view have moved together since the last frame. Paint decides whether
 * the old picture of them will do, and until then they are not among the damage.
 */
export interface Slide extends Moved {
  readonly node: ViewNode;
  /** The rows that would be damaged if nothing were kept. */
  readonly first: number;
  readonly end: number;
  /** How far they have gone since each step began. Damage that was marked then is that far out of place. */
  readonly since: readonly number[];
}

/** A view that moves more often than this before a frame is painted afresh. */
const MOST_STEPS = 8;

/** Marks some rows as damaged, but for those among them that have only moved. All are counted from the view's top. */
export function slide(node: ViewNode, from: number, to: number, moved: Moved): void {
  const { tree } = node;
  const rect = screenRect(node);
  if (!rect) return;
  const earlier = tree.slide;
  const first = rect.y + from;
  const end = rect.y + to;
  tree.changed();
  if (earlier && (earlier.node !== node || earlier.since.length === MOST_STEPS)) {
    tree.damage.add(first, end);
    return;
  }
  const { by } = moved;
  const outer = screenClip(node);
  const window = node.box.clips ? Rect.intersect(outer, insideBorder(rect, node.style)) : outer;
  const top = Math.max(rect.y + moved.top, window.y - Math.min(0, by));
  const bottom = Math.min(rect.y + moved.bottom, Rect.bottom(window) - Math.max(0, by));
  tree.slide = !earlier
    ? { node, first, end, top, bottom, by, since: [by] }
    : {
        node,
        first: Math.min(first, earlier.first),
        end: Math.max(end, earlier.end),
        top: Math.max(top, earlier.top - by),
        bottom: Math.min(bottom, earlier.bottom - by),
        by: by + earlier.by,
        since: [...earlier.since.map((distance) => distance + by), by],
      };
}

export function setScroll(node: ViewNode, x: number, y: number): void {
  const { box } = node;
  const by = y - box.scrollY;
  if (x !== box.scrollX || (by !== 0 && !box.clips)) node.tree.repaint(node);
  else if (by !== 0) slide(node, 0, box.height, { top: 0, bottom: box.height, by });
  box.scrollX = x;
  box.scrollY = y;
}
