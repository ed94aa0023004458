import type { Size } from "../../core.js";

/** The painter draws a larger bitmap from a copy within these limits, so nothing more is ever worth keeping. */
const MOST_PIXELS = 4_000_000;
const LONGEST_SIDE = 4096;
/** A smaller copy than this saves too little to be worth decoding again. */
const FEWEST_PIXELS = 256 * 256;

export const areaOf = ({ width, height }: Size): number => width * height;

export const scaled = ({ width, height }: Size, factor: number): Size => ({
  width: Math.max(1, Math.floor(width * factor)),
  height: Math.max(1, Math.floor(height * factor)),
});

/** The size at which a picture is kept. Level 0 is the largest, and each further level has half as many pixels. */
export function sizeAtLevel(picture: Size, level: number): Size {
  const longest = Math.max(picture.width, picture.height);
  const factor = Math.min(1, LONGEST_SIDE / longest, Math.sqrt(MOST_PIXELS / areaOf(picture)));
  return scaled(picture, factor * Math.SQRT1_2 ** level);
}

/** The last level that has at least the pixels that are needed each way. */
export function levelFor(picture: Size, needed: Size): number {
  const suffices = (size: Size): boolean =>
    size.width >= needed.width && size.height >= needed.height && areaOf(size) >= FEWEST_PIXELS;
  let level = 0;
  while (suffices(sizeAtLevel(picture, level + 1))) level++;
  return level;
}
