import type { Moved } from "../view/slide.js";
import { findTraits, PLAIN } from "../view/traits.js";
import { edgeLeft, edgesX, edgesY, edgeTop } from "../view/tree/geometry.js";
import { FAR, type Packing } from "../view/tree/layout-box.js";
import type { ViewNode } from "../view/tree/node.js";
import { contentHeight, yieldsHeight } from "./measure.js";
import { takeSlot } from "./place.js";
import { nothingPlaced, type Placed } from "./placed.js";

/*
 * A short cut for the commonest flex container: plain children, packed one after another in whole cells. A child that
 * was packed last time and has not changed is only moved, so a long list costs one light pass.
 */

function packs({ style, box }: ViewNode): boolean {
  const { display, flexDirection, flexWrap, justifyContent, alignItems, rowGap, columnGap } = style;
  return (
    display === "flex" &&
    flexWrap === "nowrap" &&
    alignItems === "stretch" &&
    box.painted === box.inFlow &&
    (justifyContent === "normal" || justifyContent === "flex-start") &&
    (flexDirection === "column" ? Number.isInteger(rowGap) : flexDirection === "row" && Number.isInteger(columnGap))
  );
}

/** Sets a child's slot's size, and returns whether that is whole cells that need no flexing. `height` is a row's. */
function sizeSlot(child: ViewNode, width: number, height: number | undefined): boolean {
  const { box, style } = child;
  if (!((box.traits || findTraits(child)) & PLAIN) || (height !== undefined && style.width === "auto")) return false;
  box.slotWidth = Math.max(edgesX(style), style.width === "auto" ? width : (style.width as number));
  const given = style.height === "auto" ? height : (style.height as number);
  box.slotHeight = Math.max(edgesY(style), style.minHeight as number, given ?? contentHeight(child, box.slotWidth));
  box.slotDefinite = given !== undefined;
  return Number.isInteger(box.slotHeight);
}

/*
 * The two loops over every child are kept small and apart, because an engine compiles a hot loop together with all
 * that is around it.
 */

/** The end of the run of children from an index that are as the last pass left them, with nothing gone from between. */
function endOfRun(children: readonly ViewNode[], from: number, last: Packing, gap: number): number {
  const row = last.height !== undefined;
  let index = from;
  for (let expected = 0; index < children.length; index++) {
    const { box } = children[index] as ViewNode;
    const start = row ? box.x : box.y;
    if (box.packedBy !== last || box.needsPlacing || (index > from && start !== expected)) break;
    expected = start + (row ? box.width : box.height) + gap;
  }
  return index;
}

/** Moves a run, and returns how thick it is. */
function moveRun(children: readonly ViewNode[], from: number, to: number, x: number, y: number, pass: Packing): number {
  const row = pass.height !== undefined;
  const { x: oldX, y: oldY } = (children[from] as ViewNode).box;
  let thickest = 0;
  for (let index = from; index < to; index++) {
    const { box } = children[index] as ViewNode;
    box.x += x - oldX;
    box.y += y - oldY;
    box.packedBy = pass;
    const thickness = row ? box.height : box.width;
    if (thickness > thickest) thickest = thickness;
  }
  return thickest;
}

const gapOf = ({ style }: ViewNode): number =>
  (style.flexDirection === "row" ? style.columnGap : style.rowGap) as number;

/** The last pass over a box's children, if they would have the same room now. */
const lastPass = ({ box: { packing } }: ViewNode, width: number, height: number | undefined): Packing | undefined =>
  packing?.width === width && packing.height === height ? packing : undefined;

/**
 * The cells that the children take from end to end, unless one of them cannot be packed. `ends` gets the end of each
 * piece: a run, or one child that has to be placed afresh.
 */
