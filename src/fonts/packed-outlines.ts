import { compose, type OutlinePoint, type Outlines, readParts } from "./outlines.js";
import { Reader } from "./reader.js";

/* WOFF2 splits the `glyf` table into streams, and has no index: a glyph is found by passing over those before it. */

/** WOFF2's 255UInt16. */
function readCount(reader: Reader): number {
  const first = reader.u8();
  if (first < 253) return first;
  return first === 253 ? reader.u16() : reader.u8() + (first === 255 ? 253 : 506);
}

const stepLength = (kind: number): number => (kind < 84 ? 1 : kind < 120 ? 2 : kind < 124 ? 3 : 4);

/** The move to the next point. Its kind gives the signs, the high bits, and how the low bits are shared out. */
function readStep(kind: number, data: Reader): [dx: number, dy: number] {
  const signed = (dx: number, dy: number): [number, number] => [kind & 1 ? dx : -dx, kind & 2 ? dy : -dy];
  if (kind < 20) {
    const length = (((kind % 10) >> 1) * 256 + data.u8()) * (kind & 1 ? 1 : -1);
    return kind < 10 ? [0, length] : [length, 0];
  }
  if (kind < 84) {
    const [high, low] = [(kind - 20) >> 2, data.u8()];
    return signed(1 + (high >> 2) * 16 + (low >> 4), 1 + (high & 3) * 16 + (low & 15));
  }
  if (kind < 120) {
    const high = (kind - 84) >> 2;
    return signed(1 + Math.floor(high / 3) * 256 + data.u8(), 1 + (high % 3) * 256 + data.u8());
  }
  if (kind >= 124) return signed(data.u16(), data.u16());
  const both = data.u16() * 256 + data.u8();
  return signed(both >> 12, both & 0xfff);
}

/** Reads the `glyf` table of a WOFF2 file. */
export function packedOutlines(table: Buffer): Outlines {
  const body = new Reader(table, 36);
  const stream = (index: number): Reader => new Reader(body.take(table.readUInt32BE(8 + index * 4)));
  const [contours, counts, kinds, steps, composites] = [stream(0), stream(1), stream(2), stream(3), stream(4)];
  const contoursOf = (glyph: number): number => contours.bytes.readInt16BE(glyph * 2);
  /** Where each glyph so far starts in the last four streams. */
  const starts = [0, 0, 0, 0];

  function indexUpTo(last: number): void {
    for (let glyph = starts.length / 4 - 1; glyph < last; glyph++) {
      const count = contoursOf(glyph);
      let points = 0;
      for (let contour = 0; contour < count; contour++) points += readCount(counts);
      for (let at = kinds.skip(points); at < kinds.at; at++) steps.at += stepLength((kinds.bytes[at] as number) & 127);
      if (count > 0 || (count < 0 && readParts(composites).hinted)) readCount(steps);
      starts.push(counts.at, kinds.at, steps.at, composites.at);
    }
  }

  const outlines: Outlines = (glyph, depth = 0) => {
    indexUpTo(glyph);
    const from = ({ bytes }: Reader, index: number): Reader => new Reader(bytes, starts[glyph * 4 + index]);
    if (contoursOf(glyph) < 0) return compose(readParts(from(composites, 3)).parts, outlines, depth);
    const [ownCounts, ownKinds, ownSteps] = [from(counts, 0), from(kinds, 1), from(steps, 2)];
    let [x, y] = [0, 0];
    const readPoint = (): OutlinePoint => {
      const kind = ownKinds.u8();
      const [dx, dy] = readStep(kind & 127, ownSteps);
      x += dx;
      y += dy;
      return { x, y, on: kind < 128 };
    };
    return Array.from({ length: contoursOf(glyph) }, () => Array.from({ length: readCount(ownCounts) }, readPoint));
  };
  return outlines;
}
