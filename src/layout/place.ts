import { cellsOf } from "../style/values.js";
import { edgeLeft, edgesX, edgesY, edgeTop } from "../view/tree/geometry.js";
import type { ViewNode } from "../view/tree/node.js";
import { arrangeAbsolute } from "./absolute.js";
import { isInFlow } from "./children.js";
import type { LayoutItem } from "./item.js";
import { LayoutNode } from "./layout-node.js";
import { margin } from "./sizing.js";

/* Rounds the slots that the algorithms give to whole cells, and stores them in the views' boxes. */

/** A view that came, went, moved or changed its size or clip, with where it was before. */
export interface Move {
  readonly view: ViewNode;
  /** Unset if the view was not shown. */
  readonly fromHost: ViewNode | undefined;
  readonly fromY: number;
}

/** What one layout changed. */
export interface LayoutChanges {
  /** What happens inside a view that changed its size is left out, since that view's own move covers it. */
  readonly moves: Move[];
  /** The views whose size in cells changed. */
  readonly resized: ViewNode[];
  /** The views that were laid out inside. Each comes after those of its children that were laid out with it. */
  readonly placed: ViewNode[];
}

const moveOf = (view: ViewNode): Move => ({ view, fromHost: view.box.host, fromY: view.box.y });

/** Halves go up, also when arithmetic has left them a hair short. */
const round = (edge: number): number => Math.floor(edge + 0.500001);

/** A view's own `left` and `top`, or `right` and `bottom`, move it without moving its neighbours. */
const relativeX = ({ style }: LayoutItem, width: number): number =>
  cellsOf(style.left, width) ?? 0 - (cellsOf(style.right, width) ?? 0);
const relativeY = ({ style }: LayoutItem, height: number): number =>
  cellsOf(style.top, height) ?? 0 - (cellsOf(style.bottom, height) ?? 0);

/** A translation is whole cells, so that what moves keeps its size and its wrapping. */
const translationX = ({ style, slot }: LayoutItem): number => round(cellsOf(style.translateX, slot.width) as number);
const translationY = ({ style, slot }: LayoutItem): number => round(cellsOf(style.translateY, slot.height) as number);

/**
 * Gives a view the size of its slot, with its exact corner at `left` and `top` from the host's rounded one. Rounding
 * each edge there, not each size, keeps neighbours touching and every edge within half a cell at any depth.
 * Returns whether the view may look different on the screen.
 */
export function placeBox(node: LayoutNode, left: number, top: number, changes: LayoutChanges): boolean {
  const { slot, view } = node;
  const { box } = view;
  const x = round(left);
  const y = round(top);
  const width = round(left + slot.width) - x;
  const height = round(top + slot.height) - y;
  const moved = x !== box.x || y !== box.y;
  const resized = width !== box.width || height !== box.height || !box.placed;
  const rewraps = slot.width !== box.exactWidth;
  const sameInside =
    !resized &&
    !rewraps &&
    slot.height === box.exactHeight &&
    slot.definite === box.definite &&
    left - x === box.fractionX &&
    top - y === box.fractionY;
  box.x = x;
  box.y = y;
  box.stickyX = box.stickyY = 0;
  if (sameInside && !node.needsPlacing) return moved;

  box.placed = true;
  box.width = width;
  box.height = height;
  box.exactWidth = slot.width;
  box.exactHeight = slot.height;
  box.definite = slot.definite;
  box.fractionX = left - x;
  box.fractionY = top - y;
  if (resized) changes.resized.push(view);
  placeInside(node, changes, resized);
  return moved || resized || (rewraps && view.kind === "text");
}

/** Holds a sticky view some cells away from its place in the flow. */
export function shiftBox(view: ViewNode, dx: number, dy: number, changes: LayoutChanges): void {
  const { box } = view;
  if (dx === box.stickyX && dy === box.stickyY) return;
  changes.moves.push(moveOf(view));
  if (box.host) changes.placed.push(box.host);
  box.x += dx - box.stickyX;
  box.y += dy - box.stickyY;
  box.stickyX = dx;
  box.stickyY = dy;
}

/** Lays out what is inside a view, in the size that it has. */
export function placeInside(node: LayoutNode, changes: LayoutChanges, resized = false): void {
  node.needsPlacing = false;
  if (node.view.kind === "box") {
    adoptChildren(node, changes.moves);
    placeChildren(node, changes, resized);
  }
  changes.placed.push(node.view);
}

/** Makes a view the host of its present children. Those that left, came or changed their order count as moved. */
function adoptChildren({ view, children }: LayoutNode, moves: Move[]): void {
  const { box } = view;
  const before = box.painted;
  const after = children.painted;
  if (before === after) return;
  box.painted = after;
  box.inFlow = children.inFlow;

  let lastOldIndex = -1;
  for (let index = 0; index < after.length; index++) {
    const child = after[index] as ViewNode;
    const keepsOrder = child.box.host === view && child.box.index > lastOldIndex;
    if (keepsOrder) lastOldIndex = child.box.index;
    else if (child.box.placed) moves.push(moveOf(child));
    child.box.host = view;
    child.box.index = index;
  }
  for (const child of before) {
    // A portal, or a view that became fixed or stopped being so, may have been adopted by its new host already.
    if (child.box.host !== view || after[child.box.index] === child) continue;
    moves.push(moveOf(child));
    child.box.host = undefined;
  }
}

function placeChildren(node: LayoutNode, changes: LayoutChanges, resized: boolean): void {
  const { view, style } = node;
  const { box } = view;
  const width = Math.max(0, box.exactWidth - edgesX(style));
  const height = Math.max(0, box.exactHeight - edgesY(style));
  if (box.inFlow.length > 0) node.algorithm.arrange(node, width, height, box.definite);

  const scrolls = style.overflow === "scroll";
  const left = edgeLeft(style);
  const top = edgeTop(style);
  let right = box.width - edgesX(style) + left;
  let bottom = box.height - edgesY(style) + top;
  const [contentRight, contentBottom] = [right, bottom];
  let startsOutside = false;
  for (const child of box.painted) {
    const item = LayoutNode.of(child);
    const inFlow = isInFlow(child);
    if (!inFlow) arrangeAbsolute(item, node, box.exactWidth, box.exactHeight);
    const isRelative = child.style.position === "relative";
    const dx = translationX(item);
    const dy = translationY(item);
    const exactX = box.fractionX + left + item.slot.x + (isRelative ? relativeX(item, width) : 0) + dx;
    const exactY = box.fractionY + top + item.slot.y + (isRelative ? relativeY(item, height) : 0) + dy;
    const { y: fromY, placed } = child.box;
    if (placeBox(item, exactX, exactY, changes) && !resized) {
      changes.moves.push({ view: child, fromHost: placed ? view : undefined, fromY });
    }
    if (!scrolls && !inFlow) continue;
    // A translation has no say in whether a view fits.
    const x = child.box.x - dx;
    const y = child.box.y - dy;
    right = Math.max(right, x + child.box.width + (scrolls ? round(margin(child.style.marginRight, width)) : 0));
    bottom = Math.max(bottom, y + child.box.height + (scrolls ? round(margin(child.style.marginBottom, width)) : 0));
    startsOutside ||= x < left || y < top;
  }

  box.overflowX = right - contentRight;
  box.overflowY = bottom - contentBottom;
  const overflows = box.overflowX > 0 || box.overflowY > 0 || startsOutside;
  const clips = style.overflow === "auto" ? overflows : style.overflow !== "visible";
  if (clips !== box.clips && !resized) changes.moves.push(moveOf(view));
  box.clips = clips;
}
