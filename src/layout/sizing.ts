import type { Align, ComputedStyle } from "../style/computed.js";
import { cellsOf } from "../style/values.js";
import { edgesX, edgesY, isScrollContainer, marginsX, marginsY, sizesAsCss } from "./box-model.js";
import type { Base, Definite, Extent, LayoutItem } from "./item.js";

/* CSS Box Sizing: an item's size props and aspect ratio, applied to its content. Every result is of the border box. */

/** What an item is sized in. */
export interface Space {
  /** The size of the containing block, which percentages refer to. */
  readonly width: Base;
  readonly height: Base;
  /** The room for the item and its margins. */
  readonly roomX: Base;
  readonly roomY: Base;
  /** Content up to this wide would still show outside the room, so it is not squeezed into it. */
  readonly spill: number;
}

export const spaceIn = (container: LayoutItem, width: Base, height: Base, roomX = width, roomY = height): Space => ({
  width,
  height,
  roomX,
  roomY,
  spill: container.style.overflowX === "visible" ? Infinity : 0,
});

type SizeValue = ComputedStyle["minWidth" | "maxWidth" | "flexBasis"];

/** Whether an item with no size of its own fills its room, and whether that wins over its aspect ratio. */
export type Stretch = "never" | "unlessRatio" | "always";

/** `normalStretches` says that `normal` means `stretch`, as in a flex container. Otherwise it spares an aspect ratio. */
export function stretchOf(style: ComputedStyle, align: Align, horizontal: boolean, normalStretches: boolean): Stretch {
  const size = horizontal ? style.width : style.height;
  const hasAutoMargin = horizontal
    ? style.marginLeft === "auto" || style.marginRight === "auto"
    : style.marginTop === "auto" || style.marginBottom === "auto";
  if (hasAutoMargin || (align !== "normal" && align !== "stretch")) return "never";
  // A percentage of a height that is not known stretches by default, and does not in CSS.
  if (size !== "auto" && (typeof size !== "object" || sizesAsCss(style))) return "never";
  return style.aspectRatio === 0 || (sizesAsCss(style) && (normalStretches || align === "stretch"))
    ? "always"
    : "unlessRatio";
}

function widthFromRatio(style: ComputedStyle, height: number, base: Base): number {
  if (style.boxSizing === "border-box") return height * style.aspectRatio;
  return (height - edgesY(style, base)) * style.aspectRatio + edgesX(style, base);
}

function heightFromRatio(style: ComputedStyle, width: number, base: Base): number {
  if (style.boxSizing === "border-box") return width / style.aspectRatio;
  return (width - edgesX(style, base)) / style.aspectRatio + edgesY(style, base);
}

/** The width that an item's content or its aspect ratio asks for. `height` is its height, if that is known already. */
export function autoWidth(item: LayoutItem, extent: Extent, space: Space, height: Base): number {
  const { style } = item;
  if (style.aspectRatio === 0) return item.contentWidth(extent, space.width, height);
  if (height === undefined) return limitByRatio(item, item.contentWidth(extent, space.width, height), space);
  const holdsContent = style.minWidth === "auto" && !isScrollContainer(style);
  const least = holdsContent ? item.contentWidth("minContent", space.width, height) : 0;
  return Math.max(least, widthFromRatio(style, height, space.width));
}

export function autoHeight(item: LayoutItem, width: number, space: Space): number {
  const { style } = item;
  if (style.aspectRatio === 0) return item.contentHeight(width, space.width);
  // As in Chromium, the one line of a row takes the height that the ratio gives, so its items have no say in it.
  const isOneLine = style.display === "flex" && style.flexWrap === "nowrap" && style.flexDirection.startsWith("row");
  const holdsContent = style.minHeight === "auto" && !isScrollContainer(style) && !isOneLine;
  return Math.max(
    holdsContent ? item.contentHeight(width, space.width) : 0,
    heightFromRatio(style, width, space.width),
  );
}

/** An aspect ratio carries the limits of the height over to a width that is automatic. */
function limitByRatio(item: LayoutItem, width: number, space: Space): number {
  const least = widthFromRatio(item.style, limitHeight(item, 0, space, undefined), space.width);
  const most = widthFromRatio(item.style, limitHeight(item, Infinity, space, undefined), space.width);
  return Math.max(least, Math.min(width, most));
}

/** The width that a value of a width prop comes to. `auto` has none, and nor has a share of an unknown size. */
export function widthOf(item: LayoutItem, value: SizeValue, space: Space, height: Base): Base {
  const { style } = item;
  if (typeof value !== "string") {
    const cells = cellsOf(value, space.width);
    return cells === undefined || style.boxSizing === "border-box" ? cells : cells + edgesX(style, space.width);
  }
  if (value === "max-content") return autoWidth(item, "maxContent", space, height);
  if (value === "min-content") return autoWidth(item, "minContent", space, height);
  if ((value !== "stretch" && value !== "fit-content") || space.roomX === undefined) return undefined;
  const free = space.roomX - marginsX(style, space.width);
  if (value === "stretch") return free;
  const least = autoWidth(item, "minContent", space, height);
  return Math.min(autoWidth(item, "maxContent", space, height), Math.max(least, free));
}

