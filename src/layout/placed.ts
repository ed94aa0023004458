import type { Moved } from "../view/slide.js";
import { FAR } from "../view/tree/layout-box.js";

/** What placing found out about a box's children, in its own cells before scrolling. */
export interface Placed {
  /** The rows in which children moved or changed their size. */
  damageTop: number;
  damageBottom: number;
  /** The tallest stretch of children that moved together, or not at all. */
  kept: Moved | undefined;
  /** How far they reach past the content box, and whether any starts before it. */
  overX: number;
  overY: number;
  overStart: boolean;
}

export const nothingPlaced = (): Placed => ({
  damageTop: FAR,
  damageBottom: -FAR,
  kept: undefined,
  overX: 0,
  overY: 0,
  overStart: false,
});
