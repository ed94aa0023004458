import type { Bitmap, Size } from "../../core.js";
import { crc32 } from "./crc32.js";
import { inflater, unfilter } from "./png-rows.js";
import { addRows, shrinker } from "./shrink.js";

// fast-png is not used here: it unpacks all that a file holds, with no limit, and misreads interlacing under 8 bits.

const INDEXED = 3;

/** By colour type: grey, RGB, indexed, grey with alpha, and RGBA. */
const TYPES: Record<number, { channels: number; depths: number[] }> = {
  0: { channels: 1, depths: [1, 2, 4, 8, 16] },
  2: { channels: 3, depths: [8, 16] },
  3: { channels: 1, depths: [1, 2, 4, 8] },
  4: { channels: 2, depths: [8, 16] },
  6: { channels: 4, depths: [8, 16] },
};

/** The pixels that are stored together: the first of them, and the distance to the next each way. */
type Pass = readonly [x: number, y: number, across: number, down: number];

const PLAIN: Pass[] = [[0, 0, 1, 1]];
const INTERLACED: Pass[] = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];

type Chunks = Record<"IHDR" | "PLTE" | "tRNS" | "IDAT", Uint8Array[]>;

/** Finds the chunks that define the pixels. Colour profiles and text chunks are skipped without being decompressed. */
function chunksOf(bytes: Uint8Array, view: DataView): Chunks {
  const chunks: Chunks = { IHDR: [], PLTE: [], tRNS: [], IDAT: [] };
  for (let at = 8, type = ""; type !== "IEND"; at += view.getUint32(at) + 12) {
    type = String.fromCharCode(...bytes.subarray(at + 4, at + 8));
    if (!Object.hasOwn(chunks, type)) continue;
    const end = at + 8 + view.getUint32(at);
    if (crc32(bytes.subarray(at + 4, end)) !== view.getUint32(end)) throw new Error(`its ${type} chunk is damaged`);
    chunks[type as keyof Chunks].push(bytes.subarray(at + 8, end));
  }
  return chunks;
}

function sampleAt(row: Uint8Array, index: number, depth: number): number {
  if (depth === 8) return row[index] as number;
  if (depth === 16) return ((row[index * 2] as number) << 8) | (row[index * 2 + 1] as number);
  return ((row[(index * depth) >> 3] as number) >> (8 - depth - ((index * depth) & 7))) & ((1 << depth) - 1);
}

/** Writes one pixel of a row as RGBA, at an offset. */
type PutPixel = (row: Uint8Array, column: number, to: number) => void;

function fromPalette(data: Uint8ClampedArray, depth: number, { PLTE: [palette], tRNS: [alphas] }: Chunks): PutPixel {
  return (row, column, to) => {
    const entry = sampleAt(row, column, depth);
    if (!palette || entry * 3 + 3 > palette.length) throw new Error("a pixel is not in its palette");
    for (let channel = 0; channel < 3; channel++) data[to + channel] = palette[entry * 3 + channel] as number;
    data[to + 3] = alphas?.[entry] ?? 255;
  };
}

/** Without a channel of alpha, `tRNS` may name one colour that is clear. */
function fromSamples(data: Uint8ClampedArray, depth: number, channels: number, { tRNS: [key] }: Chunks): PutPixel {
  const scale = 255 / (2 ** depth - 1);
  return (row, column, to) => {
    const from = column * channels;
    let clear = key?.length === channels * 2;
    for (let channel = 0; channel < 3; channel++) {
      const offset = channels < 3 ? 0 : channel;
      const value = sampleAt(row, from + offset, depth);
      clear &&= sampleAt(key as Uint8Array, offset, 16) === value;
      data[to + channel] = value * scale;
    }
    data[to + 3] = channels % 2 === 0 ? sampleAt(row, from + channels - 1, depth) * scale : clear ? 0 : 255;
  };
}

/**
 * Of any colour type and depth, from a file that `checkedHeader` has passed, and shrunk to `size` if that is given. An
 * animated one gives its first picture.
 */
export function decodePng(bytes: Uint8Array, size?: Size): Bitmap {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const chunks = chunksOf(bytes, view);
  const [width, height] = [view.getUint32(16), view.getUint32(20)];
  const [depth = 0, type = 0, , , interlace = 0] = chunks.IHDR[0]?.subarray(8) ?? [];
  const { channels = 0, depths = [] } = TYPES[type] ?? {};
  if (!depths.includes(depth) || interlace > 1) throw new Error("its header names a form that PNG does not have");

  const passes = (interlace ? INTERLACED : PLAIN)
    .filter(([x, y]) => x < width && y < height)
    .map(([x, y, across, down]) => {
      const [columns, rows] = [Math.ceil((width - x) / across), Math.ceil((height - y) / down)];
      return { x, y, across, down, columns, rows, stride: Math.ceil((columns * channels * depth) / 8) };
    });
  const inflate = inflater(chunks.IDAT);
  const sink = shrinker({ width, height }, size ?? { width, height });

  // No row of an interlaced picture is complete until the last passes. Of any other, one row is held at a time.
  const data = new Uint8ClampedArray(width * (interlace ? height : 1) * 4);
  const put = type === INDEXED ? fromPalette(data, depth, chunks) : fromSamples(data, depth, channels, chunks);
  const filter = new Uint8Array(1);
  for (const { x, y, across, down, columns, rows, stride } of passes) {
    let [row, previous] = [new Uint8Array(stride), new Uint8Array(stride)];
    for (let line = 0; line < rows; line++, [row, previous] = [previous, row]) {
      // Each row starts with the number of its filter.
      inflate(filter);
      inflate(row);
      unfilter(filter[0] as number, row, previous, Math.ceil((channels * depth) / 8));
      const start = interlace ? ((y + line * down) * width + x) * 4 : 0;
      if (depth === 8 && channels === 4 && across === 1) data.set(row, start);
      else for (let column = 0; column < columns; column++) put(row, column, start + column * across * 4);
      if (!interlace) sink.add(data);
    }
  }
  return interlace ? addRows(sink, { width, height, data }) : sink.finish();
}
