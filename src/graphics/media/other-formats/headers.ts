// The headers of the formats that the platform decodes. They are read here so that the limit on pixels holds first.

import type { Size } from "../../../core.js";
import { ascii, checkedSize, type Header, readHeader } from "../header.js";
import { isSvg, svgSize } from "./svg.js";

/** The header of an image that the browser or an optional package decodes. The size is upright. */
export interface OtherHeader extends Size {
  readonly format: "webp" | "avif" | "bmp" | "svg";
  readonly orientation?: undefined;
}

export const OTHER_NAMES = { webp: "WebP", avif: "AVIF", bmp: "BMP", svg: "SVG" } as const;

export const isOther = (header: Header | OtherHeader): header is OtherHeader => header.format in OTHER_NAMES;

/** The first chunk holds the size, in a form that depends on whether the file is lossy, lossless or extended. */
function webpSize(bytes: Uint8Array, view: DataView): Size {
  const chunk = ascii(bytes, 12, 16);
  if (chunk === "VP8 ") return { width: view.getUint16(26, true) & 0x3fff, height: view.getUint16(28, true) & 0x3fff };
  if (chunk === "VP8L") {
    const bits = view.getUint32(21, true);
    return { width: (bits & 0x3fff) + 1, height: ((bits >> 14) & 0x3fff) + 1 };
  }
  return { width: (view.getUint32(23, true) >>> 8) + 1, height: (view.getUint32(26, true) >>> 8) + 1 };
}

/** OS/2's short header has sizes of 16 bits. A negative height says that the rows are stored from the top. */
function bmpSize(view: DataView): Size {
  if (view.getUint32(14, true) === 12) return { width: view.getUint16(18, true), height: view.getUint16(20, true) };
  return { width: Math.abs(view.getInt32(18, true)), height: Math.abs(view.getInt32(22, true)) };
}

/** The boxes that lead to an AVIF's properties, each with the length of the fields before the boxes in it. */
const CONTAINERS = new Map([
  ["meta", 4],
  ["iprp", 0],
  ["ipco", 0],
]);

/** The file may also hold tiles and a thumbnail, so the picture is the largest item. */
function avifSize(bytes: Uint8Array, view: DataView): Size {
  let largest = { width: 0, height: 0 };
  let isTurned = false;
  for (let at = 0; at + 8 <= bytes.length; ) {
    const type = ascii(bytes, at + 4, at + 8);
    if (type === "irot") isTurned = view.getUint8(at + 8) % 2 === 1;
    if (type === "ispe") {
      const [width, height] = [view.getUint32(at + 12), view.getUint32(at + 16)];
      if (width * height > largest.width * largest.height) largest = { width, height };
    }
    const fields = CONTAINERS.get(type);
    const length = view.getUint32(at) === 1 ? Number(view.getBigUint64(at + 8)) : view.getUint32(at);
    if (fields === undefined && length < 8) break;
    at += fields === undefined ? length : 8 + fields;
  }
  return isTurned ? { width: largest.height, height: largest.width } : largest;
}

function otherHeader(bytes: Uint8Array): OtherHeader | undefined {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const start = ascii(bytes, 0, 64);
  try {
    if (/^RIFF....WEBP/s.test(start)) return { format: "webp", ...webpSize(bytes, view) };
    if (/^....ftyp(....)*avi[fs]/s.test(start)) return { format: "avif", ...avifSize(bytes, view) };
    if (/^BM.{13}\0\0\0/s.test(start)) return { format: "bmp", ...bmpSize(view) };
  } catch (cause) {
    throw new Error("it is cut short", { cause });
  }
  return isSvg(bytes) ? { format: "svg", ...svgSize(bytes) } : undefined;
}

/** The header of an image in any format that can be shown, which has pixels and no more than `maxPixels` of them. */
export const anyHeader = (bytes: Uint8Array, maxPixels: number): Header | OtherHeader =>
  checkedSize(otherHeader(bytes) ?? readHeader(bytes, "PNG, JPEG, GIF, WebP, AVIF, BMP or SVG"), maxPixels);
