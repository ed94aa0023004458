import type { Rect } from "../../geometry/rect.js";
import { Size } from "../../geometry/size.js";
import type { Palette } from "../../style/color.js";
import type { Frame, ImageOp, Op } from "../display-list.js";
import { drawBorder } from "./draw-border.js";
import { drawFill, drawShadow } from "./draw-fill.js";
import type { PathCells } from "./draw-path.js";
import { drawText } from "./draw-text.js";
import { CellGrid } from "./grid.js";

/*
 * Most apps have no paths or images, so the code that draws those in cells is not imported here. Whatever makes such an
 * op calls `includePictures` first. These functions therefore serve for a program's own frames, which are those that its
 * apps paint. The functions in `draw.ts` take a frame from anywhere.
 */

export type DrawImage = (grid: CellGrid, op: ImageOp) => void;

interface Pictures {
  readonly drawImage: DrawImage;
  readonly PathCells: typeof PathCells;
}

let included: Pictures | undefined;

export function setPictures(given: Pictures): void {
  included = given;
}

function pictures(): Pictures {
  if (!included) throw new Error("A path or an image was drawn before includePictures.");
  return included;
}

/** As `drawCells`, for a program's own frame. */
export function drawOwnCells(
  grid: CellGrid,
  { damage, ops, scroll }: Pick<Frame, "damage" | "ops" | "scroll">,
  image?: DrawImage,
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
      paths ??= new (pictures().PathCells)(grid);
      paths.draw(op);
      continue;
    }
    paths?.close(op);
    if (op.kind === "text") drawText(grid, op);
    else if (op.kind === "fill") drawFill(grid, op);
    else if (op.kind === "border") drawBorder(grid, op);
    else if (op.kind === "shadow") drawShadow(grid, op);
    else {
      (image ?? pictures().drawImage)(grid, op);
      hasImage = true;
    }
  }
  paths?.close();
  return hasImage;
}

/** As `cellsOfFrame`, for a program's own frame. */
export function cellsOfOwnFrame(frame: Frame, palette?: Palette): CellGrid {
  const grid = new CellGrid(frame.size);
  if (palette) grid.palette = palette;
  drawOwnCells(grid, frame);
  return grid;
}
