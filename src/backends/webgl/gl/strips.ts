import { Rect } from "../../../geometry/rect.js";
import type { Size } from "../../../geometry/size.js";

/** In pixels. Charts run from left to right, so an upright strip meets few segments. */
const STRIP_WIDTH = 8;
/** Each pixel looks at every segment of its strip, and a shader that runs long costs the page its context. */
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

  for (const points of contours) {
    const count = points.length >> 1;
    // A lone point is a segment of no length, and shows as a dot.
    const segments = closed || count <= 1 ? count : count - 1;
    for (let index = 0; index < segments; index++) {
      const [from, to] = [index * 2, ((index + 1) % count) * 2];
      const [x0, x1] = [(points[from] as number) * cell.width, (points[to] as number) * cell.width];
      const [y0, y1] = [(points[from + 1] as number) * cell.height, (points[to + 1] as number) * cell.height];
      if (!add(x0, y0, x1, y1)) return undefined;
    }
  }
  return [...strips.values()];
}
