import {
  computed,
  createContext,
  createResource,
  effect,
  plainText,
  type Reactive,
  type ReadonlySignal,
  read,
  useApp,
  useContext,
} from "../../core.js";
import { Lazy } from "../../graphics/lazy.js";
import { BuiltInHighlighter, type Tokenize } from "./built-in-highlighter.js";
import { LONGEST_LINE, tameGrammars } from "./grammars.js";
import type { CodeToken, Highlighter } from "./highlighter.js";
import { grammarName } from "./languages.js";

export type { CodeToken };

export const highlighter = /* @__PURE__ */ new Lazy<Tokenize>(async () => {
  const [{ tokenizeWith }, grammars] = await Promise.all([
    import("@speed-highlight/core/tokenize"),
    import("@speed-highlight/core/languages"),
  ]);
  const languages = { ...grammars } as Tokenize["languages"];
  tameGrammars(languages);
  return Object.assign((...given: Parameters<Tokenize>) => tokenizeWith(...given, { languages }), { languages });
});

/** The highlighter of the code inside a view, for code that is given none of its own. */
export const HighlighterContext = /* @__PURE__ */ createContext<Reactive<Highlighter | undefined>>(undefined);

/** A coloured line, with all that its colours depend on. */
export interface TokenizedLine {
  readonly text: string;
  readonly tokens: readonly CodeToken[];
  readonly stateBefore: unknown;
  readonly stateAfter: unknown;
}

/** A highlighter that is ready for one language. */
export interface Tokenizer {
  /** Colours a line that starts in a state. It returns `earlier` if that is the same text in the same state. */
  line(text: string, state: unknown, earlier?: TokenizedLine): TokenizedLine;
  /** Colours lines from the start of a text. */
  lines(texts: readonly string[]): (readonly CodeToken[])[];
}

function tokenizerOf(source: Highlighter, language: string): Tokenizer {
  const isSame = (a: unknown, b: unknown): boolean =>
    Object.is(a, b) || (a !== undefined && b !== undefined && source.sameState?.(a, b) === true);
  const line: Tokenizer["line"] = (text, state, earlier) => {
    if (earlier?.text === text && isSame(earlier.stateBefore, state)) return earlier;
    const result = text.length > LONGEST_LINE ? undefined : source.highlightLine(text, language, state);
    if (result !== undefined && !Array.isArray(result?.tokens)) {
      throw new TypeError("A highlighter's highlightLine must return { tokens, state } or undefined, and at once.");
    }
    const isWhole = result?.tokens.map((token) => token.text).join("") === text;
    const tokens = result && isWhole ? result.tokens : [{ text }];
    return { text, tokens, stateBefore: state, stateAfter: result ? result.state : state };
  };
  let last: TokenizedLine[] = [];
  const lines: Tokenizer["lines"] = (texts) => {
    let state: unknown;
    last = texts.map((text, index) => {
      const tokenized = line(text, state, last[index]);
      state = tokenized.stateAfter;
      return tokenized;
    });
    return last.map(({ tokens }) => tokens);
  };
  return { line, lines };
}

/** Loads a highlighter for a language. The signal is undefined until it is ready, and while there is nothing to colour. */
export function useTokenizer(
  language: Reactive<string | undefined>,
  given?: Reactive<Highlighter | undefined>,
): ReadonlySignal<Tokenizer | undefined> {
  const app = useApp();
  const inherited = useContext(HighlighterContext);
  const name = computed(() => read(language) || undefined);
  const custom = computed(() => read(given) ?? read(inherited));
  const usesBuiltIn = computed(() => !custom.value && grammarName(name.value) !== undefined);
  const builtIn = highlighter.use(() => usesBuiltIn.value);
  const wanted = computed(() =>
    custom.value && name.value ? { source: custom.value, language: name.value } : undefined,
  );
  const loaded = createResource(wanted, (request) => {
    if (typeof request.source.highlightLine !== "function") {
      throw new TypeError("A highlighter must be an object with a highlightLine function.");
    }
    const loading = request.source.load?.(request.language);
    if (!(loading instanceof Promise)) return request;
    const ready = loading.then(() => request);
    app.waitFor?.(ready);
    return ready;
  });
  effect(() => {
    if (loaded.error.value) throw loaded.error.value;
  });
  return computed(() => {
    const request = wanted.value;
    if (request) return loaded.data.value === request ? tokenizerOf(request.source, request.language) : undefined;
    const tokenize = usesBuiltIn.value && builtIn();
    if (!tokenize) return undefined;
    const [library, known] = [new BuiltInHighlighter(tokenize), name.value as string];
    return { ...tokenizerOf(library, known), lines: (texts) => library.highlightAll(texts, known) };
  });
}

/** Longer code stays plain. */
const MOST_CHARACTERS = 1_000_000;

/** A tab that indents is four cells. Lines break only where an editor would count a new one. */
const cleanLine = (line: string): string =>
  plainText(line.replace(/^\t+/, (tabs) => "    ".repeat(tabs.length))).replaceAll("\n", " ");

/**
 * The coloured tokens of each line of some code, for showing it in rows of your own. `language` is a name, an extension
 * or a file's name. The lines are plain until the highlighter has loaded, and for a language that it does not know.
 */
export function useHighlight(
  code: Reactive<string>,
  language: Reactive<string | undefined>,
  highlighter?: Reactive<Highlighter | undefined>,
): ReadonlySignal<readonly (readonly CodeToken[])[]> {
  const tokenizer = useTokenizer(language, highlighter);
  return computed(() => {
    const source = read(code);
    const lines = source.split("\n").map(cleanLine);
    const colored = source.length <= MOST_CHARACTERS ? tokenizer.value?.lines(lines) : undefined;
    return colored ?? lines.map((text) => [{ text }]);
  });
}
