import type { ShjGrammar, ShjLanguageData, ShjToken } from "@speed-highlight/core/tokenize";
import type { Color } from "../../core.js";
import { LONGEST_LINE } from "./grammars.js";
import type { CodeToken, HighlightedLine, Highlighter } from "./highlighter.js";
import { grammarName } from "./languages.js";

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

/** Some grammars match a construct only once it is closed. This is put after a line, to close whatever it leaves open. */
const CLOSERS: Record<string, string> = { html: "--></script></style>", xml: "-->", md: "```" };

/** Of an open construct that is longer than this, only the first line is carried to the next. */
const LONGEST_STATE = 1000;

/** The library's tokenizer, with all its grammars. */
export interface Tokenize {
  (code: string, grammar: string | ShjGrammar, onToken: (text: string, type?: ShjToken) => void): void;
  readonly languages: Record<string, ShjLanguageData>;
}

/**
 * The highlighter of speed-highlight. Its grammars are patterns over a whole text and have no state, so the state of a
 * line is the source of the construct that is open at its end, which is read again in front of the next line.
 */
export class BuiltInHighlighter implements Highlighter<string> {
  private readonly outlines = new Map<string, ShjGrammar>();

  constructor(private readonly tokenize: Tokenize) {}

  /** Colours lines as one text, which is faster than one by one and lets a pattern look past the end of a line. */
  highlightAll(lines: readonly string[], language: string): CodeToken[][] {
    const result: CodeToken[][] = [[]];
    const code = lines.map((line) => (line.length > LONGEST_LINE ? "" : line)).join("\n");
    const add = (source: string, type?: ShjToken): void => {
      const color = type && COLORS[type];
      for (const [index, text] of source.split("\n").entries()) {
        if (index > 0) result.push([]);
        const line = result.at(-1) as CodeToken[];
        const last = line.at(-1);
        if (last && last.color === color) line[line.length - 1] = { text: last.text + text, color };
        else if (text !== "") line.push({ text, color });
      }
    };
    this.tokenize(code, grammarName(language) as string, add);
    return lines.map((text, index) => (text.length > LONGEST_LINE ? [{ text }] : (result[index] as CodeToken[])));
  }

  highlightLine(line: string, language: string, open = ""): HighlightedLine<string> {
    const grammar = grammarName(language) as string;
    const closer = CLOSERS[grammar] ?? "";
    const source = `${open}${line}\n`;
    const colored = this.highlightAll((source + closer).split("\n"), grammar).at(-2) as CodeToken[];
    const tokens = colored.map(({ text, color }) => ({
      text,
      color,
      literal: color === COLORS.str || color === COLORS.cmnt,
    }));
    const state = this.openConstruct(source, closer, grammar);
    return { tokens, state: state.length > LONGEST_STATE ? state.slice(0, state.indexOf("\n") + 1) : state };
  }

  /** The source of the outermost match that holds the last line feed, up to that line feed. */
  private openConstruct(source: string, closer: string, grammar: string): string {
    let [offset, open] = [0, ""];
    // The space tells a match that goes on from one that merely ends with its line feed, as a line comment does.
    this.tokenize(source + (closer || " "), this.outline(grammar), (text, type) => {
      if (type && offset < source.length && offset + text.length > source.length) open = source.slice(offset);
      offset += text.length;
    });
    return open.trim() === "" ? "" : open;
  }

  /** A grammar without the grammars inside it, which therefore reports each outermost match whole. */
  private outline(grammar: string): ShjGrammar {
    let outline = this.outlines.get(grammar);
    if (!outline) {
      const language = this.tokenize.languages[grammar] as ShjLanguageData;
      const rules = Array.isArray(language) ? language : language.sub;
      outline = rules.map((rule) => (rule.expand ? rule : { match: rule.match, type: "str" }));
      this.outlines.set(grammar, outline);
    }
    return outline;
  }
}
