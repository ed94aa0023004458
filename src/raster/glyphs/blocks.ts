import type { CellMetrics } from "../metrics.js";
import { type Context2D, setLineWidth } from "../surface.js";

/** The quarters that U+2596 to U+259F fill, as bits in reading order. */
const QUADRANTS = [4, 8, 1, 13, 9, 7, 11, 2, 6, 14];
const LEFT_HALF = 0b010101;
const RIGHT_HALF = 0b101010;

/** Fills between shares of the cell. Edges are rounded one way, so a block and its complement meet exactly. */
function part(context: Context2D, cell: CellMetrics, left: number, top: number, right: number, bottom: number): void {
  const [x, y] = [Math.round(left * cell.width), Math.round(top * cell.height)];
  context.fillRect(x, y, Math.round(right * cell.width) - x, Math.round(bottom * cell.height) - y);
}

/** Fills the tiles, two to a row, whose bits are set. */
function tiles(context: Context2D, cell: CellMetrics, rows: number, bits: number): void {
  for (let tile = 0; tile < rows * 2; tile++) {
    const [column, row] = [tile & 1, tile >> 1];
    if (bits & (1 << tile)) part(context, cell, column / 2, row / rows, (column + 1) / 2, (row + 1) / rows);
  }
}

export const isBlock = (cluster: string): boolean => cluster.length === 1 && cluster >= "▀" && cluster <= "▟";

/** Draws U+2580 to U+259F in the cell at the origin. */
export function drawBlock(context: Context2D, character: string, cell: CellMetrics): void {
  const index = character.charCodeAt(0) - 0x2580;
  if (index === 0) part(context, cell, 0, 0, 1, 1 / 2);
  else if (index <= 8) part(context, cell, 0, 1 - index / 8, 1, 1);
  else if (index <= 15) part(context, cell, 0, 0, (16 - index) / 8, 1);
  else if (index === 16) part(context, cell, 1 / 2, 0, 1, 1);
  else if (index <= 19) {
    const { globalAlpha } = context;
    context.globalAlpha = (globalAlpha * (index - 16)) / 4;
    part(context, cell, 0, 0, 1, 1);
    context.globalAlpha = globalAlpha;
  } else if (index === 20) part(context, cell, 0, 0, 1, 1 / 8);
  else if (index === 21) part(context, cell, 7 / 8, 0, 1, 1);
  else tiles(context, cell, 2, QUADRANTS[index - 22] as number);
}

/** Draws U+1FB00 to U+1FB3B, which count up in binary but leave out the halves that Unicode already had. */
export function drawSextant(context: Context2D, character: string, cell: CellMetrics): void {
  let bits = (character.codePointAt(0) as number) - 0x1fb00 + 1;
  if (bits >= LEFT_HALF) bits++;
  if (bits >= RIGHT_HALF) bits++;
  tiles(context, cell, 3, bits);
}

/** The bit of each braille dot, in reading order. */
const DOTS = [0x01, 0x08, 0x02, 0x10, 0x04, 0x20, 0x40, 0x80];

/** Draws U+2800 to U+28FF. The dots are evenly spaced from one cell to the next, since plots are made of them. */
export function drawBraille(context: Context2D, character: string, { width, height }: CellMetrics): void {
  const size = Math.max(1, Math.round(width / 3));
  context.beginPath();
  DOTS.forEach((bit, dot) => {
    if (!(character.charCodeAt(0) & bit)) return;
    const x = Math.round((((dot & 1) + 0.5) * width) / 2 - size / 2) + size / 2;
    const y = Math.round((((dot >> 1) + 0.5) * height) / 4 - size / 2) + size / 2;
    context.moveTo(x + size / 2, y);
    context.arc(x, y, size / 2, 0, Math.PI * 2);
  });
  context.fill();
}

/** Draws U+E0B0 to U+E0B7, the separators of Powerline prompts: arrows then half discs, each solid and in outline. */
export function drawSeparator(context: Context2D, character: string, { width, height, line }: CellMetrics): void {
  const index = character.charCodeAt(0) - 0xe0b0;
  const leftwards = (index & 2) !== 0;
  const outline = (index & 1) !== 0;
  const base = leftwards ? width : 0;
  context.beginPath();
  if (index & 4) context.arc(base, height / 2, width - (outline ? line / 2 : 0), -Math.PI / 2, Math.PI / 2, leftwards);
  else {
    context.moveTo(base, 0);
    context.lineTo(width - base, height / 2);
    context.lineTo(base, height);
  }
  setLineWidth(context, line);
  if (outline) context.stroke();
  else context.fill();
}
