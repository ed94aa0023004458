import { Point, Rect } from "../../core.js";
import { radians } from "../curves.js";
import { boundsOf, type Figure, mapShape } from "./model.js";

/** A point, or its x and y. */
export type Place = Point | readonly [x: number, y: number];

/** Scales, then turns, then moves. */
export interface Transform {
  translate?: Place;
  scale?: number | Place;
  /** Degrees clockwise. */
  rotate?: number;
  /** What it scales and turns about. Defaults to the origin. */
  origin?: Place | "center";
}

const SIDES = { left: [-1, 0], right: [1, 0], above: [0, -1], below: [0, 1] } as const;
export const ALIGNMENTS = { start: 0, center: 0.5, end: 1 } as const;

export type Side = "left" | "right" | "above" | "below";

/** How far a shape lies from the one that it is next to, and which of their parts are in line. */
export interface Spacing {
  gap?: number;
  align?: "start" | "center" | "end";
}

export function pointOf(place: Place): Point {
  const { x, y } = Array.isArray(place) ? { x: place[0], y: place[1] } : ((place ?? {}) as Point);
  if (typeof x === "number" && typeof y === "number") return { x, y };
  throw new TypeError(`A point is [x, y] or { x, y }, not ${JSON.stringify(place)}.`);
}

export function transform(
  figure: Figure,
  { translate = Point.zero, scale = 1, rotate = 0, origin = Point.zero }: Transform,
): Figure {
  const about = origin === "center" ? Rect.center(boundsOf(figure)) : pointOf(origin);
  const factor = typeof scale === "number" ? { x: scale, y: scale } : pointOf(scale);
  const by = pointOf(translate);
  const [cos, sin] = [Math.cos(radians(rotate)), Math.sin(radians(rotate))];
  return mapShape(figure, (x, y) => {
    const [dx, dy] = [(x - about.x) * factor.x, (y - about.y) * factor.y];
    return { x: about.x + by.x + dx * cos - dy * sin, y: about.y + by.y + dx * sin + dy * cos };
  });
}

export function nextTo(figure: Figure, other: Figure, side: Side, { gap = 1, align = "center" }: Spacing): Figure {
  if (!Object.hasOwn(SIDES, side)) throw new TypeError(`A side is left, right, above or below, not "${side}".`);
  const [dx, dy] = SIDES[side];
  const edge = (outwards: number): Point => ({
    x: dx ? (1 + dx * outwards) / 2 : ALIGNMENTS[align],
    y: dy ? (1 + dy * outwards) / 2 : ALIGNMENTS[align],
  });
  const on = (box: Rect, { x, y }: Point): Point => Point.translate(box, box.width * x, box.height * y);
  const target = Point.translate(on(boundsOf(other), edge(1)), dx * gap, dy * gap);
  // A label is never scaled, so it is anchored at the edge nearest the other shape, and cannot overlap it at any scale.
  if (figure.kind === "label") return { ...figure, at: target, anchor: edge(-1) };
  const near = on(boundsOf(figure), edge(-1));
  return transform(figure, { translate: [target.x - near.x, target.y - near.y] });
}
