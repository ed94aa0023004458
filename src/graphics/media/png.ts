import { decode } from "fast-png";
import type { Bitmap } from "../../core.js";

const DEPTH_AT = 24;
const COLOR_TYPE_AT = 25;
const INTERLACE_AT = 28;
const INDEXED = 3;

/** Of any colour type and depth. An animated one gives its first picture. */
export function decodePng(bytes: Uint8Array): Bitmap {
  // The decoder takes each of their pixels for a whole byte, and gives noise.
  if (bytes[INTERLACE_AT] === 1 && (bytes[DEPTH_AT] as number) < 8) {
    throw new Error("interlacing is not supported under 8 bits a pixel");
  }
  const { width, height, data: samples, depth, channels, palette, transparency } = decode(bytes, { checkCrc: true });
  if (depth === 8 && channels === 4) return { width, height, data: samples as Uint8Array };

  const most = 2 ** depth - 1;
  const stride = depth < 8 ? Math.ceil((width * depth) / 8) : width * channels;
  const sample = (y: number, index: number): number =>
    depth < 8
      ? ((samples[y * stride + ((index * depth) >> 3)] as number) >> (8 - depth - ((index * depth) & 7))) & most
      : (samples[y * stride + index] as number);
  const indexed = bytes[COLOR_TYPE_AT] === INDEXED;
  const data = new Uint8ClampedArray(width * height * 4);
  for (let y = 0, to = 0; y < height; y++) {
    for (let from = 0; from < width * channels; from += channels, to += 4) {
      if (indexed) {
        const entry = palette?.[sample(y, from)];
        if (!entry) throw new Error("a pixel is not in its palette");
        for (let channel = 0; channel < 4; channel++) data[to + channel] = entry[channel] ?? 255;
        continue;
      }
      let keyed = transparency !== undefined;
      for (let channel = 0; channel < 3; channel++) {
        const offset = channels < 3 ? 0 : channel;
        const value = sample(y, from + offset);
        keyed &&= transparency?.[offset] === value;
        data[to + channel] = (value * 255) / most;
      }
      data[to + 3] = channels % 2 === 0 ? (sample(y, from + channels - 1) * 255) / most : keyed ? 0 : 255;
    }
  }
  return { width, height, data };
}
