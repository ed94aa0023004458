import { ASCII_RUNS, UNICODE_RUNS } from "./line-break-data.js";

/**
 * The two-letter name of a line breaking class in UAX 14, after its rule LB1. These differ from the standard's:
 *
 * - QI and QF are the initial and final quotation marks, and QU is only the others.
 * - SA is a letter of a script that has no spaces between words, such as Thai. Its marks are CM.
 * - ZW includes the mandatory breaks, and CM includes the zero-width joiner.
 * - ED stands for the edge of the text, before its start and after its end.
 */
export type BreakClass = string;

interface Table {
  /** The code point after each run. */
  readonly ends: number[];
  readonly classes: BreakClass[];
}

function decode(runs: string): Table {
  const table: Table = { ends: [], classes: [] };
  let end = 0;
  for (const [, length, name] of runs.matchAll(/([\da-z]+)([A-Z].)/g)) {
    end += Number.parseInt(length as string, 36);
    table.ends.push(end);
    table.classes.push(name as string);
  }
  return table;
}

function lookUp({ ends, classes }: Table, code: number): BreakClass {
  let low = 0;
  let high = ends.length - 1;
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((ends[middle] as number) > code) high = middle;
    else low = middle + 1;
  }
  return classes[low] as BreakClass;
}

// Each table is decoded when it is first needed, so ASCII text never pays for the large one.
let ascii: Table | undefined;
let unicode: Table | undefined;

/** The line breaking class of a code point. */
export function breakClass(code: number): BreakClass {
  if (code < 0x80) {
    ascii ??= decode(ASCII_RUNS);
    return lookUp(ascii, code);
  }
  // Hangul syllables come in groups of 28, of which only the first has no final consonant.
  if (code >= 0xac00 && code <= 0xd7a3) return (code - 0xac00) % 28 === 0 ? "H2" : "H3";
  unicode ??= decode(UNICODE_RUNS);
  return lookUp(unicode, code);
}

/** Whether a class is among some, whose names are separated by spaces. */
export const isOneOf = (name: BreakClass, names: string): boolean => names.includes(name);
