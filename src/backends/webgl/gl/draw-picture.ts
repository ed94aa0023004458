import { type ImageOp, type PathOp, TRANSPARENT } from "../../../contract/common.js";
import { pixelRect } from "../../../contract/pixels.js";
import { type Bitmap, type Op, type PackedColor, Rect } from "../../../core.js";
import { createContext } from "../dom.js";
import { quadColor } from "./batch.js";
import { AREA, IMAGE, STROKE } from "./layout.js";
import { cutIntoStrips, type Strip } from "./strips.js";
import type { Target } from "./target.js";

function addBitmap({ batch, images }: Target, image: Bitmap, box: Rect, clip: Rect): void {
  const shrink = Math.max(image.width / box.width, image.height / box.height);
  images.use(image, shrink > 1);
  if (!batch.shape(IMAGE, box, clip, 0)) return;
  batch.edges(box);
  // Half a level finer than the scale asks for, which keeps a photograph sharp.
  batch.entry(Math.max(0, Math.log2(shrink) - 0.5));
}

/** What is too much for the shader or for one texture is drawn on a 2D canvas, and shown as an image. */
export function addThroughCanvas(target: Target, ops: readonly Op[], area: Rect): void {
  const context = createContext(area.width, area.height, { willReadFrequently: true });
  context.translate(-area.x, -area.y);
  for (const op of ops) target.raster.drawOp(context, op, target.palette);
  addBitmap(target, context.getImageData(0, 0, area.width, area.height), area, area);
}

/** Adds a run of ops that have transforms, as one image of the cells that they draw on among `cells`. */
export function addTransformed(target: Target, ops: readonly Op[], cells: Rect): void {
  const area = Rect.intersect(ops.map((op) => op.transform?.area ?? op.clip).reduce(Rect.union), cells);
  if (!Rect.isEmpty(area)) addThroughCanvas(target, ops, pixelRect(area, target.cell));
}

export function addImage(target: Target, op: ImageOp): void {
  const { width, height } = op.image;
  const box = pixelRect(op.rect, target.cell);
  const shown = Rect.intersect(box, pixelRect(op.clip, target.cell));
  if (Rect.isEmpty(shown) || width === 0 || height === 0) return;
  if (Math.max(width, height) > target.images.largestSide) addThroughCanvas(target, [op], shown);
  else addBitmap(target, op.image, box, shown);
}

export function addPath(target: Target, op: PathOp): void {
  const { batch, cell, palette } = target;
  const clip = pixelRect(op.clip, cell);
  const halfWidth = Math.max(1, op.strokeWidth * cell.width) / 2;
  const strokes = op.stroke !== TRANSPARENT && op.strokeWidth > 0;
  const filled = op.fill === TRANSPARENT ? [] : cutIntoStrips(op.contours, cell, clip, 0, true);
  const stroked = strokes ? cutIntoStrips(op.contours, cell, clip, halfWidth + 0.5, false) : [];
  if (!filled || !stroked) {
    addThroughCanvas(target, [op], clip);
    return;
  }

  const add = (strips: readonly Strip[], kind: number, paint: PackedColor): void => {
    const color = quadColor(paint, palette, "foreground");
    for (const { left, top, right, bottom, segments } of strips) {
      if (!batch.shape(kind, Rect.fromEdges(left, top, right, bottom), clip, color)) continue;
      batch.entry(segments.length / 4, halfWidth);
      for (let at = 0; at < segments.length; at += 4) {
        batch.entry(segments[at] as number, segments[at + 1], segments[at + 2], segments[at + 3]);
      }
    }
  };
  add(filled, AREA, op.fill);
  add(stroked, STROKE, op.stroke);
}
