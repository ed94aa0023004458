import { Rect } from "../geometry/rect.js";
import type { Bitmap, ImageOp, PathOp } from "../paint/display-list.js";
import { TRANSPARENT } from "../style/color.js";
import { pixelRect } from "./metrics.js";
import { type Context2D, cssColor, type Surface, setLineWidth } from "./surface.js";

/** A point that is not finite breaks a stroke in two. A fill passes over it. */
function trace({ context, metrics }: Surface, { contours }: PathOp, forStroke: boolean): void {
  context.beginPath();
  for (const points of contours) {
    let started = false;
    for (let at = 0; at + 1 < points.length; at += 2) {
      const [x, y] = [(points[at] as number) * metrics.width, (points[at + 1] as number) * metrics.height];
      if (!Number.isFinite(x + y)) started &&= !forStroke;
      else if (started) context.lineTo(x, y);
      else {
        // A canvas drops a line that has next to no length, so a dot is given just enough.
        context.moveTo(forStroke && points.length <= 4 ? x - 0.02 : x, y);
        started = true;
      }
    }
  }
}

export function drawPath(surface: Surface, op: PathOp): void {
  const { context, metrics, palette } = surface;
  if (op.fill !== TRANSPARENT) {
    trace(surface, op, false);
    context.fillStyle = cssColor(op.fill, palette, "foreground");
    context.fill("evenodd");
  }
  if (op.stroke === TRANSPARENT || !(op.strokeWidth > 0)) return;
  trace(surface, op, true);
  context.strokeStyle = cssColor(op.stroke, palette, "foreground");
  setLineWidth(context, op.strokeWidth * metrics.width);
  context.lineJoin = context.lineCap = "round";
  context.stroke();
}

/** The canvas that each bitmap has been copied to. */
export type Uploads = WeakMap<Bitmap, Context2D["canvas"]>;

export function drawImage({ context, metrics, createContext }: Surface, op: ImageOp, uploads: Uploads): void {
  const { image } = op;
  const box = pixelRect(op.rect, metrics);
  if (Rect.isEmpty(box) || image.width === 0 || image.height === 0) return;
  let canvas = uploads.get(image);
  if (!canvas) {
    const layer = createContext(image.width, image.height);
    const pixels = layer.createImageData(image.width, image.height);
    pixels.data.set(image.data);
    layer.putImageData(pixels, 0, 0);
    canvas = layer.canvas;
    uploads.set(image, canvas);
  }
  context.imageSmoothingQuality = "medium";
  context.drawImage(canvas, box.x, box.y, box.width, box.height);
}
