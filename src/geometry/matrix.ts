import type { Point } from "./point.js";
import { Rect } from "./rect.js";

/** An affine map, in the order of CSS's `matrix()`: it takes x, y to ax + cy + e, bx + dy + f. */
export type Matrix = readonly [a: number, b: number, c: number, d: number, e: number, f: number];

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];

export const mapPoint = ([a, b, c, d, e, f]: Matrix, { x, y }: Point): Point => ({
  x: a * x + c * y + e,
  y: b * x + d * y + f,
});

/** The map that applies `inner` and then `outer`. */
export function multiply(outer: Matrix, inner: Matrix): Matrix {
  const [a, b, c, d] = outer;
  const [g, h, i, j, x, y] = inner;
  const origin = mapPoint(outer, { x, y });
  return [a * g + c * h, b * g + d * h, a * i + c * j, b * i + d * j, origin.x, origin.y];
}

/** A map that flattens the plane, or nearly does, has no inverse. */
export function invert([a, b, c, d, e, f]: Matrix): Matrix | undefined {
  const area = a * d - b * c;
  if (!(Math.abs(area) > 1e-9)) return undefined;
  return [d / area, -b / area, -c / area, a / area, (c * f - d * e) / area, (b * e - a * f) / area];
}

/** The smallest rectangle of whole cells that holds a mapped rectangle. */
export function mapBounds(matrix: Matrix, rect: Rect): Rect {
  const [a, b, c, d] = matrix;
  const { x, y } = mapPoint(matrix, Rect.center(rect));
  const width = Math.abs(a * rect.width) + Math.abs(c * rect.height);
  const height = Math.abs(b * rect.width) + Math.abs(d * rect.height);
  return Rect.roundOut(Rect.of(x - width / 2, y - height / 2, width, height));
}
