import { type KeyEvent, type KeyMap, keyHandler } from "../../core.js";
import type { Scroller } from "./scroller.js";

/** Drives a `List`, `Table`, `Tree` or `Log` from outside. */
export interface ListControl {
  /** Give it the keys of a text field: it handles Up, Down, Page Up, Page Down and Enter, and leaves the rest. */
  onKey(event: KeyEvent): unknown;
  /** Puts an item at the top, or as near as the end allows, without moving the cursor. */
  scrollTo(index: number): void;
  /** Scrolls by some rows of the screen. Positive is down, and `Infinity` reaches the end. */
  scrollBy(rows: number): void;
}

function whole(value: number, name: string): number {
  if (typeof value === "number" && !Number.isNaN(value)) return Math.round(value);
  throw new TypeError(`${name} takes a number, not ${value}.`);
}

export const controlOf = <T>(scroller: Scroller<T>, keys: KeyMap): ListControl => ({
  onKey: keyHandler(keys),
  scrollTo: (index) => scroller.scrollTo(whole(index, "scrollTo")),
  scrollBy: (rows) => void scroller.scrollBy(whole(rows, "scrollBy")),
});
