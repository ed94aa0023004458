import { Rect } from "../../../geometry/rect.js";
import { putBlock } from "../../../paint/cells/blocks.js";
import { imageCells } from "../../../paint/cells/draw-image.js";
import type { CellGrid } from "../../../paint/cells/grid.js";
import type { ImageOp } from "../../../paint/display-list.js";
import { inPixels, resample } from "../../../paint/resample.js";
import { DEFAULT_COLOR } from "../../../style/color.js";

const SHADES = [0, 0x2591, 0x2592, 0x2593, 0x2588];

const brightness = (red: number, green: number, blue: number): number => (0.3 * red + 0.59 * green + 0.11 * blue) / 255;

/** Without colours, half blocks are only stripes. This draws how bright each cell is instead. */
export function drawShades(grid: CellGrid, op: ImageOp): void {
  const area = imageCells(op);
  if (Rect.isEmpty(area)) return;
  const { data } = resample(op.image, inPixels(op.rect, { width: 1, height: 1 }), area);
  const inkIsLight = grid.palette.foreground > grid.palette.background;
  for (let cell = 0; cell < area.width * area.height; cell++) {
    const [red = 0, green = 0, blue = 0, alpha = 0] = data.subarray(cell * 4, cell * 4 + 4);
    if (alpha === 0) continue;
    const light = brightness(red, green, blue);
    const glyph = SHADES[Math.round(((inkIsLight ? light : 1 - light) * alpha * (SHADES.length - 1)) / 255)] as number;
    putBlock(grid, area.x + (cell % area.width), area.y + Math.floor(cell / area.width), glyph, DEFAULT_COLOR, 0);
  }
}
