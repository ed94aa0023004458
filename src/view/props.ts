import type { Point } from "../geometry/point.js";
import type { Reactive } from "../state/reactive.js";
import type { Style } from "../style/props.js";
import type { Handlers } from "./events.js";
import type { Child } from "./mount/element.js";
import type { StyleSheet } from "./sheets/syntax/sheet.js";
import type { View } from "./tree/view.js";

/** Each property as a plain value, a signal or a function. */
export type ReactiveProps<T> = { [Name in keyof T]?: Reactive<T[Name] | undefined> };

/** Where the text cursor is, counted from the corner of a view's content. */
export interface Caret extends Point {
  readonly shape?: "bar" | "block" | "underline";
}

/** A text with a selection in it, by offsets. A caret is an empty selection. */
export interface EditedText {
  readonly value: string;
  readonly start: number;
  readonly end: number;
}

/** What a view is and what state it is in, for focus, selectors, tests and screen readers. */
export interface Attributes {
  id?: string;
  /** Names, separated by spaces. */
  class?: string;
  /** The widget that this view is the root of, such as `"Button"`. */
  kind?: string;
  /** An ARIA role. */
  role?: string;
  /** The accessible name. */
  label?: string;
  /** What a screen reader says as the value. */
  valueText?: string;
  /** For a view that edits text: the text around its caret, which a browser's input method reads and corrects. */
  editing?: EditedText;
  /** What is typed here is a password, so a browser offers no input method for it and learns no words from it. */
  secret?: boolean;
  checked?: boolean;
  expanded?: boolean;
  selected?: boolean;
  /** The view and all inside it take no focus and no input. */
  disabled?: boolean;
  /** Keeps the view and all inside it from screen readers. */
  decorative?: boolean;
  /**
   * With false, a selection made with the pointer leaves out the view and all inside it, as it should a line number. A
   * `decorative` text counts as blank space unless this is true.
   */
  selectable?: boolean;
  /** With `"pointer"`, a click or `focus()` focuses it but Tab passes it by. */
  focusable?: boolean | "pointer";
  /** Takes focus when it is mounted. This makes it focusable. */
  autoFocus?: boolean;
  /** Keeps focus and keys inside this view, and gives focus back when it is removed. */
  trapFocus?: boolean;
  /** Shows the real cursor here while this view, or the nearest focusable one around it, has focus. */
  caret?: Caret;
  /**
   * For a widget whose content is scrolled by a part inside it: this view's `scroll` and `scrollTo` are then those of the
   * delegate. None unless given. A view with `overflow="scroll"` keeps its own.
   */
  scrollDelegate?: Pick<View, "scroll" | "scrollTo">;
}

/** Styles that hold only in a state. Where several do, the later in this list wins. */
export interface StateStyles {
  focusWithinStyle?: ReactiveProps<Style>;
  selectedStyle?: ReactiveProps<Style>;
  hoverStyle?: ReactiveProps<Style>;
  focusStyle?: ReactiveProps<Style>;
  /** Focused, and not by the pointer. */
  focusVisibleStyle?: ReactiveProps<Style>;
  /** A pointer button is held on it. */
  activeStyle?: ReactiveProps<Style>;
  disabledStyle?: ReactiveProps<Style>;
  /** It has `onDrop`, and a drag is over it. None unless given. */
  dragOverStyle?: ReactiveProps<Style>;
  /** It is being dragged. None unless given. */
  draggingStyle?: ReactiveProps<Style>;
}

/** What a widget gives its root view, for its user to override. */
export interface Defaults extends ReactiveProps<Style>, ReactiveProps<Attributes>, StateStyles, Handlers {
  ref?: (view: View) => void;
  /** Styles this view and all inside it. Of several, the later wins. */
  sheet?: Reactive<StyleSheet | readonly (StyleSheet | false | undefined)[] | false | undefined>;
  /** Values for `var()` in sheets, here and inside: `{ gap: 2 }` defines `--gap`. */
  variables?: Reactive<Readonly<Record<string, string | number | boolean | undefined>> | undefined>;
}

/** The props that every view and widget takes. */
export interface ViewProps extends Defaults {
  /**
   * For widget authors. Styles and attributes here give way to the view's other props. Handlers here are default
   * actions: they run after an event has bubbled, innermost first, until something calls `preventDefault`.
   */
  defaults?: Defaults;
}

/** The props of a view that holds others. */
export interface BoxProps extends ViewProps {
  children?: Child;
}
