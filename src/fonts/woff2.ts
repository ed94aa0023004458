import { brotliDecompressSync } from "node:zlib";
import { Reader } from "./reader.js";

/*
 * Undoes WOFF2's compression. fontkit can do that too, but it makes an object of every point of every glyph at once,
 * which takes seconds and hundreds of megabytes for a CJK font.
 */

/** The tags that WOFF2 writes as their index in this list, up to the last that is of use here. */
const KNOWN_TAGS = (
  "cmap,head,hhea,hmtx,maxp,name,OS/2,post,cvt ,fpgm,glyf,loca,prep,CFF ,VORG,EBDT,EBLC,gasp,hdmx,kern,LTSH,PCLT," +
  "VDMX,vhea,vmtx,BASE,GDEF,GPOS,GSUB,EBSC,JSTF,MATH,CBDT,CBLC,COLR,CPAL,SVG ,sbix"
).split(",");
const SPELLED_OUT = 63;

/** WOFF2's 255UInt16. */
function readCount(reader: Reader): number {
  const first = reader.u8();
  if (first < 253) return first;
  return first === 253 ? reader.u16() : reader.u8() + (first === 255 ? 253 : 506);
}

/** Passes over the components of a composite glyph, and says whether hinting instructions follow them. */
function skipComponents(reader: Reader): boolean {
  let hinted = false;
  for (let more = true; more; ) {
    const flags = reader.u16();
    const transform = flags & 0x08 ? 2 : flags & 0x40 ? 4 : flags & 0x80 ? 8 : 0;
    reader.skip(2 + (flags & 0x01 ? 4 : 2) + transform);
    hinted ||= (flags & 0x100) !== 0;
    more = (flags & 0x20) !== 0;
  }
  return hinted;
}

/**
 * Writes the points of a simple glyph at `at`, as a flag and two 16-bit steps each, and returns the lowest x. The
 * kind of a point gives the signs of its step, the high bits, and how the low bits in `steps` are shared out. This
 * loop runs millions of times for a CJK font, so it indexes the bytes directly.
 */
function writePoints(out: DataView, at: number, kinds: Buffer, steps: Reader): number {
  const { bytes } = steps;
  const count = kinds.length;
  let [from, x, lowest] = [steps.at, 0, 0x7fff];
  for (let point = 0; point < count; point++) {
    const kind = (kinds[point] as number) & 127;
    const first = bytes[from++] as number;
    let dx = 0;
    let dy = 0;
    if (kind < 10) dy = (kind >> 1) * 256 + first;
    else if (kind < 20) dx = ((kind - 10) >> 1) * 256 + first;
    else if (kind < 84) {
      dx = 1 + ((kind - 20) & 0x30) + (first >> 4);
      dy = 1 + ((kind - 20) & 0x0c) * 4 + (first & 15);
    } else if (kind < 120) {
      dx = 1 + Math.floor((kind - 84) / 12) * 256 + first;
      dy = 1 + (((kind - 84) % 12) >> 2) * 256 + (bytes[from++] as number);
    } else if (kind < 124) {
      dx = first * 16 + ((bytes[from] as number) >> 4);
      dy = bytes.readUInt16BE(from) & 0xfff;
      from += 2;
    } else {
      dx = first * 256 + (bytes[from] as number);
      dy = bytes.readUInt16BE(from + 1);
      from += 3;
    }
    if (!(kind & 1)) dx = -dx;
    if (!(kind & (kind < 10 ? 1 : 2))) dy = -dy;
    x += dx;
    if (x < lowest) lowest = x;
    out.setUint8(at + point, (kinds[point] as number) < 128 ? 1 : 0);
    out.setInt16(at + count + point * 2, dx);
    out.setInt16(at + count * 3 + point * 2, dy);
  }
  steps.at = from;
  return lowest;
}

/**
 * Rebuilds `glyf` and a long `loca` from WOFF2's separate streams, and gives each glyph's left edge. Hinting
 * instructions are dropped, and of a computed bounding box only that edge is kept, since nothing reads the rest.
 */
