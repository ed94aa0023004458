import {
  type Bitmap,
  effect,
  onCleanup,
  type Painter,
  type Reactive,
  type ReadonlySignal,
  Rect,
  read,
  signal,
  untracked,
  useApp,
} from "../../core.js";
import { boxPoints, CELL_ASPECT } from "../../graphics/curves.js";
import { loadError } from "../../graphics/media/frame.js";
import { imageFilesOf } from "../../graphics/media/image-files.js";
import { withoutUrl } from "../../graphics/media/loading.js";
import { boundsOf, type Outline, type ShapeOptions } from "../../graphics/shapes/model.js";
import type { Shape } from "../../graphics/shapes/shape.js";

const MAX_PIXELS = 64_000_000;
/** A larger picture is shrunk to about this size, since a shape cannot tell how large it will be drawn. */
const KEPT = { width: 1024, height: 1024 };
const OPACITY_STEPS = 16;

/** Renderers keep what they make of a bitmap, so the last faded copy of each is kept too. */
const fadedCopies = /* @__PURE__ */ new WeakMap<Bitmap, { step: number; copy: Bitmap }>();

function faded(bitmap: Bitmap, opacity: number): Bitmap {
  const step = Math.round(opacity * OPACITY_STEPS);
  if (step >= OPACITY_STEPS) return bitmap;
  let last = fadedCopies.get(bitmap);
  if (last?.step !== step) {
    const data = new Uint8Array(bitmap.data);
    for (let at = 3; at < data.length; at += 4) data[at] = ((data[at] as number) * step) / OPACITY_STEPS;
    last = { step, copy: { width: bitmap.width, height: bitmap.height, data } };
    fadedCopies.set(bitmap, last);
  }
  return last.copy;
}

/** An image stays upright, so one that has been turned keeps the lengths of its sides, about its new middle. */
function uprightBox(shape: Outline): Rect {
  const [box, [corners = []]] = [boundsOf(shape), shape.contours];
  if (corners.length !== 8) return box;
  const [x0 = 0, y0 = 0, x1 = 0, y1 = 0, x2 = 0, y2 = 0] = corners;
  const width = Math.hypot(x1 - x0, (y1 - y0) * CELL_ASPECT);
  const height = Math.hypot(x2 - x1, (y2 - y1) * CELL_ASPECT) / CELL_ASPECT;
  return Rect.of(box.x + (box.width - width) / 2, box.y + (box.height - height) / 2, width, height);
}

export function checkedBitmap(bitmap: Bitmap | undefined): Bitmap | undefined {
  if (bitmap === undefined || bitmap?.data?.length === bitmap?.width * bitmap?.height * 4) return bitmap;
  throw new TypeError("An image in a scene needs a bitmap with 4 bytes for each pixel. Load a file with useBitmap.");
}

/** A picture on a `Canvas`, stretched over a rectangle. It is empty while there is no bitmap, and `stroke` frames it. */
export function imageShape(
  bitmap: Bitmap | undefined,
  { x, y, width, height }: Rect,
  options: ShapeOptions = {},
): Shape {
  const image = checkedBitmap(bitmap);
  const shape: Outline = {
    kind: "outline",
    closed: true,
    contours: [boxPoints(x, y, x + width, y + height)],
    // Having a fill, it is hit anywhere inside, and is not stroked unless it says so.
    options: { fill: "transparent", ...options },
    paint: image && ((painter: Painter, placed, opacity) => painter.image(uprightBox(placed), faded(image, opacity))),
  };
  return shape;
}

/**
 * The pixels of an image file, from a path, a URL or bytes, or nothing until it has loaded. A failure goes to `onError`,
 * or without that to the nearest error boundary.
 */
export function useBitmap(
  src: Reactive<string | { readonly href: string } | Uint8Array | undefined>,
  { onError }: { onError?: (error: Error) => unknown } = {},
): ReadonlySignal<Bitmap | undefined> {
  const app = useApp();
  const files = imageFilesOf(app.media);
  const bitmap = signal<Bitmap | undefined>(undefined);
  effect(() => {
    const given = withoutUrl(read(src));
    let isCurrent = true;
    let release = (): void => {};
    onCleanup(() => {
      isCurrent = false;
      release();
    });
    const load = async (): Promise<Bitmap | undefined> => {
      let bytes = given;
      if (typeof bytes === "string") {
        const reading = files.read(bytes);
        release = reading.release;
        bytes = await reading.value.finally(reading.release);
      }
      if (!bytes || !isCurrent) return undefined;
      const { value: file, release: close } = files.open(bytes, MAX_PIXELS);
      const decoding = file.decode(file.hasLevels ? file.levelFor(KEPT) : 0, MAX_PIXELS, app, false);
      release = () => {
        decoding.release();
        close();
      };
      return (await decoding.value).frame(0);
    };
    const work = untracked(load).then(
      (loaded) => {
        if (isCurrent) bitmap.value = loaded;
      },
      (cause) => {
        if (!isCurrent) return;
        bitmap.value = undefined;
        if (!onError) throw loadError("image", given, cause);
        return onError(loadError("image", given, cause));
      },
    );
    app.waitFor?.(work.catch(() => {}));
    return work;
  });
  return bitmap;
}
