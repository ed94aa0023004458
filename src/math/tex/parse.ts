import temml from "temml";
import { type Color, plainText } from "../../core.js";
import { parseColor } from "../../style/parse-color.js";

/** TeX, with all else that decides how it is typeset. */
export interface Formula {
  readonly source: string;
  /** Set as on a line of its own, and not as within a sentence. */
  readonly display: boolean;
  readonly macros: Readonly<Record<string, string>>;
}

/** What `\color` and `\class` give to a part of a formula. */
export interface Marks {
  readonly color?: Color;
  readonly tags: readonly string[];
}

/** An element of MathML. */
export interface MathNode {
  readonly type: string;
  readonly attributes: Readonly<Record<string, unknown>>;
  readonly classes: readonly string[];
  readonly children: readonly MathNode[];
  /** The text directly inside it. */
  readonly text: string;
  readonly marks: Marks;
  readonly isBoxed: boolean;
  /** Its symbols are to be spelled out. */
  readonly isAscii?: boolean;
}

/** A formula may come from anyone, as in a Markdown document, so what it can cost is bounded. */
export const LIMITS = {
  characters: 10_000,
  /** The tokens that all the macros of one formula may expand to. */
  tokens: 50_000,
  /** The elements of its MathML, and how deep they nest. */
  elements: 5000,
  depth: 100,
};

/** A node of Temml's tree: an element, a text, or a fragment with no type. */
interface TemmlNode {
  type?: string;
  text?: string;
  attributes?: Record<string, unknown>;
  classes?: string[];
  style?: Record<string, string | undefined>;
  children?: TemmlNode | TemmlNode[];
}

/** The part of Temml's macro expander through which every expansion passes. */
interface Expander {
  pushTokens(tokens: unknown[]): void;
  consumeArgs(count: number, delimiters: unknown): unknown[][];
  expandNextToken(): { text: string };
}

const RUNAWAY = "Its macros expand too far. Does one call itself?";
const TOO_DEEP = `It nests more than ${LIMITS.depth} deep.`;
/** The parsers make every column that `alignat` asks for, however many. A line break stands for the end of an argument. */
const TOO_MANY_COLUMNS = /\\beginalign(?:ed)?at\*?\n+.{3}/;
const GUARD = "\\triptychguard";

/**
 * A macro that expands to nothing, and is given the expander. Temml counts expansions but not their size, so without
 * this a macro that doubles its argument would use up the memory in a few dozen steps.
 */
function guard(expander: Expander): string {
  const { pushTokens, consumeArgs, expandNextToken } = expander;
  let count = 0;
  // The first token is already being read, and so is not seen here. It may be the start of an environment.
  let recent = "\\begin";
  expander.expandNextToken = () => {
    const token = expandNextToken.call(expander);
    recent = recent.slice(-30) + (token.text === "EOF" ? "\n" : token.text.trim());
    if (TOO_MANY_COLUMNS.test(recent)) throw new Error("An alignment has at most 99 pairs of columns.");
    return token;
  };
  expander.pushTokens = (tokens) => {
    count += tokens.length;
    if (count > LIMITS.tokens) throw new Error(RUNAWAY);
    pushTokens.call(expander, tokens);
  };
  expander.consumeArgs = (wanted, delimiters) => {
    const found = consumeArgs.call(expander, wanted, delimiters);
    if (found.some(({ length }) => length > LIMITS.elements)) throw new Error(RUNAWAY);
    return found;
  };
  return "";
}

/** A colour that the theme does not know is left out, so that a slip in a document cannot fail the view. */
export function knownColor(name: string | undefined): Color | undefined {
  try {
    if (name !== undefined) parseColor(name);
    return name;
  } catch {
    return undefined;
  }
}

function treeOf(root: TemmlNode): MathNode {
  let count = 0;
  const convert = (node: TemmlNode, outer: Marks, depth: number): MathNode => {
    if (++count > LIMITS.elements) throw new Error(`It has more than ${LIMITS.elements} parts.`);
    if (depth > LIMITS.depth) throw new Error(TOO_DEEP);
    const { type = "mrow", attributes = {}, style = {} } = node;
    const children = [node.children ?? []].flat();
    const classes = (node.classes ?? []).flatMap((names) => names.split(/\s+/));
    const tags = classes.filter((name) => !/^(tml|chr|wbk|ff)-|^$/.test(name));
    const marks = { color: knownColor(style.color) ?? outer.color, tags: [...outer.tags, ...tags] };
    return {
      type,
      attributes,
      classes,
      marks,
      isBoxed: style.border !== undefined || attributes.notation === "box",
      text: plainText(children.map(({ text = "" }) => text).join("")).replace(/\s/g, " "),
      children: children.filter(({ text }) => text === undefined).map((child) => convert(child, marks, depth + 1)),
    };
  };
  return convert(root, { tags: [] }, 0);
}

function reasonOf(error: unknown): string {
  if (error instanceof RangeError) return TOO_DEEP;
  const { message } = error as Error;
  if (message.includes("Too many expansions")) return RUNAWAY;
  // Temml adds an excerpt that is underlined with combining marks, and the whole source is shown anyway.
  return plainText(message.replace(/ at (position \d+|end of input): [\s\S]*$/, "")).trim();
}

/** A formula as MathML, or why it has none. Macros that it defines end with it. */
export function parse({ source, display, macros }: Formula): MathNode | Error {
  if (source.length > LIMITS.characters) return new Error(`It is longer than ${LIMITS.characters} characters.`);
  const { __renderToMathMLTree: render } = temml as unknown as {
    __renderToMathMLTree(source: string, options: object): TemmlNode;
  };
  try {
    return treeOf(
      render(`${GUARD} ${source}`, {
        displayMode: display,
        throwOnError: true,
        macros: { ...macros, [GUARD]: guard },
        trust: ({ command }: { command: string }) => command === "\\class",
      }),
    );
  } catch (cause) {
    return new Error(reasonOf(cause), { cause });
  }
}

/** Checks what a user gave, and names each macro with its backslash. */
export function formulaOf(source: unknown, display: boolean, macros: Formula["macros"] = {}): Formula {
  if (typeof source !== "string") throw new TypeError(`TeX must be a string, not ${typeof source}.`);
  const named = Object.entries(macros).map(([name, body]) => {
    if (typeof body !== "string") throw new TypeError(`The macro ${name} must be a string of TeX, not ${typeof body}.`);
    return [name.startsWith("\\") ? name : `\\${name}`, body];
  });
  // LaTeX ignores a line break outside an environment, which would run two equations together.
  const hasLines = display && source.includes("\\\\") && !/\\(begin|substack|tag)\b/.test(source);
  return {
    source: hasLines ? `\\begin{gathered}${source}\n\\end{gathered}` : source,
    display,
    macros: Object.fromEntries(named),
  };
}