/** As `widthOf`. A height that comes from the content has none until the `width` is known. */
export function heightOf(item: LayoutItem, value: SizeValue, space: Space, width: Base): Base {
  const { style } = item;
  if (typeof value !== "string") {
    const cells = cellsOf(value, space.height);
    return cells === undefined || style.boxSizing === "border-box" ? cells : cells + edgesY(style, space.width);
  }
  if (value === "stretch") return space.roomY === undefined ? undefined : space.roomY - marginsY(style, space.width);
  const isContent = value === "max-content" || value === "min-content" || value === "fit-content";
  return isContent && width !== undefined ? autoHeight(item, width, space) : undefined;
}

/** While the container is measured there is no room, and a limit of `fit-content` is the `extent` being measured. */
export function limitWidth(item: LayoutItem, width: number, space: Space, height: Base, extent?: Extent): number {
  const { style } = item;
  const fitted = space.roomX !== undefined ? "fit-content" : extent === "maxContent" ? "max-content" : "min-content";
  const max = style.maxWidth === "fit-content" ? fitted : style.maxWidth;
  const min = style.minWidth === "fit-content" ? fitted : style.minWidth;
  const most = max === "none" ? width : (widthOf(item, max, space, height) ?? width);
  const least = min === "normal" ? 0 : (widthOf(item, min, space, height) ?? 0);
  return Math.max(edgesX(style, space.width), least, Math.min(width, most));
}

export function limitHeight(item: LayoutItem, height: number, space: Space, width: Base): number {
  const { style } = item;
  const most = style.maxHeight === "none" ? height : (heightOf(item, style.maxHeight, space, width) ?? height);
  const least = style.minHeight === "normal" ? 0 : (heightOf(item, style.minHeight, space, width) ?? 0);
  return Math.max(edgesY(style, space.width), least, Math.min(height, most));
}

/** The height that an item has whatever its width and content, if it has one. */
export function definiteHeight(item: LayoutItem, space: Space, stretches: boolean): Base {
  const given = heightOf(
    item,
    stretches && item.style.height === "auto" ? "stretch" : item.style.height,
    space,
    undefined,
  );
  return given === undefined ? undefined : limitHeight(item, given, space, undefined);
}

/** What an item, with its margins, adds to the width of its container's content. */
export function outerWidth(item: LayoutItem, extent: Extent, space: Space, height: Base): number {
  const width = widthOf(item, item.style.width, space, height) ?? autoWidth(item, extent, space, height);
  return limitWidth(item, width, space, height, extent) + marginsX(item.style, space.width);
}

/** As wide as the content, or as the room if that is less. CSS never goes below the longest word, and we do to save it. */
function shrinkToFit(item: LayoutItem, free: number, space: Space, height: Base): number {
  const most = autoWidth(item, "maxContent", space, height);
  if (most <= free || (item.style.aspectRatio > 0 && height !== undefined)) return most;
  const spill = sizesAsCss(item.style) ? Infinity : space.spill;
  const least = spill > free ? autoWidth(item, "minContent", space, height) : 0;
  return least <= spill ? Math.max(least, free) : free;
}

/** An item's width in its room: all of it if it stretches, and otherwise what its content needs of it. */
export function widthIn(item: LayoutItem, space: Space, stretch: Stretch, height: Base): number {
  let width = widthOf(item, item.style.width, space, height);
  if (width === undefined) {
    const free = (space.roomX ?? Infinity) - marginsX(item.style, space.width);
    if (stretch === "always") width = free;
    else if (stretch === "unlessRatio" && height === undefined) width = limitByRatio(item, free, space);
    else width = shrinkToFit(item, free, space, height);
  }
  return limitWidth(item, width, space, height, "maxContent");
}

/** An item's height at a width. It fills the room if it stretches and the room is known. */
export function heightIn(item: LayoutItem, width: number, space: Space, stretches: boolean): number {
  const height =
    heightOf(item, item.style.height, space, width) ??
    (stretches ? heightOf(item, "stretch", space, width) : undefined) ??
    autoHeight(item, width, space);
  return limitHeight(item, height, space, width);
}

/** Whether the result of `heightIn` owes nothing to the content, so that percentages inside the item can refer to it. */
export const isDefinite = (item: LayoutItem, space: Space, stretches: boolean): boolean =>
  (stretches && space.roomY !== undefined) ||
  item.style.aspectRatio > 0 ||
  heightOf(item, item.style.height, space, undefined) !== undefined;

/** An item that is definite only because it fills its container is no more so than the container is. */
export const definiteIn = (container: Definite, style: ComputedStyle, own: boolean): Definite =>
  own && (container === true || style.height !== "auto" || "fromContent");

/** Writes the size of an item that is aligned on both axes of an area, as in a grid or a stack. */
export function sizeInArea(item: LayoutItem, space: Space, justify: Align, align: Align, container: Definite): void {
  const { slot, style } = item;
  const stretches = stretchOf(style, align, false, false) === "always";
  slot.width = widthIn(item, space, stretchOf(style, justify, true, false), definiteHeight(item, space, stretches));
  slot.height = heightIn(item, slot.width, space, stretches);
  slot.definite = definiteIn(container, style, isDefinite(item, space, stretches));
  slot.baseWidth = space.width ?? 0;
  slot.baseHeight = space.height;
}
