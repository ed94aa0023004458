import { decodeImage } from "../../graphics/media/decode.js";
import type { Bitmap } from "../../paint/display-list.js";
import { decodeOwnPng } from "../../platform/media/png.js";

/** Neither canvas package makes a picture larger than this, so a header that says more is damaged. */
const MOST_PIXELS = 2 ** 29;

/** The pixels of a stored image, which an optimiser may have written again in any of PNG's forms. */
export async function readPng(file: Buffer): Promise<Bitmap> {
  const own = decodeOwnPng(file);
  if (own) return own;
  if (file.toString("latin1", 0, 23) === "version https://git-lfs") {
    throw new Error("it is a Git LFS pointer, and git lfs pull fetches the image");
  }
  try {
    return (await decodeImage(file, MOST_PIXELS)).frame(0);
  } catch (cause) {
    throw new Error("it is not a whole PNG file", { cause });
  }
}
