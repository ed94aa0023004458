import {
  type Color,
  type DragEvent,
  type Painter,
  type Point,
  type PointerEvent,
  Rect,
  textWidth,
} from "../../core.js";
import { CELL_ASPECT, type Contour } from "../curves.js";

/** How a shape is painted. A group passes it on to the shapes inside that do not say. */
export interface ShapeStyle {
  fill?: Color;
  /** With neither this nor `fill`, a shape is stroked in the text colour. */
  stroke?: Color;
  /** In cell widths, at any scale. */
  strokeWidth?: number;
  /** Lengths on and off, in cell widths. */
  dash?: readonly number[];
  /** From 0 to 1. That of a group multiplies those inside it. */
  opacity?: number;
}

/** Gets the event of the canvas, and the pointer's place in the canvas's own units. */
type Handler<Event = PointerEvent> = (event: Event, point: Point) => unknown;

/** An event goes to the topmost shape that has handlers, then to the groups around it, then to the canvas. */
export interface ShapeHandlers {
  onClick?: Handler;
  onDoubleClick?: Handler;
  onPointerDown?: Handler;
  onPointerUp?: Handler;
  onPointerMove?: Handler;
  onPointerEnter?: Handler;
  onPointerLeave?: Handler;
  onDragStart?: Handler<DragEvent>;
  onDrag?: Handler<DragEvent>;
  onDragEnd?: Handler<DragEvent>;
}

/** What any shape can be given. */
export interface ShapeOptions extends ShapeStyle, ShapeHandlers {
  /** Gives the shape a view of its bounds, and keeps it the same shape through a drag if others come and go. */
  id?: string;
  /** What a screen reader says for it. */
  label?: string;
  /** Names by which `Tagged` finds it, in a list or with spaces between them. None by default. */
  tags?: string | readonly string[];
  /** @internal Which character of a formula it shows. */
  glyph?: string;
}

export interface Outline {
  readonly kind: "outline";
  readonly options: ShapeOptions;
  readonly contours: readonly Contour[];
  readonly closed: boolean;
  readonly heads?: "end" | "both";
  readonly only?: "pixels";
  /** Paints it in place of its fill, as an image does. */
  readonly paint?: (painter: Painter, shape: Outline, opacity: number) => void;
  /** Part of the way to another paint. Colours are mixed as they are drawn, when the theme is known. */
  readonly fading?: { readonly from: Pick<Outline, "options" | "fading">; readonly share: number };
}

export interface Label {
  readonly kind: "label";
  readonly options: ShapeOptions & { readonly bold?: boolean };
  readonly text: string;
  readonly at: Point;
  /** Which part of the text lies at the point, from 0 to 1 each way. */
  readonly anchor: Point;
  /** It stands in for outlines that only pixels show, and so adds nothing to the bounds of their group. */
  readonly only?: "cells";
}

export interface Group {
  readonly kind: "group";
  readonly options: ShapeOptions;
  readonly shapes: readonly Figure[];
  /** Morphs the parts of two groups that both have it, which are otherwise paired in order. */
  readonly morphParts?: (from: Group, to: Group, share: number) => Figure[];
  /** It stands in for a shape that is still loading, which replaces it with no morph. */
  readonly isPlaceholder?: boolean;
}

export type Figure = Outline | Label | Group;

/** Moves every point of a shape. */
export function mapShape(shape: Figure, move: (x: number, y: number) => Point): Figure {
  if (shape.kind === "group") return { ...shape, shapes: shape.shapes.map((inner) => mapShape(inner, move)) };
  if (shape.kind === "label") return { ...shape, at: move(shape.at.x, shape.at.y) };
  const contours = shape.contours.map((points) => {
    const moved: number[] = [];
    for (let at = 0; at + 1 < points.length; at += 2) {
      const { x, y } = move(points[at] as number, points[at + 1] as number);
      moved.push(x, y);
    }
    return moved;
  });
  return { ...shape, contours };
}

/** A label's box. `rowHeight` is that of a row of text, where a column is 1 wide. */
export function labelBox({ text, at, anchor }: Label, rowHeight: number): Rect {
  const width = textWidth(text);
  return Rect.of(at.x - width * anchor.x, at.y - rowHeight * anchor.y, width, rowHeight);
}

/** Unlike a union of rectangles, this counts a line that has no height. */
export function boundsOf(shape: Figure, rowHeight = CELL_ASPECT): Rect {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  const add = (x: number, y: number): void => {
    if (!Number.isFinite(x + y)) return;
    [left, top, right, bottom] = [Math.min(left, x), Math.min(top, y), Math.max(right, x), Math.max(bottom, y)];
  };
  const visit = (inner: Figure): void => {
    if (inner.kind === "group") inner.shapes.forEach(visit);
    else if (inner.kind === "label") {
      if (inner.only && inner !== shape) return;
      const box = labelBox(inner, rowHeight);
      add(box.x, box.y);
      add(Rect.right(box), Rect.bottom(box));
    } else {
      for (const points of inner.contours) {
        for (let at = 0; at < points.length; at += 2) add(points[at] as number, points[at + 1] as number);
      }
    }
  };
  visit(shape);
  return left <= right ? Rect.fromEdges(left, top, right, bottom) : Rect.of(0, 0, 0, 0);
}

/** A contour that ends where it began, if the shape is closed. */
export const strokeOf = (points: Contour, closed: boolean): Contour =>
  closed ? [...points, ...points.slice(0, 2)] : points;

export const inherit = (outer: ShapeStyle, inner: ShapeStyle): ShapeStyle => ({
  fill: inner.fill ?? outer.fill,
  stroke: inner.stroke ?? outer.stroke,
  strokeWidth: inner.strokeWidth ?? outer.strokeWidth,
  dash: inner.dash ?? outer.dash,
  opacity: (inner.opacity ?? 1) * (outer.opacity ?? 1),
});
