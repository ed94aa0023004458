import { buffer } from "node:stream/consumers";
import { pipeline } from "node:stream/promises";
import { createDeflateRaw } from "node:zlib";
import { BITMAP_HEADER } from "./protocol.js";

/** A smaller bitmap fits in a packet as it is. */
export const WORTH_COMPRESSING = 1024;

/** Each is prepared on the main thread, between which other clients get their turn. */
const CHUNK_BYTES = 128 * 1024;

/** Each byte less the same channel of the pixel before it, as in PNG's Sub filter. Photographs deflate far better so. */
function* differences(pixels: Uint8Array): Generator<Uint8Array> {
  for (let start = 0; start < pixels.length; start += CHUNK_BYTES) {
    const chunk = new Uint8Array(Math.min(CHUNK_BYTES, pixels.length - start));
    for (let at = 0, from = start; at < chunk.length; at++, from++) {
      chunk[at] = (pixels[from] as number) - (from < 4 ? 0 : (pixels[from - 4] as number));
    }
    yield chunk;
  }
}

/** The compressed form of a bitmap's message, unless that is no shorter. zlib runs in Node's thread pool. */
export async function compressBitmap(message: Uint8Array): Promise<Uint8Array> {
  const pixels = message.subarray(BITMAP_HEADER);
  const deflate = createDeflateRaw({ level: 3 });
  const [packed] = await Promise.all([buffer(deflate), pipeline(differences(pixels), deflate)]);
  return packed.length < pixels.length ? Buffer.concat([message.subarray(0, BITMAP_HEADER), packed]) : message;
}
