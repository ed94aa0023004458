import { Point, Rect } from "../../core.js";
import { type Contour, reversed } from "../curves.js";
import { boundsOf, type Figure, inherit, mapShape, type Outline, strokeOf } from "./model.js";

const POINTS = 180;
/** A morph that is retargeted many times before it ends blends at most this many earlier styles. */
const DEEPEST_FADE = 4;

/** Points at even distances along a contour. */
function respace(contour: Contour, closed: boolean): number[] {
  const points = strokeOf(contour, closed);
  const at = (index: number): Point => ({ x: points[index * 2] ?? 0, y: points[index * 2 + 1] ?? 0 });
  const reach = [0];
  for (let index = 1; index < points.length / 2; index++)
    reach.push((reach.at(-1) as number) + Point.distance(at(index - 1), at(index)));
  const spaced: number[] = [];
  for (let step = 0, index = 0; step < POINTS; step++) {
    const distance = ((reach.at(-1) as number) * step) / (closed ? POINTS : POINTS - 1);
    while (index + 2 < reach.length && (reach[index + 1] as number) < distance) index++;
    const [from = 0, to = from] = reach.slice(index, index + 2);
    const { x, y } = Point.lerp(at(index), at(index + 1), to > from ? (distance - from) / (to - from) : 0);
    spaced.push(x, y);
  }
  return spaced;
}

/** Turns a contour, and runs it backwards if need be, so that its points travel least and it does not twist. */
function align(points: number[], to: number[], closed: boolean): number[] {
  let best = { cost: Infinity, points, shift: 0 };
  for (const way of [points, reversed(points)]) {
    for (let shift = 0; shift < (closed ? way.length : 1); shift += 2) {
      let cost = 0;
      for (let at = 0; at < to.length; at++)
        cost += ((way[(at + shift) % way.length] as number) - (to[at] as number)) ** 2;
      if (cost < best.cost) best = { cost, points: way, shift };
    }
  }
  return [...best.points.slice(best.shift), ...best.points.slice(0, best.shift)];
}

const middleOf = (shape: Figure): Point => Rect.center(boundsOf(shape));

/** What a shape without a partner grows from, or shrinks to. */
function vanished(shape: Figure): Figure {
  const middle = middleOf(shape);
  return { ...mapShape(shape, () => middle), options: { ...shape.options, opacity: 0 } };
}

const paintOf = (
  { options, fading }: Pick<Outline, "options" | "fading">,
  depth = 1,
): Pick<Outline, "options" | "fading"> => ({
  options,
  fading: fading && depth < DEEPEST_FADE ? { ...fading, from: paintOf(fading.from, depth + 1) } : undefined,
});

function morphOutline(from: Outline, to: Outline, share: number): Outline {
  const closed = from.closed && to.closed;
  const contours = Array.from({ length: Math.max(from.contours.length, to.contours.length) }, (_, index) => {
    const [start, end] = [from, to].map((shape, side) => {
      const points = shape.contours[index];
      if (points) return respace(closed ? points : strokeOf(points, shape.closed), closed);
      const { x, y } = middleOf({ ...shape, contours: (side ? from : to).contours.slice(index, index + 1) });
      return respace([x, y], closed);
    }) as [number[], number[]];
    return align(start, end, closed).map((value, at) => value + ((end[at] as number) - value) * share);
  });
  const { heads, only, paint } = share < 0.5 ? from : to;
  return { ...to, contours, closed, heads, only, paint, fading: { from: paintOf(from), share } };
}

/** `share` may pass 1 a little, as a spring does. */
export function morph(from: Figure, to: Figure, share: number): Figure {
  if (share === 0 || share === 1) return share === 0 ? from : to;
  if (from.kind === "outline" && to.kind === "outline") return morphOutline(from, to, share);
  const [start = 1, end = 1] = [from.options.opacity, to.options.opacity];
  const options = { ...(share < 0.5 ? from : to).options, opacity: start + (end - start) * share };
  if (from.kind === "label" && to.kind === "label") {
    const [at, anchor] = [Point.lerp(from.at, to.at, share), Point.lerp(from.anchor, to.anchor, share)];
    return { ...(share < 0.5 ? from : to), options, at, anchor };
  }
  if (from.kind !== "group" && to.kind !== "group") {
    return { kind: "group", options: {}, shapes: [morph(from, vanished(from), share), morph(vanished(to), to, share)] };
  }
  const { fill, stroke, strokeWidth, dash, opacity, ...rest } =
    to.kind === "group" ? to.options : ({} as Figure["options"]);
  if (from.kind === "group" && to.kind === "group" && from.morphParts && to.morphParts) {
    return { ...to, options: rest, shapes: to.morphParts(from, to, share) };
  }
  const [before, after] = [partsOf(from), partsOf(to)];
  const shapes = Array.from({ length: Math.max(before.length, after.length) }, (_, index) => {
    const [first, second] = [before[index], after[index]];
    return morph(first ?? vanished(second as Figure), second ?? vanished(first as Figure), share);
  });
  return { kind: "group", options: rest, shapes };
}

/** The shapes of a group, each with the paint that it gets from the group, so that this is mixed too. */
export function partsOf(shape: Figure): readonly Figure[] {
  if (shape.kind !== "group") return [shape];
  return shape.shapes.map((inner) => ({
    ...inner,
    options: { ...inner.options, ...inherit(shape.options, inner.options) },
  }));
}
