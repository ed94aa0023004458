import { Reader } from "./reader.js";

/** Gives the glyph of a code point, or 0 if the font has none. */
export type CharacterMap = (code: number) => number;

/** Subtable format 12: runs of code points with glyphs in step. */
function groups(table: Buffer): CharacterMap {
  const count = table.readUInt32BE(12);
  new Reader(table, 16).take(count * 12);
  return (code) => {
    for (let at = 16; at < 16 + count * 12; at += 12) {
      if (code > table.readUInt32BE(at + 4)) continue;
      const step = code - table.readUInt32BE(at);
      return step < 0 ? 0 : table.readUInt32BE(at + 8) + step;
    }
    return 0;
  };
}

/** Subtable format 4: four arrays, of each segment's end, start, delta and offset into a list of glyphs. */
function segments(table: Buffer): CharacterMap {
  const size = table.readUInt16BE(6);
  new Reader(table, 16).take(size * 4);
  return (code) => {
    for (let at = 0; at < size; at += 2) {
      if (code > table.readUInt16BE(14 + at)) continue;
      const step = code - table.readUInt16BE(16 + size + at);
      if (step < 0) return 0;
      const delta = table.readUInt16BE(16 + size * 2 + at);
      const offset = table.readUInt16BE(16 + size * 3 + at);
      if (offset === 0) return (code + delta) & 0xffff;
      const glyph = table.readUInt16BE(16 + size * 3 + at + offset + step * 2);
      return glyph && (glyph + delta) & 0xffff;
    }
    return 0;
  };
}

/** Reads a `cmap` table. */
export function readCharacterMap(cmap: Buffer): CharacterMap {
  const reader = new Reader(cmap, 2);
  const unicode = reader
    .list(() => ({ platform: reader.u16(), encoding: reader.u16(), table: cmap.subarray(reader.u32()) }))
    .filter(({ platform, encoding }) => platform === 0 || (platform === 3 && encoding !== 0));
  const inFormat = (format: number): Buffer | undefined =>
    unicode.find(({ table }) => table.readUInt16BE(0) === format)?.table;
  const [full, basic] = [inFormat(12), inFormat(4)];
  if (full) return groups(full);
  if (basic) return segments(basic);
  throw new Error("it has no Unicode character map");
}

function coveredGlyphs(table: Buffer): number[] {
  const reader = new Reader(table);
  if (reader.u16() === 1) return reader.list(reader.u16);
  return reader
    .list(() => [reader.u16(), reader.u16(), reader.u16()] as const)
    .flatMap(([first, last]) => Array.from({ length: last - first + 1 }, (_, step) => first + step));
}

const LIGATURE = 4;
const EXTENSION = 7;

/** The glyph that stands for each sequence of glyphs in a `GSUB` table, by their numbers joined with commas. */
export function readLigatures(gsub: Buffer): Map<string, number> {
  const ligatures = new Map<string, number>();
  const children = (table: Buffer, at: number): Buffer[] => {
    const reader = new Reader(table, at);
    return reader.list(() => table.subarray(reader.u16()));
  };
  for (const lookup of children(gsub.subarray(gsub.readUInt16BE(8)), 0)) {
    for (const child of children(lookup, 4)) {
      const extended = lookup.readUInt16BE(0) === EXTENSION;
      if ((extended ? child.readUInt16BE(2) : lookup.readUInt16BE(0)) !== LIGATURE) continue;
      const table = extended ? child.subarray(child.readUInt32BE(4)) : child;
      const firsts = coveredGlyphs(table.subarray(table.readUInt16BE(2)));
      children(table, 4).forEach((set, index) => {
        for (const ligature of children(set, 0)) {
          const reader = new Reader(ligature);
          const glyph = reader.u16();
          const key = [firsts[index], ...Array.from({ length: reader.u16() - 1 }, reader.u16)].join();
          if (!ligatures.has(key)) ligatures.set(key, glyph);
        }
      });
    }
  }
  return ligatures;
}
