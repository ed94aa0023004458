import type { ViewNode } from "./node.js";

const NONE: readonly ViewNode[] = [];

/**
 * Whether percentages can refer to a view's height. With `fromContent` they can, since the view was stretched, but the
 * room that it fills was measured from the content.
 */
export type Definite = boolean | "fromContent";

/** Where the last layout put one view. Only `layout/place.ts` writes it. */
export class LayoutBox {
  /** Whether the view has ever been laid out. */
  placed = false;
  /** The view that lays this one out: its nearest ancestor with a box, or the root if it is fixed. Unset while hidden. */
  host: ViewNode | undefined = undefined;
  /** Its index among its host's `painted`. */
  index = -1;
  /** The views that this one lays out, in paint order. */
  painted = NONE;
  /** Those of them that are in the flow, in source order. */
  inFlow = NONE;

  /** The border box in whole cells, from the corner of the host's border box before scrolling. */
  x = 0;
  y = 0;
  width = 0;
  height = 0;

  /** How much of `x` and `y` comes from `position="sticky"`. */
  stickyX = 0;
  stickyY = 0;

  /** The content box in whole cells, from the corner of the border box. */
  contentX = 0;
  contentY = 0;
  contentWidth = 0;
  contentHeight = 0;

  /** The size before it was rounded to cells. */
  exactWidth = 0;
  exactHeight = 0;
  exactContentWidth = 0;
  /** The width that percentages of its padding refer to. */
  percentBase = 0;
  /** How far the exact corner lies from the rounded one. Children are rounded from the exact corner. */
  fractionX = 0;
  fractionY = 0;
  definite: Definite = false;

  /** Whether children are cut off at the border, on each axis. */
  clipsX = false;
  clipsY = false;
  /** How many cells the children reach past the end of the content box, which from right to left is its left. */
  overflowX = 0;
  overflowY = 0;
}

/** Where a view and everything inside it may paint. Only `paint/damage` writes it. */
export class PaintBounds {
  /** The first row and the row after the last, counted from the top of the view's box. */
  top = 0;
  bottom = 0;
  /** How many columns to the left or right of the box anything may paint. */
  overhang = 0;
  /** Whether the children's bounds run down the screen in paint order, so that they can be searched by row. */
  childrenInOrder = false;
}
