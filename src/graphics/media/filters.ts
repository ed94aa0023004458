import { type Bitmap, clamp } from "../../core.js";
import { addRows, shrinker } from "./shrink.js";
import { scaled } from "./sizes.js";

/** Changes to the look of an image, with the meanings that CSS gives them. They apply in this order. */
export interface ImageFilter {
  /** The standard deviation of a Gaussian blur, in the image's own pixels. Defaults to 0. */
  readonly blur?: number;
  /** 0 is black, and 2 is twice as bright. Defaults to 1. */
  readonly brightness?: number;
  /** 0 is flat grey, and 2 is twice the contrast. Defaults to 1. */
  readonly contrast?: number;
  /** 0 has no colour, and 2 has twice as much. Defaults to 1. */
  readonly saturation?: number;
  /** From 0, the default, to 1, which is all grey. */
  readonly grayscale?: number;
}

const NEUTRAL: Required<ImageFilter> = { blur: 0, brightness: 1, contrast: 1, saturation: 1, grayscale: 0 };
/** A wider blur is made on a smaller copy, which looks the same and takes less time. */
const WIDEST_BLUR = 6;

/**
 * Replaces each pixel with the mean of its row within `radius`, which need not be whole, and writes rows as columns.
 * The edge pixels count for those beyond them, so that the picture does not fade there.
 */
function blurRows(from: Float32Array, to: Float32Array, width: number, height: number, radius: number): void {
  const reach = Math.floor(radius);
  const part = radius - reach;
  const weight = 1 / (2 * radius + 1);
  const last = width - 1;
  for (let y = 0; y < height; y++) {
    for (let channel = 0; channel < 4; channel++) {
      const row = y * width * 4 + channel;
      let sum = 0;
      for (let x = -reach; x <= reach; x++) sum += from[row + clamp(x, 0, last) * 4] as number;
      let behind = from[row] as number;
      for (let x = 0; x < width; x++) {
        const ahead = from[row + Math.min(x + reach + 1, last) * 4] as number;
        to[(x * height + y) * 4 + channel] = (sum + part * (behind + ahead)) * weight;
        behind = from[row + Math.max(x - reach, 0) * 4] as number;
        sum += ahead - behind;
      }
    }
  }
}

/** The radius of a box with this variance, as in Gwosdek and others' extended box filter (2011). */
function boxRadius(variance: number): number {
  const whole = Math.floor((Math.sqrt(12 * variance + 1) - 1) / 2);
  return whole + ((2 * whole + 1) * (variance - (whole * (whole + 1)) / 3)) / (2 * ((whole + 1) ** 2 - variance));
}

/** Three box blurs come close to a Gaussian. Colours are weighted by alpha, so that clear pixels lend none. */
function blurred(source: Bitmap, deviation: number): Bitmap {
  const factor = Math.min(1, WIDEST_BLUR / deviation);
  const { width, height, data } = factor < 1 ? addRows(shrinker(source, scaled(source, factor)), source) : source;
  const [rows, columns] = [new Float32Array(data), new Float32Array(data.length)];
  for (let at = 0; at < rows.length; at++) if (at % 4 < 3) (rows[at] as number) *= data[at | 3] as number;
  const radius = boxRadius((deviation * factor) ** 2 / 3);
  for (let pass = 0; pass < 3; pass++) {
    blurRows(rows, columns, width, height, radius);
    blurRows(columns, rows, height, width, radius);
  }
  for (let at = 0; at < rows.length; at++) if (at % 4 < 3) (rows[at] as number) /= rows[at | 3] as number;
  return { width, height, data: new Uint8ClampedArray(rows) };
}

/** Moves each colour towards its grey or away from it, with the weights of the Filter Effects specification. */
function saturate(data: Uint8ClampedArray, amount: number): void {
  for (let at = 0; at < data.length; at += 4) {
    const red = data[at] as number;
    const green = data[at + 1] as number;
    const blue = data[at + 2] as number;
    const grey = (0.2126 * red + 0.7152 * green + 0.0722 * blue) * (1 - amount);
    data[at] = grey + red * amount;
    data[at + 1] = grey + green * amount;
    data[at + 2] = grey + blue * amount;
  }
}

function checked(filter: ImageFilter): Required<ImageFilter> {
  const given = Object.entries(filter).filter(([, amount]) => amount !== undefined);
  for (const [name, amount] of given) {
    if (!Object.hasOwn(NEUTRAL, name))
      throw new TypeError(`An image has no filter "${name}". The filters are ${Object.keys(NEUTRAL).join(", ")}.`);
    if (!Number.isFinite(amount)) throw new RangeError(`The ${name} of an image must be a number, not ${amount}.`);
  }
  // A spring that animates a filter may overshoot 0.
  return { ...NEUTRAL, ...Object.fromEntries(given.map(([name, amount]) => [name, Math.max(0, amount)])) };
}

/** `scale` is how many of the bitmap's pixels there are to one of the image's own. */
export function filtered(source: Bitmap, filter: ImageFilter, scale: number): Bitmap {
  const { blur, brightness, contrast, saturation, grayscale } = checked(filter);
  const bitmap = blur > 0 ? blurred(source, blur * scale) : source;
  if (brightness === 1 && contrast === 1 && saturation === 1 && grayscale === 0) return bitmap;
  const tones = Uint8ClampedArray.from(
    { length: 256 },
    (_, tone) => (Math.min(255, tone * brightness) - 127.5) * contrast + 127.5,
  );
  const data = new Uint8ClampedArray(bitmap.data);
  for (let at = 0; at < data.length; at++) if (at % 4 < 3) data[at] = tones[data[at] as number] as number;
  if (saturation !== 1) saturate(data, saturation);
  if (grayscale > 0) saturate(data, Math.max(0, 1 - grayscale));
  return { width: bitmap.width, height: bitmap.height, data };
}
