import { Rect } from "../geometry/rect.js";
import { Size } from "../geometry/size.js";
import type { Bitmap } from "./display-list.js";

/** A copy of more pixels than this is not kept, and only the part that is asked for is made. */
const LARGEST_KEPT = 4_000_000;
const LONGEST_SIDE = 4096;
/** One bitmap may be on screen at several sizes, such as a picture and its thumbnail. */
const SIZES_KEPT = 3;

const copies = /* @__PURE__ */ new WeakMap<Bitmap, Bitmap[]>();

/** Each pixel is the mean of those whose middles it covers, weighted by alpha, or else the nearest. */
function scale({ width, height, data }: Bitmap, size: Size, part: Rect): Bitmap {
  const out = new Uint8ClampedArray(part.width * part.height * 4);
  const span = (index: number, ratio: number): [number, number] => {
    const [from, to] = [Math.round(index * ratio), Math.round((index + 1) * ratio)];
    const nearest = Math.floor((index + 0.5) * ratio);
    return ratio > 1 ? [from, to] : [nearest, nearest + 1];
  };
  const columns = Array.from({ length: part.width }, (_, x) => span(part.x + x, width / size.width));
  let to = 0;
  for (let y = 0; y < part.height; y++) {
    const [top, bottom] = span(part.y + y, height / size.height);
    for (const column of columns) {
      const left = column[0];
      const right = column[1];
      let red = 0;
      let green = 0;
      let blue = 0;
      let alpha = 0;
      for (let line = top; line < bottom; line++) {
        for (let at = (line * width + left) * 4, end = (line * width + right) * 4; at < end; at += 4) {
          const weight = data[at + 3] as number;
          red += (data[at] as number) * weight;
          green += (data[at + 1] as number) * weight;
          blue += (data[at + 2] as number) * weight;
          alpha += weight;
        }
      }
      out[to++] = red / alpha;
      out[to++] = green / alpha;
      out[to++] = blue / alpha;
      out[to++] = alpha / ((right - left) * (bottom - top));
    }
  }
  return { width: part.width, height: part.height, data: out };
}

function keptCopy(image: Bitmap, size: Size): Bitmap {
  if (Size.equals(image, size)) return image;
  const kept = copies.get(image) ?? [];
  const copy =
    kept.find((known) => Size.equals(known, size)) ?? scale(image, size, Rect.of(0, 0, size.width, size.height));
  copies.set(image, [copy, ...kept.filter((known) => known !== copy)].slice(0, SIZES_KEPT));
  return copy;
}

/** A bitmap that any renderer can take as a texture or send over a wire: itself, or a smaller copy. */
export function bounded(image: Bitmap): Bitmap {
  const { width, height } = image;
  const factor = Math.min(LONGEST_SIDE / Math.max(width, height), Math.sqrt(LARGEST_KEPT / (width * height)));
  if (factor >= 1) return image;
  return keptCopy(image, {
    width: Math.max(1, Math.floor(width * factor)),
    height: Math.max(1, Math.floor(height * factor)),
  });
}

/** What shows through `window` of a bitmap that is stretched over `place`. Both are whole pixels; the rest is clear. */
export function resample(image: Bitmap, place: Rect, window: Rect): Bitmap {
  const data = new Uint8Array(window.width * window.height * 4);
  const shown = Rect.intersect(place, window);
  if (!Rect.isEmpty(shown) && !Size.isEmpty(image)) {
    const part = Rect.translate(shown, -place.x, -place.y);
    const whole = place.width * place.height <= LARGEST_KEPT;
    const source = whole ? keptCopy(image, place) : scale(image, place, part);
    for (let y = 0; y < shown.height; y++) {
      const from = (whole ? (part.y + y) * source.width + part.x : y * source.width) * 4;
      const to = ((shown.y - window.y + y) * window.width + shown.x - window.x) * 4;
      data.set(source.data.subarray(from, from + shown.width * 4), to);
    }
  }
  return { width: window.width, height: window.height, data };
}

/** A rectangle of cells in whole pixels, at least one each way. */
export function inPixels(rect: Rect, cell: Size): Rect {
  const [x, y] = [Math.round(rect.x * cell.width), Math.round(rect.y * cell.height)];
  const [right, bottom] = [Math.round(Rect.right(rect) * cell.width), Math.round(Rect.bottom(rect) * cell.height)];
  return Rect.of(x, y, Math.max(1, right - x), Math.max(1, bottom - y));
}
