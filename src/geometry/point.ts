import { lerp } from "./lerp.js";

/** A position, in cells from the top left corner. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

/** Operations on points. */
export const Point = {
  zero: { x: 0, y: 0 } as Point,
  equals: (a: Point, b: Point): boolean => a.x === b.x && a.y === b.y,
  translate: (point: Point, dx: number, dy: number): Point => ({ x: point.x + dx, y: point.y + dy }),
  scale: (point: Point, sx: number, sy: number = sx): Point => ({ x: point.x * sx, y: point.y * sy }),
  lerp: (from: Point, to: Point, t: number): Point => ({ x: lerp(from.x, to.x, t), y: lerp(from.y, to.y, t) }),
  distance: (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y),
};
