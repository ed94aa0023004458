import type { Align } from "../style/computed.js";
import { cellsOf, type Length } from "../style/values.js";
import { edgesX, edgesY } from "../view/tree/geometry.js";
import type { Extent, LayoutItem } from "./item.js";

/* A child's size props, applied to its content. `base` is what a percentage refers to, if that is known. */

type Base = number | undefined;

/** An auto margin counts as nothing. As in CSS, a percentage on any side is of the host's width. */
export const margin = (value: Length | "auto", base: Base): number =>
  typeof value === "number" ? value : (cellsOf(value, base) ?? 0);

export const marginsX = ({ style }: LayoutItem, base: Base): number =>
  margin(style.marginLeft, base) + margin(style.marginRight, base);
export const marginsY = ({ style }: LayoutItem, base: Base): number =>
  margin(style.marginTop, base) + margin(style.marginBottom, base);

export function limitWidth({ style }: LayoutItem, width: number, base: Base): number {
  return Math.max(
    edgesX(style),
    cellsOf(style.minWidth, base) ?? 0,
    Math.min(width, cellsOf(style.maxWidth, base) ?? width),
  );
}

export function limitHeight({ style }: LayoutItem, height: number, base: Base): number {
  const capped = Math.min(height, cellsOf(style.maxHeight, base) ?? height);
  return Math.max(edgesY(style), cellsOf(style.minHeight, base) ?? 0, capped);
}

/** The width that a view's props fix, if they do. */
export function givenWidth(node: LayoutItem, base: Base, heightBase: Base): number | undefined {
  const { width, height, aspectRatio } = node.style;
  if (typeof width === "number") return width;
  if (width === "max-content") return node.contentWidth("maxContent");
  const rows = aspectRatio > 0 ? cellsOf(height, heightBase) : undefined;
  return cellsOf(width, base) ?? (rows === undefined ? undefined : rows * aspectRatio);
}

/** The height that a view's props fix at this width, if they do. */
export function givenHeight(node: LayoutItem, width: number, base: Base): number | undefined {
  const { style } = node;
  if (style.height === "max-content") return node.contentHeight(width);
  return cellsOf(style.height, base) ?? (style.aspectRatio > 0 ? width / style.aspectRatio : undefined);
}

/** What a child, with its margins, adds to the width of its host's content. */
export function outerWidth(node: LayoutItem, extent: Extent): number {
  const width = givenWidth(node, undefined, undefined) ?? node.contentWidth(extent);
  return limitWidth(node, width, undefined) + marginsX(node, undefined);
}

/** A child's width across `room`: all of it if it stretches, else what its content needs of it. */
export function widthIn(node: LayoutItem, room: number, align: Align, base: number, heightBase: Base): number {
  const { marginLeft, marginRight } = node.style;
  const free = room - marginsX(node, base);
  const stretches = align === "stretch" && marginLeft !== "auto" && marginRight !== "auto";
  const width =
    givenWidth(node, base, heightBase) ?? (stretches ? free : Math.min(free, node.contentWidth("maxContent")));
  return limitWidth(node, width, base);
}

export function naturalHeight(node: LayoutItem, width: number, base: Base): number {
  return limitHeight(node, givenHeight(node, width, base) ?? node.contentHeight(width), base);
}

/** Sets the height of a child's slot across `room`, given its width. Without a room, it takes its natural height. */
export function setHeightIn(node: LayoutItem, room: Base, align: Align, widthBase: number, base: Base): void {
  const { slot, style } = node;
  const given = givenHeight(node, slot.width, base);
  const stretches =
    room !== undefined && align === "stretch" && style.marginTop !== "auto" && style.marginBottom !== "auto";
  const height = given ?? (stretches ? room - marginsY(node, widthBase) : node.contentHeight(slot.width));
  slot.height = limitHeight(node, height, base);
  slot.definite = given !== undefined || stretches;
}

function offset(spare: number, before: Length | "auto", after: Length | "auto", align: Align): number {
  if (before === "auto") return Math.max(0, after === "auto" ? spare / 2 : spare);
  if (after === "auto") return 0;
  return align === "center" ? spare / 2 : align === "flex-end" ? spare : 0;
}

/** Where a sized child starts across `room`. */
export function alignedX(node: LayoutItem, room: number, align: Align, base: number): number {
  const { marginLeft, marginRight } = node.style;
  return (
    margin(marginLeft, base) + offset(room - node.slot.width - marginsX(node, base), marginLeft, marginRight, align)
  );
}

export function alignedY(node: LayoutItem, room: number, align: Align, base: number): number {
  const { marginTop, marginBottom } = node.style;
  return (
    margin(marginTop, base) + offset(room - node.slot.height - marginsY(node, base), marginTop, marginBottom, align)
  );
}

export const alignOf = (child: LayoutItem, host: LayoutItem): Align =>
  child.style.alignSelf === "auto" ? host.style.alignItems : child.style.alignSelf;

export const justifyOf = (child: LayoutItem, host: LayoutItem): Align =>
  child.style.justifySelf === "auto" ? host.style.justifyItems : child.style.justifySelf;
