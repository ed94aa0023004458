// How good each place in a paragraph is for a line break. Wrapping takes the last of the best places that fit.

import { eastAsianWidth } from "get-east-asian-width";
import { isOneOf } from "./break-class.js";
import { allowsBreak, type Unit, unitAt, unitBefore } from "./break-rules.js";
import { memoize } from "./memo.js";

/** The kinds of place, from the worst to the best. */
export const Break = {
  none: 0,
  /** UAX 14 forbids it, but it is after a space, hyphen or slash, which is better than amid letters. */
  forced: 1,
  /** UAX 14 allows it, but it is inside a word. */
  inWord: 2,
  /** UAX 14 forbids it, but it is before a word that starts with a mark, which is better kept whole. */
  beforeMarks: 3,
  betweenWords: 4,
} as const;

const SPACE = 0x20;
export const SOFT_HYPHEN = 0xad;

const isAlphanumeric = (code: number): boolean =>
  (code >= 0x61 && code <= 0x7a) || (code >= 0x41 && code <= 0x5a) || (code >= 0x30 && code <= 0x39);

/** Whether a character is ASCII, and neither a space nor an opening bracket. */
const mayEndLine = (code: number): boolean =>
  code > SPACE && code < 0x7f && code !== 0x28 && code !== 0x5b && code !== 0x7b;

const LEADING_MARKS = /[./:!?]{1,8}[^\s./:!?,;)\]}"']/y;

/**
 * The kind of place after a space, where UAX 14 forbids a break. It takes some marks for the end of what came before,
 * but in `.env` and `:wq` they start a word. A path, such as `/usr` or `./run`, is a word like any other.
 */
function afterSpace(text: string, offset: number): number {
  LEADING_MARKS.lastIndex = offset;
  const marks = LEADING_MARKS.exec(text)?.[0];
  if (!marks || "([{".includes(text[offset - 2] ?? " ")) return Break.forced;
  return marks.includes("/") ? Break.betweenWords : Break.beforeMarks;
}

/** Whether a word may end or start with a character with no space, as in Chinese, Japanese and Korean, and for emoji. */
const standsAlone = ({ type, code }: Unit): boolean =>
  code >= 0x1100 && (isOneOf(type, "ID EB RI") || eastAsianWidth(code) === 2);

/** The soft hyphen, the vertical bar, the hyphenation point and the blank braille pattern. */
const BREAKS_IN_WORDS = [SOFT_HYPHEN, 0x7c, 0x2027, 0x2800];

/** Whether a character parts words as a space does. Other spaces, the Tibetan tsheg and the Ethiopic wordspace do. */
const partsWords = ({ type, code }: Unit): boolean =>
  isOneOf(type, "SP ZW") || (type === "BA" && !BREAKS_IN_WORDS.includes(code));

/** Thai, Lao, Myanmar and Khmer. The platform's segmenter slows down on long strings, so it gets them in pieces. */
const UNSPACED_RUN = /[\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff]{2,1000}/g;
const LONGEST_RUN = 1000;

let segmenter: Intl.Segmenter | undefined;

/** Where the words of a run start, by the platform's dictionaries. */
const wordStarts = /* @__PURE__ */ memoize(1024, (run): number[] => {
  if (!Intl.Segmenter) return [];
  segmenter ??= new Intl.Segmenter("th", { granularity: "word" });
  return Array.from(segmenter.segment(run), ({ index }) => index).slice(1);
});

function dictionaryBreaks(text: string): Set<number> {
  const offsets = new Set<number>();
  UNSPACED_RUN.lastIndex = 0;
  for (let run = UNSPACED_RUN.exec(text); run; run = UNSPACED_RUN.exec(text)) {
    const starts = wordStarts(run[0]);
    for (const start of starts) offsets.add(run.index + start);
    // The last word of a full piece may have been cut, so the next piece starts with it.
    if (run[0].length === LONGEST_RUN) UNSPACED_RUN.lastIndex = run.index + (starts.at(-1) ?? LONGEST_RUN);
  }
  return offsets;
}

/** The places at which one paragraph may break. In prose, all that UAX 14 allows are equally good. */
export class Breaks {
  private dictionary: Set<number> | undefined;

  constructor(
    private readonly text: string,
    readonly isProse: boolean,
  ) {}

  /** The kind of `Break` before an offset, which must lie between two grapheme clusters. */
  at(offset: number): number {
    const { text } = this;
    const last = text.charCodeAt(offset - 1);
    const next = text.charCodeAt(offset);
    if (next === SPACE) return Break.none;
    // Nearly every place in ASCII text is settled here, without the rules.
    if (isAlphanumeric(next)) {
      if (isAlphanumeric(last)) return Break.none;
      if (last === SPACE && mayEndLine(text.charCodeAt(offset - 2))) return Break.betweenWords;
    }

    const before = unitBefore(text, offset);
    const after = unitAt(text, offset);
    if (before.type === "SA" && after.type === "SA") {
      this.dictionary ??= dictionaryBreaks(text);
      return this.dictionary.has(offset) ? Break.betweenWords : Break.none;
    }
    if (allowsBreak(text, offset)) {
      const isBetween = this.isProse || partsWords(before) || standsAlone(before) || standsAlone(after);
      return isBetween ? Break.betweenWords : Break.inWord;
    }
    if (last === SPACE) return this.isProse ? Break.forced : afterSpace(text, offset);
    // A hyphen that follows no letter or digit is a minus sign, which stays with its number.
    const isInNumber = after.type === "NU" && /[\p{L}\p{M}\p{N}]/u.test(text.charAt(offset - 2));
    return isInNumber && isOneOf(before.type, "HY SY") ? Break.forced : Break.none;
  }
}
