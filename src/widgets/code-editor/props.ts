import type { Reactive } from "../../core.js";
import type { TextFieldProps } from "../input/field.js";
import type { CodeToken, Highlighter } from "../rich-text/highlighter.js";

/** A marked range of code, such as a compiler's error, from the offset `start` up to `end`. */
export interface CodeMark {
  readonly start: number;
  readonly end: number;
  /** Decides its colour and its sign in the gutter. Defaults to `"error"`. */
  readonly severity?: "error" | "warning" | "info";
  /** Shown under the code while the caret is on the mark's line. Nothing by default. */
  readonly message?: string;
}

/** The props of `CodeEditor`. */
export interface CodeEditorProps extends Omit<TextFieldProps, "wrap" | "maxLength" | "history" | "secret"> {
  /** A name such as `"typescript"`, an extension or a file's name. The code is plain by default. */
  language?: Reactive<string | undefined>;
  /** What colours the code. Defaults to the built-in highlighter. */
  highlighter?: Reactive<Highlighter | undefined>;
  /** How many rows of code it shows, unless its style gives it a height. Defaults to 10. */
  rows?: Reactive<number>;
  /** Whether long lines wrap. If not, it scrolls sideways. Defaults to false. */
  wrap?: Reactive<boolean>;
  /** Numbers the lines. Defaults to true. */
  lineNumbers?: Reactive<boolean>;
  /** One level of indentation: a number of spaces, or a tab. Defaults to what the text uses, or else 2 spaces. */
  indent?: Reactive<number | "tab" | undefined>;
  /** The columns between tab stops. Defaults to 4. */
  tabSize?: Reactive<number>;
  /** With false, Tab moves focus as in any field. Otherwise it does so after Escape. Defaults to true. */
  tabIndents?: Reactive<boolean>;
  /** Ranges to underline, with their messages. They move with the user's edits until new ones come. None by default. */
  marks?: Reactive<readonly CodeMark[]>;
  /**
   * What to show before the number of a line, counted from 0. It is called for the visible lines. Nothing by default.
   */
  gutter?: (line: number) => string | CodeToken | readonly CodeToken[] | undefined;
  /** The columns that `gutter` may fill. Defaults to 1. */
  gutterWidth?: Reactive<number>;
  /** Called with a line, counted from 0, when the gutter beside it is clicked. */
  onGutterClick?: (line: number) => unknown;
  /** Lets the user find by regular expression. A slow one cannot be interrupted, so it is false by default. */
  allowRegex?: Reactive<boolean>;
}
