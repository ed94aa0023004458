import { TextAttribute, UNDERLINES } from "./attributes.js";

/** `NO_COLOR`, an index into the terminal's palette, or `RGB` plus 0xRRGGBB. */
export type CodeColor = number;
export const NO_COLOR: CodeColor = -1;
export const RGB = 1 << 24;

/** What the colour and link codes in a string have turned on. The rest is left to the view's own style. */
export interface Codes {
  readonly color: CodeColor;
  readonly background: CodeColor;
  readonly underlineColor: CodeColor;
  /** Bits of `TextAttribute`. */
  readonly attributes: number;
  readonly href: string;
}

export const NO_CODES: Codes = {
  color: NO_COLOR,
  background: NO_COLOR,
  underlineColor: NO_COLOR,
  attributes: 0,
  href: "",
};

const { bold, dim, italic, inverse, strikethrough, underlineMask, underlineShift } = TextAttribute;
const TURNS_ON: Record<number, number> = { 1: bold, 2: dim, 3: italic, 7: inverse, 9: strikethrough };
const TURNS_OFF: Record<number, number> = {
  22: bold | dim,
  23: italic,
  24: underlineMask,
  27: inverse,
  29: strikethrough,
};

/**
 * The parameters of the sequence being read, with each that follows a colon stored as its complement. Like a terminal,
 * it has room for only so many: xterm takes 30.
 */
const parameters = /* @__PURE__ */ new Int32Array(256);

function readParameters(source: string, from: number, to: number): number {
  let count = 0;
  let value = 0;
  let flip = 0;
  for (let at = from; at < to && count < parameters.length - 1; at++) {
    const digit = source.charCodeAt(at) - 0x30;
    if (digit < 10) value = value < 1000 ? value * 10 + digit : value;
    else {
      parameters[count++] = value ^ flip;
      flip = digit === 10 ? -1 : 0;
      value = 0;
    }
  }
  parameters[count] = value ^ flip;
  return count + 1;
}

function byteAt(index: number, end: number): number {
  const value = index < end ? (parameters[index] as number) : 0;
  return Math.min(255, value < 0 ? ~value : value);
}

function extendedColor(from: number, end: number): CodeColor {
  const model = byteAt(from, end);
  if (model !== 2) return model === 5 ? byteAt(from + 1, end) : NO_COLOR;
  // The colon form may put a colour space before the channels.
  const red = from + (end - from > 4 ? 2 : 1);
  return RGB | (byteAt(red, end) << 16) | (byteAt(red + 1, end) << 8) | byteAt(red + 2, end);
}

function withUnderline(attributes: number, kind: number): number {
  return (attributes & ~underlineMask) | (kind <= UNDERLINES.length ? kind << underlineShift : 0);
}

/** The codes in force after one Select Graphic Rendition sequence, whose digits, colons and semicolons lie in a range. */
export function applySgr(before: Codes, source: string, from: number, to: number): Codes {
  let { color, background, underlineColor, attributes } = before;
  const count = readParameters(source, from, to);
  for (let index = 0, end = 1; index < count; index = end++) {
    const code = parameters[index] as number;
    while (end < count && (parameters[end] as number) < 0) end++;
    if (code === 38 || code === 48 || code === 58) {
      if (end === index + 1) end = Math.min(count, index + (parameters[end] === 5 ? 3 : 5));
      const given = extendedColor(index + 1, end);
      if (code === 38) color = given;
      else if (code === 48) background = given;
      else underlineColor = given;
    } else if (code === 0) ({ color, background, underlineColor, attributes } = NO_CODES);
    else if (code >= 30 && code <= 39) color = code === 39 ? NO_COLOR : code - 30;
    else if (code >= 40 && code <= 49) background = code === 49 ? NO_COLOR : code - 40;
    else if (code >= 90 && code <= 97) color = code - 82;
    else if (code >= 100 && code <= 107) background = code - 92;
    else if (code === 59) underlineColor = NO_COLOR;
    else if (code === 4) attributes = withUnderline(attributes, end > index + 1 ? byteAt(index + 1, end) : 1);
    else if (code === 21) attributes = withUnderline(attributes, 2);
    else attributes = (attributes | (TURNS_ON[code] ?? 0)) & ~(TURNS_OFF[code] ?? 0);
  }
  return { color, background, underlineColor, attributes, href: before.href };
}
