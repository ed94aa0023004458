import { decodeOwnPng } from "../../backends/canvas/png.js";
import type { Bitmap } from "../../paint/display-list.js";

/** The pixels of a stored image, which an optimiser may have written again in any of PNG's forms. */
export async function readPng(file: Buffer): Promise<Bitmap> {
  const own = decodeOwnPng(file);
  if (own) return own;
  if (file.toString("latin1", 0, 23) === "version https://git-lfs") {
    throw new Error("it is a Git LFS pointer, and git lfs pull fetches the image");
  }
  const { decode, convertIndexedToRgb } = await import("fast-png");
  let png: ReturnType<typeof decode>;
  try {
    png = decode(file, { checkCrc: true });
  } catch (cause) {
    throw new Error("it is not a whole PNG file", { cause });
  }
  const { width, height, palette } = png;
  const samples = palette && png.channels === 1 ? convertIndexedToRgb(png) : png.data;
  const channels = samples.length / (width * height);
  if (!Number.isInteger(channels) || channels < 1) throw new Error("it is a PNG file of too few bits to a pixel");
  const sample = (at: number): number => (samples[at] as number) >> (png.depth === 16 ? 8 : 0);
  const data = new Uint8Array(width * height * 4);
  for (let pixel = 0, at = 0; pixel < width * height; pixel++, at += channels) {
    for (let channel = 0; channel < 3; channel++) data[pixel * 4 + channel] = sample(at + (channels > 2 ? channel : 0));
    data[pixel * 4 + 3] = channels % 2 === 0 ? sample(at + channels - 1) : 255;
  }
  return { width, height, data };
}
