import { Rect } from "../../geometry/rect.js";
import { blend, packRgb } from "../../style/color.js";
import type { ImageOp } from "../display-list.js";
import { inPixels, resample } from "../resample.js";
import { putBlock, sampleRgb } from "./blocks.js";
import { BACKGROUND, type CellGrid, FOREGROUND, WORDS } from "./grid.js";

const HALVES = { width: 1, height: 2 };
const UPPER_HALF = 0x2580;
const LOWER_HALF = 0x2584;
/** A fainter pixel is left out, since the terminal's background is only a guess to blend it with. */
const FAINT = 16;

/** The cells that an image may touch. */
export const imageCells = ({ rect, clip }: ImageOp): Rect => Rect.intersect(Rect.roundOut(rect), clip);

/** Draws two pixels in each cell, with half blocks. */
export function drawImage(grid: CellGrid, op: ImageOp): void {
  const area = imageCells(op);
  if (Rect.isEmpty(area)) return;
  const { data } = resample(op.image, inPixels(op.rect, HALVES), inPixels(area, HALVES));
  const over = (pixel: number, under: number): number => {
    const at = pixel * 4;
    const alpha = data[at + 3] as number;
    if (alpha < FAINT) return under;
    const color = packRgb(data[at] as number, data[at + 1] as number, data[at + 2] as number, alpha / 255);
    return alpha === 255 ? color : blend(color, sampleRgb(grid, under));
  };

  for (let y = 0; y < area.height; y++) {
    const row = grid.rows[area.y + y] as Int32Array;
    for (let x = 0; x < area.width; x++) {
      const at = (area.x + x) * WORDS;
      const behind = (half: number): number => row[at + (row[at] === half ? FOREGROUND : BACKGROUND)] as number;
      const pixel = y * 2 * area.width + x;
      if ((data[pixel * 4 + 3] as number) < FAINT && (data[(pixel + area.width) * 4 + 3] as number) < FAINT) continue;
      const upper = over(pixel, behind(UPPER_HALF));
      const lower = over(pixel + area.width, behind(LOWER_HALF));
      if (upper === 0) putBlock(grid, area.x + x, area.y + y, LOWER_HALF, lower, 0);
      else putBlock(grid, area.x + x, area.y + y, UPPER_HALF, upper, lower);
    }
  }
}
