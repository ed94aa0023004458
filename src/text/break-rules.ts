// The rules of UAX 14, Unicode's line breaking algorithm, in version 17. The comments give their numbers there.
// They are asked about one place at a time, because wrapping only needs to know about the end of each line.

import { eastAsianWidth } from "get-east-asian-width";
import { type BreakClass, breakClass, isOneOf } from "./break-class.js";

/** A character with the combining marks after it, which the rules take as one (LB9). */
export interface Unit {
  readonly type: BreakClass;
  /** The code point of its base. */
  readonly code: number;
  readonly start: number;
}

const EDGE: Unit = { type: "ED", code: 0, start: 0 };
const ZERO_WIDTH_JOINER = 0x200d;
const DOTTED_CIRCLE = 0x25cc;
const LETTERS = "AL HL SA";
const QUOTES = "QU QI QF";
const HANGUL = "JL JV JT H2 H3";

/** The unit that ends at an offset. A mark with no base counts as a letter (LB10). */
export function unitBefore(text: string, offset: number): Unit {
  let orphan = EDGE;
  for (let start = offset; start > 0; ) {
    start -= (text.codePointAt(start - 2) ?? 0) > 0xffff ? 2 : 1;
    const code = text.codePointAt(start) as number;
    const type = breakClass(code);
    if (orphan !== EDGE && isOneOf(type, "SP ZW")) break;
    if (type !== "CM") return { type, code, start };
    orphan = { type: "AL", code: 0, start };
  }
  return orphan;
}

/** The unit that starts at an offset. */
export function unitAt(text: string, start: number): Unit {
  const code = text.codePointAt(start);
  return code === undefined ? EDGE : { type: breakClass(code), code, start };
}

function following(text: string, unit: Unit): Unit {
  let next = unit;
  while (next !== EDGE && (next === unit || next.type === "CM")) {
    next = unitAt(text, next.start + (next.code > 0xffff ? 2 : 1));
  }
  return next;
}

/** The nearest unit, going back from this one, that is not of some classes. */
function skipBack(text: string, unit: Unit, classes: string): Unit {
  let found = unit;
  while (isOneOf(found.type, classes)) found = unitBefore(text, found.start);
  return found;
}

/** Whether a character is wide, fullwidth or halfwidth. */
const isEastAsian = ({ code }: Unit): boolean =>
  code >= 0x1100 && (eastAsianWidth(code) === 2 || (code >= 0xff61 && code <= 0xffee) || code === 0x20a9);

const isAksara = ({ type, code }: Unit): boolean => isOneOf(type, "AK AS") || code === DOTTED_CIRCLE;

/** Whether a regional indicator is the second of a pair. */
const endsFlag = (text: string, unit: Unit): boolean => unit.start >= 2 && unitAt(text, unit.start - 2).type === "RI";

/** LB19: a quotation mark holds on to both sides, except to the outside where it is amid East Asian text. */
function joinsQuote(text: string, before: Unit, after: Unit): boolean {
  if (isOneOf(after.type, "QU QF") || isOneOf(before.type, "QU QI")) return true;
  if (after.type === "QI" && !(isEastAsian(before) && isEastAsian(following(text, after)))) return true;
  return before.type === "QF" && !(isEastAsian(after) && isEastAsian(unitBefore(text, before.start)));
}

/** LB20a to LB22: hyphens, and what may not start or end a line. */
function joinsPunctuation(text: string, before: Unit, after: Unit): boolean {
  if (isOneOf(after.type, "BA HH HY NS IN") || before.type === "BB") return true;
  if (!isOneOf(before.type, "HY HH")) return before.type === "SY" && after.type === "HL";
  const { type } = unitBefore(text, before.start);
  return type === "HL" ? after.type !== "HL" : isOneOf(type, "ED SP ZW CB GL") && isOneOf(after.type, LETTERS);
}

/** LB25: a number stays whole, with its signs, separators and brackets. */
function joinsNumber(text: string, before: Unit, after: Unit): boolean {
  if (after.type === "NU") return isOneOf(before.type, "PO PR HY IS") || skipBack(text, before, "SY IS").type === "NU";
  if (isOneOf(after.type, "PO PR")) {
    const last = isOneOf(before.type, "CL CP") ? unitBefore(text, before.start) : before;
    return skipBack(text, last, "SY IS").type === "NU";
  }
  if (after.type !== "OP" || !isOneOf(before.type, "PO PR")) return false;
  const next = following(text, after);
  return (next.type === "IS" ? following(text, next) : next).type === "NU";
}