function packedLength(node: ViewNode, width: number, height: number | undefined, ends: number[]): number | undefined {
  const children = node.box.inFlow;
  const last = lastPass(node, width, height);
  const row = height !== undefined;
  const gap = gapOf(node);
  let length = -gap;
  for (let index = 0, end = 0; index < children.length; index = end) {
    const child = children[index] as ViewNode;
    const { box } = child;
    end = last ? endOfRun(children, index, last, gap) : index;
    if (end > index) {
      const final = (children[end - 1] as ViewNode).box;
      length += gap + (row ? final.x + final.width - box.x : final.y + final.height - box.y);
    } else if (sizeSlot(child, width, height)) {
      length += gap + (row ? box.slotWidth : box.slotHeight);
      end++;
    } else return undefined;
    ends.push(end);
  }
  return length;
}

/** The height of a packed column at a width, if it is one. Its list of children must be up to date, and not empty. */
export const packedHeight = (node: ViewNode, width: number): number | undefined =>
  node.style.flexDirection === "column" && packs(node) ? packedLength(node, width, undefined, []) : undefined;

/** Places the children in a content box, if they are packed. Where it gives up, the general path must follow. */
export function placePacked(node: ViewNode, width: number, height: number): Placed | undefined {
  const { box, style } = node;
  if (!packs(node) || box.driftX !== 0 || box.driftY !== 0 || width % 1 !== 0 || height % 1 !== 0) return undefined;
  const children = box.inFlow;
  const row = style.flexDirection === "row";
  const pass = { width, height: row ? height : undefined };
  const ends: number[] = [];
  const length = packedLength(node, width, pass.height, ends);
  if (length === undefined) return undefined;
  if (!row && length > height && style.overflow !== "scroll" && children.some(yieldsHeight)) return undefined;

  const last = lastPass(node, width, pass.height);
  const gap = gapOf(node);
  const placed = nothingPlaced();
  let x = edgeLeft(style);
  let y = edgeTop(style);
  let thickest = 0;
  let stretch: Moved | undefined;
  for (let piece = 0, from = 0; piece < ends.length; from = ends[piece++] as number) {
    const to = ends[piece] as number;
    const child = children[from] as ViewNode;
    const inner = child.box;
    const final = (children[to - 1] as ViewNode).box;
    const { x: oldX, y: oldY, width: oldWidth, height: oldHeight } = inner;
    const oldTop = inner.placed ? oldY + inner.inkTop : FAR;
    const oldBottom = inner.placed ? final.y + final.inkBottom : -FAR;
    const known = last !== undefined && inner.packedBy === last;
    if (known && !inner.needsPlacing ? oldX !== x || oldY !== y : takeSlot(child, x, y)) {
      // Unless the children are stacked, one in the middle of a run may paint beyond both of its ends.
      const unsure = to - from > 1 && !box.stacked;
      const bottom = final.y + final.inkBottom + y - inner.y;
      placed.damageTop = Math.min(placed.damageTop, unsure ? -FAR : oldTop, y + inner.inkTop);
      placed.damageBottom = Math.max(placed.damageBottom, unsure ? FAR : oldBottom, bottom);
    }
    thickest = Math.max(thickest, moveRun(children, from, to, x, y, pass));
    if (row) {
      x = final.x + final.width + gap;
      continue;
    }
    const bottom = final.y + final.height;
    const by = oldY - y;
    const same = known && oldX === x && oldWidth === inner.width && oldHeight === inner.height;
    stretch = same ? { top: stretch?.by === by ? stretch.top : y, bottom, by } : undefined;
    if (stretch && bottom - stretch.top > (placed.kept ? placed.kept.bottom - placed.kept.top : 0))
      placed.kept = stretch;
    y = bottom + gap;
  }
  box.packing = pass;
  // The content box is never less than nothing, but the room that children overflow can be.
  placed.overX = Math.max(0, (row ? length : thickest) - (box.width - edgesX(style)));
  placed.overY = Math.max(0, (row ? thickest : length) - (box.height - edgesY(style)));
  return placed;
}
