import { DEFAULT_COLOR, type PackedColor, rgbOf } from "../../style/color.js";
import { BACKGROUND, type CellGrid, FOREGROUND, GLYPH, WORDS } from "./grid.js";
import { eraseGlyph, prepareCells, putGlyph } from "./write.js";

/*
 * A filled shape is sampled 8 times across and 8 times down in each cell, row by row. A sample holds an opaque colour,
 * or 0 where the terminal's own background shows.
 */
export const SIDE = 8;
export const SAMPLES = SIDE * SIDE;
export const FULL_BLOCK = 0x2588;

/** The quadrants of U+2596 to U+259F. The bits are upper left, upper right, lower left and lower right. */
const QUADRANTS = [4, 8, 1, 13, 9, 7, 11, 2, 6, 14];

function covers(glyph: number, x: number, y: number): boolean {
  if (glyph === 0x2580) return y < 4;
  if (glyph <= FULL_BLOCK) return SIDE - y <= glyph - 0x2580;
  if (glyph <= 0x258f) return x < 0x2590 - glyph;
  if (glyph === 0x2590) return x >= 4;
  if (glyph === 0x2594) return y === 0;
  if (glyph === 0x2595) return x === SIDE - 1;
  return (((QUADRANTS[glyph - 0x2596] as number) >> ((x >> 2) + (y >> 2) * 2)) & 1) === 1;
}

/** The block elements, less the three shades. */
export const isBlock = (glyph: number): boolean =>
  glyph >= 0x2580 && glyph <= 0x259f && (glyph <= 0x2590 || glyph >= 0x2594);

/** A bit for each sample of the upper and the lower half of a cell. */
type Mask = [upper: number, lower: number];

function maskOf(isSet: (sample: number) => boolean): Mask {
  const mask: Mask = [0, 0];
  for (let sample = 0; sample < SAMPLES; sample++) if (isSet(sample)) mask[sample < 32 ? 0 : 1] |= 1 << sample;
  return mask;
}

function countBits(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

let shapes: { glyph: number; mask: Mask }[] | undefined;

/** The block, or the space, that differs from a mask in the fewest samples. */
function nearestBlock(upper: number, lower: number): { glyph: number; misses: number } {
  shapes ??= Array.from({ length: 32 }, (_, index) => 0x2580 + index)
    .filter(isBlock)
    .map((glyph) => ({ glyph, mask: maskOf((sample) => covers(glyph, sample & 7, sample >> 3)) }));
  const best = { glyph: 0, misses: countBits(upper) + countBits(lower) };
  for (const { glyph, mask } of shapes) {
    const misses = countBits(upper ^ mask[0]) + countBits(lower ^ mask[1]);
    if (misses >= best.misses) continue;
    best.glyph = glyph;
    best.misses = misses;
  }
  return best;
}

/** What a cell shows now. Any glyph but a block counts as its background. */
export function samplesOf(row: Int32Array, x: number): Int32Array {
  const at = x * WORDS;
  const glyph = row[at + GLYPH] as number;
  const samples = new Int32Array(SAMPLES).fill(row[at + BACKGROUND] as number);
  if (!isBlock(glyph)) return samples;
  const ink = row[at + FOREGROUND] || DEFAULT_COLOR;
  return samples.map((paper, sample) => (covers(glyph, sample & 7, sample >> 3) ? ink : paper));
}

/** The colours of some samples with how many each has, the commonest first. */
export function tally(samples: Int32Array): [color: PackedColor, count: number][] {
  const counts: [PackedColor, number][] = [];
  for (const color of samples) {
    const entry = counts.find((known) => known[0] === color);
    if (entry) entry[1]++;
    else counts.push([color, 1]);
  }
  return counts.sort((a, b) => b[1] - a[1]);
}

export const sampleRgb = (grid: CellGrid, color: PackedColor): number =>
  rgbOf(color, grid.palette, color === 0 ? "background" : "foreground");

function distance(grid: CellGrid, first: PackedColor, second: PackedColor): number {
  if (first === second) return 0;
  const [a, b] = [sampleRgb(grid, first), sampleRgb(grid, second)];
  const apart = (shift: number): number => Math.abs(((a >> shift) & 255) - ((b >> shift) & 255));
  // A shape's outline matters more than the shades inside it.
  return 1 + apart(16) + apart(8) + apart(0) + (first === 0 || second === 0 ? 255 : 0);
}

/** Sets a cell to a block. A full one has its colour behind it too, so that text drawn on it leaves no hole. */
export function putBlock(grid: CellGrid, x: number, y: number, glyph: number, ink: number, paper: number): void {
  const row = prepareCells(grid, y, x, x + 1);
  const behind = glyph === FULL_BLOCK && ink !== DEFAULT_COLOR ? ink : paper;
  row[x * WORDS + BACKGROUND] = behind === DEFAULT_COLOR ? 0 : behind;
  if (glyph === 0) eraseGlyph(row, x * WORDS);
  else putGlyph(grid, row, x, glyph, ink);
}

/** Sets a cell to the block and the two colours that are most like its samples. */
export function putSamples(grid: CellGrid, x: number, y: number, samples: Int32Array): void {
  const counts = tally(samples);
  const main = counts[0]?.[0] as PackedColor;
  const weight = ([color, count]: [PackedColor, number]): number => count * distance(grid, color, main);
  const [other] = counts.reduce((best, entry) => (weight(entry) > weight(best) ? entry : best));
  const likeMain = counts.map(([color]) => color).filter((c) => distance(grid, c, main) <= distance(grid, c, other));
  const [upper, lower] = maskOf((sample) => likeMain.includes(samples[sample] as number));

  const straight = nearestBlock(upper, lower);
  const swapped = nearestBlock(~upper, ~lower);
  // The terminal's own background can only be paper, and its own text colour only ink.
  const mustSwap = main === 0 || (other === DEFAULT_COLOR && main !== DEFAULT_COLOR);
  const maySwap = other !== 0 && main !== DEFAULT_COLOR;
  if (mustSwap || (maySwap && swapped.misses < straight.misses)) putBlock(grid, x, y, swapped.glyph, other, main);
  else putBlock(grid, x, y, straight.glyph, main, other);
}
