import type { Bitmap, Size } from "../../../core.js";
import type { Header } from "../header.js";
import { addRows, shrinker } from "../shrink.js";
import { CutShort } from "./entropy.js";
import { JpegStream, TooManyScans } from "./stream.js";

/** jpeg-js reads CMYK, and forgives some damage. It is not the first choice because it needs 22 bytes for each pixel. */
async function decodeWhole(bytes: Uint8Array, { width, height, isRgb }: Header): Promise<Bitmap> {
  const { default: jpeg } = await import("jpeg-js");
  // The decoder's own limits are set from the header that was checked, so that a later one cannot claim more.
  const megapixels = ((width + 32) * (height + 32)) / 1e6;
  const limits = { maxResolutionInMP: megapixels, maxMemoryUsageInMB: 16 + megapixels * 32 };
  // The file may lack its end marker, and a second one does no harm.
  const ended = new Uint8Array(bytes.length + 2);
  ended.set(bytes);
  ended.set([0xff, 0xd9], bytes.length);
  const image = jpeg.decode(ended, { useTArray: true, colorTransform: isRgb ? false : undefined, ...limits });
  if (image.width !== width || image.height !== height) throw new Error("it has more than one frame");
  return image;
}

/** The picture, turned upright and shrunk to `size`. */
export async function decodeJpeg(bytes: Uint8Array, header: Header, size: Size): Promise<Bitmap> {
  try {
    const sink = shrinker(header, size, header.orientation);
    new JpegStream(bytes, header, sink).decode();
    return sink.finish();
  } catch (error) {
    if (error instanceof CutShort || error instanceof TooManyScans) throw error;
    return addRows(shrinker(header, size, header.orientation), await decodeWhole(bytes, header));
  }
}
