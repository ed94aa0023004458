import { clamp } from "../../geometry/clamp.js";
import type { Point } from "../../geometry/point.js";
import { Rect } from "../../geometry/rect.js";
import type { ComputedStyle } from "../../style/computed.js";
import { cellsOf } from "../../style/values.js";
import type { LayoutBox } from "./layout-box.js";
import type { ViewNode } from "./node.js";

const thickness = (border: string): number => (border === "none" ? 0 : 1);

export const insideBorder = (rect: Rect, style: ComputedStyle): Rect =>
  Rect.fromEdges(
    rect.x + thickness(style.borderLeft),
    rect.y + thickness(style.borderTop),
    rect.x + rect.width - thickness(style.borderRight),
    rect.y + rect.height - thickness(style.borderBottom),
  );

export const insidePadding = (rect: Rect, box: LayoutBox): Rect =>
  Rect.of(rect.x + box.contentX, rect.y + box.contentY, box.contentWidth, box.contentHeight);

/** What is left of a clip for the children of a view whose border box is `rect`. */
export function clipInside({ box, style }: ViewNode, rect: Rect, clip: Rect): Rect {
  const inner = insideBorder(rect, style);
  const across = box.clipsX ? inner : clip;
  const down = box.clipsY ? inner : clip;
  return Rect.intersect(clip, Rect.of(across.x, down.y, across.width, down.height));
}

/** How far scrolling has moved a view's children to the left. From right to left, it moves them the other way. */
export const scrolledX = (node: ViewNode): number => node.scrollOffset.x - node.scrollOriginX;

export const scrolls = (style: ComputedStyle): boolean => style.overflowX === "scroll" || style.overflowY === "scroll";

/** The screen row of a box's top, or undefined while it is hidden or not yet laid out. */
export function screenTop(node: ViewNode): number | undefined {
  let top = 0;
  let { box } = node;
  for (; box.host; box = box.host.box) top += box.y - box.host.scrollOffset.y;
  return box === node.tree.root.box ? top : undefined;
}

export function screenRect(node: ViewNode): Rect | undefined {
  let x = 0;
  let y = 0;
  let { box } = node;
  for (; box.host; box = box.host.box) {
    x += box.x - scrolledX(box.host);
    y += box.y - box.host.scrollOffset.y;
  }
  return box === node.tree.root.box ? { x, y, width: node.box.width, height: node.box.height } : undefined;
}

/** The part of the screen to which the views around a box confine it. */
export function screenClip(node: ViewNode): Rect {
  let clip = screenRect(node.tree.root) as Rect;
  for (let host = node.box.host; host; host = host.box.host) {
    const rect = (host.box.clipsX || host.box.clipsY) && screenRect(host);
    if (rect) clip = clipInside(host, rect, clip);
  }
  return clip;
}

/** The nearest view that scrolls a box. */
export function scrollerAround({ box }: ViewNode): ViewNode | undefined {
  let { host } = box;
  while (host && !scrolls(host.style)) host = host.box.host;
  return host;
}

/** Whether a view is painted over another, which is laid out in the same parent at any depth, or in a portal's target there. */
function liesOver({ box }: ViewNode, node: ViewNode): boolean {
  let branch: ViewNode | undefined = node.enclosingBox();
  while (branch && branch.box.host !== box.host) branch = branch.box.host;
  return branch !== undefined && branch.box.index < box.index;
}

/** The sticky views that a view can scroll under: those of the sections that it lies in. */
const stickyOver = (node: ViewNode): ViewNode[] =>
  [...node.tree.sticky].filter((sticky) => sticky.box.host && sticky.shown && liesOver(sticky, node));

/** Whether a cell of a view, given by its place on the screen, has scrolled under a sticky view. */
export const isUnderSticky = (node: ViewNode, cell: Point): boolean =>
  node.tree.sticky.size > 0 &&
  stickyOver(node).some(({ box, bounds }) => (box.stickyX !== 0 || box.stickyY !== 0) && Rect.contains(bounds, cell));

/** The part of a scroller's content box in which a view cannot lie under a sticky view of its own section. */
function uncovered(scroller: ViewNode, node: ViewNode): Rect {
  const viewport = scroller.contentBounds;
  const covered = { top: 0, right: 0, bottom: 0, left: 0 };
  for (const sticky of stickyOver(node)) {
    if (scrollerAround(sticky) !== scroller) continue;
    for (const side of ["top", "right", "bottom", "left"] as const) {
      const extent = side === "top" || side === "bottom" ? "height" : "width";
      const inset = cellsOf(sticky.style[side], viewport[extent]);
      if (inset !== undefined) covered[side] = Math.max(covered[side], Math.round(inset) + sticky.box[extent]);
    }
  }
  if (covered.top + covered.bottom >= viewport.height) covered.top = covered.bottom = 0;
  if (covered.left + covered.right >= viewport.width) covered.left = covered.right = 0;
  return Rect.inset(viewport, covered);
}

/** The least scroll that brings a stretch into a window. Where it cannot fit, its start shows. */
const shift = (start: number, size: number, from: number, room: number): number =>
  Math.min(start - from, Math.max(0, start + size - from - room));

/** Scrolls the views around a view until it shows, or until a part of it does, which is given by its place on the screen. */
export function reveal(node: ViewNode, part = node.bounds): void {
  let bounds = part;
  for (let host = scrollerAround(node.enclosingBox()); host; host = scrollerAround(host)) {
    const window = uncovered(host, node);
    const before = host.scroll;
    const after: Point = {
      x: clamp(before.x + shift(bounds.x, bounds.width, window.x, window.width), 0, before.maxX),
      y: clamp(before.y + shift(bounds.y, bounds.height, window.y, window.height), 0, before.maxY),
    };
    host.scrollTo(after);
    bounds = Rect.translate(bounds, before.x - after.x, before.y - after.y);
  }
}
