import omggif from "omggif";
import type { Bitmap } from "../../core.js";
import type { Picture } from "./decode.js";
import { unpack } from "./lzw.js";

/** GIF's disposal methods, which say what happens to a frame's area before the next frame is drawn. */
const TO_CLEAR = 2;
const TO_PREVIOUS = 3;
/** The frames of a smaller animation are kept, and those of a larger one are decoded again each time round. */
const KEPT_BYTES = 32 * 2 ** 20;

/** The rows of a frame, in the order that they are stored. */
function rowOrder(height: number, interlaced: boolean): number[] {
  const rows = Array.from({ length: height }, (_, y) => y);
  const pass = (y: number): number => (y % 8 === 0 ? 0 : y % 4 === 0 ? 1 : y % 2 === 0 ? 2 : 3);
  return interlaced ? rows.sort((a, b) => pass(a) - pass(b)) : rows;
}

/** The reader gives a frame that has no control block the delay, disposal and clear colour of the one before. */
function framesOf(reader: omggif.GifReader, bytes: Uint8Array): omggif.Frame[] {
  let end = 0;
  return Array.from({ length: reader.numFrames() }, (_, index) => {
    const frame = reader.frameInfo(index);
    const before = bytes.subarray(end, frame.data_offset);
    end = frame.data_offset + frame.data_length;
    const controlled = before.some((byte, at) => byte === 0x21 && before[at + 1] === 0xf9 && before[at + 2] === 4);
    return controlled ? frame : { ...frame, delay: 0, disposal: 0, transparent_index: null };
  });
}

export function decodeGif(bytes: Uint8Array, maxPixels: number): Picture {
  const reader = new omggif.GifReader(bytes);
  const { width, height } = reader;
  const frames = framesOf(reader, bytes);
  if (frames.length === 0) throw new Error("it has no frames");
  if (frames.some((frame) => frame.width * frame.height > maxPixels))
    throw new Error("a frame is larger than the picture");
  const kept: Bitmap[] = [];
  const keeps = frames.length * width * height * 4 <= KEPT_BYTES;
  let behind = new Uint8Array(width * height * 4);
  let next = 0;

  const drawNext = (): Bitmap => {
    const frame = frames[next++] as omggif.Frame;
    const indexes = unpack(bytes, frame.data_offset, frame.width * frame.height);
    const data = behind.slice();
    const columns = Math.min(frame.width, width - frame.x);
    rowOrder(frame.height, frame.interlaced).forEach((y, stored) => {
      const start = ((frame.y + y) * width + frame.x) * 4;
      for (let x = 0; x < columns && frame.y + y < height; x++) {
        const index = indexes[stored * frame.width + x] as number;
        if (index === frame.transparent_index) continue;
        const entry = (frame.palette_offset ?? 0) + index * 3;
        for (let channel = 0; channel < 3; channel++) data[start + x * 4 + channel] = bytes[entry + channel] as number;
        data[start + x * 4 + 3] = 255;
      }
    });
    if (frame.disposal !== TO_PREVIOUS) behind = frame.disposal === TO_CLEAR ? data.slice() : data;
    for (let y = frame.y; frame.disposal === TO_CLEAR && y < frame.y + frame.height; y++) {
      behind.fill(0, (y * width + frame.x) * 4, (y * width + frame.x + columns) * 4);
    }
    return { width, height, data };
  };

  const repeats = reader.loopCount() as number | null;
  return {
    width,
    height,
    // As in browsers, a delay under 20 ms is taken for one that was never set.
    delays: frames.map(({ delay }) => (delay < 2 ? 100 : delay * 10)),
    plays: repeats === 0 ? Infinity : (repeats ?? 0) + 1,
    frame(index) {
      let bitmap = kept[index];
      if (!bitmap && index < next) [behind, next] = [new Uint8Array(behind.length), 0];
      while (!bitmap) {
        const drawn = drawNext();
        if (keeps) kept[next - 1] = drawn;
        if (next > index) bitmap = drawn;
      }
      return bitmap;
    },
  };
}
