import { clamp, longestWord, plainText, textWidth } from "../../core.js";
import { sum } from "./limits.js";

/** The widths that a cell or a column can make do with, from the least to the most. */
export interface Needs {
  /** Splits long words, but no number and no short word. */
  readonly least: number;
  /** Splits no word. */
  readonly words: number;
  /** Wraps nothing. */
  readonly whole: number;
}

/** A word of up to this many cells is never split. */
const SHORT_WORD = 12;
/** Nor is a name of up to this many cells with a number in it, such as a file's. A longer one is likely an address. */
const SHORT_NAME = 32;

/** The width that keeps the numbers in a text whole, with their signs and units. */
function widestNumber(text: string): number {
  let widest = 0;
  for (const word of text.split(/[ \n]/)) {
    const digits = word.match(/\p{Nd}/gu)?.length ?? 0;
    if (digits < 2) continue;
    const width = longestWord(word);
    if (width <= SHORT_NAME || digits * 2 >= width) widest = Math.max(widest, width);
  }
  for (const [grouped] of text.matchAll(/[-+]?\b\d{1,3}(?: \d{3}\b)+(?:[.,]\d+)?/g)) {
    widest = Math.max(widest, grouped.length);
  }
  return widest;
}

export function needsOf(source: string): Needs {
  const text = plainText(source);
  const number = widestNumber(text);
  const words = Math.max(1, number, longestWord(text));
  const whole = text.split("\n").reduce((widest, line) => Math.max(widest, textWidth(line)), words);
  return { least: Math.max(number, Math.min(words, SHORT_WORD)), words, whole };
}

/** Shares out room by narrowing the widest columns first, each from `most` to no less than `least`. */
function share(columns: readonly Needs[], room: number, least: keyof Needs, most: keyof Needs): number[] {
  const widthsAt = (cap: number): number[] => columns.map((needs) => clamp(cap, needs[least], needs[most]));
  const totalAt = (cap: number): number => sum(widthsAt(cap), (width) => width);
  if (totalAt(Infinity) <= room) return widthsAt(Infinity);
  let cap = 0;
  for (let step = 2 ** Math.ceil(Math.log2(room)); step >= 1; step /= 2) if (totalAt(cap + step) <= room) cap += step;
  return widthsAt(cap + (room - totalAt(cap)) / (totalAt(cap + 1) - totalAt(cap)));
}

/** Some neighbouring columns that fit side by side, by the index of the first and the width of each. */
export interface Band {
  readonly first: number;
  readonly widths: readonly number[];
}

/**
 * Sizes a table's columns. Prose wraps first, and then the longest words are split. If that is not enough, the words stay
 * whole and the columns are parted into bands. Only a column with a number that is wider than `width` can overflow one.
 */
export function sizeColumns(columns: readonly Needs[], width: number, gap: number): Band[] {
  const roomFor = (some: readonly Needs[]): number => width - gap * (some.length - 1);
  const fits = (some: readonly Needs[], need: keyof Needs): boolean => sum(some, (one) => one[need]) <= roomFor(some);
  const widthsOf = (some: readonly Needs[]): number[] => {
    if (fits(some, "words")) return share(some, roomFor(some), "words", "whole");
    return fits(some, "least") ? share(some, roomFor(some), "least", "words") : some.map(({ least }) => least);
  };
  if (fits(columns, "least")) return [{ first: 0, widths: widthsOf(columns) }];

  const bands: Band[] = [];
  for (let first = 0, end = 1; first < columns.length; first = end++) {
    while (end < columns.length && fits(columns.slice(first, end + 1), "words")) end++;
    bands.push({ first, widths: widthsOf(columns.slice(first, end)) });
  }
  return bands;
}
