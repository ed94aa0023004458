import type { Bitmap, Size } from "../../../core.js";
import { decodeImage, decodingError } from "../decode.js";
import type { OtherHeader } from "../other-formats/headers.js";
import { addRows, shrinker } from "../shrink.js";
import { areaOf, scaled } from "../sizes.js";

/** What a worker is asked to decode. */
export interface Job {
  readonly bytes: Uint8Array;
  readonly maxPixels: number;
  readonly size: Size;
  /** Set for a file that the platform decodes, in place of a worker. */
  readonly otherFormat?: OtherHeader["format"];
}

/** A picture as plain data, which can pass between threads. */
export interface Frames {
  readonly bitmaps: readonly Bitmap[];
  readonly delays: readonly number[];
  readonly plays: number;
}

export type Reply = Frames | { readonly error: string };

/** The frames of an animation are shrunk until they come to no more than this many pixels, or 128 MB. */
const MOST_KEPT = 32_000_000;
/** An animation whose frames come to more pixels than this at their own size shows only its first. */
const MOST_DECODED = 2_000_000_000;

export async function runJob({ bytes, maxPixels, size }: Job): Promise<Frames> {
  const picture = await decodeImage(bytes, maxPixels, size);
  const delays = picture.delays.length * areaOf(picture) > MOST_DECODED ? [0] : picture.delays;
  const kept = scaled(size, Math.min(1, Math.sqrt(MOST_KEPT / (delays.length * areaOf(size)))));
  const frameAt = (index: number): Bitmap => {
    const frame = picture.frame(index);
    return areaOf(frame) === areaOf(kept) ? frame : addRows(shrinker(frame, kept), frame);
  };
  try {
    return { bitmaps: delays.map((_, index) => frameAt(index)), delays, plays: picture.plays };
  } catch (cause) {
    // Only a GIF's frames are decoded this late.
    throw decodingError("gif", cause);
  }
}