/** LB26 and LB28a: the syllables of Korean and of the Brahmic scripts that break between syllables. */
function joinsSyllable(text: string, before: Unit, after: Unit): boolean {
  if (before.type === "JL") return isOneOf(after.type, "JL JV H2 H3");
  if (isOneOf(before.type, "JV H2")) return isOneOf(after.type, "JV JT");
  if (isOneOf(before.type, "JT H3")) return after.type === "JT";
  if (before.type === "AP") return isAksara(after);
  if (before.type === "VI") return isAksara(after) && after.type !== "AS" && isAksara(unitBefore(text, before.start));
  if (!isAksara(before)) return false;
  return isOneOf(after.type, "VF VI") || (isAksara(after) && following(text, after).type === "VF");
}

/** LB23, LB24 and LB27 to LB30b: letters, digits and ideographs, with what is written against them. */
function joinsWord(before: Unit, after: Unit): boolean {
  const [left, right] = [before.type, after.type];
  if (isOneOf(left, LETTERS) && isOneOf(right, "PR PO")) return true;
  if (isOneOf(right, LETTERS) && isOneOf(left, "PR PO IS")) return true;
  if (left === "PR" && (isOneOf(right, "ID EB EM") || isOneOf(right, HANGUL))) return true;
  if (right === "PO" && (isOneOf(left, "ID EB EM") || isOneOf(left, HANGUL))) return true;
  const isAlphanumeric = right === "NU" || isOneOf(right, LETTERS);
  if (left === "NU" || isOneOf(left, LETTERS)) return isAlphanumeric || (right === "OP" && !isEastAsian(after));
  return (left === "CP" && isAlphanumeric) || (left === "EB" && right === "EM");
}

/**
 * Whether UAX 14 allows a line to start at an offset. The offset must lie between two grapheme clusters.
 */
export function allowsBreak(text: string, offset: number): boolean {
  let after = unitAt(text, offset);
  // LB7
  if (isOneOf(after.type, "SP ZW")) return false;
  const before = unitBefore(text, offset);
  const isSpaced = before.type === "SP";
  const beforeSpaces = skipBack(text, before, "SP");
  // LB8 to LB10
  if (beforeSpaces.type === "ZW") return true;
  if (text.charCodeAt(offset - 1) === ZERO_WIDTH_JOINER) return false;
  if (after.type === "CM" && !isSpaced) return false;
  if (after.type === "CM") after = { ...after, type: "AL" };
  // LB11 to LB14
  if (isOneOf(before.type, "WJ GL") || isOneOf(after.type, "WJ CL CP EX SY")) return false;
  if ((after.type === "GL" && !isOneOf(before.type, "SP BA HY HH")) || beforeSpaces.type === "OP") return false;
  // LB15a to LB15d
  if (beforeSpaces.type === "QI") {
    if (isOneOf(unitBefore(text, beforeSpaces.start).type, "ED OP QU QI QF GL SP ZW")) return false;
  }
  if (after.type === "QF") {
    const { type } = following(text, after);
    if (isOneOf(type, "SP GL WJ CL CP EX IS SY ZW ED") || isOneOf(type, QUOTES)) return false;
  }
  if (after.type === "IS") return isSpaced && following(text, after).type === "NU";
  // LB16 to LB18
  if (after.type === "NS" && isOneOf(beforeSpaces.type, "CL CP")) return false;
  if (after.type === "B2" && beforeSpaces.type === "B2") return false;
  if (isSpaced) return true;
  if (joinsQuote(text, before, after)) return false;
  // LB20
  if (before.type === "CB" || after.type === "CB") return true;
  // LB30a. A mark can part the halves of a flag into two clusters.
  if (before.type === "RI" && after.type === "RI") return endsFlag(text, before);
  return !(
    joinsWord(before, after) ||
    joinsPunctuation(text, before, after) ||
    joinsNumber(text, before, after) ||
    joinsSyllable(text, before, after)
  );
}
