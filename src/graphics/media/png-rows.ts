import { Unzlib } from "fflate";

/** Deflate packs at most 1,032 bytes into one, so a slice comes to no more than 17 MB. */
const SLICE = 16 * 1024;

/** Twice the longest stored block. So many slices with nothing in them lie past the end, where the library hoards them. */
const MOST_EMPTY = 8;

/** The first `length` bytes of a zlib stream. The rest is never unpacked, however much a small file claims to hold. */
export function inflate(parts: readonly Uint8Array[], length: number): Uint8Array {
  const packed = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let joined = 0;
  for (const part of parts) {
    packed.set(part, joined);
    joined += part.length;
  }
  const out = new Uint8Array(length);
  let [filled, empty] = [0, 0];
  const stream = new Unzlib((bytes) => {
    out.set(bytes.subarray(0, length - filled), filled);
    filled = Math.min(length, filled + bytes.length);
    if (bytes.length > 0) empty = 0;
  });
  for (let at = 0; at < packed.length && filled < length && empty++ < MOST_EMPTY; at += SLICE) {
    stream.push(packed.subarray(at, at + SLICE));
  }
  if (filled < length) stream.push(new Uint8Array(0), true);
  if (filled < length) throw new Error("its pixels are cut short");
  return out;
}

/** Whichever neighbour is nearest to the plane through all three. */
function paeth(left: number, above: number, corner: number): number {
  const fromLeft = Math.abs(above - corner);
  const fromAbove = Math.abs(left - corner);
  const fromCorner = Math.abs(left + above - 2 * corner);
  return fromLeft <= fromAbove && fromLeft <= fromCorner ? left : fromAbove <= fromCorner ? above : corner;
}

/** Each byte of a row is stored as its difference from a guess. This adds the guesses back. `step` is a pixel's bytes. */
export function unfilter(filter: number, row: Uint8Array, previous: Uint8Array, step: number): void {
  if (filter > 4) throw new Error("a row has a bad filter");
  if (filter === 0) return;
  // The first pixel has zeros to its left.
  for (let at = 0; filter > 1 && at < step; at++)
    row[at] = (row[at] as number) + ((previous[at] as number) >> (filter === 3 ? 1 : 0));
  for (let at = step; at < row.length; at++) {
    const left = row[at - step] as number;
    const above = previous[at] as number;
    let guess = filter === 1 ? left : above;
    if (filter === 3) guess = (left + above) >> 1;
    else if (filter === 4) guess = paeth(left, above, previous[at - step] as number);
    row[at] = (row[at] as number) + guess;
  }
}
