// Stores and compares the manual's pictures.

import { convertIndexedToRgb, decode, encode } from "fast-png";
import type { Bitmap } from "triptych-ui";
import { CELL } from "./screen.js";

/** Processors round the smoothing of an edge differently, by up to this much out of 255. */
const TOLERANCE = 8;

const colorAt = ({ data }: Bitmap, pixel: number): number =>
  ((data[pixel * 4] as number) << 16) | ((data[pixel * 4 + 1] as number) << 8) | (data[pixel * 4 + 2] as number);

/** A lossless PNG with no alpha channel, and with a palette where 256 colours are enough. */
export function smallPng(bitmap: Bitmap): Uint8Array {
  const { width, height } = bitmap;
  const indices = new Map<number, number>();
  const indexed = new Uint8Array(width * height);
  for (let pixel = 0; pixel < indexed.length && indices.size <= 256; pixel++) {
    const color = colorAt(bitmap, pixel);
    if (!indices.has(color)) indices.set(color, indices.size);
    indexed[pixel] = indices.get(color) as number;
  }
  const options = { zlib: { level: 9 } } as const;
  if (indices.size > 256) {
    const data = Uint8Array.from(bitmap.data).filter((_, at) => at % 4 !== 3);
    return encode({ width, height, data, channels: 3 }, options);
  }
  const palette = [...indices.keys()].map((color) => [color >> 16, (color >> 8) & 255, color & 255]);
  return encode({ width, height, data: indexed, channels: 1, palette }, options);
}

/** Whether a PNG file shows a bitmap. A damaged file shows none. */
export function pngShows(file: Uint8Array, { width, height, data }: Bitmap): boolean {
  let png: ReturnType<typeof decode>;
  try {
    png = decode(file);
  } catch {
    return false;
  }
  if (png.width !== width || png.height !== height) return false;
  const stored = png.palette ? convertIndexedToRgb(png) : png.data;
  const channels = stored.length / (width * height);
  for (let pixel = 0; pixel < width * height; pixel++) {
    for (let channel = 0; channel < 3; channel++) {
      const difference = (stored[pixel * channels + channel] as number) - (data[pixel * 4 + channel] as number);
      if (!(Math.abs(difference) <= TOLERANCE)) return false;
    }
  }
  return true;
}

/**
 * The size that holds all but the background, in cells. It leaves as much space to the right and below as there is to
 * the left and above, so that what is centred stays centred. A blank picture has none.
 */
export function drawnExtent(bitmap: Bitmap, background: number): { columns: number; rows: number } | undefined {
  const { width, height } = bitmap;
  let [left, top, right, bottom] = [width, height, 0, 0];
  for (let pixel = 0; pixel < width * height; pixel++) {
    if (colorAt(bitmap, pixel) === background) continue;
    const [x, y] = [pixel % width, Math.floor(pixel / width)];
    [left, top, right, bottom] = [Math.min(left, x), Math.min(top, y), Math.max(right, x + 1), y + 1];
  }
  if (bottom === 0) return undefined;
  const cells = (start: number, end: number, limit: number, cell: number): number =>
    Math.min(limit / cell, Math.floor(start / cell) + Math.ceil(end / cell));
  return { columns: cells(left, right, width, CELL.width), rows: cells(top, bottom, height, CELL.height) };
}

/** The top left `width` by `height` pixels of a bitmap, with a margin of the background around them. */
export function cropWithMargin(
  from: Bitmap,
  width: number,
  height: number,
  margin: number,
  background: number,
): Bitmap {
  const size = { width: width + 2 * margin, height: height + 2 * margin };
  const data = Buffer.alloc(size.width * size.height * 4, `${background.toString(16).padStart(6, "0")}ff`, "hex");
  for (let y = 0; y < height; y++) {
    const start = y * from.width * 4;
    data.set(from.data.subarray(start, start + width * 4), ((y + margin) * size.width + margin) * 4);
  }
  return { ...size, data };
}
