import type { MarkdownIt, StateBlock, StateInline } from "markdown-it";
import { Inline } from "../../core.js";
import type { MarkdownMath } from "../../widgets/rich-text/math.js";
import { inAscii } from "./ascii.js";
import { lineOf } from "./cells.js";
import { type Formula, formulaOf, LIMITS, parse } from "./parse.js";
import { Tex } from "./tex.js";

/** What `texMath` takes. */
export interface TexMathOptions {
  /** Definitions for every formula, as for `Tex`. None by default. */
  macros?: Readonly<Record<string, string>>;
  /** The `size` of a formula on lines of its own. Defaults to 1. */
  size?: number;
  /** Makes a formula within a line a `Tex`, which has outlines but is not selected with the text. Defaults to false. */
  inlineOutlines?: boolean;
}

/** How many formulas within lines are read in one parse. The rest stay text. */
const BUDGET = 5000;
/** A formula that defines a macro can cost as much as this many others, however short it is. */
const COST_OF_DEFINING = 100;

/** What the rules find in the parser's `env`. Without it they do nothing, since all documents share one parser. */
interface MathEnv {
  tex?: {
    readonly macros: Formula["macros"];
    readonly inlineOutlines: boolean;
    readonly ascii: boolean;
    budget: number;
  };
}

/**
 * These are Pandoc's rules, which keep prices as text: the opening dollar has no space after it, and the closing one
 * has no space before it and no digit after it. A formula does not reach into a code span.
 */
const INLINE = /^\$\$((?:\\[\s\S]|[^\\$`])+)\$\$|^\$(?!\s)((?:\\[\s\S]|[^\\$`])+)(?<!\s)\$(?!\d)/;

/** An amount with no sign of mathematics after it. With words too it is prose, as between the dollars of "$5 or 6$". */
const AMOUNT = /^\d[^\\^_=+<>{}]*$/;

function inlineRule(state: StateInline, silent: boolean): boolean {
  const { tex } = state.env as MathEnv;
  if (!tex || tex.budget <= 0 || state.src[state.pos] !== "$") return false;
  const found = INLINE.exec(state.src.slice(state.pos, Math.min(state.posMax, state.pos + LIMITS.characters)));
  if (!found || (AMOUNT.test(found[2] ?? "") && /\s\(?\p{L}{2}/u.test(found[0]))) return false;
  state.pos += found[0].length;
  if (silent) return true;
  const source = (found[1] ?? found[2]) as string;
  tex.budget -= /\\([gex]?def|let|\w+command|DeclareMathOperator)\b/.test(source) ? COST_OF_DEFINING : 1;
  const tree = parse(formulaOf(source, false, tex.macros));
  if (tree instanceof Error) state.push("math_error", "", 0).content = `${found[0]} (${tree.message})`;
  else
    Object.assign(state.push(tex.inlineOutlines ? "math_view" : "math_inline", "", 0), {
      content: lineOf(tex.ascii ? inAscii(tree) : tree),
      info: source,
    });
  return true;
}

/** A formula between `$$` and `$$`, on lines of its own. As in TeX it has no blank line, so an open one ends at the next. */
function blockRule(state: StateBlock, start: number, end: number, silent: boolean): boolean {
  const lineAt = (line: number): string =>
    state.src.slice((state.bMarks[line] as number) + (state.tShift[line] as number), state.eMarks[line]);
  const indentAt = (line: number): number => (state.sCount[line] as number) - state.blkIndent;
  if (!(state.env as MathEnv).tex || indentAt(start) >= 4 || !lineAt(start).startsWith("$$")) return false;
  let source = "";
  for (let line = start; line < end && !state.isEmpty(line) && indentAt(line) >= 0; line++) {
    const text = lineAt(line)
      .slice(line === start ? 2 : 0)
      .trimEnd();
    const close = text.indexOf("$$");
    source += `${close < 0 ? text : text.slice(0, close)}\n`;
    if (close < 0 && source.length <= LIMITS.characters) continue;
    if (close < 0 || close + 2 < text.length) return false;
    if (silent) return true;
    state.line = line + 1;
    Object.assign(state.push("math_block", "", 0), { content: source.trim(), map: [start, state.line] });
    return true;
  }
  return false;
}

const extended = /* @__PURE__ */ new WeakSet<MarkdownIt>();

function extend(parser: MarkdownIt): void {
  if (extended.has(parser)) return;
  extended.add(parser);
  parser.inline.ruler.before("escape", "math", inlineRule);
  parser.block.ruler.before("fence", "math", blockRule, { alt: ["paragraph", "reference", "blockquote", "list"] });
  parser.core.ruler.after("block", "math", ({ tokens, env }) => {
    if (!(env as MathEnv).tex) return;
    for (const token of tokens) if (token.type === "fence" && token.info.trim() === "math") token.type = "math_block";
  });
}

/** What the `math` prop of `Markdown` takes, to show `$…$` and `$$…$$` as formulas. */
export function texMath({ macros: given, size, inlineOutlines = false }: TexMathOptions = {}): MarkdownMath {
  const { macros } = formulaOf("", false, given);
  return {
    parserFrom(parser, ascii = false) {
      extend(parser);
      return {
        parse: (source, env) =>
          parser.parse(source, Object.assign(env ?? {}, { tex: { macros, inlineOutlines, ascii, budget: BUDGET } })),
      };
    },
    view: (source) => <Tex macros={macros} size={size} children={source} />,
    inlineView: (source) => <Inline children={<Tex inline macros={macros} children={source} />} />,
  };
}
