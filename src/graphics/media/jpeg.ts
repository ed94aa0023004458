import jpeg from "jpeg-js";
import type { Bitmap } from "../../core.js";
import type { Header } from "./header.js";

/** Turns a picture the way that its camera says it was held. Orientations from 5 up swap rows and columns. */
function upright(image: Bitmap, orientation: number): Bitmap {
  if (orientation < 2 || orientation > 8) return image;
  const swaps = orientation >= 5;
  const [flipsX, flipsY] = [[2, 3, 7, 8].includes(orientation), [3, 4, 6, 7].includes(orientation)];
  const [width, height] = swaps ? [image.height, image.width] : [image.width, image.height];
  const from = new Uint32Array(image.data.buffer, image.data.byteOffset, width * height);
  const to = new Uint32Array(from.length);
  for (let at = 0; at < to.length; at++) {
    const x = swaps ? Math.floor(at / width) : at % width;
    const y = swaps ? at % width : Math.floor(at / width);
    to[at] = from[(flipsY ? image.height - 1 - y : y) * image.width + (flipsX ? image.width - 1 - x : x)] as number;
  }
  return { width, height, data: new Uint8Array(to.buffer) };
}

export function decodeJpeg(bytes: Uint8Array, header: Header): Bitmap {
  // The decoder's own limits are set from the header that was checked, so that a later one cannot claim more.
  const megapixels = ((header.width + 32) * (header.height + 32)) / 1e6;
  const limits = { maxResolutionInMP: megapixels, maxMemoryUsageInMB: 16 + megapixels * 32 };
  const { width, height, data } = jpeg.decode(bytes, { useTArray: true, ...limits });
  return upright({ width, height, data }, header.orientation ?? 1);
}
