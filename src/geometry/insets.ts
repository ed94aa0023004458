import { lerp } from "./lerp.js";

/** A distance from each side of a rectangle. */
export interface Insets {
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
  readonly left: number;
}

/** Operations on insets. */
export const Insets = {
  /** Takes one to four distances, in the order of the CSS shorthands. */
  of: (top: number, right: number = top, bottom: number = top, left: number = right): Insets => ({
    top,
    right,
    bottom,
    left,
  }),
  add: (a: Insets, b: Insets): Insets =>
    Insets.of(a.top + b.top, a.right + b.right, a.bottom + b.bottom, a.left + b.left),
  scale: (insets: Insets, sx: number, sy: number = sx): Insets =>
    Insets.of(insets.top * sy, insets.right * sx, insets.bottom * sy, insets.left * sx),
  lerp: (a: Insets, b: Insets, t: number): Insets =>
    Insets.of(lerp(a.top, b.top, t), lerp(a.right, b.right, t), lerp(a.bottom, b.bottom, t), lerp(a.left, b.left, t)),
};
