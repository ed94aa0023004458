import { clamp, type Painter, Rect, textWidth, truncate } from "../../core.js";
import { columnOf, type Model, type Plot, rowOf } from "./plot.js";

const LABEL = { color: "muted" };
const LINE = { color: "border" };
const GRID = { stroke: "muted", strokeWidth: 0.08, opacity: 0.25, only: "pixels" } as const;

function drawY(painter: Painter, plot: Plot, { bare, y: { bands } }: Model): void {
  const { cells, area } = plot;
  const room = cells.x - (bare ? 1 : 2);
  const ticked = new Set<number>();
  const grid: number[][] = [];
  for (const { value, label } of plot.y.ticks) {
    const row = Math.floor(rowOf(plot, value) - 1e-6);
    if (ticked.has(row)) continue;
    ticked.add(row);
    const text = truncate(label, room);
    painter.text(room - textWidth(text), row, text, LABEL);
    if (row < Rect.bottom(cells)) grid.push([area.x, rowOf(plot, value), Rect.right(area), rowOf(plot, value)]);
  }
  if (bare) return;
  if (!bands) painter.path(grid, GRID);
  for (let row = cells.y; row < Rect.bottom(cells); row++)
    painter.text(cells.x - 1, row, ticked.has(row) && !bands ? "┤" : "│", LINE);
  if (plot.showsX) painter.text(cells.x - 1, Rect.bottom(cells), ticked.has(Rect.bottom(cells)) ? "┴" : "└", LINE);
}

function drawX(painter: Painter, plot: Plot, { bare, x: { bands, axis } }: Model): void {
  const { cells } = plot;
  const { width, height } = painter.size;
  const row = Rect.bottom(cells) + (bare ? 0 : 1);
  const line = Array.from({ length: cells.width }, () => "─");
  // Names are shortened while a few letters of each fit. After that, only some are shown.
  const band = bands ? cells.width / bands.length : width;
  const longest = plot.x.ticks.reduce((most, { label }) => Math.max(most, textWidth(label)), 0);
  const room = band >= 5 ? Math.floor(band) - 1 : Math.min(longest, 12);
  const every = bands ? Math.ceil((Math.min(room, longest) + 1) / band) : 1;
  let free = 0;
  plot.x.ticks.forEach(({ value, label }, index) => {
    if (index % every !== 0) return;
    const text = truncate(label, room);
    const middle = columnOf(plot, value);
    const column = clamp(Math.floor(middle), cells.x, Rect.right(cells) - 1);
    const x = clamp(Math.round((bands ? middle : column + 0.5) - textWidth(text) / 2), 0, width - textWidth(text));
    if (x < free) return;
    free = x + painter.text(x, row, text, LABEL) + 1;
    if (!bands) line[column - cells.x] = "┬";
  });
  if (!bare) painter.text(cells.x, row - 1, line.join(""), LINE);
  if (axis.title && row + 1 < height) {
    const title = truncate(axis.title, cells.width);
    painter.text(cells.x + ((cells.width - textWidth(title)) >> 1), row + 1, title, LABEL);
  }
}

/** Draws all of a chart but its data. */
export function drawAxes(painter: Painter, plot: Plot, model: Model, showsLegend: boolean): void {
  if (plot.showsY) drawY(painter, plot, model);
  if (plot.showsX) drawX(painter, plot, model);
  if (plot.header === 0) return;
  const { title, hidden } = model.y.axis;
  const taken = title && !hidden ? painter.text(0, 0, truncate(title, painter.size.width), LABEL) + 3 : 0;
  if (showsLegend) model.legend?.(painter, Rect.fromEdges(Math.max(taken, plot.cells.x), 0, Rect.right(plot.cells), 1));
  const last = plot.legend.at(-1);
  const shift = last?.y === 0 ? painter.size.width - (last.x + 2 + textWidth(last.name)) : 0;
  for (const { x, y, name, color } of plot.legend) {
    painter.text(x + shift, y, "●", { color });
    painter.text(x + shift + 2, y, name);
  }
}
