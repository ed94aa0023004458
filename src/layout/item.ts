import type { ComputedStyle } from "../style/computed.js";
import type { Definite } from "../view/tree/layout-box.js";

export type { Definite };

/*
 * All that a layout algorithm knows of a view. An algorithm reads styles and measurements and writes slots. It never
 * sees the view tree, the caches, the rounding to cells or the damage.
 */

/** The least width that breaks no word, or the width at which nothing wraps. */
export type Extent = "minContent" | "maxContent";

/** A size that may not be known yet. */
export type Base = number | undefined;

/** The exact border box that an algorithm gives an item, from the corner of the container's content box. */
export interface Slot {
  x: number;
  y: number;
  width: number;
  height: number;
  definite: Definite;
  /** The size of the item's containing block, which its own percentages refer to. */
  baseWidth: number;
  baseHeight: Base;
}

/**
 * A view as a layout algorithm sees it. Each measurement is of the border box, ignores the item's own size props, and is
 * cached until something inside the item changes. `base` is the width that percentages of its padding refer to.
 */
export interface LayoutItem {
  readonly id: string | undefined;
  readonly style: ComputedStyle;
  /** Measuring a container may also write its items' slots, so they hold only right after `arrange`. */
  readonly slot: Slot;
  /** The children that take room, in source order. */
  readonly inFlow: readonly LayoutItem[];
  /** What the container's algorithm has worked out about this item. It is dropped with the item's measurements. */
  memo: object | undefined;
  /** `height` is the item's height, if that is known before its width. */
  contentWidth(extent: Extent, base: Base, height: Base): number;
  contentHeight(width: number, base: Base): number;
  /** Whether its height has a say in its content's width, as it has through a wrapping column or a child's aspect ratio. */
  widthFollowsHeight(): boolean;
  /** Whether it expects its height to be decided for it: it grows, scrolls, or holds a view that does. */
  hasFlexibleHeight(): boolean;
  /** How far its first line of text ends below its top, at the size in its slot. With no text, that is its bottom. */
  baseline(): number;
}

/** The edges of a child's area, from the corner of the content box. One that is unset is the container's own. */
export type AreaEdges = Record<"left" | "right" | "top" | "bottom", Base>;

/** One way of arranging a container's items. All sizes are of the content box. */
export interface Algorithm {
  width(container: LayoutItem, extent: Extent, height: Base): number;
  /**
   * Returns the height that the items need if `height` is unset, and otherwise writes each item's slot. `definite` says
   * whether percentages may refer to `height`.
   */
  arrange(container: LayoutItem, width: number, height: Base, definite: Definite): number;
  /** Arranges the items, and returns the one whose baseline is the container's. Without this, that is the first. */
  baselineItem?(container: LayoutItem, width: number, height: number, definite: Definite): LayoutItem | undefined;
  /** Returns a function that finds the area of an absolute child. Without this, that is the whole container. */
  areas?(container: LayoutItem, width: number, height: number, definite: Definite): (child: LayoutItem) => AreaEdges;
}
