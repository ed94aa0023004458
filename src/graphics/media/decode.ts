import type { Bitmap, Size } from "../../core.js";
import { readHeader } from "./header.js";

/** A decoded image. A still one has one frame. */
export interface Picture extends Size {
  /** How long each frame shows, in milliseconds. */
  readonly delays: readonly number[];
  readonly plays: number;
  /** It is quickest in order, and throws if the frame is damaged. */
  frame(index: number): Bitmap;
}

export const still = (image: Bitmap): Picture => ({
  width: image.width,
  height: image.height,
  delays: [0],
  plays: 1,
  frame: () => image,
});

/** Each decoder loads on first use, and only for an image whose header is within the limit. */
export async function decodeImage(bytes: Uint8Array, maxPixels: number): Promise<Picture> {
  const header = readHeader(bytes);
  const { format, width, height } = header;
  if (width * height > maxPixels)
    throw new RangeError(`it is ${width}×${height}, and the limit is ${maxPixels} pixels`);
  if (width * height === 0) throw new Error("it has no pixels");
  try {
    if (format === "png") return still((await import("./png.js")).decodePng(bytes));
    if (format === "jpeg") return still((await import("./jpeg.js")).decodeJpeg(bytes, header));
    return (await import("./gif.js")).decodeGif(bytes, maxPixels);
  } catch (cause) {
    throw new Error(`the ${format.toUpperCase()} cannot be decoded: ${(cause as Error).message}`, { cause });
  }
}
