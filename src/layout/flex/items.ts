import type { Align, ComputedStyle } from "../../style/computed.js";
import { cellsOf } from "../../style/values.js";
import { type Axis, alignOf, axisOf } from "../alignment.js";
import { cellsOrZero, edgesX, edgesY, isScrollContainer, marginsX, marginsY, sizesAsCss } from "../box-model.js";
import type { Base, Definite, LayoutItem } from "../item.js";
import * as sizing from "../sizing.js";

/* "Line Length Determination" in CSS Flexbox: what each child brings to the layout, before any of them flexes. */

export const isRow = ({ flexDirection }: ComputedStyle): boolean =>
  flexDirection === "row" || flexDirection === "row-reverse";

export const mainAxisOf = (style: ComputedStyle): Axis =>
  axisOf(style, isRow(style), style.flexDirection === "row-reverse" || style.flexDirection === "column-reverse");

export const crossAxisOf = (style: ComputedStyle): Axis =>
  axisOf(style, !isRow(style), style.flexWrap === "wrap-reverse");

/** A flex container during one layout. Its `width` is unset while that is being measured. */
export class Container {
  readonly style: ComputedStyle;
  readonly row: boolean;
  readonly wraps: boolean;
  readonly space: sizing.Space;
  readonly mainGap: number;
  readonly crossGap: number;

  constructor(
    node: LayoutItem,
    width: Base,
    height: Base,
    readonly definite: Definite,
  ) {
    const { style } = node;
    const definiteHeight = definite ? height : undefined;
    const columnGap = cellsOf(style.columnGap, width) ?? 0;
    const rowGap = cellsOf(style.rowGap, definiteHeight) ?? 0;
    this.style = style;
    this.row = isRow(style);
    this.wraps = style.flexWrap !== "nowrap";
    this.space = sizing.spaceIn(node, width, definiteHeight);
    this.mainGap = this.row ? columnGap : rowGap;
    this.crossGap = this.row ? rowGap : columnGap;
  }
}

/** The height that a child of a row has before its width is known. Only a single line of known height stretches it yet. */
export function heightInRow(child: LayoutItem, { style: container, space, wraps }: Container): Base {
  const { style } = child;
  if (wraps || space.height === undefined) return sizing.definiteHeight(child, space, false);
  const stretch = sizing.stretchOf(style, alignOf(style, container), false, true);
  const hasNoWidth = style.width === "auto" && style.flexBasis === "auto" && style.flexGrow === 0;
  return sizing.definiteHeight(child, space, stretch === "always" || (stretch === "unlessRatio" && hasNoWidth));
}

const isRelative = (size: unknown): boolean => typeof size === "object" || size === "stretch";

/**
 * A child of a flex container. It is kept on the child until the child, or the container's style or size, changes. So
 * laying a container out again costs only arithmetic for each child that is as it was.
 */
export class FlexItem {
  /** The flex base size. All sizes are of the border box. */
  basis = 0;
  min = 0;
  max = Infinity;
  /** The base size within the limits. */
  hypothetical = 0;
  /** The border and padding along the main axis. */
  edges = 0;
  /** The left or top margin along the main axis, and both together. Auto margins count as 0. */
  readonly marginBefore: number;
  readonly margins: number;
  readonly autoBefore: boolean;
  readonly autoAfter: boolean;
  readonly crossMargins: number;
  readonly align: Align;
  readonly stretch: sizing.Stretch;
  /** In a column: its width before its line's is known, and whether its base size owes nothing to its content. */
  width = 0;
  hasDefiniteBasis = false;

  /** Its size along the main axis. Resolving flexible lengths writes this, and works in the fields after it. */
  size = 0;
  /** Its flex factor, which is 0 once it is frozen. */
  factor = 0;
  floor = 0;
  violation = 0;

  /** Its place across its line, and the main size and line thickness that this was worked out for. */
  crossSize = 0;
  crossOffset = 0;
  definite = false;
  placedAtSize = -1;
  placedInLine = -1;
  /** Its cross size before it stretches, and the main size that this was measured at. */
  naturalCross = 0;
  measuredAtSize = -1;

  private readonly containerStyle: ComputedStyle;
  private readonly space: sizing.Space;
  private readonly refersToHeight: boolean;

  constructor(
    readonly node: LayoutItem,
    container: Container,
  ) {
    const { style } = node;
    const { row, space } = container;
    const before = row ? style.marginLeft : style.marginTop;
    this.containerStyle = container.style;
    this.space = space;
    this.refersToHeight =
      isRelative(style.height) ||
      isRelative(style.minHeight) ||
      isRelative(style.maxHeight) ||
      (row ? style.aspectRatio > 0 : style.flexBasis === 0 || isRelative(style.flexBasis));
    this.marginBefore = cellsOrZero(before, space.width);
    this.margins = row ? marginsX(style, space.width) : marginsY(style, space.width);
    this.crossMargins = row ? marginsY(style, space.width) : marginsX(style, space.width);
    this.autoBefore = before === "auto";
    this.autoAfter = (row ? style.marginRight : style.marginBottom) === "auto";
    this.align = alignOf(style, container.style);
    this.stretch = sizing.stretchOf(style, this.align, !row, true);
    if (row) this.sizeInRow(container);
    else this.sizeInColumn(container);
    this.basis = Math.max(this.basis, this.edges);
    this.hypothetical = this.limit(this.basis);
  }

