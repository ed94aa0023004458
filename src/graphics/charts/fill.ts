import { type Color, type Painter, Rect } from "../../core.js";
import type { Contour } from "../curves.js";
import type { Plot } from "./plot.js";

/** Fills shapes that stand on the x axis. Pixels reach its line, in the middle of its row; blocks would hide that line. */
export function fillToAxis(painter: Painter, plot: Plot, contours: readonly Contour[], fill: Color, opacity = 1): void {
  const { cells } = plot;
  painter.within(cells, () => painter.path(contours, { fill, opacity }));
  if (!plot.showsX) return;
  const axis = Rect.of(cells.x, Rect.bottom(cells), cells.width, 1);
  painter.within(axis, () => painter.path(contours, { fill, opacity, only: "pixels" }));
}
