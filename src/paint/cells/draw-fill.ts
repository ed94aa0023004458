import { Rect } from "../../geometry/rect.js";
import { alphaOf, isTranslucent, type PackedColor, TRANSPARENT } from "../../style/color.js";
import { mixColors } from "../../style/mix.js";
import { locate } from "../../style/stops.js";
import type { FillOp, Gradient, ShadowOp } from "../display-list.js";
import { BACKGROUND, type CellGrid, endOfBlanks, WORDS } from "./grid.js";
import { colorWord, splitWideGlyphs, tintCell, unifyWideGlyphs } from "./write.js";

/** A tint this faint is meant to look like the background, and would hide text if that were guessed wrongly. */
const FAINT = 0.2;

/** Where the cells with the background of the one at a column end, or `limit`. */
function endOfBackground(grid: CellGrid, y: number, from: number, limit: number): number {
  const row = grid.rows[y] as Int32Array;
  const last = Math.min(limit - 1, grid.tails[y] as number);
  const background = row[from * WORDS + BACKGROUND];
  for (let x = from + 1; x <= last; x++) if (row[x * WORDS + BACKGROUND] !== background) return x;
  return limit;
}

/** Replaces cells with blanks. A theme's colour adapts to what is under it, so each background is a run of its own. */
function paintRow(grid: CellGrid, y: number, from: number, to: number, color: PackedColor): void {
  const row = grid.rows[y] as Int32Array;
  splitWideGlyphs(row, from, to);
  for (let x = from; x < to; ) {
    const end = endOfBackground(grid, y, x, to);
    grid.fill(y, x, end, colorWord(grid, color, row[x * WORDS + BACKGROUND] as number, "background"));
    x = end;
  }
}

/** Blends a translucent colour into cells. A run of blanks is blended once. */
function tintRow(grid: CellGrid, y: number, from: number, to: number, color: PackedColor): void {
  const row = grid.rows[y] as Int32Array;
  const needsBackground = grid.palette.guessed === true && alphaOf(color) <= FAINT;
  for (let x = from; x < to; ) {
    const under = row[x * WORDS + BACKGROUND] as number;
    const end = endOfBlanks(grid, y, x, to, under);
    if (under !== 0 || !needsBackground) {
      if (end > x) grid.recolorBlanks(y, x, end, colorWord(grid, color, under, "background"));
      else tintCell(grid, y, x, color);
    }
    x = Math.max(end, x + 1);
  }
  unifyWideGlyphs(row, from, Math.min(to, grid.tails[y] as number));
}

function cover(grid: CellGrid, area: Rect, color: PackedColor): void {
  if (Rect.isEmpty(area) || color === TRANSPARENT) return;
  const coverRow = isTranslucent(color) ? tintRow : paintRow;
  for (let y = area.y; y < area.y + area.height; y++) coverRow(grid, y, area.x, area.x + area.width, color);
}

/** Each cell takes the colour at its middle. Distances are in cell widths, so that an angle looks as it is named. */
function coverWithGradient(grid: CellGrid, area: Rect, rect: Rect, { angle, stops, radial }: Gradient): void {
  const across = Math.sin((angle * Math.PI) / 180);
  const down = -2 * Math.cos((angle * Math.PI) / 180);
  const length = Math.abs(rect.width * across) + Math.abs(rect.height * down);
  const offsets = stops.map(({ offset }) => offset);
  for (let y = area.y; y < Rect.bottom(area); y++) {
    for (let x = area.x; x < Rect.right(area); x++) {
      const along = (x + 0.5 - rect.x - rect.width / 2) * across + (y + 0.5 - rect.y - rect.height / 2) * down;
      const place = radial
        ? Math.hypot(
            ((x + 0.5 - rect.x) / rect.width - radial.x) / radial.radiusX,
            ((y + 0.5 - rect.y) / rect.height - radial.y) / radial.radiusY,
          )
        : 0.5 + along / length;
      const { index, share } = locate(offsets, place);
      const [from, to] = [stops[index]?.color as PackedColor, stops[index + 1]?.color as PackedColor];
      cover(grid, Rect.of(x, y, 1, 1), mixColors(from, to, share, grid.palette, "background"));
    }
  }
}

export function drawFill(grid: CellGrid, { rect, clip, color, gradient }: FillOp): void {
  if (gradient) coverWithGradient(grid, Rect.intersect(rect, clip), rect, gradient);
  else cover(grid, Rect.intersect(rect, clip), color);
}

/** Cells have no blur. A shadow starts at the nearest edge of a cell, and covers the last cells that it reaches into. */
export function drawShadow(grid: CellGrid, { rect, clip, color }: ShadowOp): void {
  const { round, ceil } = Math;
  const cells = Rect.fromEdges(
    round(rect.x),
    round(rect.y),
    ceil(Rect.right(rect) - 1e-6),
    ceil(Rect.bottom(rect) - 1e-6),
  );
  cover(grid, Rect.intersect(cells, clip), color);
}
