import { clamp, Rect } from "../../core.js";
import { boxPoints, type Contour } from "../curves.js";
import { columnOf, type Plot, rowOf } from "./plot.js";

/** The least that blocks can show, so that a small value is told from none. */
const SLIVER = 1 / 8;

/** An upright bar between two values. */
export function uprightBar(plot: Plot, left: number, right: number, from: number, to: number): Contour {
  const { area, cells, y } = plot;
  const row = (value: number): number =>
    clamp(rowOf(plot, y.log ? Math.max(value, y.min) : value), area.y, Rect.bottom(area));
  const [base, end] = [row(from), row(to)];
  const hidden = from === 0 && to > Math.max(0, y.min) && end > Rect.bottom(cells) - SLIVER;
  return boxPoints(left, hidden ? Rect.bottom(cells) - SLIVER : end, right, base);
}

/** A bar that lies on its side, between two values. */
export function lyingBar(plot: Plot, top: number, bottom: number, from: number, to: number): Contour {
  const { area, x } = plot;
  const column = (value: number): number =>
    clamp(columnOf(plot, x.log ? Math.max(value, x.min) : value), area.x, Rect.right(area));
  const [base, end] = [column(from), column(to)];
  return boxPoints(base, top, from === 0 && to > Math.max(0, x.min) ? Math.max(end, base + SLIVER) : end, bottom);
}

/** Where each of `lanes` bars lies in a band. They keep to whole cells, and are all as thick, where there is room. */
export function laneOf(start: number, band: number, lanes: number, lane: number): [from: number, to: number] {
  const whole =
    Math.floor(Math.min(band * 0.8, band >= lanes + 1 ? band - 1 : band) / lanes) ||
    Math.floor(Math.min(1, band / lanes));
  const thickness = whole || band / lanes;
  const first = start + (band - thickness * lanes) / 2;
  const from = (whole ? Math.ceil(first - 0.5 - 1e-6) : first) + lane * thickness;
  return [from, from + thickness];
}
