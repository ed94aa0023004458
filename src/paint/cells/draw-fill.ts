import { Rect } from "../../geometry/rect.js";
import { isTranslucent, type PackedColor } from "../../style/color.js";
import type { FillOp, ShadowOp } from "../display-list.js";
import type { CellGrid } from "./grid.js";
import { claim, coverCell, unifyWideGlyphs } from "./write.js";

function cover(grid: CellGrid, area: Rect, color: PackedColor): void {
  if (Rect.isEmpty(area)) return;
  const right = Rect.right(area);
  const tints = isTranslucent(color);
  for (let y = area.y; y < Rect.bottom(area); y++) {
    const row = tints ? (grid.rows[y] as Int32Array) : claim(grid, y, area.x, right);
    for (let x = area.x; x < right; x++) coverCell(grid, row, x, color);
    if (!tints) continue;
    grid.ends[y] = Math.max(right, grid.ends[y] as number);
    unifyWideGlyphs(row, area.x, right);
  }
}

export function drawFill(grid: CellGrid, { rect, clip, color }: FillOp): void {
  cover(grid, Rect.intersect(rect, clip), color);
}

/** Cells have no blur: a shadow covers those whose middles it covers. */
export function drawShadow(grid: CellGrid, { rect, clip, color }: ShadowOp): void {
  const { round } = Math;
  const cells = Rect.fromEdges(round(rect.x), round(rect.y), round(Rect.right(rect)), round(Rect.bottom(rect)));
  cover(grid, Rect.intersect(cells, clip), color);
}
