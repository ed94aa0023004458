import type { ViewNode } from "./tree/node.js";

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
  const { by } = moved;
  // Going outwards, the kept rows are cut to each clip, both where they are and where they were.
  let { top, bottom } = moved;
  let y = 0;
  for (let around: ViewNode | undefined = node; around; around = around.box.host) {
    const { box, style } = around;
    if (around !== node) y -= box.scrollY;
    if (box.clips || around === tree.root) {
      top = Math.max(top, (style.borderTop === "none" ? 0 : 1) - y - Math.min(0, by));
      bottom = Math.min(bottom, box.height - (style.borderBottom === "none" ? 0 : 1) - y - Math.max(0, by));
    }
    y += box.y;
    if (!box.host && around !== tree.root) return;
  }
  top += y;
  bottom += y;
  const first = y + from;
  const end = y + to;
  const earlier = tree.slide;
  tree.changed();
  if (earlier && (earlier.node !== node || earlier.since.length === MOST_STEPS)) {
    tree.damage.add(first, end);
    return;
  }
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
