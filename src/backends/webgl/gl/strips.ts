import { Rect, type Size } from "../../../core.js";

/** In pixels. Charts run from left to right, so an upright strip meets few segments. */
const STRIP_WIDTH = 8;
/**
 * The most segments in one strip. Each pixel tests every segment of its strip, and a browser takes the context away if
 * a shader runs too long.
 */
const MOST_SEGMENTS = 256;
/** Past this many pixels, a 32-bit float no longer places a line to a fraction of one. */
const FARTHEST = 1e5;

/** An upright slice of a path, with all the segments that bear on its pixels. */
export interface Strip {
  readonly left: number;
  readonly right: number;
  top: number;
  bottom: number;
  /** x0, y0, x1, y1 for each. */
  readonly segments: number[];
}

/**
 * Sorts a path's segments into the strips of a clip that they come within `reach` of. It gives undefined for a path
 * that is too dense or too large for the shader.
 */
export function cutIntoStrips(
  contours: readonly (readonly number[])[],
  cell: Size,
  clip: Rect,
  reach: number,
  closed: boolean,
): Strip[] | undefined {
  const strips = new Map<number, Strip>();
  const last = Math.floor((Rect.right(clip) - 1) / STRIP_WIDTH);

  const add = (x0: number, y0: number, x1: number, y1: number): boolean => {
    const [low, high] = x0 < x1 ? [x0, x1] : [x1, x0];
    const yAt = (x: number): number => y0 + ((y1 - y0) * (Math.min(high, Math.max(low, x)) - x0)) / (x1 - x0);
    const end = Math.min(last, Math.floor((high + reach) / STRIP_WIDTH));
    for (let index = Math.floor(Math.max(clip.x, low - reach) / STRIP_WIDTH); index <= end; index++) {
      const left = index * STRIP_WIDTH;
      const strip = strips.get(index) ?? {
        left,
        right: left + STRIP_WIDTH,
        top: Infinity,
        bottom: -Infinity,
        segments: [],
      };
      strips.set(index, strip);
      const [from, to] = x0 === x1 ? [y0, y1] : [yAt(left - reach), yAt(strip.right + reach)];
      strip.top = Math.min(strip.top, from - reach, to - reach);
      strip.bottom = Math.max(strip.bottom, from + reach, to + reach);
      if (strip.segments.push(x0, y0, x1, y1) > MOST_SEGMENTS * 4) return false;
    }
    return Math.max(-low, high, Math.abs(y0), Math.abs(y1)) < FARTHEST;
  };

  // A point that is not finite breaks a stroke in two. A fill passes over it.
  for (const points of contours) {
    let [firstX, firstY, x0, y0] = [Number.NaN, 0, Number.NaN, 0];
    for (let at = 0; at + 1 < points.length; at += 2) {
      const x1 = (points[at] as number) * cell.width;
      const y1 = (points[at + 1] as number) * cell.height;
      if (!Number.isFinite(x1 + y1)) {
        if (!closed) x0 = Number.NaN;
        continue;
      }
      if (Number.isNaN(x0)) [firstX, firstY] = [x1, y1];
      else if (!add(x0, y0, x1, y1)) return undefined;
      x0 = x1;
      y0 = y1;
    }
    if (closed && !Number.isNaN(x0) && !add(x0, y0, firstX, firstY)) return undefined;
  }
  return [...strips.values()];
}
