import { edgeLeft, edgesX, edgesY, edgeTop } from "../view/geometry.js";
import { FAR } from "../view/layout-box.js";
import type { ViewNode } from "../view/node.js";
import { findTraits, PLAIN } from "../view/traits.js";
import { contentHeight, yieldsHeight } from "./measure.js";
import { takeSlot } from "./place.js";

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

/** The height of a packed column at a width, if it is one. Its children's lists must be up to date. */
export function packedHeight(node: ViewNode, width: number): number | undefined {
  const { box, style } = node;
  const children = box.inFlow;
  if (style.flexDirection !== "column" || !packs(node)) return undefined;
  const same = box.packed && width === box.packedWidth;
  let total = 0;
  for (let index = 0; index < children.length; index++) {
    const child = children[index] as ViewNode;
    if (same && child.box.packedIn === node && !child.box.needsPlacing) total += child.box.height;
    else if (sizeSlot(child, width, undefined)) total += child.box.slotHeight;
    else return undefined;
  }
  return total + Math.max(0, children.length - 1) * (style.rowGap as number);
}

/** What placing found out about the children, in the box's own cells. */
export interface Placed {
  /** The rows in which children came, went or moved. */
  damageTop: number;
  damageBottom: number;
  /** How far they reach past the content box, and whether any starts before it. */
  overX: number;
  overY: number;
  overStart: boolean;
}

/** Places the children in a content box, if they are packed. Where it gives up, the general path must follow. */
export function placePacked(node: ViewNode, width: number, height: number): Placed | undefined {
  const { box, style } = node;
  const children = box.inFlow;
  const row = style.flexDirection === "row";
  const across = row ? height : undefined;
  const same = box.packed && width === box.packedWidth && across === box.packedHeight;
  box.packed = false;
  if (!packs(node) || box.driftX !== 0 || box.driftY !== 0 || width % 1 !== 0 || height % 1 !== 0) return undefined;

  const gap = (row ? style.columnGap : style.rowGap) as number;
  let used = -gap;
  for (let index = 0; index < children.length; index++) {
    const child = children[index] as ViewNode;
    const inner = child.box;
    if (!same || inner.packedIn !== node || inner.needsPlacing) {
      inner.packedIn = undefined;
      if (!sizeSlot(child, width, across)) return undefined;
      used += gap + (row ? inner.slotWidth : inner.slotHeight);
    } else used += gap + (row ? inner.width : inner.height);
  }
  if (!row && used > height && style.overflow !== "scroll" && children.some(yieldsHeight)) return undefined;

  let x = edgeLeft(style);
  let y = edgeTop(style);
  let damageTop = FAR;
  let damageBottom = -FAR;
  let thickest = 0;
  for (let index = 0; index < children.length; index++) {
    const child = children[index] as ViewNode;
    const inner = child.box;
    const oldTop = inner.placed ? inner.y + inner.inkTop : FAR;
    const oldBottom = inner.placed ? inner.y + inner.inkBottom : -FAR;
    if (inner.packedIn === node ? inner.x !== x || inner.y !== y : takeSlot(child, x, y)) {
      inner.x = x;
      inner.y = y;
      damageTop = Math.min(damageTop, oldTop, y + inner.inkTop);
      damageBottom = Math.max(damageBottom, oldBottom, y + inner.inkBottom);
    }
    inner.packedIn = node;
    thickest = Math.max(thickest, row ? inner.height : inner.width);
    if (row) x += inner.width + gap;
    else y += inner.height + gap;
  }
  box.packed = true;
  box.packedWidth = width;
  box.packedHeight = across;
  // The content box is never less than nothing, but the room that children overflow can be.
  const overX = Math.max(0, (row ? used : thickest) - (box.width - edgesX(style)));
  const overY = Math.max(0, (row ? thickest : used) - (box.height - edgesY(style)));
  return { damageTop, damageBottom, overX, overY, overStart: false };
}
