// A document may come from anyone, so what it can cost is bounded. What is past a limit is shown as plain text.

import type { MarkdownIt } from "markdown-it";
import type { Block, Item, Run } from "./blocks.js";
import { highlightingSteps } from "./grammars.js";
import { grammarName } from "./languages.js";

export const LIMITS = {
  /** Of the source that is parsed. */
  characters: 2_000_000,
  marks: 60_000,
  /** Of one paragraph, heading or cell. */
  inlineCharacters: 50_000,
  inlineMarks: 5000,
  /** A list counts twice. It keeps the deepest document well within the depth to which views may nest. */
  depth: 64,
  columns: 256,
  cells: 10_000,
  /** Of one block at the top level, and of them all. */
  blockParts: 20_000,
  documentParts: 40_000,
};

/** A paragraph may be longer than its limit through a data URL, if it is simple. Each mark may make the parser scan it. */
const MARKS_IN_LONG_TEXT = 100;
/** About as many as the limit on parts allows. Short rows are filled out, so a small source can make far more. */
const MOST_TOKENS = 120_000;
/** Wrapping this much text takes about as long as mounting a view, and this much coloured code makes one. */
const CHARACTERS_PER_PART = { text: 100, code: 8 };
/** So many steps of the highlighter count as a part, which keeps its time for one block well under a second. */
const STEPS_PER_PART = 2000;
/** A row of a list is a box, its marker, and a box for its content. */
const PARTS_PER_ITEM = 3;
/** Typesetting takes far longer than mounting a view, so a formula counts as this many, and one more for each character. */
const PARTS_PER_FORMULA = 40;

/** Counts the marks in a text, which are line ends and the characters that may start inline syntax, up to `most`. */
export function countMarks(text: string, most: number): { count: number; end: number } {
  const mark = /[\n\r*_~`[<&\\|]/g;
  let count = 0;
  while (mark.test(text)) if (++count > most) return { count, end: mark.lastIndex - 1 };
  return { count, end: text.length };
}

/** Where the parser notes the line at which it had made too many tokens, and gave up. */
export interface Overflow {
  overflowLine?: number;
}

/** Makes a parser pass on what is past the limits unparsed, in tokens of the type `plain`. */
export function applyLimits(parser: MarkdownIt): MarkdownIt {
  // The parser's own limit drops what is deeper, so it is set out of reach.
  parser.set({ maxNesting: LIMITS.depth + 2 });
  parser.block.ruler.before("table", "limits", (state, startLine, endLine) => {
    if (state.tokens.length > MOST_TOKENS) {
      (state.env as Overflow).overflowLine ??= startLine;
      state.line = endLine;
      return true;
    }
    if (state.level < LIMITS.depth) return false;
    // A line that is not indented to this depth belongs further out.
    const continues = (line: number): boolean =>
      (state.sCount[line] as number) >= state.blkIndent && !state.isEmpty(line);
    state.line = startLine + 1;
    while (state.line < endLine && continues(state.line)) state.line++;
    state.push("plain", "", 0).content = state.getLines(startLine, state.line, state.blkIndent, false);
    return true;
  });
  parser.core.ruler.before("inline", "limits", ({ tokens }) => {
    for (const token of tokens) {
      if (token.type !== "inline" || token.content.length <= LIMITS.inlineMarks) continue;
      const most = token.content.length > LIMITS.inlineCharacters ? MARKS_IN_LONG_TEXT : LIMITS.inlineMarks;
      if (countMarks(token.content, most).count > most) token.type = "plain";
    }
  });
  return parser;
}

export const sum = <T>(items: readonly T[], measure: (item: T) => number): number =>
  items.reduce((total, item) => total + measure(item), 0);

export const isStyled = ({ kind, bold, italic, strikethrough }: Run): boolean =>
  Boolean(kind || bold || italic || strikethrough);

export const partsOfText = (text: string): number => text.length / CHARACTERS_PER_PART.text;

const partsOfRuns = (runs: readonly Run[]): number =>
  1 +
  sum(
    runs,
    (run) =>
      (run.source ? PARTS_PER_FORMULA : Number(isStyled(run))) + Number(run.href !== undefined) + partsOfText(run.text),
  );

export const partsOfRow = (cells: readonly { runs: readonly Run[] }[]): number =>
  sum(cells, ({ runs }) => partsOfRuns(runs));

export const partsOfItem = ({ blocks }: Item): number => PARTS_PER_ITEM + sum(blocks, partsOf);

function partsOfCode(text: string, language: string): number {
  const lines = text.split("\n").length;
  if (!grammarName(language)) return lines + partsOfText(text);
  return lines + Math.max(text.length / CHARACTERS_PER_PART.code, highlightingSteps(text, language) / STEPS_PER_PART);
}

/** The parts of what a block holds. */
function measure(block: Block): number {
  switch (block.type) {
    case "paragraph":
    case "heading":
      return partsOfRuns(block.runs);
    case "code":
      return partsOfCode(block.text, block.language);
    case "math":
      return PARTS_PER_FORMULA + block.source.length;
    case "quote":
      return sum(block.blocks, partsOf);
    case "list":
      return sum(block.items, partsOfItem);
    case "table":
      return sum(block.rows, partsOfRow);
    case "plain":
      return sum(block.pieces, partsOfText);
    case "rule":
      return 1;
  }
}

const measured = /* @__PURE__ */ new WeakMap<Block, number>();

/** What a block costs to mount and lay out, in parts. A part is about one view. */
export function partsOf(block: Block): number {
  const parts = measured.get(block) ?? 1 + measure(block);
  measured.set(block, parts);
  return parts;
}

/** Whether a block, with all that it holds, may be shown formatted. */
export function isWithinLimits(block: Block): boolean {
  if (block.type === "plain") return true;
  const fits = (inner: Block): boolean => {
    if (inner.type === "quote") return inner.blocks.every(fits);
    if (inner.type === "list") return inner.items.every(({ blocks }) => blocks.every(fits));
    const columns = inner.type === "table" ? (inner.rows[0]?.length ?? 0) : 0;
    return inner.type !== "table" || (columns <= LIMITS.columns && columns * inner.rows.length <= LIMITS.cells);
  };
  return partsOf(block) <= LIMITS.blockParts && fits(block);
}
