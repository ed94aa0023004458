import type { Align } from "../style/computed.js";
import { cellsOf, type Length } from "../style/values.js";
import { edgesX, edgesY } from "../view/tree/geometry.js";
import type { ViewNode } from "../view/tree/node.js";
import { contentHeight, contentWidth, type Extent } from "./measure.js";

/* A child's size props, applied to its content. `base` is what a percentage refers to, if that is known. */

type Base = number | undefined;

/** An auto margin counts as nothing. As in CSS, a percentage on any side is of the host's width. */
export const margin = (value: Length | "auto", base: Base): number =>
  typeof value === "number" ? value : (cellsOf(value, base) ?? 0);

export const marginsX = ({ style }: ViewNode, base: Base): number =>
  margin(style.marginLeft, base) + margin(style.marginRight, base);
export const marginsY = ({ style }: ViewNode, base: Base): number =>
  margin(style.marginTop, base) + margin(style.marginBottom, base);

export function limitWidth({ style }: ViewNode, width: number, base: Base): number {
  return Math.max(
    edgesX(style),
    cellsOf(style.minWidth, base) ?? 0,
    Math.min(width, cellsOf(style.maxWidth, base) ?? width),
  );
}

export function limitHeight({ style }: ViewNode, height: number, base: Base): number {
  const capped = Math.min(height, cellsOf(style.maxHeight, base) ?? height);
  return Math.max(edgesY(style), cellsOf(style.minHeight, base) ?? 0, capped);
}

/** The width that a view's props fix, if they do. */
export function givenWidth(node: ViewNode, base: Base, heightBase: Base): number | undefined {
  const { width, height, aspectRatio } = node.style;
  if (typeof width === "number") return width;
  if (width === "max-content") return contentWidth(node, "maxContent");
  const rows = aspectRatio > 0 ? cellsOf(height, heightBase) : undefined;
  return cellsOf(width, base) ?? (rows === undefined ? undefined : rows * aspectRatio);
}

/** The height that a view's props fix at this width, if they do. */
export function givenHeight(node: ViewNode, width: number, base: Base): number | undefined {
  const { style } = node;
  if (style.height === "max-content") return contentHeight(node, width);
  return cellsOf(style.height, base) ?? (style.aspectRatio > 0 ? width / style.aspectRatio : undefined);
}

/** What a child, with its margins, adds to the width of its host's content. */
export function outerWidth(node: ViewNode, extent: Extent): number {
  const width = givenWidth(node, undefined, undefined) ?? contentWidth(node, extent);
  return limitWidth(node, width, undefined) + marginsX(node, undefined);
}

/** A child's width across `room`: all of it if it stretches, else what its content needs of it. */
export function widthIn(node: ViewNode, room: number, align: Align, base: number, heightBase: Base): number {
  const { marginLeft, marginRight } = node.style;
  const free = room - marginsX(node, base);
  const stretches = align === "stretch" && marginLeft !== "auto" && marginRight !== "auto";
  const width =
    givenWidth(node, base, heightBase) ?? (stretches ? free : Math.min(free, contentWidth(node, "maxContent")));
  return limitWidth(node, width, base);
}

export function naturalHeight(node: ViewNode, width: number, base: Base): number {
  return limitHeight(node, givenHeight(node, width, base) ?? contentHeight(node, width), base);
}

/** Sets the height of a child's slot across `room`, given its width. Without a room, it takes its natural height. */
export function setHeightIn(node: ViewNode, room: Base, align: Align, widthBase: number, base: Base): void {
  const { box, style } = node;
  const given = givenHeight(node, box.slotWidth, base);
  const stretches =
    room !== undefined && align === "stretch" && style.marginTop !== "auto" && style.marginBottom !== "auto";
  const height = given ?? (stretches ? room - marginsY(node, widthBase) : contentHeight(node, box.slotWidth));
  box.slotHeight = limitHeight(node, height, base);
  box.slotDefinite = given !== undefined || stretches;
}

function offset(spare: number, before: Length | "auto", after: Length | "auto", align: Align): number {
  if (before === "auto") return Math.max(0, after === "auto" ? spare / 2 : spare);
  if (after === "auto") return 0;
  return align === "center" ? spare / 2 : align === "flex-end" ? spare : 0;
}

/** Where a sized child starts across `room`. */
export function alignedX(node: ViewNode, room: number, align: Align, base: number): number {
  const { marginLeft, marginRight } = node.style;
  return (
    margin(marginLeft, base) + offset(room - node.box.slotWidth - marginsX(node, base), marginLeft, marginRight, align)
  );
}

export function alignedY(node: ViewNode, room: number, align: Align, base: number): number {
  const { marginTop, marginBottom } = node.style;
  return (
    margin(marginTop, base) + offset(room - node.box.slotHeight - marginsY(node, base), marginTop, marginBottom, align)
  );
}

export const alignOf = (child: ViewNode, host: ViewNode): Align =>
  child.style.alignSelf === "auto" ? host.style.alignItems : child.style.alignSelf;

export const justifyOf = (child: ViewNode, host: ViewNode): Align =>
  child.style.justifySelf === "auto" ? host.style.justifyItems : child.style.justifySelf;
