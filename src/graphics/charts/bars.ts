import { type Color, clamp, type Painter, Rect } from "../../core.js";
import { boxPoints, type Contour } from "../curves.js";
import { fillToAxis } from "./fill.js";
import { columnOf, type Plot, rowOf } from "./plot.js";

/** The least that blocks can show. */
const SLIVER = 1 / 8;

/** Fills bars. In cells, a bar too short to show above the axis is drawn as a sliver, so that it differs from zero. */
export function fillBars(painter: Painter, plot: Plot, bars: readonly Contour[], fill: Color, lying = false): void {
  const { area, cells } = plot;
  const floor = Rect.bottom(cells);
  const slivers = bars.flatMap(([left = 0, top = 0, right = 0, , , bottom = 0]) => {
    if (lying)
      return left === area.x && right > left && right < left + SLIVER
        ? [boxPoints(left, top, left + SLIVER, bottom)]
        : [];
    return bottom >= floor && top < bottom && top > floor - SLIVER
      ? [boxPoints(left, floor - SLIVER, right, floor)]
      : [];
  });
  painter.path(slivers, { fill, only: "cells" });
  fillToAxis(painter, plot, bars, fill);
}

/** An upright bar between two values. */
export function uprightBar(plot: Plot, left: number, right: number, from: number, to: number): Contour {
  const { area, y } = plot;
  const row = (value: number): number =>
    clamp(rowOf(plot, y.log ? Math.max(value, y.min) : value), area.y, Rect.bottom(area));
  const [base, end] = [row(from), row(to)];
  return boxPoints(left, end, right, base);
}

/** The rectangle of a horizontal bar between two values. */
export function lyingBar(plot: Plot, top: number, bottom: number, from: number, to: number): Contour {
  const { area, x } = plot;
  const column = (value: number): number =>
    clamp(columnOf(plot, x.log ? Math.max(value, x.min) : value), area.x, Rect.right(area));
  const [base, end] = [column(from), column(to)];
  return boxPoints(base, top, end, bottom);
}

/**
 * The position of each of `lanes` side-by-side bars in a band. Where there is room, all are the same whole number of
 * cells thick.
 */
export function laneOf(start: number, band: number, lanes: number, lane: number): [from: number, to: number] {
  const whole =
    Math.floor(Math.min(band * 0.8, band >= lanes + 1 ? band - 1 : band) / lanes) ||
    Math.floor(Math.min(1, band / lanes));
  const thickness = whole || band / lanes;
  const first = start + (band - thickness * lanes) / 2;
  const from = (whole ? Math.ceil(first - 0.5 - 1e-6) : first) + lane * thickness;
  return [from, from + thickness];
}
