// The characters with which a formula is written in cells.

const pairs = (plain: string, small: string): ReadonlyMap<string, string> =>
  new Map([...plain].map((sign, index) => [sign, [...small][index] as string]));

/** Only forms that common terminal fonts have are listed. A prime and a degree sign are raised already. */
export const SUPERSCRIPTS = /* @__PURE__ */ pairs(
  "0123456789+−-=()abcdefghijklmnoprstuvwxyzT⊤′″‴∘∗*†",
  "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁼⁽⁾ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻᵀᵀ′″‴°**†",
);
export const SUBSCRIPTS = /* @__PURE__ */ pairs(
  "0123456789+−-=()aehijklmnoprstuvx",
  "₀₁₂₃₄₅₆₇₈₉₊₋₋₌₍₎ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓ",
);

/** The combining mark for each accent. */
export const ACCENTS = /* @__PURE__ */ pairs(
  "ˆ^˜~‾¯ˉ˙¨ˇ˘ˊ´ˋ`˚→",
  "\u0302\u0302\u0303\u0303\u0304\u0304\u0304\u0307\u0308\u030c\u0306\u0301\u0301\u0300\u0300\u030a\u20d7",
);

/** The pieces of a tall sign: its top, what repeats, its bottom, and its middle if it has one. */
export const TALL: Readonly<Record<string, string>> = {
  "(": "⎛⎜⎝",
  ")": "⎞⎟⎠",
  "[": "⎡⎢⎣",
  "]": "⎤⎥⎦",
  "{": "⎧⎪⎩⎨",
  "}": "⎫⎪⎭⎬",
  "⌈": "⎡⎢⎢",
  "⌉": "⎤⎥⎥",
  "⌊": "⎢⎢⎣",
  "⌋": "⎥⎥⎦",
  "|": "│││",
  "∣": "│││",
  "‖": "║║║",
  "∥": "║║║",
};

/** The pieces of a wide sign: its left end, what repeats, its right end, and its middle if it has one. */
export const WIDE: Readonly<Record<string, string>> = {
  "⏞": "╭─╮┴",
  "⏟": "╰─╯┬",
  "⎴": "┌─┐",
  "⎵": "└─┘",
  "→": "──→",
  "←": "←──",
  "↔": "←─→",
};

/** A sign of some length, made from the pieces of `TALL` or `WIDE`. */
export function stretched(pieces: string, length: number): string[] {
  const [first = "", repeated = "", last = "", middle = repeated] = pieces;
  return Array.from({ length }, (_, index) => {
    if (index === length - 1) return last;
    return index === 0 ? first : index === (length - 1) >> 1 ? middle : repeated;
  });
}

export const LARGE_OPERATOR = /^[∑∏∐∫-∳⋀-⋃⨀-⨆]$/;
/** Operators that have no space around them. */
export const TIGHT_OPERATOR = /^[()[\]{}⟨⟩⌈⌉⌊⌋|‖/!′″‴.…⋮⋱∂∇∀∃¬]$/;
