import { deflateSync, gzipSync } from "node:zlib";
import type { Bitmap } from "../../../paint/display-list.js";

// A library for this would be in the bundle of every terminal app, since any of them may draw an image.

const SIGNATURE = "\x89PNG\r\n\x1a\n";
const RGBA = 6;
/** Each byte is stored as its difference from the one above, which packs photographs better. */
const FILTER_UP = 2;

/** Before Node 20.15, the only CRC-32 that zlib gives is the one that ends a gzip stream. */
function crc32(bytes: Uint8Array): number {
  const stream = gzipSync(bytes, { level: 0 });
  return stream.readUInt32LE(stream.length - 8);
}

function chunk(type: string, data: Uint8Array): Buffer {
  const whole = Buffer.alloc(data.length + 12);
  whole.writeUInt32BE(data.length);
  whole.write(type, 4, "latin1");
  whole.set(data, 8);
  whole.writeUInt32BE(crc32(whole.subarray(4, -4)), whole.length - 4);
  return whole;
}

export function encodePng({ width, height, data }: Bitmap): Buffer {
  const header = Buffer.alloc(13);
  header.writeUInt32BE(width);
  header.writeUInt32BE(height, 4);
  header.set([8, RGBA], 8);
  const stride = width * 4;
  const rows = new Uint8Array((stride + 1) * height);
  for (let y = 0, from = 0, to = 0; y < height; y++) {
    rows[to++] = FILTER_UP;
    for (const end = from + stride; from < end; from++)
      rows[to++] = (data[from] as number) - (y > 0 ? (data[from - stride] as number) : 0);
  }
  const chunks = [
    chunk("IHDR", header),
    chunk("IDAT", deflateSync(rows, { level: 1 })),
    chunk("IEND", new Uint8Array(0)),
  ];
  return Buffer.concat([Buffer.from(SIGNATURE, "latin1"), ...chunks]);
}