  /** Whether it still holds in a container. Most children do not depend on the container's height. */
  holdsIn({ style, space, row }: Container): boolean {
    if (style !== this.containerStyle || space.width !== this.space.width) return false;
    return space.height === this.space.height || !(this.refersToHeight || (row && this.node.widthFollowsHeight()));
  }

  limit(size: number): number {
    return Math.max(this.min, Math.min(size, this.max));
  }

  private sizeInRow(container: Container): void {
    const { node, space } = this;
    const { style } = node;
    const height = heightInRow(node, container);
    const specified = sizing.widthOf(node, style.width, space, height);
    const given = style.flexBasis === "auto" ? specified : sizing.widthOf(node, style.flexBasis, space, height);
    this.basis = given ?? sizing.autoWidth(node, "maxContent", space, height);
    this.edges = edgesX(style, space.width);
    this.min = style.minWidth === "normal" ? this.edges : sizing.limitWidth(node, 0, space, height);
    if (style.maxWidth !== "none") this.max = sizing.limitWidth(node, Infinity, space, height);
    if (style.minWidth === "auto" && !isScrollContainer(style)) {
      this.holdContent(sizing.autoWidth(node, "minContent", space, height), specified);
    }
  }

  private sizeInColumn(container: Container): void {
    const { node, space } = this;
    const { style } = node;
    const height = sizing.definiteHeight(node, space, false);
    const stretch = container.wraps || space.width === undefined ? "never" : this.stretch;
    const width = sizing.widthIn(node, space, stretch, height);
    const specified = sizing.heightOf(node, style.height, space, width);
    const basis = flexBasisInColumn(style, container);
    const given = basis === "auto" ? specified : sizing.heightOf(node, basis, space, width);
    this.width = width;
    this.basis = given ?? sizing.autoHeight(node, width, space);
    this.hasDefiniteBasis =
      style.aspectRatio > 0 ||
      (basis === "auto" ? height : sizing.heightOf(node, basis, space, undefined)) !== undefined;
    this.edges = edgesY(style, space.width);
    this.min = style.minHeight === "normal" ? this.edges : sizing.limitHeight(node, 0, space, width);
    if (style.maxHeight !== "none") this.max = sizing.limitHeight(node, Infinity, space, width);
    if (style.minHeight === "auto" && !isScrollContainer(style)) {
      // A width that a ratio took from the item's own height says nothing about its content.
      const contentWidth = style.aspectRatio > 0 ? sizing.widthIn(node, space, stretch, undefined) : width;
      this.holdContent(sizing.autoHeight(node, contentWidth, space), specified);
    }
  }

  /** "Automatic Minimum Size of Flex Items". */
  private holdContent(content: number, specified: Base): void {
    this.min = this.limit(Math.min(content, specified ?? content));
  }
}

/** A column that is as tall as its content, or scrolls, would have no room at all for an item that starts from nothing. */
function flexBasisInColumn(style: ComputedStyle, container: Container): ComputedStyle["flexBasis"] {
  const { flexBasis } = style;
  if (flexBasis === "auto" || sizesAsCss(style)) return flexBasis;
  if (container.space.height === undefined && (flexBasis === 0 || typeof flexBasis === "object")) return "auto";
  return flexBasis === 0 && container.style.overflowY === "scroll" ? "auto" : flexBasis;
}

/** The items of a container, each at its hypothetical size. */
export function itemsOf(children: readonly LayoutItem[], container: Container): FlexItem[] {
  return children.map((child) => {
    const { memo } = child;
    const item = memo instanceof FlexItem && memo.holdsIn(container) ? memo : new FlexItem(child, container);
    child.memo = item;
    item.size = item.hypothetical;
    return item;
  });
}

/** The room that some items take along the main axis, with their margins and the gaps between them. */
export function usedBy(items: readonly FlexItem[], gap: number): number {
  let used = gap * (items.length - 1);
  for (let index = 0; index < items.length; index++) {
    const item = items[index] as FlexItem;
    used += item.size + item.margins;
  }
  return used;
}

/** "Main Size Determination": collects items into lines that each fit a room. */
export function breakLines(items: readonly FlexItem[], room: number, gap: number): FlexItem[][] {
  const lines: FlexItem[][] = [];
  let used = 0;
  for (const item of items) {
    used += gap + item.size + item.margins;
    if (lines.length === 0 || used > room + 1e-6) {
      lines.push([]);
      used = item.size + item.margins;
    }
    (lines.at(-1) as FlexItem[]).push(item);
  }
  return lines;
}
