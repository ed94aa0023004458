import { Rect } from "../geometry/rect.js";
import { TextAttribute, type TextOp } from "../paint/display-list.js";
import { alphaOf, rgbOf } from "../style/color.js";
import { type Underline, underlineOf } from "../text/attributes.js";
import { clusterWidth, graphemes, isSimple } from "../text/width.js";
import { drawBlock, isBlock } from "./glyphs/blocks.js";
import { type Sprites, shortened } from "./glyphs/sprites.js";
import type { Word } from "./looks/words.js";
import type { CellMetrics } from "./metrics.js";
import { type Context2D, cssColor, hexColor, type Surface, setLineWidth } from "./surface.js";

/** The opacity of dim text. */
export const DIM_OPACITY = 0.6;

export const inkOpacity = ({ color, attributes }: TextOp): number =>
  alphaOf(color) * (attributes & TextAttribute.dim ? DIM_OPACITY : 1);

/** Underlines some cells in the context's fill colour. Each pattern repeats with the cell, so runs join up. */
export function drawUnderline(context: Context2D, style: Underline, box: Rect, cell: CellMetrics): void {
  const { line, width } = cell;
  const y = box.y + Math.min(cell.baseline + line * 2, cell.height - line * 2);
  if (style === "single") context.fillRect(box.x, y, box.width, line);
  else if (style === "double") for (const shift of [-line, line]) context.fillRect(box.x, y + shift, box.width, line);
  else if (style === "curly") {
    const middle = y + line / 2;
    context.beginPath();
    context.moveTo(box.x, middle);
    for (let x = box.x; x < Rect.right(box); x += width) {
      context.quadraticCurveTo(x + width * 0.25, middle - line * 2.5, x + width / 2, middle);
      context.quadraticCurveTo(x + width * 0.75, middle + line * 2.5, x + width, middle);
    }
    context.strokeStyle = context.fillStyle;
    setLineWidth(context, line);
    context.stroke();
  } else {
    const [count, length] = style === "dotted" ? [3, line] : [1, cell.dash];
    for (let mark = 0; mark < (box.width / width) * count; mark++) {
      context.fillRect(box.x + Math.floor((mark * width) / count) + (line >> 1), y, length, line);
    }
  }
}

/** Strikes through some cells in the context's fill colour. */
export function drawStrike(context: Context2D, box: Rect, { baseline, fontSize, line }: CellMetrics): void {
  context.fillRect(box.x, box.y + Math.round(baseline - fontSize * 0.28 - line / 2), box.width, line);
}

function drawClusters({ context, metrics }: Surface, op: TextOp, sprites: Sprites, rgb: number): void {
  const { text, attributes } = op;
  const y = op.y * metrics.height;
  let x = op.x * metrics.width - sprites.margin;
  for (const cluster of isSimple(text) ? text : graphemes(text)) {
    const columns = clusterWidth(cluster);
    // An image in cells is blocks in thousands of colours, and a rectangle is as quick to draw as to copy.
    if (isBlock(cluster)) {
      context.fillStyle = hexColor(rgb);
      context.translate(x + sprites.margin, y);
      drawBlock(context, cluster, metrics);
      context.translate(-x - sprites.margin, -y);
    } else if (cluster !== " " && columns > 0)
      context.drawImage(sprites.get(shortened(cluster), columns, attributes, rgb), x, y);
    x += columns * metrics.width;
  }
}

/** Draws the part of a word that lies in a run's cells, so that letters stay joined where the style changes. */
function drawWord({ context, metrics }: Surface, op: TextOp, word: Word, sprites: Sprites, rgb: number): void {
  const { margin } = sprites;
  const y = op.y * metrics.height;
  context.save();
  if (op.width < word.width) {
    const left = op.x * metrics.width - (op.x === word.x ? margin : 0);
    const right = (op.x + op.width) * metrics.width + (op.x + op.width === word.x + word.width ? margin : 0);
    context.beginPath();
    context.rect(left, y, right - left, metrics.height);
    context.clip();
  }
  context.drawImage(sprites.get(word.text, word.width, op.attributes, rgb), word.x * metrics.width - margin, y);
  context.restore();
}

/** Draws a run that `lowerFrame` gave. */
export function drawText(surface: Surface, op: TextOp, sprites: Sprites): void {
  const { context, metrics, palette } = surface;
  const { attributes } = op;
  const box = Rect.of(op.x * metrics.width, op.y * metrics.height, op.width * metrics.width, metrics.height);
  const rgb = rgbOf(op.color, palette, "foreground");
  context.globalAlpha = inkOpacity(op);

  const underline = underlineOf(attributes);
  if (underline) {
    context.fillStyle = op.underlineColor ? cssColor(op.underlineColor, palette, "foreground") : hexColor(rgb);
    drawUnderline(context, underline, box, metrics);
  }
  if (op.word) drawWord(surface, op, op.word, sprites, rgb);
  else drawClusters(surface, op, sprites, rgb);
  if (attributes & TextAttribute.strikethrough) {
    context.fillStyle = hexColor(rgb);
    drawStrike(context, box, metrics);
  }
  context.globalAlpha = 1;
}
