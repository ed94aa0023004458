import { Size } from "../../geometry/size.js";
import type { Palette } from "../../style/color.js";
import { opsWithin } from "../damage/damage.js";
import type { Frame, ImageOp } from "../display-list.js";
import { drawImage } from "./draw-image.js";
import { cellsOfOwnFrame, drawOwnCells, setPictures } from "./draw-ops.js";
import { PathCells } from "./draw-path.js";
import { CellGrid, sweepStrings } from "./grid.js";

/** Lets the functions for a program's own frames draw paths and images. A call puts that code in the app's bundle. */
export function includePictures(): void {
  setPictures({ drawImage, PathCells });
}

/**
 * Draws a frame's damaged rows afresh. Its ops must cover only those rows, unless the grid is blank. Images are drawn in
 * half blocks, unless `image` is given to draw them. Returns whether there was an image among the ops.
 */
export function drawCells(
  grid: CellGrid,
  frame: Pick<Frame, "damage" | "ops" | "scroll">,
  image: (grid: CellGrid, op: ImageOp) => void = drawImage,
): boolean {
  includePictures();
  return drawOwnCells(grid, frame, image);
}

/** The cells of a frame whose ops cover all of it. */
export function cellsOfFrame(frame: Frame, palette?: Palette): CellGrid {
  includePictures();
  return cellsOfOwnFrame(frame, palette);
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
