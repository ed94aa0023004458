import type { Bitmap } from "../../paint/display-list.js";
import { builtin } from "../builtin.js";

const SIGNATURE = "89504e470d0a1a0a";
/** Eight bits to each of red, green, blue and alpha, with no interlacing. */
const FORMAT = "0806000000";

/** Before Node 20.15, the only CRC-32 that zlib gives is the one that ends a gzip stream. */
function crc32(bytes: Uint8Array): number {
  const stream = builtin("zlib").gzipSync(bytes, { level: 0 });
  return stream.readUInt32LE(stream.length - 8);
}

function chunk(type: string, data: Buffer): Buffer {
  const bytes = Buffer.alloc(data.length + 12);
  bytes.writeUInt32BE(data.length);
  bytes.write(type, 4, "latin1");
  data.copy(bytes, 8);
  bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), data.length + 8);
  return bytes;
}

/** Each byte is stored as its difference from the one above. */
const FILTER_UP = 2;

/**
 * A picture of a screen is left unfiltered: glyphs repeat exactly, so that is smallest, and it reads back with one call
 * to zlib. A photograph is filtered, and packed in a hurry since it may be a frame of a video.
 */
export function encodePng({ width, height, data }: Bitmap, kind: "screen" | "photograph" = "screen"): Buffer {
  const stride = width * 4;
  const rows = Buffer.alloc((stride + 1) * height);
  for (let y = 0; y < height; y++) {
    const from = y * stride;
    const to = from + y + 1;
    rows.set(data.subarray(from, from + stride), to);
    if (kind === "screen" || y === 0) continue;
    rows[to - 1] = FILTER_UP;
    for (let at = 0; at < stride; at++)
      rows[to + at] = (data[from + at] as number) - (data[from + at - stride] as number);
  }
  const header = Buffer.from(`${"0".repeat(16)}${FORMAT}`, "hex");
  header.writeUInt32BE(width);
  header.writeUInt32BE(height, 4);
  const chunks = [
    chunk("IHDR", header),
    chunk("IDAT", builtin("zlib").deflateSync(rows, { level: kind === "screen" ? 9 : 1 })),
    chunk("IEND", Buffer.alloc(0)),
  ];
  return Buffer.concat([Buffer.from(SIGNATURE, "hex"), ...chunks]);
}

/** The pixels of a file laid out as `encodePng` does it. Any other, even a damaged one, gives nothing. */
export function decodeOwnPng(file: Buffer): Bitmap | undefined {
  if (file.length < 57 || file.toString("hex", 0, 8) !== SIGNATURE || file.toString("hex", 24, 29) !== FORMAT) return;
  if (file.toString("latin1", 37, 41) !== "IDAT" || file.readUInt32BE(33) !== file.length - 57) return;
  const [width, height] = [file.readUInt32BE(16), file.readUInt32BE(20)];
  const stride = width * 4;
  const size = (stride + 1) * height;
  let rows: Buffer;
  try {
    rows = builtin("zlib").inflateSync(file.subarray(41, -16), {
      chunkSize: Math.min(size + 64, 1 << 24),
      maxOutputLength: size,
    });
  } catch {
    return undefined;
  }
  if (rows.length !== size) return undefined;
  for (let y = 0; y < height; y++) {
    const start = y * (stride + 1);
    if (rows[start] !== 0) return undefined;
    rows.copyWithin(y * stride, start + 1, start + 1 + stride);
  }
  return { width, height, data: rows.subarray(0, stride * height) };
}
