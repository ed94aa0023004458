import { Unzlib } from "fflate";

/** Deflate packs at most 1,032 bytes into one, so a slice comes to no more than 17 MB. */
const SLICE = 16 * 1024;

/**
 * This many slices are twice the longest stored block. If they all give no output, the stream has ended, and the
 * library would only buffer the rest.
 */
const MOST_EMPTY = 8;

/**
 * Gives a function that fills an array with the next bytes of a zlib stream. What is not asked for is never unpacked,
 * however much a small file claims to hold.
 */
export function inflater(parts: readonly Uint8Array[]): (out: Uint8Array) => void {
  const packed = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let joined = 0;
  for (const part of parts) {
    packed.set(part, joined);
    joined += part.length;
  }
  const unread: Uint8Array[] = [];
  const stream = new Unzlib((bytes) => bytes.length > 0 && unread.push(bytes));
  let [at, hasEnded] = [0, false];
  const unpackMore = (): Uint8Array => {
    for (let empty = 0; unread.length === 0 && at < packed.length && empty < MOST_EMPTY; empty++, at += SLICE)
      stream.push(packed.subarray(at, at + SLICE));
    if (unread.length === 0 && !hasEnded) {
      [at, hasEnded] = [packed.length, true];
      stream.push(new Uint8Array(0), true);
    }
    if (unread.length === 0) throw new Error("its pixels are cut short");
    return unread.shift() as Uint8Array;
  };
  let current: Uint8Array = new Uint8Array(0);
  return (out) => {
    for (let filled = 0; filled < out.length; ) {
      if (current.length === 0) current = unpackMore();
      const taken = current.subarray(0, out.length - filled);
      out.set(taken, filled);
      filled += taken.length;
      current = current.subarray(taken.length);
    }
  };
}

/** Whichever neighbour is nearest to the plane through all three. */
function paeth(left: number, above: number, corner: number): number {
  const fromLeft = Math.abs(above - corner);
  const fromAbove = Math.abs(left - corner);
  const fromCorner = Math.abs(left + above - 2 * corner);
  return fromLeft <= fromAbove && fromLeft <= fromCorner ? left : fromAbove <= fromCorner ? above : corner;
}

/**
 * Undoes a row's filter, which stores each byte as its difference from a prediction. `step` is the bytes in a pixel.
 */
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
