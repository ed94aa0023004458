import type { Color } from "../../core.js";

/** A stretch of one line of code. Without a colour, it is ordinary text. */
export interface CodeToken {
  readonly text: string;
  /** A theme role or any other colour. Defaults to the colour of the text around it. */
  readonly color?: Color;
  /** Defaults to false. */
  readonly bold?: boolean;
  /** Defaults to false. */
  readonly italic?: boolean;
  /** Defaults to false. */
  readonly underline?: boolean;
  /** Whether it is in a string or a comment, where `CodeEditor` does not match brackets. Defaults to false. */
  readonly literal?: boolean;
}

/** What a `Highlighter` makes of one line. */
export interface HighlightedLine<State = unknown> {
  /** Their texts must add up to the line. If they do not, the line is shown plain. */
  readonly tokens: readonly CodeToken[];
  /** What the next line starts in, such as an open comment. It may be resumed from many times, so never change it. */
  readonly state?: State;
}

/** Colours code a line at a time, so that after a change it can resume from the state of the line before. */
export interface Highlighter<State = unknown> {
  /** Gets ready for a language. Code is plain until a promise that it returns has resolved. */
  load?(language: string): unknown;
  /** Colours a line, which has no line ending. The first line has no `state`. Returning undefined leaves it plain. */
  highlightLine(line: string, language: string, state: State | undefined): HighlightedLine<State> | undefined;
  /** Whether two states colour what follows alike, so that those lines need no new work. `Object.is` by default. */
  sameState?(a: State, b: State): boolean;
}
