// Solids that a flat outline sweeps out, by moving straight or by turning.

import earcut from "earcut";
import { Rect } from "../../core.js";
import { type Contour, reversed } from "../../graphics/curves.js";
import { boundsOf, type Figure, type Outline } from "../../graphics/shapes/model.js";
import { type Place, pointOf } from "../../graphics/shapes/placing.js";
import { figureOf, type Shape } from "../../graphics/shapes/shape.js";
import { lathe, place, type Solid, type SolidOptions, segmentsOf } from "../../graphics/solids/solid.js";
import type { Vector } from "../../graphics/solids/vector.js";

const pointsOf = (contour: Contour): [x: number, y: number][] =>
  contour.flatMap((x, at) => (at % 2 ? [] : [[x, contour[at + 1] as number] as [number, number]]));

/** Positive where the points run anticlockwise, with y up. */
const signedArea = (points: readonly (readonly [number, number])[]): number =>
  points.reduce((sum, [x0, y0], index) => {
    const [x1, y1] = points[(index + 1) % points.length] as [number, number];
    return sum + (x0 * y1 - x1 * y0) / 2;
  }, 0);

function encloses(contour: Contour, [x = 0, y = 0]: Contour): boolean {
  const points = pointsOf(contour);
  const crossings = points.filter(([x0, y0], index) => {
    const [x1, y1] = points[(index + 1) % points.length] as [number, number];
    return y0 > y !== y1 > y && x0 + ((y - y0) / (y1 - y0)) * (x1 - x0) > x;
  });
  return crossings.length % 2 === 1;
}

/** Sorts contours by the even-odd rule into regions, each an anticlockwise edge followed by its clockwise holes. */
function regionsOf(contours: readonly Contour[]): Contour[][] {
  const nested = contours.map((contour) => {
    const around = contours.filter((other) => other !== contour && encloses(other, contour));
    const isHole = around.length % 2 === 1;
    return {
      contour,
      around,
      isHole,
      points: signedArea(pointsOf(contour)) < 0 === isHole ? contour : reversed(contour),
    };
  });
  return nested
    .filter(({ isHole }) => !isHole)
    .map(({ contour, around, points }) => [
      points,
      ...nested
        .filter((hole) => hole.around.length === around.length + 1 && hole.around.includes(contour))
        .map((hole) => hole.points),
    ]);
}

const outlinesIn = (shape: Figure): Outline[] =>
  shape.kind === "group" ? shape.shapes.flatMap(outlinesIn) : shape.kind === "outline" ? [shape] : [];

/** A flat shape given a depth along z, holes and all. It is centred, and faces the viewer as it would on a `Canvas`. */
export function extrude(shape: Shape, depth: number, options: Omit<SolidOptions, "segments"> = {}): Solid {
  if (!Number.isFinite(depth)) throw new RangeError(`The depth of a solid must be a finite number, not ${depth}.`);
  const figure = figureOf(shape);
  const middle = Rect.center(boundsOf(figure));
  const centred = (contour: Contour): Contour =>
    contour.map((value, at) => (at % 2 ? middle.y - value : value - middle.x));
  const isArea = (contour: Contour): boolean => contour.length >= 6 && contour.every(Number.isFinite);
  const vertices: Vector[] = [];
  const faces: number[][] = [];
  for (const rings of outlinesIn(figure).flatMap(({ contours }) => regionsOf(contours.filter(isArea).map(centred)))) {
    // Each point gives a vertex at the front, and the next one at the back.
    const first = vertices.length;
    const starts: number[] = [];
    for (const ring of rings) {
      const [start, count] = [vertices.length, ring.length];
      starts.push((start - first) / 2);
      for (const [x, y] of pointsOf(ring)) vertices.push([x, y, Math.abs(depth) / 2], [x, y, -Math.abs(depth) / 2]);
      for (let at = 0; at < count; at += 2) {
        const [here, next] = [start + at, start + ((at + 2) % count)];
        faces.push([here, here + 1, next + 1, next]);
      }
    }
    const corners = earcut(rings.flat(), starts.slice(1));
    for (let at = 0; at < corners.length; at += 3) {
      const front = corners.slice(at, at + 3).map((index) => first + index * 2);
      faces.push(front, front.map((index) => index + 1).reverse());
    }
  }
  return place({ vertices, faces }, options);
}

/**
 * A profile spun about the y axis. Each point is a radius and a height. Its ends are left open, so end it on the axis
 * or where it began to close it.
 */
export function revolve(profile: readonly Place[], options: SolidOptions = {}): Solid {
  const points = profile.map(pointOf).map(({ x, y }) => [x, y] as const);
  if (points.length < 2) throw new RangeError(`A profile needs 2 points or more, not ${points.length}.`);
  const { vertices, faces } = lathe(points, segmentsOf(options, 24));
  const known = faces.filter((face) => face.every((index) => vertices[index]?.every(Number.isFinite)));
  return { ...place({ vertices, faces: known }, options), open: true };
}
