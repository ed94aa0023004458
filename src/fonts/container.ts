import { inflateSync } from "node:zlib";
import { Reader } from "./reader.js";
import { woff2Tables } from "./woff2.js";

/* Takes the tables out of a font file, checking that each is whole, and hands them on as a plain OpenType file. */

/** A font's tables by tag. */
export type Tables = Map<string, Buffer>;

function sfntTables(file: Buffer, start: number): Tables {
  const reader = new Reader(file, start + 12);
  const entries = Array.from({ length: file.readUInt16BE(start + 4) }, (): [string, Buffer] => {
    const [tag, , offset, length] = [reader.tag(), reader.u32(), reader.u32(), reader.u32()];
    return [tag, new Reader(file, offset).readBytes(length)];
  });
  return new Map(entries);
}

function woffTables(file: Buffer): Tables {
  const reader = new Reader(file, 44);
  const entries = Array.from({ length: file.readUInt16BE(12) }, (): [string, Buffer] => {
    const [tag, offset, stored, length] = [reader.tag(), reader.u32(), reader.u32(), reader.u32(), reader.u32()];
    const bytes = new Reader(file, offset).readBytes(stored);
    return [tag, stored < length ? inflateSync(bytes) : bytes];
  });
  return new Map(entries);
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

/** An OpenType file that holds some tables. Its checksums are left at zero, since fontkit ignores them. */
export function openTypeFile(tables: Tables): Buffer {
  const sorted = [...tables].sort(([a], [b]) => (a < b ? -1 : 1));
  const directory = Buffer.alloc(12 + sorted.length * 16);
  directory.writeUInt32BE(0x10000, 0);
  directory.writeUInt16BE(sorted.length, 4);
  let offset = directory.length;
  sorted.forEach(([tag, { length }], index) => {
    const at = 12 + index * 16;
    directory.write(tag, at, "latin1");
    directory.writeUInt32BE(offset, at + 8);
    directory.writeUInt32BE(length, at + 12);
    offset += length;
  });
  return Buffer.concat([directory, ...sorted.map(([, table]) => table)]);
}
