import type { Rect } from "../../geometry/rect.js";
import { Size } from "../../geometry/size.js";
import type { Palette } from "../../style/color.js";
import { opsWithin } from "../damage/damage.js";
import type { Frame, ImageOp, Op } from "../display-list.js";
import { drawBorder } from "./draw-border.js";
import { drawFill, drawShadow } from "./draw-fill.js";
import { drawImage } from "./draw-image.js";
import { PathCells } from "./draw-path.js";
import { drawText } from "./draw-text.js";
import { CellGrid, sweepStrings } from "./grid.js";

/**
 * Draws a frame's damaged rows afresh. Its ops must cover only those rows, unless the grid is blank. Images are drawn in
 * half blocks, unless `image` is given to draw them. Returns whether there was an image among the ops.
 */
export function drawCells(
  grid: CellGrid,
  { damage, ops, scroll }: Pick<Frame, "damage" | "ops" | "scroll">,
  image: (grid: CellGrid, op: ImageOp) => void = drawImage,
): boolean {
  let paths: PathCells | undefined;
  let hasImage = false;
  if (scroll) grid.scroll(scroll);
  for (let index = 0; index < damage.length; index++) {
    const { y: top, height } = damage[index] as Rect;
    for (let y = top; y < top + height; y++) grid.clearRow(y);
  }
  for (let index = 0; index < ops.length; index++) {
    const op = ops[index] as Op;
    // A transformed op may show only in the rich look.
    if (op.transform && Size.isEmpty(op.clip)) continue;
    if (op.kind === "path") {
      paths ??= new PathCells(grid);
      paths.draw(op);
      continue;
    }
    paths?.close(op);
    if (op.kind === "text") drawText(grid, op);
    else if (op.kind === "fill") drawFill(grid, op);
    else if (op.kind === "border") drawBorder(grid, op);
    else if (op.kind === "shadow") drawShadow(grid, op);
    else {
      image(grid, op);
      hasImage = true;
    }
  }
  paths?.close();
  return hasImage;
}

/** The cells of a frame whose ops cover all of it. */
export function cellsOfFrame(frame: Frame, palette?: Palette): CellGrid {
  const grid = new CellGrid(frame.size);
  if (palette) grid.palette = palette;
  drawCells(grid, frame);
  return grid;
}

/** Keeps a grid equal to the frames of an app. It is the whole of a renderer for any platform that shows cells. */
export class CellRenderer {
  readonly retains = true;
  grid: CellGrid = new CellGrid(Size.zero);

  constructor(public palette?: Palette) {}

  render(frame: Frame): void {
    const isBlank = !Size.equals(this.grid, frame.size);
    if (isBlank) this.grid = new CellGrid(frame.size);
    if (this.palette) this.grid.palette = this.palette;
    // Drawing an op again on a row that is kept would deepen its tint.
    const ops = frame.whole && !isBlank ? opsWithin(frame.ops, frame.damage) : frame.ops;
    drawCells(this.grid, { ops, damage: frame.damage, scroll: frame.scroll });
    sweepStrings([this.grid]);
  }
}