function restoreGlyphs(table: Buffer): { glyf: Buffer; loca: Buffer; lefts: Int16Array } {
  const count = table.readUInt16BE(4);
  const body = new Reader(table, 36);
  const stream = (index: number): Reader => new Reader(body.readBytes(table.readUInt32BE(8 + index * 4)));
  const [contours, counts, kinds] = [stream(0), stream(1), stream(2)];
  const [steps, composites, boxes] = [stream(3), stream(4), stream(5)];
  const hasBox = boxes.readBytes(((count + 31) >> 5) * 4);
  const glyf = Buffer.alloc(count * 12 + counts.bytes.length * 2 + kinds.bytes.length * 5 + composites.bytes.length);
  const out = new DataView(glyf.buffer, glyf.byteOffset, glyf.length);
  const loca = Buffer.alloc(count * 4 + 4);
  const lefts = new Int16Array(count);
  for (let glyph = 0, at = 0; glyph < count; glyph++) {
    const start = at;
    const contourCount = contours.i16();
    if (contourCount !== 0) {
      out.setInt16(start, contourCount);
      at += 10;
      if (contourCount < 0) {
        const from = composites.at;
        if (skipComponents(composites)) readCount(steps);
        at += composites.bytes.copy(glyf, at, from, composites.at) + 2;
      } else {
        let points = 0;
        for (let contour = 0; contour < contourCount; contour++, at += 2) {
          points += readCount(counts);
          out.setUint16(at, points - 1);
        }
        out.setInt16(start + 2, writePoints(out, at + 2, kinds.readBytes(points), steps));
        at += 2 + points * 5;
        readCount(steps);
      }
      if ((hasBox[glyph >> 3] as number) & (0x80 >> (glyph & 7))) boxes.readBytes(8).copy(glyf, start + 2);
      lefts[glyph] = out.getInt16(start + 2);
    }
    loca.writeUInt32BE(at, glyph * 4 + 4);
  }
  return { glyf, loca, lefts };
}

/** Rebuilds `hmtx`, from which WOFF2 may leave out the side bearings that equal the glyphs' left edges. */
function restoreMetrics(table: Buffer, advances: number, lefts: Int16Array): Buffer {
  const omitted = table.readUInt8(0);
  const bearings = new Reader(table, 1 + advances * 2);
  const hmtx = Buffer.alloc((advances + lefts.length) * 2);
  let at = 0;
  lefts.forEach((left, glyph) => {
    if (glyph < advances) at = hmtx.writeUInt16BE(table.readUInt16BE(1 + glyph * 2), at);
    at = hmtx.writeInt16BE(omitted & (glyph < advances ? 1 : 2) ? left : bearings.i16(), at);
  });
  return hmtx;
}

/** The tables of a WOFF2 file, as they would be in a plain one. */
export function woff2Tables(file: Buffer): Map<string, Buffer> {
  const reader = new Reader(file, 48);
  const base128 = (high = 0): number => {
    const byte = reader.u8();
    return byte & 128 ? base128((high + (byte & 127)) * 128) : high + byte;
  };
  const entries = Array.from({ length: file.readUInt16BE(12) }, () => {
    const flags = reader.u8();
    const tag = (flags & 63) === SPELLED_OUT ? reader.tag() : (KNOWN_TAGS[flags & 63] ?? "");
    const length = base128();
    const transformed = flags >> 6 !== (tag === "glyf" || tag === "loca" ? 3 : 0);
    return { tag, transformed, length: transformed ? base128() : length };
  });
  const data = new Reader(brotliDecompressSync(reader.readBytes(file.readUInt32BE(20)), { chunkSize: 1 << 20 }));
  const tables = new Map(entries.map(({ tag, length }) => [tag, data.readBytes(length)]));
  tables.delete("");

  const transformed = (tag: string): Buffer | undefined =>
    entries.some((entry) => entry.tag === tag && entry.transformed) ? tables.get(tag) : undefined;
  const [glyphs, metrics, hhea] = [transformed("glyf"), transformed("hmtx"), tables.get("hhea")];
  if (!glyphs) return tables;
  const { glyf, loca, lefts } = restoreGlyphs(glyphs);
  tables.set("glyf", glyf).set("loca", loca);
  // This field of `head` says that `loca` is in the long format.
  tables.get("head")?.writeUInt16BE(1, 50);
  if (metrics && hhea) tables.set("hmtx", restoreMetrics(metrics, hhea.readUInt16BE(34), lefts));
  return tables;
}
