import { arcPoints, radians } from "../../graphics/curves.js";
import type { Outline, ShapeOptions } from "../../graphics/shapes/model.js";
import { type Place, pointOf } from "../../graphics/shapes/placing.js";
import { Shape } from "../../graphics/shapes/shape.js";

/** What `curvedArrow` takes besides the options of any shape. */
export interface CurvedArrowOptions extends ShapeOptions {
  /** The degrees through which it turns clockwise, less than 360 either way. Defaults to 60. */
  bend?: number;
  /** By default, it is at the end. */
  heads?: "end" | "both";
}

/** An arrow along an arc of a circle. */
export function curvedArrow(
  from: Place,
  to: Place,
  { bend = 60, heads = "end", ...options }: CurvedArrowOptions = {},
): Shape {
  if (!(Math.abs(bend) < 360)) throw new RangeError(`An arrow bends by less than 360 degrees either way, not ${bend}.`);
  if (Math.abs(bend) < 0.01) return Shape.arrow(from, to, { heads, ...options });
  const [start, end] = [pointOf(from), pointOf(to)];
  // The centre lies to one side of the chord's middle, by this many lengths of the chord.
  const aside = 0.5 / Math.tan(radians(bend / 2));
  const x = (start.x + end.x) / 2 - (end.y - start.y) * aside;
  const y = (start.y + end.y) / 2 + (end.x - start.x) * aside;
  const radius = Math.hypot(start.x - x, start.y - y);
  const first = (Math.atan2(start.y - y, start.x - x) * 180) / Math.PI;
  const contours = [arcPoints(x, y, radius, radius, first, first + bend)];
  const arrow: Outline = { kind: "outline", contours, closed: false, heads, options };
  return arrow;
}
