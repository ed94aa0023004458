import type { Color, Painter } from "../../core.js";
import type { PlotLayer } from "../../graphics/charts/function-plot.js";
import { columnOf, type Plot, rowOf } from "../../graphics/charts/plot.js";
import { CELL_ASPECT } from "../../graphics/curves.js";
import { type Place, pointOf } from "../../graphics/shapes/placing.js";
import { unitsAt } from "./implicit-curve.js";

/** How a vector field is drawn. */
export interface VectorFieldOptions {
  /** Puts it in the legend. */
  name?: string;
  /** Defaults to the next of the theme's series colours. */
  color?: Color;
  /** The columns from one arrow to the next, 2 at least. Defaults to 4. */
  spacing?: number;
}

/** An arrow in the middle of a cell. Its angle is as it looks on the screen, in radians clockwise from the right. */
interface Arrow {
  readonly column: number;
  readonly row: number;
  readonly angle: number;
  readonly length: number;
}

const ARROW_SIGNS = "→↘↓↙←↖↑↗";
const HEAD = { share: 0.35, spread: 0.5 };

function arrowsOf(vectorAt: (x: number, y: number) => Place, plot: Plot, spacing: number): Arrow[] {
  const along = (start: number, length: number, step: number): number[] => {
    const count = Math.floor(length / step);
    const first = start + ((length - 1 - (count - 1) * step) >> 1);
    return Array.from({ length: count }, (_, index) => first + index * step);
  };
  const { cells } = plot;
  return along(cells.y, cells.height, Math.round(spacing / CELL_ASPECT)).flatMap((row) =>
    along(cells.x, cells.width, spacing).flatMap((column) => {
      const [x, y] = unitsAt(plot, column + 0.5, row + 0.5);
      const vector = pointOf(vectorAt(x, y));
      const length = Math.hypot(vector.x, vector.y);
      if (!Number.isFinite(length)) return [];
      // A short step along the vector gives its direction on any scale, a logarithmic one included.
      const [nextX, nextY] = unitsAt(plot, column + 0.501, row + 0.499);
      const step = Math.min(nextX - x, nextY - y) / (length || 1);
      const across = columnOf(plot, x + vector.x * step) - columnOf(plot, x);
      const down = (rowOf(plot, y + vector.y * step) - rowOf(plot, y)) * CELL_ASPECT;
      return { column, row, angle: Math.atan2(down, across), length };
    }),
  );
}

function drawArrow(
  painter: Painter,
  { column, row, angle }: Arrow,
  strength: number,
  spacing: number,
  color: Color,
): void {
  const sign = strength > 0 ? (ARROW_SIGNS.at(Math.round((angle * 4) / Math.PI)) as string) : "·";
  painter.text(column, row, sign, { color, dim: strength < 0.4, only: strength > 0 ? "cells" : undefined });
  if (strength === 0) return;
  const length = spacing * (0.25 + 0.55 * strength);
  const from = ([x = 0, y = 0]: number[], turn: number, by: number): number[] => [
    x + Math.cos(angle + turn) * by,
    y + (Math.sin(angle + turn) * by) / CELL_ASPECT,
  ];
  const tip = from([column + 0.5, row + 0.5], 0, length / 2);
  const barb = (turn: number): number[] => from(tip, turn, -Math.min(1, length * HEAD.share));
  const contours = [
    [...from(tip, 0, -length), ...tip],
    [...barb(HEAD.spread), ...tip, ...barb(-HEAD.spread)],
  ];
  painter.path(contours, { stroke: color, strokeWidth: 0.14, opacity: 0.45 + 0.55 * strength, only: "pixels" });
}

/** Arrows that show a vector at each place, for the `curves` of a `FunctionPlot`. A longer vector is longer and brighter. */
export function vectorField(
  vectorAt: (x: number, y: number) => Place,
  { name, color, spacing = 4 }: VectorFieldOptions = {},
): PlotLayer {
  if (typeof vectorAt !== "function") throw new TypeError("A vector field needs a function of x and y.");
  const step = spacing >= 2 ? Math.round(spacing) : 2;
  return {
    kind: "layer",
    name,
    color,
    draw(painter, plot, stroke) {
      const arrows = arrowsOf(vectorAt, plot, step);
      // The longest tenth all count as full, so that the arrows beside a pole do not make the rest vanish.
      const lengths = arrows.map(({ length }) => length).sort((a, b) => a - b);
      const full = lengths[Math.floor(lengths.length * 0.9)] || Number.MIN_VALUE;
      for (const arrow of arrows) drawArrow(painter, arrow, Math.min(1, arrow.length / full), step, stroke);
    },
    read(x, y, format) {
      const vector = pointOf(vectorAt(x, y));
      return Number.isFinite(vector.x + vector.y) ? `(${format(vector.x)}, ${format(vector.y)})` : undefined;
    },
  };
}
