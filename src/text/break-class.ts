import { ASCII_RUNS, UNICODE_RUNS } from "./line-break-data.js";
import { memoize } from "./memo.js";
import { Runs } from "./runs.js";
import { extendsCluster, isSimple } from "./width.js";

/**
 * The two-letter name of a line breaking class in UAX 14, after its rule LB1. These differ from the standard's:
 *
 * - QI and QF are the initial and final quotation marks, and QU is only the others.
 * - SA is a letter of a script that has no spaces between words, such as Thai. Its marks are CM.
 * - ZW includes the mandatory breaks, and CM includes the zero-width joiner.
 * - ED stands for the edge of the text, before its start and after its end.
 */
export type BreakClass = string;

type Table = (code: number) => BreakClass;

function decode(text: string): Table {
  const entries = [...text.matchAll(/([\da-z]+)([A-Z].)? ?/g)];
  const runs = new Runs(entries.map(([, length]) => length as string));
  const classes = entries.map(([, , name = "AL"]) => name);
  return (code) => classes[runs.indexOf(code)] as BreakClass;
}

const isMark = /* @__PURE__ */ memoize(4096, (character) => !isSimple(character) && extendsCluster(character));

// Each table is decoded when it is first needed, so ASCII text never pays for the large one.
let ascii: Table | undefined;
let unicode: Table | undefined;

/** The line breaking class of a code point. */
export function breakClass(code: number): BreakClass {
  if (code < 0x80) {
    ascii ??= decode(ASCII_RUNS);
    return ascii(code);
  }
  // Hangul syllables come in groups of 28, of which only the first has no final consonant.
  if (code >= 0xac00 && code <= 0xd7a3) return (code - 0xac00) % 28 === 0 ? "H2" : "H3";
  unicode ??= decode(UNICODE_RUNS);
  const name = unicode(code);
  // The table counts most combining marks as letters, since the table of clusters lists them already.
  return name === "AL" && isMark(String.fromCodePoint(code)) ? "CM" : name;
}

/** Whether a class is among some, whose names are separated by spaces. */
export const isOneOf = (name: BreakClass, names: string): boolean => names.includes(name);
