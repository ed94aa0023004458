import type { ShjLanguageData, ShjToken } from "@speed-highlight/core/tokenize";
import { type Color, computed, plainText, type Reactive, type ReadonlySignal, read } from "../../core.js";
import { LONGEST_LINE, tameGrammars } from "./grammars.js";
import { grammarName } from "./languages.js";
import { Lazy } from "./lazy.js";

/** A stretch of one line of code. Without a colour, it is ordinary text. */
export interface CodeToken {
  readonly text: string;
  readonly color?: Color;
}

type Tokenize = (code: string, grammar: string, onToken: (text: string, type?: ShjToken) => void) => void;

export const highlighter = /* @__PURE__ */ new Lazy<Tokenize>(async () => {
  const [{ tokenizeWith }, grammars] = await Promise.all([
    import("@speed-highlight/core/tokenize"),
    import("@speed-highlight/core/languages"),
  ]);
  const languages = { ...grammars } as Record<string, ShjLanguageData>;
  tameGrammars(languages);
  return (code, grammar, onToken) => tokenizeWith(code, grammar, onToken, { languages });
});

const COLORS: Record<ShjToken, Color | undefined> = {
  kwd: "series2",
  section: "accent",
  func: "series1",
  class: "warning",
  type: "warning",
  var: "series1",
  str: "success",
  esc: "series2",
  num: "series3",
  bool: "series3",
  cmnt: "muted",
  insert: "success",
  deleted: "danger",
  err: "danger",
  oper: undefined,
};

/** Longer code stays plain. */
const MOST_CHARACTERS = 1_000_000;

/** A tab that indents is four cells. Lines break only where an editor would count a new one. */
const cleanLine = (line: string): string =>
  plainText(line.replace(/^\t+/, (tabs) => "    ".repeat(tabs.length))).replaceAll("\n", " ");

function colored(lines: string[], grammar: string, tokenize: Tokenize): CodeToken[][] {
  const result: CodeToken[][] = [[]];
  const code = lines.map((line) => (line.length > LONGEST_LINE ? "" : line)).join("\n");
  tokenize(code, grammar, (source, type) => {
    const color = type && COLORS[type];
    for (const [index, text] of source.split("\n").entries()) {
      if (index > 0) result.push([]);
      const line = result.at(-1) as CodeToken[];
      const last = line.at(-1);
      if (last && last.color === color) line[line.length - 1] = { text: last.text + text, color };
      else if (text !== "") line.push({ text, color });
    }
  });
  return lines.map((text, index) => (text.length > LONGEST_LINE ? [{ text }] : (result[index] as CodeToken[])));
}

/**
 * The coloured tokens of each line of some code, for showing it in rows of your own. `language` is a name, an extension
 * or a file's name. The lines are plain until the highlighter has loaded, and for a language that it does not know.
 */
export function useHighlight(
  code: Reactive<string>,
  language: Reactive<string | undefined>,
): ReadonlySignal<readonly (readonly CodeToken[])[]> {
  const grammar = computed(() => grammarName(read(language)));
  const library = highlighter.use(() => grammar.value !== undefined);
  return computed(() => {
    const source = read(code);
    const lines = source.split("\n").map(cleanLine);
    const tokenize = grammar.value && source.length <= MOST_CHARACTERS ? library() : undefined;
    return tokenize ? colored(lines, grammar.value as string, tokenize) : lines.map((text) => [{ text }]);
  });
}
