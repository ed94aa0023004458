import type { CellMetrics, Context2D } from "../contract/pixels.js";
import type { Point } from "../geometry/point.js";
import type { Rect } from "../geometry/rect.js";
import { fitToCells } from "../raster/glyphs/fit.js";
import type { Script } from "../raster/glyphs/scripts.js";
import { OVERHANG } from "../raster/glyphs/typeface.js";
import type { Contour, OutlinePoint } from "./face.js";
import type { Shape } from "./font.js";

/** How far an italic leans for each unit of height: 11 degrees, as in DejaVu's own oblique. */
const SLANT = 0.194;

/** The height, in ems, up to which the letters of a complex script keep their size when tall marks must shrink. */
const BODY_HEIGHT = 0.62;

/** Whether to make a bold or an italic out of a plain shape. */
export interface Synthesis {
  readonly embolden: boolean;
  readonly slant: boolean;
}

/** How to set a shape in its cells. */
export interface Setting extends Synthesis {
  /** The size of the em, in pixels. */
  readonly size: number;
  /** The height in ems that goes in the middle of the row. Without one, the shape stands on the baseline. */
  readonly middle?: number;
  /** Moves heights, in ems, before they are scaled. */
  readonly snap?: (y: number) => number;
}

/** Between two quadratic control points in a row, the outline passes through the point half way. */
function trace(context: Context2D, points: Contour): void {
  const at = (index: number): OutlinePoint => points.at(index % points.length) as OutlinePoint;
  const through = (index: number): [number, number] => {
    const [point, next] = [at(index), at(index + 1)];
    if (point.on) return [point.x, point.y];
    return next.on ? [next.x, next.y] : [(point.x + next.x) / 2, (point.y + next.y) / 2];
  };
  if (points.length < 2) return;
  context.moveTo(...through(-1));
  points.forEach(({ x, y, on, cubic }, index) => {
    if (on) context.lineTo(x, y);
    else if (!cubic) context.quadraticCurveTo(x, y, ...through(index));
    else if (at(index - 1).cubic) context.bezierCurveTo(at(index - 1).x, at(index - 1).y, x, y, ...through(index));
  });
  context.closePath();
}

/** Fills a shape's layers. `place` takes a point from ems to pixels, and a stroke of some width makes the shape bold. */
function fillLayers(context: Context2D, shape: Shape, stroke: number, place: (point: Point) => Point): void {
  const ink = context.fillStyle;
  for (const { contours, color } of shape.layers) {
    if (contours.length === 0) continue;
    context.fillStyle = color ?? ink;
    context.beginPath();
    for (const contour of contours) {
      trace(
        context,
        contour.map((point) => ({ ...point, ...place(point) })),
      );
    }
    context.fill();
    if (stroke === 0 || color) continue;
    context.strokeStyle = ink;
    context.lineWidth = stroke;
    context.lineJoin = "round";
    context.stroke();
  }
  context.fillStyle = ink;
}

const strokeOf = ({ embolden }: Synthesis, size: number): number => (embolden ? size / 28 : 0);
const leanOf = ({ slant }: Synthesis, y: number): number => (slant ? (y - 0.3) * SLANT : 0);

/** Draws a cluster in the middle of its cells. */
export function drawShape(context: Context2D, shape: Shape, setting: Setting, box: Rect, cell: CellMetrics): void {
  const { middle, snap = (y) => y } = setting;
  const tooWide = shape.advance * setting.size > box.width * OVERHANG;
  const size = tooWide ? (box.width * OVERHANG) / shape.advance : setting.size;
  const left = box.x + Math.round((box.width - shape.advance * size) / 2);
  const baseline = box.y + (middle === undefined ? cell.baseline : Math.round(box.height / 2 + middle * size));
  fillLayers(context, shape, strokeOf(setting, size), ({ x, y }) => ({
    x: left + (x + leanOf(setting, y)) * size,
    y: baseline - snap(y) * size,
  }));
}

/** Draws a word or a cluster of a complex script, fitted to its cells. */
export function drawFitted(
  context: Context2D,
  shape: Shape,
  setting: Synthesis & { readonly script: Script },
  box: Rect,
  cell: CellMetrics,
): void {
  const size = cell.fontSize * setting.script.size;
  let [top, bottom] = [0, 0];
  for (const { y } of shape.layers.flatMap((layer) => layer.contours.flat())) {
    top = Math.max(top, y);
    bottom = Math.min(bottom, y);
  }
  const extent = { advance: shape.advance * size, ascent: top * size, descent: -bottom * size };
  const { left, baseline, across, above, below } = fitToCells(extent, setting.script, box, cell);
  // Only the marks above the letters are squeezed, so that the letters of all words stay equally tall.
  const marks = above < 1 ? (top * above - BODY_HEIGHT) / (top - BODY_HEIGHT) : 1;
  const heightOf = (y: number): number =>
    y < 0 ? y * below : Math.min(y, BODY_HEIGHT) + Math.max(0, y - BODY_HEIGHT) * marks;
  fillLayers(context, shape, strokeOf(setting, size), ({ x, y }) => ({
    x: left + (x * across + leanOf(setting, y)) * size,
    y: baseline - heightOf(y) * size,
  }));
}

/** Draws a shape at its own width, or narrowed by a factor, from the left end of its baseline. */
export function drawAt(context: Context2D, shape: Shape, setting: Setting, start: Point, narrowed: number): void {
  const { size } = setting;
  fillLayers(context, shape, strokeOf(setting, size), ({ x, y }) => ({
    x: start.x + (x * narrowed + leanOf(setting, y)) * size,
    y: start.y - y * size,
  }));
}

/** The box that stands for a glyph that no font has. */
export function drawMissing(context: Context2D, box: Rect, { line, baseline }: CellMetrics): void {
  context.beginPath();
  for (const inset of [line, line * 2]) {
    context.rect(box.x + inset, box.y + line + inset, box.width - inset * 2, baseline - inset * 2);
  }
  context.fill("evenodd");
}
