import { lerp } from "./lerp.js";

/** An extent, in cells. */
export interface Size {
  readonly width: number;
  readonly height: number;
}

/** Operations on sizes. */
export const Size = {
  zero: { width: 0, height: 0 } as Size,
  equals: (a: Size, b: Size): boolean => a.width === b.width && a.height === b.height,
  isEmpty: (size: Size): boolean => !(size.width > 0 && size.height > 0),
  scale: (size: Size, sx: number, sy: number = sx): Size => ({ width: size.width * sx, height: size.height * sy }),
  lerp: (from: Size, to: Size, t: number): Size => ({
    width: lerp(from.width, to.width, t),
    height: lerp(from.height, to.height, t),
  }),
};
