import { Rect } from "../geometry/rect.js";
import type { Size } from "../geometry/size.js";
import type { Bitmap, ImageOp } from "../paint/display-list.js";
import { inPixels, resample } from "../paint/resample.js";

/** The part of an image that lies in a rectangle of cells, resampled so that each cell has `cellSize` pixels. */
export const imagePixels = (op: ImageOp, cells: Rect, cellSize: Size): Bitmap =>
  resample(op.image, inPixels(op.rect, cellSize), Rect.scale(cells, cellSize.width, cellSize.height));
