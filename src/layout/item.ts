import type { ComputedStyle } from "../style/computed.js";

/*
 * All that a layout algorithm knows of a view. An algorithm reads styles and measurements and writes slots. It never
 * sees the view tree, the caches, the rounding to cells or the damage.
 */

/** The least width that breaks no word, or the width at which nothing wraps. */
export type Extent = "minContent" | "maxContent";

/** The exact border box that an algorithm gives an item, from the corner of the container's content box. */
export interface Slot {
  x: number;
  y: number;
  width: number;
  height: number;
  /** Whether the height is known without the content, so that percentages can refer to it. */
  definite: boolean;
}

/**
 * A view as a layout algorithm sees it. As in CSS, widths never depend on heights. Each measurement is of the border
 * box, ignores the item's own size props, and is cached until something inside the item changes.
 */
export interface LayoutItem {
  readonly id: string | undefined;
  readonly style: ComputedStyle;
  /** Measuring a container may also write its items' slots, so they hold only right after `arrange`. */
  readonly slot: Slot;
  /** The children that take room, in source order. */
  readonly inFlow: readonly LayoutItem[];
  contentWidth(extent: Extent): number;
  contentHeight(width: number): number;
  /** Whether it expects its height to be decided for it: it grows, scrolls, or holds a view that does. */
  hasFlexibleHeight(): boolean;
  /** The row of its first line of text. */
  baseline(): number;
}

/** One way of arranging a container's items. All sizes are of the content box. */
export interface Algorithm {
  width(container: LayoutItem, extent: Extent): number;
  /** Writes each item's slot and returns the height used. `definite` says whether percentages may refer to `height`. */
  arrange(container: LayoutItem, width: number, height: number | undefined, definite: boolean): number;
}
