import { brotliDecompressSync, inflateSync } from "node:zlib";
import { Reader } from "./reader.js";

/** A font's tables by tag. One in WOFF2's own arrangement has a tag that ends in `*`. */
export type Tables = ReadonlyMap<string, Buffer>;

/** The numbers by which WOFF2 knows the tables that matter here. */
const WOFF2_TAGS: Record<number, string> = {
  0: "cmap",
  1: "head",
  2: "hhea",
  3: "hmtx",
  10: "glyf",
  11: "loca",
  28: "GSUB",
  32: "CBDT",
  34: "COLR",
  36: "SVG ",
  37: "sbix",
};
const SPELLED_OUT = 63;

function sfntTables(file: Buffer, start: number): Tables {
  const reader = new Reader(file, start + 12);
  const entries = Array.from({ length: file.readUInt16BE(start + 4) }, (): [string, Buffer] => {
    const [tag, , offset, length] = [reader.tag(), reader.u32(), reader.u32(), reader.u32()];
    return [tag, new Reader(file, offset).take(length)];
  });
  return new Map(entries);
}

function woffTables(file: Buffer): Tables {
  const reader = new Reader(file, 44);
  const entries = Array.from({ length: file.readUInt16BE(12) }, (): [string, Buffer] => {
    const [tag, offset, stored, length] = [reader.tag(), reader.u32(), reader.u32(), reader.u32(), reader.u32()];
    const bytes = new Reader(file, offset).take(stored);
    return [tag, stored < length ? inflateSync(bytes) : bytes];
  });
  return new Map(entries);
}

function woff2Tables(file: Buffer): Tables {
  const reader = new Reader(file, 48);
  const base128 = (high = 0): number => {
    const byte = reader.u8();
    return byte & 128 ? base128((high + (byte & 127)) * 128) : high + byte;
  };
  const entries = Array.from({ length: file.readUInt16BE(12) }, () => {
    const flags = reader.u8();
    const tag = (flags & 63) === SPELLED_OUT ? reader.tag() : (WOFF2_TAGS[flags & 63] ?? "");
    const length = base128();
    const rearranged = flags >> 6 !== (tag === "glyf" || tag === "loca" ? 3 : 0);
    return rearranged ? { tag: `${tag}*`, length: base128() } : { tag, length };
  });
  const data = new Reader(brotliDecompressSync(reader.take(file.readUInt32BE(20)), { chunkSize: 1 << 20 }));
  return new Map(entries.map(({ tag, length }) => [tag, data.take(length)]));
}

/** The tables of a TrueType, OpenType, WOFF or WOFF2 file, or of the first font of a collection. */
export function readTables(file: Buffer): Tables {
  const signature = file.toString("latin1", 0, 4);
  if (["\0\x01\0\0", "true", "OTTO"].includes(signature)) return sfntTables(file, 0);
  if (signature === "ttcf") return sfntTables(file, file.readUInt32BE(12));
  if (signature === "wOFF") return woffTables(file);
  if (signature === "wOF2") return woff2Tables(file);
  throw new Error("it is not a TTF, OTF, TTC, WOFF or WOFF2 file");
}
