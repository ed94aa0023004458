import { Reader } from "./reader.js";

/** In font units, with y going up. A point that is not on the outline is the control of a quadratic curve. */
export interface OutlinePoint {
  readonly x: number;
  readonly y: number;
  readonly on: boolean;
}

export type Contour = readonly OutlinePoint[];

/** Gives a glyph's contours. `depth` counts the composite glyphs that it is a part of. */
export type Outlines = (glyph: number, depth?: number) => Contour[];

/** One part of a composite glyph: another glyph, under the transform `[a, b, c, d, dx, dy]`. */
export interface Part {
  readonly glyph: number;
  readonly transform: readonly [number, number, number, number, number, number];
}

/** Real fonts nest two or three deep. One that goes on is made of itself. */
const DEEPEST = 8;

/** Reads the parts of a composite glyph, and whether hinting instructions come after them. */
export function readParts(reader: Reader): { parts: Part[]; hinted: boolean } {
  const parts: Part[] = [];
  const factor = (): number => reader.i16() / 0x4000;
  let hinted = false;
  for (let more = true; more; ) {
    const [flags, glyph] = [reader.u16(), reader.u16()];
    const argument = flags & 0x01 ? reader.i16 : reader.i8;
    const [dx, dy] = [argument(), argument()];
    let [a, b, c, d] = [1, 0, 0, 1];
    if (flags & 0x08) a = d = factor();
    else if (flags & 0x40) [a, d] = [factor(), factor()];
    else if (flags & 0x80) [a, b, c, d] = [factor(), factor(), factor(), factor()];
    parts.push({ glyph, transform: flags & 0x02 ? [a, b, c, d, dx, dy] : [a, b, c, d, 0, 0] });
    hinted ||= (flags & 0x100) !== 0;
    more = (flags & 0x20) !== 0;
  }
  return { parts, hinted };
}

export function compose(parts: readonly Part[], outlines: Outlines, depth: number): Contour[] {
  if (depth > DEEPEST) throw new Error("a glyph is made of itself");
  return parts.flatMap(({ glyph, transform: [a, b, c, d, dx, dy] }) =>
    outlines(glyph, depth + 1).map((contour) =>
      contour.map(({ x, y, on }) => ({ x: a * x + c * y + dx, y: b * x + d * y + dy, on })),
    ),
  );
}

function readSimple(reader: Reader, contours: number): Contour[] {
  const ends = Array.from({ length: contours }, () => reader.u16() + 1);
  reader.skip(reader.u16());
  const flags: number[] = [];
  while (flags.length < (ends.at(-1) ?? 0)) {
    const flag = reader.u8();
    for (let repeats = flag & 0x08 ? reader.u8() : 0; repeats >= 0; repeats--) flags.push(flag);
  }
  const axis = (isByte: number, isPositiveOrSame: number): number[] => {
    let value = 0;
    return flags.map((flag) => {
      if (flag & isByte) value += flag & isPositiveOrSame ? reader.u8() : -reader.u8();
      else if (!(flag & isPositiveOrSame)) value += reader.i16();
      return value;
    });
  };
  const [xs, ys] = [axis(0x02, 0x10), axis(0x04, 0x20)];
  const points = flags.map((flag, at) => ({ x: xs[at] as number, y: ys[at] as number, on: (flag & 0x01) !== 0 }));
  return ends.map((end, index) => points.slice(ends[index - 1] ?? 0, end));
}

/** Reads a `glyf` table by its index, `loca`. */
export function plainOutlines(glyf: Buffer, loca: Buffer, longIndex: boolean): Outlines {
  const offset = (glyph: number): number =>
    longIndex ? loca.readUInt32BE(glyph * 4) : loca.readUInt16BE(glyph * 2) * 2;
  const outlines: Outlines = (glyph, depth = 0) => {
    if (offset(glyph) === offset(glyph + 1)) return [];
    const contours = glyf.readInt16BE(offset(glyph));
    const reader = new Reader(glyf, offset(glyph) + 10);
    return contours < 0 ? compose(readParts(reader).parts, outlines, depth) : readSimple(reader, contours);
  };
  return outlines;
}
