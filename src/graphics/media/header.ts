import type { Size } from "../../core.js";

/** What can be known of an image without decoding it. */
export interface Header extends Size {
  readonly format: "png" | "jpeg" | "gif";
  /** As Exif numbers it: 1 is upright. */
  readonly orientation?: number;
  /** Whether the three components of a JPEG are red, green and blue, and not the usual brightness and two differences. */
  readonly isRgb?: boolean;
}

const OTHER_FORMATS: [name: string, mark: RegExp][] = [
  ["WebP", /^RIFF....WEBP/s],
  ["AVIF", /^....ftypavi/s],
  ["HEIC", /^....ftyp(hei|mif)/s],
  ["BMP", /^BM....\0\0\0\0/s],
  ["TIFF", /^(II\*\0|MM\0\*)/],
  ["a web page", /<(!doctype )?html\b/i],
  ["SVG", /<svg\b[^>]*>/],
];

export const ascii = (bytes: Uint8Array, from: number, to: number): string =>
  String.fromCharCode(...bytes.subarray(from, to));

/** A second header would change the size after it was checked, so every chunk is looked at. */
function pngSize(bytes: Uint8Array, view: DataView): Size {
  for (let at = 8, type = ""; type !== "IEND"; at += view.getUint32(at) + 12) {
    type = ascii(bytes, at + 4, at + 8);
    if (at + 12 > bytes.length) throw new RangeError();
    if ((type === "IHDR") !== (at === 8))
      throw new Error("the PNG is damaged: it does not have one header, at its start");
  }
  return { width: view.getUint32(16), height: view.getUint32(20) };
}

function exifOrientation(exif: DataView): number | undefined {
  try {
    const little = exif.getUint16(0) === 0x4949;
    const start = exif.getUint32(4, little);
    for (let entry = 0; entry < exif.getUint16(start, little); entry++) {
      const at = start + 2 + entry * 12;
      if (exif.getUint16(at, little) === 0x0112) return exif.getUint16(at + 8, little);
    }
  } catch {
    // Damaged metadata is no reason not to show the picture.
  }
  return undefined;
}

function jpegHeader(bytes: Uint8Array, view: DataView): Header {
  let orientation: number | undefined;
  let isJfif = false;
  let adobeTransform: number | undefined;
  for (let at = 2; ; ) {
    const marker = view.getUint8(at + 1);
    if (bytes[at] !== 0xff || marker === 0xff || marker === 0) {
      at++;
      continue;
    }
    // Markers 0xC0 to 0xCF start a frame, except for the three that define tables.
    if (marker >> 4 === 0xc && ![0xc4, 0xc8, 0xcc].includes(marker)) {
      // As in libjpeg: JFIF is never RGB, and otherwise Adobe's marker decides, or else the names of the components.
      const names = String.fromCharCode(...[10, 13, 16].map((offset) => bytes[at + offset] ?? 0));
      const isRgb =
        bytes[at + 9] === 3 && !isJfif && (adobeTransform === undefined ? names === "RGB" : !adobeTransform);
      return { format: "jpeg", height: view.getUint16(at + 5), width: view.getUint16(at + 7), orientation, isRgb };
    }
    if (marker === 0xe0 && ascii(bytes, at + 4, at + 9) === "JFIF\0") isJfif = true;
    if (marker === 0xee && ascii(bytes, at + 4, at + 9) === "Adobe") adobeTransform = bytes[at + 15];
    if (marker === 0xe1 && ascii(bytes, at + 4, at + 10) === "Exif\0\0") {
      orientation = exifOrientation(new DataView(bytes.buffer, bytes.byteOffset + at + 10, bytes.length - at - 10));
    }
    at += 2 + view.getUint16(at + 2);
  }
}

/**
 * Finds the format and size from the bytes alone, ignoring the file name and the content type. `expected` lists the
 * caller's formats, for the error.
 */
export function readHeader(bytes: Uint8Array, expected = "PNG, JPEG or GIF"): Header {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const start = ascii(bytes, 0, 512);
  try {
    if (start.startsWith("\x89PNG\r\n\x1a\n")) return { format: "png", ...pngSize(bytes, view) };
    if (start.startsWith("\xff\xd8\xff")) return jpegHeader(bytes, view);
    if (/^GIF8[79]a/.test(start))
      return { format: "gif", width: view.getUint16(6, true), height: view.getUint16(8, true) };
  } catch (cause) {
    throw cause instanceof RangeError ? new Error("it is cut short", { cause }) : cause;
  }
  const other = OTHER_FORMATS.find(([name, mark]) => !expected.includes(name) && mark.test(start))?.[0];
  throw new Error(bytes.length === 0 ? "it is empty" : `it is ${other ? `${other}, ` : ""}not ${expected}`);
}

/** The header of a PNG, JPEG or GIF that has pixels, and no more than `maxPixels` of them. */
export const checkedHeader = (bytes: Uint8Array, maxPixels: number): Header =>
  checkedSize(readHeader(bytes), maxPixels);

export function checkedSize<Checked extends Size>(header: Checked, maxPixels: number): Checked {
  const { width, height } = header;
  if (width * height > maxPixels)
    throw new RangeError(`it is ${width}×${height}, and the limit is ${maxPixels} pixels`);
  if (width * height === 0) throw new Error("it has no pixels");
  return header;
}
