import type { ViewNode } from "./node.js";

/** A cached answer that nobody has asked for. */
export const UNASKED = -1;

/** Beyond any position. Unlike Infinity it is a small integer, which engines store without allocating. */
export const FAR = 2 ** 30 - 1;

const NONE: readonly ViewNode[] = [];

/** One pass of `placePacked`, and the room that it had. A column's height makes no difference. */
export interface Packing {
  readonly width: number;
  readonly height: number | undefined;
}

/** What layout knows about one view. `layout/` writes it; paint and events read it. */
export class LayoutBox {
  /** The view that lays this one out: its nearest ancestor with a box, or the root if it is fixed. Unset while hidden. */
  host: ViewNode | undefined = undefined;
  /** The views that this one lays out, in paint order, and those of them that are in the flow, in source order. */
  painted = NONE;
  inFlow = NONE;
  /** Whether the ink of `painted` runs down the screen in order, so that paint can search it. */
  ordered = false;
  /** Whether no two of them paint on one row, too. */
  stacked = false;

  /** The border box in whole cells, from the corner of the host's before scrolling. */
  x = 0;
  y = 0;
  width = 0;
  height = 0;
  /** The rows that this view and those inside it may paint on, from its own top. */
  inkTop = 0;
  inkBottom = 0;
  /** Whether anything inside may paint to the left or right of the box. */
  spillsSideways = false;
  clips = false;
  scrollX = 0;
  scrollY = 0;
  maxScrollX = 0;
  maxScrollY = 0;

  needsChildren = true;
  /** Whether children have come, gone or changed their order since it was last placed. */
  rearranged = false;
  needsPlacing = true;
  queued = false;
  placed = false;
  /** See `traits.ts`. */
  traits = 0;
  simpleLength = UNASKED;
  /** Set if its children were last placed by `placePacked`. */
  packing: Packing | undefined = undefined;
  /** The last such pass that placed it. While that is its host's `packing`, it is where that pass left it. */
  packedBy: Packing | undefined = undefined;

  /** What the host's algorithm offers: exact, from the corner of the host's content box. */
  slotX = 0;
  slotY = 0;
  slotWidth = 0;
  slotHeight = 0;
  /** Whether the height is known without the content, so that percentages can refer to it. */
  slotDefinite = false;
  /** The last offer that was taken, and how far its exact corner lay from the rounded one. */
  exactWidth = 0;
  exactHeight = 0;
  definite = false;
  driftX = 0;
  driftY = 0;

  /** The answers given to the host. If a change leaves them all the same, the host need not lay out again. */
  minContent = UNASKED;
  maxContent = UNASKED;
  yields = UNASKED;
  baseline = UNASKED;
  /** Pairs of a width and the content's height at it. */
  heights: number[] | undefined = undefined;
  /** An answer was dropped to make room, so the rest prove nothing. */
  forgot = false;

  forgetAnswers(): void {
    this.minContent = this.maxContent = this.yields = this.baseline = UNASKED;
    this.heights = undefined;
    this.forgot = false;
  }
}
