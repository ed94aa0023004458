import { Rect } from "../../core.js";
import type { Contour } from "../curves.js";
import { columnOf, type Plot, rowOf } from "./plot.js";
import type { Extent } from "./scale.js";
import { extentOf, isPlottable } from "./series.js";
import { inside } from "./trace.js";

/** A curve in the chart's own units, for `share` from 0 to 1. */
export type Path = (share: number) => readonly [x: number, y: number];

/** A step longer than this many cells is halved. */
const LONGEST_STEP = 0.5;
/** A step that is still long after this many halvings is a jump, and the line breaks there. */
const DEEPEST = 12;
/** Bounds the work on a noisy function. After this many subdivisions, the remaining samples are joined as they are. */
const MOST_HALVINGS = 50_000;
const ROUGH_STEPS = 600;

/** The extents of a curve. Where it runs off to infinity, they are those of the rest of it. */
export function extentsOf(path: Path, logX: boolean, logY: boolean): [Extent, Extent] {
  const points = Array.from({ length: ROUGH_STEPS + 1 }, (_, step) => path(step / ROUGH_STEPS));
  const along = (axis: 0 | 1, log: boolean): Extent => {
    const values = points.map((point) => point[axis]);
    const sorted = values.filter((value) => isPlottable(value, log)).sort((a, b) => a - b);
    const { min, max } = extentOf([sorted]);
    const cut = Math.floor(sorted.length / 25);
    const [low = min, high = max] = [sorted[cut], sorted.at(-1 - cut)];
    // Closer to a pole the values keep growing, while closer to the top of a peak they do not.
    const endless = (extreme: number, sign: number): boolean => {
      const at = values.indexOf(extreme);
      const near = Array.from({ length: 129 }, (_, step) => (at + step / 64 - 1) / ROUGH_STEPS).filter(
        (share) => share >= 0 && share <= 1,
      );
      const beyond = (extreme - (sign > 0 ? high : low)) * sign;
      return !log && beyond > high - low && near.some((share) => (path(share)[axis] - extreme) * sign > beyond);
    };
    return { min: endless(min, -1) ? low : min, max: endless(max, 1) ? high : max };
  };
  return [along(0, logX), along(1, logY)];
}

/** A curve in cells, in more steps where it is steep, and broken where it jumps or has no value. */
export function sample(path: Path, plot: Plot, steps: number): Contour[] {
  type Spot = { share: number; x: number; y: number; real: boolean };
  const { area } = plot;
  const [right, bottom] = [Rect.right(area), Rect.bottom(area)];
  const spotAt = (share: number): Spot => {
    const [x, y] = path(share);
    const real = isPlottable(x, plot.x.log) && isPlottable(y, plot.y.log);
    return { share, x: inside(columnOf(plot, x), right), y: inside(rowOf(plot, y), bottom), real };
  };
  const sides = ({ x, y }: Spot): number =>
    +(x < area.x - 1) | (+(x > right + 1) << 1) | (+(y < area.y - 1) << 2) | (+(y > bottom + 1) << 3);
  const contours: number[][] = [];
  let joined: Spot | undefined;
  let halvings = 0;

  const walk = (from: Spot, to: Spot, depth: number): void => {
    const both = from.real && to.real;
    if (both ? sides(from) & sides(to) : !from.real && !to.real) return;
    const short = both && Math.hypot(to.x - from.x, to.y - from.y) <= LONGEST_STEP;
    if (!short && halvings < MOST_HALVINGS) {
      if (depth === DEEPEST) return;
      halvings++;
      const middle = spotAt((from.share + to.share) / 2);
      walk(from, middle, depth + 1);
      walk(middle, to, depth + 1);
    } else if (both) {
      if (joined !== from) contours.push([from.x, from.y]);
      contours.at(-1)?.push(to.x, to.y);
      joined = to;
    }
  };
  for (let step = 1, from = spotAt(0); step <= steps; step++) {
    const to = spotAt(step / steps);
    walk(from, to, 0);
    from = to;
  }
  return contours;
}
