import { clamp, Point, plainText, Rect } from "../../core.js";
import { arcPoints, boxPoints, type Contour } from "../curves.js";
import { boundsOf, type Figure, type Label, type Outline, type ShapeOptions } from "./model.js";
import { morph } from "./morph.js";
import {
  ALIGNMENTS,
  nextTo,
  type Place,
  pointOf,
  type Side,
  type Spacing,
  type Transform,
  transform,
} from "./placing.js";

/** Something to draw on a `Canvas`. It never changes: each operation gives a new one. */
export interface Shape {
  readonly kind: "outline" | "label" | "group";
}

/** Shapes in the order that they are drawn. Lists may nest, and what is false is left out. */
export type Shapes = Shape | false | null | undefined | readonly Shapes[];

const BEZIER_STEPS = 64;

const flatten = (places: readonly Place[]): number[] => places.map(pointOf).flatMap(({ x, y }) => [x, y]);

const outline = (contours: Contour[], closed: boolean, options: ShapeOptions, heads?: Outline["heads"]): Outline => ({
  kind: "outline",
  contours,
  closed,
  options,
  heads,
});

/** What a shape is made of, which its public type leaves out. */
export function figureOf(shape: Shape): Figure {
  if (["outline", "label", "group"].includes(shape?.kind)) return shape as Figure;
  throw new TypeError("Only shapes can be drawn on a canvas. Make them with Shape.line, Shape.circle and the like.");
}

export function listOf(shapes: Shapes): Figure[] {
  if (Array.isArray(shapes)) return shapes.flatMap(listOf);
  return shapes ? [figureOf(shapes as Shape)] : [];
}

function ellipse(center: Place, radiusX: number, radiusY: number, options: ShapeOptions = {}): Shape {
  const { x, y } = pointOf(center);
  return outline([arcPoints(x, y, radiusX, radiusY, 0, 360).slice(0, -2)], true, options);
}

/** Makes, moves and measures shapes. Angles are degrees clockwise from the right, and y runs down. */
export const Shape = {
  line: (from: Place, to: Place, options: ShapeOptions = {}): Shape => outline([flatten([from, to])], false, options),
  polyline: (points: readonly Place[], options: ShapeOptions = {}): Shape => outline([flatten(points)], false, options),

  polygon: (
    points: readonly Place[],
    { holes = [], ...options }: ShapeOptions & { holes?: readonly (readonly Place[])[] } = {},
  ): Shape => outline([points, ...holes].map(flatten), true, options),

  /** `radius` rounds its corners. */
  rect(
    x: number,
    y: number,
    width: number,
    height: number,
    { radius = 0, ...options }: ShapeOptions & { radius?: number } = {},
  ): Shape {
    const box = Rect.between({ x, y }, { x: x + width, y: y + height });
    const r = clamp(radius, 0, Math.min(box.width, box.height) / 2);
    const corners = boxPoints(box.x + r, box.y + r, Rect.right(box) - r, Rect.bottom(box) - r);
    const rounded = (corner: number): number[] =>
      arcPoints(
        corners[corner * 2] as number,
        corners[corner * 2 + 1] as number,
        r,
        r,
        180 + corner * 90,
        270 + corner * 90,
      );
    return outline([r > 0 ? [0, 1, 2, 3].flatMap(rounded) : corners], true, options);
  },

  circle: (center: Place, radius: number, options?: ShapeOptions): Shape => ellipse(center, radius, radius, options),
  ellipse,

  /** With a `fill`, it is a slice of a pie. */
  arc(center: Place, radius: number, from: number, to: number, options: ShapeOptions = {}): Shape {
    const { x, y } = pointOf(center);
    const points = arcPoints(x, y, radius, radius, from, to);
    return options.fill === undefined ? outline([points], false, options) : outline([[x, y, ...points]], true, options);
  },

  /** From the first point to the last, drawn towards those between: three make it quadratic, and four cubic. */
  bezier(points: readonly Place[], options: ShapeOptions = {}): Shape {
    if (points.length < 2) throw new RangeError(`A Bézier curve needs 2 points or more, not ${points.length}.`);
    const at = (row: Point[], t: number): Point =>
      row.length === 1
        ? (row[0] as Point)
        : at(
            row.slice(1).map((next, index) => Point.lerp(row[index] as Point, next, t)),
            t,
          );
    const controls = points.map(pointOf);
    return outline(
      [flatten(Array.from({ length: BEZIER_STEPS + 1 }, (_, step) => at(controls, step / BEZIER_STEPS)))],
      false,
      options,
    );
  },

  /** A line with a head at its end, or at both. A head is the same size at any scale. */
  arrow: (
    from: Place,
    to: Place,
    { heads = "end", ...options }: ShapeOptions & { heads?: "end" | "both" } = {},
  ): Shape => outline([flatten([from, to])], false, options, heads),

  /** One line of text, centred on a point unless `align` says otherwise. It is never scaled or turned. */
  label(
    at: Place,
    text: string,
    {
      align = "center",
      color,
      ...options
    }: ShapeOptions & { align?: keyof typeof ALIGNMENTS; color?: ShapeOptions["fill"]; bold?: boolean } = {},
  ): Shape {
    const line = plainText(String(text)).replaceAll("\n", " ");
    const label: Label = {
      kind: "label",
      at: pointOf(at),
      text: line,
      anchor: { x: ALIGNMENTS[align], y: 0.5 },
      options: { ...options, fill: color ?? options.fill ?? "text" },
    };
    return label;
  },

  group(shapes: Shapes, { translate, scale, rotate, origin, ...options }: ShapeOptions & Transform = {}): Shape {
    return transform({ kind: "group", shapes: listOf(shapes), options }, { translate, scale, rotate, origin });
  },

  transform: (shape: Shape, how: Transform): Shape => transform(figureOf(shape), how),

  /** Without the width of its stroke. A label counts at the size that it has on a canvas with no `viewBox`. */
  bounds: (shape: Shape): Rect => boundsOf(figureOf(shape)),

  /** Moves a shape to one side of another, `gap` away, with their middles in line unless `align` says otherwise. */
  nextTo: (shape: Shape, other: Shape, side: Side, spacing: Spacing = {}): Shape =>
    nextTo(figureOf(shape), figureOf(other), side, spacing),

  /** The shape that is `share` of the way from one to another, in outline and in colour. */
  morph: (from: Shape, to: Shape, share: number): Shape => morph(figureOf(from), figureOf(to), share),
};
