import { type Color, type Painter, Rect } from "../../core.js";
import type { Contour } from "../curves.js";
import type { Plot } from "./plot.js";

/**
 * Fills shapes that stand on the x axis. In pixels they reach the axis line. In cells they stop above its row, since
 * block characters would hide the line.
 */
export function fillToAxis(painter: Painter, plot: Plot, contours: readonly Contour[], fill: Color, opacity = 1): void {
  const { cells } = plot;
  painter.within(cells, () => painter.path(contours, { fill, opacity }));
  if (!plot.showsX) return;
  const axis = Rect.of(cells.x, Rect.bottom(cells), cells.width, 1);
  painter.within(axis, () => painter.path(contours, { fill, opacity, only: "pixels" }));
}
