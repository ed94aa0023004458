import type { CellMetrics } from "../metrics.js";
import type { Context2D } from "../surface.js";
import { drawBlock, drawBraille, drawSeparator, drawSextant } from "./blocks.js";
import { drawLines } from "./lines.js";

type Draw = (context: Context2D, character: string, cell: CellMetrics) => void;

const RANGES: readonly [first: number, last: number, draw: Draw][] = [
  [0x2500, 0x257f, drawLines],
  [0x2580, 0x259f, drawBlock],
  [0x2800, 0x28ff, drawBraille],
  [0xe0b0, 0xe0b7, drawSeparator],
  [0x1fb00, 0x1fb3b, drawSextant],
];

function drawerOf(cluster: string): Draw | undefined {
  const code = cluster.codePointAt(0) ?? 0;
  if (cluster.length !== (code > 0xffff ? 2 : 1)) return undefined;
  return RANGES.find(([first, last]) => code >= first && code <= last)?.[2];
}

/**
 * Draws a box-drawing, block, sextant, braille or Powerline character in the context's fill colour, so that it meets its
 * neighbours exactly. `x` and `y` are the cell's corner, in whole pixels. For any other cluster it returns false.
 */
export function drawGeometric(context: Context2D, cluster: string, x: number, y: number, cell: CellMetrics): boolean {
  const draw = drawerOf(cluster);
  if (!draw) return false;
  context.save();
  context.translate(x, y);
  context.beginPath();
  context.rect(0, 0, cell.width, cell.height);
  context.clip();
  context.strokeStyle = context.fillStyle;
  draw(context, cluster, cell);
  context.restore();
  return true;
}
