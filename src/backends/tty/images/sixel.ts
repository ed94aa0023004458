import { imagePixels } from "../../../contract/common.js";
import type { Bitmap } from "../../../core.js";
import type { Protocol } from "./piece.js";
import { CLEAR, reduceColors } from "./reduce-colors.js";

const COLORS = 256;
/** One character is a column of this many pixels, as bits added to "?". */
const BAND = 6;

function runs(columns: Uint8Array): string {
  let text = "";
  for (let from = 0, to = 0; from < columns.length; from = to) {
    while (columns[to] === columns[from]) to++;
    if (to === columns.length && columns[from] === 0) break;
    const character = String.fromCharCode(0x3f + (columns[from] as number));
    text += to - from > 3 ? `!${to - from}${character}` : character.repeat(to - from);
  }
  return text;
}

function encode(bitmap: Bitmap): string {
  const { width, height } = bitmap;
  const { palette, entries } = reduceColors(bitmap, COLORS);
  const colors = palette.map((rgb, entry) => `#${entry};2;${rgb.map((value) => Math.round(value / 2.55)).join(";")}`);
  const bands: string[] = [];
  for (let top = 0; top < height; top += BAND) {
    const layers = new Map<number, Uint8Array>();
    for (let y = top; y < Math.min(height, top + BAND); y++) {
      for (let x = 0; x < width; x++) {
        const entry = entries[y * width + x] as number;
        if (entry === CLEAR) continue;
        let columns = layers.get(entry);
        if (!columns) {
          columns = new Uint8Array(width);
          layers.set(entry, columns);
        }
        columns[x] = (columns[x] as number) | (1 << (y - top));
      }
    }
    bands.push([...layers].map(([entry, columns]) => `#${entry}${runs(columns)}`).join("$"));
  }
  // The second parameter leaves alone the pixels that are not set, such as the rest of the last band.
  return `\x1bP0;1q"1;1;${width};${height}${colors.join("")}${bands.join("-")}\x1b\\`;
}

/** DEC's sixel graphics, with a palette for each piece. */
export const sixel = (): Protocol => ({
  scales: false,
  inCells: true,
  // xterm cuts off what is larger.
  largest: { width: 1000, height: 1000 },
  draw: ({ op, cells }, cell) => ({ text: encode(imagePixels(op, cells, cell)) }),
});
