import { radians } from "../curves.js";

/** A place or a direction in space: x to the right, y up, and z towards the viewer. */
export type Vector = readonly [x: number, y: number, z: number];

export const add = (a: Vector, b: Vector): Vector => [a[0] + b[0], a[1] + b[1], a[2] + b[2]];
export const scale = (a: Vector, by: number): Vector => [a[0] * by, a[1] * by, a[2] * by];
export const dot = (a: Vector, b: Vector): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const lengthOf = (a: Vector): number => Math.sqrt(dot(a, a));

/** Turns about x, then y, then z, by degrees anticlockwise as seen from the tip of each axis. */
export function turning(angles: Vector): (vector: Vector) => Vector {
  const [cx = 1, cy = 1, cz = 1] = angles.map((angle) => Math.cos(radians(angle)));
  const [sx = 0, sy = 0, sz = 0] = angles.map((angle) => Math.sin(radians(angle)));
  return ([x, y, z]) => {
    const [y1, z1] = [y * cx - z * sx, y * sx + z * cx];
    const [x2, z2] = [x * cy + z1 * sy, z1 * cy - x * sy];
    return [x2 * cz - y1 * sz, x2 * sz + y1 * cz, z2];
  };
}

/** Points out of the side from which the corners run anticlockwise. It holds for corners that repeat or do not lie flat. */
export function normalOf(corners: readonly Vector[]): Vector {
  const sum = corners.reduce<Vector>(
    (total, a, index) => {
      const b = corners[(index + 1) % corners.length] as Vector;
      return add(total, [(a[1] - b[1]) * (a[2] + b[2]), (a[2] - b[2]) * (a[0] + b[0]), (a[0] - b[0]) * (a[1] + b[1])]);
    },
    [0, 0, 0],
  );
  return scale(sum, 1 / (lengthOf(sum) || 1));
}
