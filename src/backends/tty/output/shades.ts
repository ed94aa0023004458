import {
  DEFAULT_COLOR,
  drawCells,
  type ImageOp,
  imagePixels,
  opBounds,
  TRANSPARENT,
} from "../../../contract/common.js";
import { type CellGrid, type Op, Rect } from "../../../core.js";

const SHADES = " ░▒▓█";

const brightness = (red: number, green: number, blue: number): number => (0.3 * red + 0.59 * green + 0.11 * blue) / 255;

/** The ops that replace one row of cells with some one-cell characters, on a background. */
export const overwriteOps = (cells: Rect, text: string, color: number, background: number): Op[] => [
  { kind: "fill", clip: cells, rect: cells, color: background },
  {
    kind: "text",
    clip: cells,
    x: cells.x,
    y: cells.y,
    width: cells.width,
    text,
    color,
    attributes: 0,
    underlineColor: TRANSPARENT,
    href: "",
  },
];

/** Without colours, half blocks are only stripes. This draws how bright each cell is instead. */
export function drawShades(grid: CellGrid, op: ImageOp): void {
  const area = opBounds(op);
  if (Rect.isEmpty(area)) return;
  const { data } = imagePixels(op, area, { width: 1, height: 1 });
  const inkIsLight = grid.palette.foreground > grid.palette.background;
  const ops: Op[] = [];
  for (let cell = 0; cell < area.width * area.height; cell++) {
    const [red = 0, green = 0, blue = 0, alpha = 0] = data.subarray(cell * 4, cell * 4 + 4);
    if (alpha === 0) continue;
    const light = brightness(red, green, blue);
    const shade = SHADES.charAt(Math.round(((inkIsLight ? light : 1 - light) * alpha * (SHADES.length - 1)) / 255));
    const rect = Rect.of(area.x + (cell % area.width), area.y + Math.floor(cell / area.width), 1, 1);
    ops.push(...overwriteOps(rect, shade, DEFAULT_COLOR, DEFAULT_COLOR));
  }
  drawCells(grid, { damage: [], ops });
}
