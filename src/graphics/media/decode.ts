import type { Bitmap, Size } from "../../core.js";
import { checkedHeader } from "./header.js";
import { turned } from "./shrink.js";

/** A decoded image. A still one has one frame. The size is that of the file, and the frames may be smaller. */
export interface Picture extends Size {
  /** How long each frame shows, in milliseconds. */
  readonly delays: readonly number[];
  readonly plays: number;
  /** It is quickest in order, and throws if the frame is damaged. */
  frame(index: number): Bitmap;
}

export const still = (image: Bitmap, { width, height }: Size = image): Picture => ({
  width,
  height,
  delays: [0],
  plays: 1,
  frame: () => image,
});

export const decodingError = (format: string, cause: unknown): Error =>
  new Error(`the ${format.toUpperCase()} cannot be decoded: ${(cause as Error).message}`, { cause });

/**
 * Decodes on the calling thread. A PNG or JPEG is shrunk to `size`, if that is given. Each decoder loads on first use,
 * and only for an image whose header is within the limit.
 */
export async function decodeImage(bytes: Uint8Array, maxPixels: number, size?: Size): Promise<Picture> {
  const header = checkedHeader(bytes, maxPixels);
  const whole = turned(header, header.orientation);
  try {
    if (header.format === "gif") return (await import("./gif.js")).decodeGif(bytes, maxPixels);
    if (header.format === "png") return still((await import("./png.js")).decodePng(bytes, size), whole);
    return still(await (await import("./jpeg/decode.js")).decodeJpeg(bytes, header, size ?? whole), whole);
  } catch (cause) {
    throw decodingError(header.format, cause);
  }
}
