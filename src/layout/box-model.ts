import type { ComputedStyle, Overflow } from "../style/computed.js";
import type { Length } from "../style/values.js";
import type { Base } from "./item.js";

/* Margins, borders and padding. As in CSS, a percentage on any side is of `base`, the containing block's width. */

/** Rounds a size up to whole cells. Exact sizes carry rounding errors, which must not cost a cell. */
export const wholeCells = (size: number): number => Math.ceil(size - 1e-6);

/** `auto` counts as nothing, and so does a percentage of an unknown size. */
export const cellsOrZero = (value: Length | "auto", base: Base): number =>
  typeof value === "number" ? value : value === "auto" || base === undefined ? 0 : (value.percent * base) / 100;

export const marginsX = (style: ComputedStyle, base: Base): number =>
  cellsOrZero(style.marginLeft, base) + cellsOrZero(style.marginRight, base);
export const marginsY = (style: ComputedStyle, base: Base): number =>
  cellsOrZero(style.marginTop, base) + cellsOrZero(style.marginBottom, base);

const edge = (padding: Length, border: string, base: Base): number =>
  (typeof padding === "number" ? padding : cellsOrZero(padding, base)) + (border === "none" ? 0 : 1);

/** The cells between a side of a view and its content. */
export const edgeTop = (style: ComputedStyle, base: Base): number => edge(style.paddingTop, style.borderTop, base);
export const edgeLeft = (style: ComputedStyle, base: Base): number => edge(style.paddingLeft, style.borderLeft, base);
export const edgesX = (style: ComputedStyle, base: Base): number =>
  edge(style.paddingLeft, style.borderLeft, base) + edge(style.paddingRight, style.borderRight, base);
export const edgesY = (style: ComputedStyle, base: Base): number =>
  edge(style.paddingTop, style.borderTop, base) + edge(style.paddingBottom, style.borderBottom, base);

export const hasPercentPadding = ({ paddingTop, paddingRight, paddingBottom, paddingLeft }: ComputedStyle): boolean =>
  [paddingTop, paddingRight, paddingBottom, paddingLeft].some((padding) => typeof padding !== "number");

/** The content size that one of a container's own limits comes to, if it is in cells. */
export function innerLimit(style: ComputedStyle, name: `${"min" | "max"}${"Width" | "Height"}`): Base {
  const limit = style[name];
  if (typeof limit !== "number") return undefined;
  if (style.boxSizing === "content-box") return limit;
  return Math.max(0, limit - (name.endsWith("Width") ? edgesX : edgesY)(style, undefined));
}

export const alwaysClips = (overflow: Overflow): boolean => overflow === "hidden" || overflow === "scroll";

/** As in CSS, such a view has no automatic minimum size on either axis. */
export const isScrollContainer = (style: ComputedStyle): boolean =>
  alwaysClips(style.overflowX) || alwaysClips(style.overflowY);

/** Asking for an automatic minimum also turns off the defaults that differ from CSS in how a view is sized. */
export const sizesAsCss = (style: ComputedStyle): boolean => style.minWidth === "auto" || style.minHeight === "auto";
