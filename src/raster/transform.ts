import { invert, type Matrix, mapPoint, multiply } from "../geometry/matrix.js";
import type { Point } from "../geometry/point.js";
import { Rect } from "../geometry/rect.js";
import type { Mask, Op, Transform } from "../paint/display-list.js";
import { exactPoint, type PointerPlace } from "../paint/hit.js";
import { type CellMetrics, pixelRect } from "./metrics.js";
import type { Context2D } from "./surface.js";

/** How far along its tangents the control points of a quarter circle lie, as a share of the radius. */
const KAPPA = 0.5523;
/** Text is drawn from glyphs at most this many times their usual size. */
const FINEST = 8;

/** Traces a mask in the screen's pixels, so that the context's own transform is left alone. */
function traceMask(context: Context2D, { rect, radii, matrix }: Mask, cell: CellMetrics): void {
  const at = (x: number, y: number): [number, number] => {
    const point = mapPoint(matrix, { x, y });
    return [point.x * cell.width, point.y * cell.height];
  };
  const [left, top, right, bottom] = [rect.x, rect.y, Rect.right(rect), Rect.bottom(rect)];
  // Each corner, clockwise, with the direction in which the outline arrives at it. A row is two cell widths.
  const corners = [
    [left, top, 0, -1],
    [right, top, 1, 0],
    [right, bottom, 0, 1],
    [left, bottom, -1, 0],
  ] as const;
  context.beginPath();
  for (const [index, [x, y, dx, dy]] of corners.entries()) {
    const radius = radii?.[index] ?? 0;
    const before = (length: number): [number, number] => at(x - dx * length, y - (dy * length) / 2);
    const after = (length: number): [number, number] => at(x - dy * length, y + (dx * length) / 2);
    if (index === 0) context.moveTo(...before(radius));
    else context.lineTo(...before(radius));
    const handle = radius * (1 - KAPPA);
    if (radius > 0) context.bezierCurveTo(...before(handle), ...after(handle), ...after(radius));
  }
  context.closePath();
}

/** How many times larger than usual glyphs must be made, to stay sharp under a map. Turning them blurs them too. */
export function magnification([a, b, c, d]: Matrix): number {
  const scale = Math.max(Math.hypot(a, b * 2), Math.hypot(c / 2, d));
  return Math.min(FINEST, Math.max(1, Math.ceil(scale * (b === 0 && c === 0 ? 1 : 2) - 0.01)));
}

/** Clips a context to a transform's area and masks, and maps it for an op that is then drawn in cells of size `drawn`. */
export function applyTransform(context: Context2D, transform: Transform, cell: CellMetrics, drawn: CellMetrics): void {
  const { x, y, width, height } = pixelRect(transform.area, cell);
  context.beginPath();
  context.rect(x, y, width, height);
  context.clip();
  for (const mask of transform.masks) {
    traceMask(context, mask, cell);
    context.clip();
  }
  const toCells: Matrix = [1 / drawn.width, 0, 0, 1 / drawn.height, 0, 0];
  context.transform(...multiply([cell.width, 0, 0, cell.height, 0, 0], multiply(transform.matrix, toCells)));
}

/** The cell, in an op's own coordinates, that the rich look draws at a place on the screen, unless a clip hides it. */
export function pointOnOp({ clip, transform }: Op, place: PointerPlace): Point | undefined {
  if (!transform) return Rect.contains(clip, { x: place.x, y: place.y }) ? place : undefined;
  const point = exactPoint(place);
  const inverse = invert(transform.matrix);
  const own = inverse && Rect.contains(transform.area, point) && mapPoint(inverse, point);
  return own && Rect.contains(transform.clip, own) ? { x: Math.floor(own.x), y: Math.floor(own.y) } : undefined;
}
