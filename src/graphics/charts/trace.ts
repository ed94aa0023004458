import { type Color, clamp, type Painter, Rect } from "../../core.js";
import { type Contour, dashed, dotPoints } from "../curves.js";
import { columnOf, type Plot, rowOf } from "./plot.js";
import { isPlottable, type Values } from "./series.js";

/**
 * Each column is divided into slots, and the points in one slot are merged. A slot is about a pixel wide, and a braille
 * dot is a whole number of them.
 */
const SLOTS_PER_COLUMN = 8;
/** Pixel renderers lose precision on points that are very far off. This is far enough to keep a line's slope. */
const FAR = 10_000;
const LINE_WIDTH = 0.22;
export const DOT_WIDTH = 0.7;

/**
 * A line through some values, in cells, broken at gaps. Of the points that fall in one thin slot only the first, least,
 * greatest and last are kept, which draws the same pixels as all of them would: no spike is lost.
 */
export function trace(plot: Plot, values: Values, xs?: ArrayLike<number>): Contour[] {
  const { x: across, y: up, area } = plot;
  const slots = Math.ceil(area.width * SLOTS_PER_COLUMN);
  const origin = across.log ? Math.log(across.min) : across.min;
  const perUnit = slots / ((across.log ? Math.log(across.max) : across.max) - origin);
  const contours: number[][] = [];
  let points: number[] = [];
  let slot = -2;
  let first = -1;
  let last = -1;
  let lowAt = -1;
  let highAt = -1;
  let low = 0;
  let high = 0;
  let broken = true;

  // One step past the end writes out the last slot.
  for (let index = 0; index <= values.length; index++) {
    let next = -3;
    let value = 0;
    if (index < values.length) {
      const x = xs ? xs[index] : index;
      const y = values[index];
      if (!isPlottable(y, up.log) || !isPlottable(x, across.log)) {
        broken = true;
        continue;
      }
      const at = ((across.log ? Math.log(x) : x) - origin) * perUnit;
      next = at < 0 ? -1 : at > slots ? slots + 1 : at | 0;
      value = y;
    }
    // A gap inside one slot is too thin to see. The exceptions are the two slots that collect all points off either
    // side.
    if (next !== slot || (broken && (next < 0 || next > slots))) {
      if (first >= 0) keep(points, plot, values, xs, [first, Math.min(lowAt, highAt), Math.max(lowAt, highAt), last]);
      if (broken && points.length > 0) {
        contours.push(points);
        points = [];
      }
      slot = next;
      first = lowAt = highAt = index;
      low = high = value;
    } else if (value < low) {
      low = value;
      lowAt = index;
    } else if (value > high) {
      high = value;
      highAt = index;
    }
    last = index;
    broken = false;
  }
  return points.length > 0 ? [...contours, points] : contours;
}

function keep(
  points: number[],
  plot: Plot,
  values: Values,
  xs: ArrayLike<number> | undefined,
  indexes: number[],
): void {
  const { area } = plot;
  indexes.forEach((index, place) => {
    if (index === indexes[place - 1]) return;
    const [x, y] = [columnOf(plot, xs?.[index] ?? index), rowOf(plot, values[index] as number)];
    points.push(inside(x, Rect.right(area)), inside(clamp(y, -FAR, FAR), Rect.bottom(area)));
  });
}

/** A point on the far edge of the plot would fall in the cell beyond it. */
export const inside = (position: number, edge: number): number =>
  Math.abs(position - edge) < 0.002 ? edge - 0.002 : position;

/** Strokes traced lines. A value with a gap on each side is a dot. */
export function strokeLines(
  painter: Painter,
  contours: readonly Contour[],
  stroke: Color,
  dash?: readonly number[],
): void {
  const lines = contours.filter((points) => points.length > 2);
  const { width } = painter.size;
  // A dot at either end of the plot is moved in, so that the view's edge does not cut it in half.
  const whole = (x: number): number => (x < 0 || x > width ? x : clamp(x, DOT_WIDTH / 2, width - DOT_WIDTH / 2));
  const dots = contours.filter((points) => points.length === 2).map(([x = 0, y = 0]) => dotPoints(whole(x), y));
  painter.path(dash ? lines.flatMap((points) => dashed(points, dash)) : lines, { stroke, strokeWidth: LINE_WIDTH });
  if (dots.length > 0) painter.path(dots, { stroke, strokeWidth: DOT_WIDTH });
}
