// Writes src/backends/tty/large-text/block-font-data.ts from X11's "misc-fixed" fonts, which are in the public domain.
// Debian has them in xfonts-base. Name their folder: tsx scripts/block-font-data.ts /usr/share/fonts/X11/misc

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { SMALL_FONT } from "./block-font-small.js";
import { ROOT } from "./entries.js";

const FONTS = ["5x8", "6x10", "6x12", "7x14"];
/** Latin, Greek, Cyrillic, common punctuation, the euro and the four arrows. */
const WANTED = /[ -~¡-¬®-ſȘ-țΆ-ώЀ-џҐґ–—‘’‚“”„•…€←-↓]/;

/** The types of the tables in a PCF file that are read here. */
const [METRICS, BITMAPS, ENCODINGS] = [4, 8, 32];
const NO_GLYPH = 0xffff;

const entry = (name: string, height: number, characters: string, rows: number[]): string =>
  `  "${name}": ${JSON.stringify({ height, characters, rows: Buffer.from(rows).toString("base64") })},`;

/** Reads a font whose glyphs all fill one cell, stored with the most significant byte and bit first. */
function readFont(name: string): string {
  const file = gunzipSync(readFileSync(join(process.argv[2] ?? ".", `${name}.pcf.gz`)));
  const table = (type: number): Buffer => {
    for (let at = 8; ; at += 16) if (file.readUInt32LE(at) === type) return file.subarray(file.readUInt32LE(at + 12));
  };
  const [metrics, bitmaps, encodings] = [table(METRICS), table(BITMAPS), table(ENCODINGS)];
  const height = Number(name.split("x")[1]);
  const format = bitmaps.readUInt32LE(0);
  const glyphRows = metrics.readUInt8(9) + metrics.readUInt8(10) - 256;
  if ((format & 12) !== 12 || glyphRows !== height) throw new Error(`${name} is not stored as this script expects.`);
  const rowBytes = 1 << (format & 3);
  const data = bitmaps.subarray(8 + bitmaps.readUInt32BE(4) * 4 + 16);

  let characters = "";
  const rows: number[] = [];
  for (let code = 0; code < 0x2200; code++) {
    const glyph = encodings.readUInt16BE(14 + code * 2);
    if (glyph === NO_GLYPH || !WANTED.test(String.fromCharCode(code))) continue;
    characters += String.fromCharCode(code);
    const start = bitmaps.readUInt32BE(8 + glyph * 4);
    for (let row = 0; row < height; row++) rows.push(data.readUInt8(start + row * rowBytes));
  }
  return entry(name, height, characters, rows);
}

function smallFont(): string {
  const byteOf = (pixels: string): number =>
    [...pixels].reduce((byte, pixel, x) => (pixel === "#" ? byte | (128 >> x) : byte), 0);
  const rows = SMALL_FONT.flatMap(([characters = "", ...strip]) =>
    [...characters].flatMap((_, index) => strip.map((row) => byteOf(row.slice(index * 6, index * 6 + 5)))),
  );
  return entry("5x6", 6, SMALL_FONT.map(([characters]) => characters).join(""), rows);
}

const source = `// Written by scripts/block-font-data.ts. All but the smallest are X11's "misc-fixed" fonts, which are in the public domain.

/** In \`rows\`, which is base 64, each of the characters has a byte for each row. Its highest bit is the leftmost pixel. */
export const BLOCK_FONTS = {
${smallFont()}
${FONTS.map(readFont).join("\n")}
};
`;
writeFileSync(`${ROOT}src/backends/tty/large-text/block-font-data.ts`, source);
