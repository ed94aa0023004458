/** A complex script: one whose letters change with their neighbours, or whose marks must be placed by the font. */
export interface Script {
  readonly name: string;
  /** Its Unicode blocks, as the inside of a character class. */
  readonly blocks: string;
  /** Whether a word must be shaped as a whole. Otherwise each cluster is shaped alone in its cells. */
  readonly joins: boolean;
  readonly rtl: boolean;
  /** Its font size as a share of the cell's, chosen so that ordinary words about fill their cells. */
  readonly size: number;
  /** How far its baseline is raised, in ems, to make room for what hangs below. */
  readonly lift: number;
  /** The most that a word is widened to fill its cells. More would look like another font. */
  readonly stretch: number;
}

const script = (name: string, blocks: string, rest?: Partial<Script>): Script => ({
  name,
  blocks,
  joins: true,
  rtl: false,
  size: 0.9,
  lift: 0,
  stretch: 1.2,
  ...rest,
});

const listScripts = (): Script[] => [
  script("Hebrew", "\u0591-\u05ff\ufb1d-\ufb4f", { joins: false, rtl: true, size: 1 }),
  script("Arabic", "\u0600-\u06ff\u0750-\u077f\u0870-\u08ff\ufb50-\ufdff\ufe70-\ufefc", {
    rtl: true,
    size: 1,
    lift: 0.07,
    stretch: 1.4,
  }),
  script("Syriac", "\u0700-\u074f", { rtl: true, lift: 0.07 }),
  script("Thaana", "\u0780-\u07bf", { joins: false, rtl: true }),
  script("NKo", "\u07c0-\u07ff", { rtl: true }),
  script("Devanagari", "\u0900-\u097f", { size: 1 }),
  script("Bengali", "\u0980-\u09ff", { size: 1 }),
  script("Gurmukhi", "\u0a00-\u0a7f", { size: 1 }),
  script("Gujarati", "\u0a80-\u0aff", { size: 1 }),
  script("Oriya", "\u0b00-\u0b7f"),
  script("Tamil", "\u0b80-\u0bff", { size: 0.84 }),
  script("Telugu", "\u0c00-\u0c7f", { lift: 0.13 }),
  script("Kannada", "\u0c80-\u0cff", { lift: 0.13 }),
  script("Malayalam", "\u0d00-\u0d7f", { size: 0.84 }),
  script("Sinhala", "\u0d80-\u0dff", { size: 0.84 }),
  script("Thai", "\u0e00-\u0e7f", { joins: false, size: 0.96 }),
  script("Lao", "\u0e80-\u0eff", { joins: false, size: 0.96 }),
  script("Tibetan", "\u0f00-\u0fff", { lift: 0.2 }),
  script("Myanmar", "\u1000-\u109f", { size: 0.84, lift: 0.13 }),
  script("Khmer", "\u1780-\u17ff", { size: 0.84, lift: 0.07 }),
  script("Mongolian", "\u1800-\u18af"),
  script("Balinese", "\u1b00-\u1b7f", { size: 0.7, lift: 0.13 }),
  script("Javanese", "\ua980-\ua9df", { size: 0.7, lift: 0.13 }),
  script("Adlam", "\u{1e900}-\u{1e95f}", { rtl: true }),
];

/** No complex script starts below this code unit. */
const FIRST = 0x591;

let patterns: { starts: (readonly [RegExp, Script])[]; joining: RegExp } | undefined;

/** The patterns are built on first use, so that Latin text pays nothing for them. */
function getPatterns(): NonNullable<typeof patterns> {
  if (patterns) return patterns;
  const scripts = listScripts();
  patterns = {
    starts: scripts.map((it) => [new RegExp(`^[${it.blocks}]`, "u"), it] as const),
    joining: new RegExp(`[${scripts.map((it) => (it.joins ? it.blocks : "")).join("")}]`, "u"),
  };
  return patterns;
}

/** The complex script that a cluster or a word starts in, if any. */
export function scriptOf(text: string): Script | undefined {
  return text.charCodeAt(0) < FIRST ? undefined : getPatterns().starts.find(([start]) => start.test(text))?.[1];
}

/** Whether some text holds letters, such as Arabic or Devanagari ones, that are drawn a word at a time. */
export function hasJoiningLetters(text: string): boolean {
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    // Symbols and box drawing are common in frames that are otherwise Latin.
    if (code >= FIRST && code >> 12 !== 2) return getPatterns().joining.test(text);
  }
  return false;
}
