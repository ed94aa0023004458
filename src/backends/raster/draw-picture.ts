import { Rect } from "../../geometry/rect.js";
import type { Bitmap, ImageOp, PathOp } from "../../paint/display-list.js";
import { TRANSPARENT } from "../../style/color.js";
import { pixelRect } from "./metrics.js";
import { type Context, cssColor, type Surface } from "./surface.js";

export function drawPath({ context, metrics, palette }: Surface, op: PathOp): void {
  context.beginPath();
  for (const points of op.contours) {
    for (let at = 0; at + 1 < points.length; at += 2) {
      const [x, y] = [(points[at] as number) * metrics.width, (points[at + 1] as number) * metrics.height];
      if (at === 0) context.moveTo(x, y);
      // A canvas drops a line of no length, so a lone point gets a slight one, and shows as a dot.
      if (at > 0 || points.length <= 4) context.lineTo(at === 0 ? x + 0.01 : x, y);
    }
  }
  if (op.fill !== TRANSPARENT) {
    context.fillStyle = cssColor(op.fill, palette, "foreground");
    context.fill("evenodd");
  }
  if (op.stroke === TRANSPARENT || !(op.strokeWidth > 0)) return;
  context.strokeStyle = cssColor(op.stroke, palette, "foreground");
  context.lineWidth = op.strokeWidth * metrics.width;
  context.lineJoin = context.lineCap = "round";
  context.stroke();
}

/** The canvas that each bitmap has been copied to. */
export type Uploads = WeakMap<Bitmap, Context["canvas"]>;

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
