import { cellsOf, type Length } from "../style/values.js";
import { scrolls } from "../view/tree/geometry.js";
import type { ViewNode } from "../view/tree/node.js";
import { arrangeAbsolute } from "./absolute.js";
import { cellsOrZero, edgeLeft, edgesX, edgesY, edgeTop, hasPercentPadding, sizesAsCss } from "./box-model.js";
import { isInFlow } from "./children.js";
import { containingBlocks } from "./containing-block.js";
import type { LayoutItem } from "./item.js";
import { LayoutNode } from "./layout-node.js";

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

/** However few children a view has, this many of them can move without all of its rows being painted. */
const MOVES_LISTED = 4;

const moveOf = (view: ViewNode): Move => ({ view, fromHost: view.box.host, fromY: view.box.y });

/** Halves go up, also when arithmetic has left them a hair short. */
const round = (edge: number): number => Math.floor(edge + 0.500001);

/** A view's own insets move it without moving its neighbours. Where both are given, the one at the start wins. */
function relativeX({ style, slot }: LayoutItem, rtl: boolean): number {
  const { left, right } = style;
  return left === "auto" || (rtl && right !== "auto")
    ? 0 - cellsOrZero(right, slot.baseWidth)
    : cellsOrZero(left, slot.baseWidth);
}

function relativeY({ style, slot }: LayoutItem, hostHeight: number): number {
  const base = slot.baseHeight ?? (sizesAsCss(style) ? undefined : hostHeight);
  return cellsOf(style.top, base) ?? 0 - (cellsOf(style.bottom, base) ?? 0);
}

/** A translation is whole cells, so that what moves keeps its size and its wrapping. */
const translation = (length: Length, size: number): number => round(cellsOf(length, size) as number);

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
  const sameInside =
    !resized &&
    slot.width === box.exactWidth &&
    slot.height === box.exactHeight &&
    slot.definite === box.definite &&
    (slot.baseWidth === box.percentBase || !hasPercentPadding(view.style)) &&
    left - x === box.fractionX &&
    top - y === box.fractionY;
  box.x = x;
  box.y = y;
  box.percentBase = slot.baseWidth;
  box.stickyX = box.stickyY = 0;
  // The absolute views inside a static one depend on where it is in their containing block.
  if (sameInside && !node.needsPlacing && view.style.position !== "static") return moved;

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
  return moved || resized;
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
  const { view } = node;
  const { box, style } = view;
  const left = edgeLeft(style, box.percentBase);
  const top = edgeTop(style, box.percentBase);
  const width = Math.max(0, box.exactWidth - edgesX(style, box.percentBase));
  const height = Math.max(0, box.exactHeight - edgesY(style, box.percentBase));
  const x = round(box.fractionX + left);
  const y = round(box.fractionY + top);
  const columns = round(box.fractionX + left + width) - x;
  const rows = round(box.fractionY + top + height) - y;
  const inlines = view.flow?.inlines;
  const rewraps = inlines !== undefined || (width !== box.exactContentWidth && view.kind === "text");
  const shifted =
    x !== box.contentX || y !== box.contentY || columns !== box.contentWidth || rows !== box.contentHeight;
  if ((rewraps || shifted) && !resized) changes.moves.push(moveOf(view));
  box.contentX = x;
  box.contentY = y;
  box.contentWidth = columns;
  box.contentHeight = rows;
  box.exactContentWidth = width;
  if (view.kind === "box" || inlines) {
    adoptChildren(node, changes.moves);
    if (inlines) inlines.layout.arrange(node, width);
    else if (box.inFlow.length > 0) node.algorithm.arrange(node, width, height - node.reservedHeight, box.definite);
    placeChildren(node, box.fractionX + left, box.fractionY + top, height, changes, resized);
  }
  changes.placed.push(view);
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

/** Rounds the slots of a view's children, which count from `left` and `top`, and finds how far they overflow. */
function placeChildren(
  node: LayoutNode,
  left: number,
  top: number,
  height: number,
  changes: LayoutChanges,
  resized: boolean,
): void {
  const { view } = node;
  const { box, style } = view;
  const rtl = style.direction === "rtl";
  const isScroller = scrolls(style);
  const blockOf = box.painted.length > box.inFlow.length ? containingBlocks(view) : undefined;
  const contentRight = box.contentX + box.contentWidth;
  const contentBottom = box.contentY + box.contentHeight;
  let minX = box.contentX;
  let minY = box.contentY;
  let maxX = contentRight;
  let maxY = contentBottom;
  // Once a good share of the children have moved, one move of the view itself stands for all of theirs.
  let movesLeft = resized ? 0 : MOVES_LISTED + (box.painted.length >> 2);
  for (let index = 0; index < box.painted.length; index++) {
    const child = box.painted[index] as ViewNode;
    const item = LayoutNode.of(child);
    const { slot } = item;
    const inFlow = !blockOf || isInFlow(child);
    if (!inFlow) arrangeAbsolute(item, node, blockOf(item));
    const own = child.style;
    const hasInsets = own.left !== "auto" || own.right !== "auto" || own.top !== "auto" || own.bottom !== "auto";
    const isOffset = hasInsets && own.position === "relative";
    const dx = own.translateX === 0 ? 0 : translation(own.translateX, slot.width);
    const dy = own.translateY === 0 ? 0 : translation(own.translateY, slot.height);
    const exactX = left + slot.x + (isOffset ? relativeX(item, rtl) : 0) + dx;
    const exactY = top + slot.y + (isOffset ? relativeY(item, height) : 0) + dy;
    const { y: fromY, placed } = child.box;
    if (placeBox(item, exactX, exactY, changes) && movesLeft > 0) {
      changes.moves.push(--movesLeft > 0 ? { view: child, fromHost: placed ? view : undefined, fromY } : moveOf(view));
    }
    if (!isScroller && !inFlow) continue;
    // A translation has no say in whether a view fits. Scrolling also reaches a child's last margins.
    const x = child.box.x - dx;
    const y = child.box.y - dy;
    const marginEnd = rtl ? own.marginLeft : own.marginRight;
    const end = isScroller && marginEnd !== 0 ? round(cellsOrZero(marginEnd, slot.baseWidth)) : 0;
    const below = isScroller && own.marginBottom !== 0 ? round(cellsOrZero(own.marginBottom, slot.baseWidth)) : 0;
    minX = Math.min(minX, rtl ? x - end : x);
    maxX = Math.max(maxX, x + child.box.width + (rtl ? 0 : end));
    minY = Math.min(minY, y);
    maxY = Math.max(maxY, y + child.box.height + below);
  }

  box.overflowX = rtl ? box.contentX - minX : maxX - contentRight;
  box.overflowY = maxY - contentBottom;
  const overflows =
    (style.overflowX !== "visible" && (minX < box.contentX || maxX > contentRight)) ||
    (style.overflowY !== "visible" && (minY < box.contentY || maxY > contentBottom));
  const clipsX = style.overflowX === "auto" ? overflows : style.overflowX !== "visible";
  const clipsY = style.overflowY === "auto" ? overflows : style.overflowY !== "visible";
  if ((clipsX !== box.clipsX || clipsY !== box.clipsY) && !resized) changes.moves.push(moveOf(view));
  box.clipsX = clipsX;
  box.clipsY = clipsY;
}
