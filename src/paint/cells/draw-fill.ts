import { Rect } from "../../geometry/rect.js";
import { alphaOf, isTranslucent, type PackedColor, TRANSPARENT } from "../../style/color.js";
import { mixColors } from "../../style/mix.js";
import { locate } from "../../style/stops.js";
import type { FillOp, Gradient, ShadowOp } from "../display-list.js";
import { BACKGROUND, type CellGrid, GLYPH, STYLE, WORDS } from "./grid.js";
import { claim, colorWord, coverCell, unifyWideGlyphs } from "./write.js";

/** A tint this faint is meant to look like the background, and would hide text if that were guessed wrongly. */
const FAINT = 0.2;

function cover(grid: CellGrid, area: Rect, color: PackedColor): void {
  if (Rect.isEmpty(area) || color === TRANSPARENT) return;
  const right = Rect.right(area);
  const tints = isTranslucent(color);
  const needsGround = tints && grid.palette.guessed === true && alphaOf(color) <= FAINT;
  // Most of a fill lies on blank cells of one colour, so it is blended again only where that colour changes.
  let under: number | undefined;
  let over = 0;
  for (let y = area.y; y < Rect.bottom(area); y++) {
    const row = tints ? (grid.rows[y] as Int32Array) : claim(grid, y, area.x, right);
    for (let x = area.x; x < right; x++) {
      const at = x * WORDS;
      const ground = row[at + BACKGROUND] as number;
      if (needsGround && ground === 0) continue;
      if (row[at + GLYPH] !== 0 || row[at + STYLE] !== 0) {
        coverCell(grid, row, x, color);
        continue;
      }
      if (ground !== under) over = colorWord(grid, color, ground, "background");
      under = ground;
      row[at + BACKGROUND] = over;
    }
    if (!tints) continue;
    grid.ends[y] = Math.max(right, grid.ends[y] as number);
    unifyWideGlyphs(row, area.x, right);
  }
}

/** Each cell takes the colour at its middle. Distances are in cell widths, so that an angle looks as it is named. */
function coverWithGradient(grid: CellGrid, area: Rect, rect: Rect, { angle, stops }: Gradient): void {
  const across = Math.sin((angle * Math.PI) / 180);
  const down = -2 * Math.cos((angle * Math.PI) / 180);
  const length = Math.abs(rect.width * across) + Math.abs(rect.height * down);
  const offsets = stops.map(({ offset }) => offset);
  for (let y = area.y; y < Rect.bottom(area); y++) {
    for (let x = area.x; x < Rect.right(area); x++) {
      const along = (x + 0.5 - rect.x - rect.width / 2) * across + (y + 0.5 - rect.y - rect.height / 2) * down;
      const { index, share } = locate(offsets, 0.5 + along / length);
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
