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
  /** Names one view, for `#id` in a style sheet and `getById` in a test. None by default. */
  id?: string;
  /** Names for `.class` in a style sheet, separated by spaces. None by default. */
  class?: string;
  /**
   * The widget that this view is the root of, such as `"Button"`, by which style sheets select it. By default, each
   * widget sets its own.
   */
  kind?: string;
  /** An ARIA role, for screen readers and `getByRole`. By default, a widget has its own and a plain view has none. */
  role?: string;
  /**
   * The name that a screen reader says. It is not drawn, except by a `Button` or `Link` without children.
   * For a visible label, give a `Checkbox` or `Toggle` children, put a `Text` beside any other control, or use a `Form`.
   * Defaults to the view's text.
   */
  label?: string;
  /** What a screen reader says as the value. By default, a control says its own value. */
  valueText?: string;
  /**
   * For a view that edits text: the text around its caret, which a browser's input method reads and corrects. By
   * default, a text field sets its own.
   */
  editing?: EditedText;
  /**
   * What is typed here is a password, so a text field shows dots, and a browser offers no input method and learns no
   * words. Defaults to false.
   */
  secret?: boolean;
  /**
   * Whether the view is ticked, for screen readers and `:checked`. On a `Checkbox` or a `Toggle` it is the value.
   * It is unset by default.
   */
  checked?: boolean;
  /**
   * Whether what the view opens is showing, for screen readers. On a control with a dropdown it opens that. Defaults to
   * unset.
   */
  expanded?: boolean;
  /** Marks the view as selected, for `selectedStyle`, style sheets and screen readers. Defaults to false. */
  selected?: boolean;
  /** The view and all inside it take no focus and no input. Defaults to false. */
  disabled?: boolean;
  /** Keeps the view and all inside it from screen readers. Defaults to false. */
  decorative?: boolean;
  /**
   * With false, a selection made with the pointer leaves out the view and all inside it, as it should a line number. A
   * `decorative` text counts as blank space unless this is true. Other text can be selected by default.
   */
  selectable?: boolean;
  /**
   * Whether the view can take focus. With `"pointer"`, a click or `focus()` focuses it but Tab passes it by. By
   * default, only controls can.
   */
  focusable?: boolean | "pointer";
  /** Takes focus when it is mounted. This makes it focusable. Defaults to false. */
  autoFocus?: boolean;
  /** Keeps focus and keys inside this view, and gives focus back when it is removed. Defaults to false. */
  trapFocus?: boolean;
  /** Shows the real cursor here while this view, or the nearest focusable one around it, has focus. None by default. */
  caret?: Caret;
  /**
   * For a widget whose content is scrolled by a part inside it: this view's `scroll` and `scrollTo` are then those of
   * the delegate. None by default. A view with `overflow="scroll"` keeps its own.
   */
  scrollDelegate?: Pick<View, "scroll" | "scrollTo">;
}

/** Styles that hold only in a state. Where several do, the later in this list wins. */
export interface StateStyles {
  /** Styles for while it, or a view inside it, has focus. None by default. */
  focusWithinStyle?: ReactiveProps<Style>;
  /** Styles for while it is `selected`. None by default. */
  selectedStyle?: ReactiveProps<Style>;
  /** Styles for while the pointer is over it. None by default. */
  hoverStyle?: ReactiveProps<Style>;
  /** Styles for while it has focus. None by default. */
  focusStyle?: ReactiveProps<Style>;
  /** Styles for while it has focus that did not come from the pointer. None by default. */
  focusVisibleStyle?: ReactiveProps<Style>;
  /** Styles for while a pointer button is held on it. None by default. */
  activeStyle?: ReactiveProps<Style>;
  /** Styles for while it is `disabled`. None by default. */
  disabledStyle?: ReactiveProps<Style>;
  /** It has `onDrop`, and a drag is over it. None by default. */
  dragOverStyle?: ReactiveProps<Style>;
  /** It is being dragged. None by default. */
  draggingStyle?: ReactiveProps<Style>;
}

/** What a widget gives its root view, for its user to override. */
export interface Defaults extends ReactiveProps<Style>, ReactiveProps<Attributes>, StateStyles, Handlers {
  /** Gets the view when it is mounted, to measure, focus or scroll it later. */
  ref?: (view: View) => void;
  /** Styles this view and all inside it. Of several, the later wins. None by default. */
  sheet?: Reactive<StyleSheet | readonly (StyleSheet | false | undefined)[] | false | undefined>;
  /** Values for `var()` in sheets, here and inside: `{ gap: 2 }` defines `--gap`. None by default. */
  variables?: Reactive<Readonly<Record<string, string | number | boolean | undefined>> | undefined>;
}

/** The props that every view and widget takes. */
export interface ViewProps extends Defaults {
  /**
   * For widget authors. Styles and attributes here give way to the view's other props. Handlers here are default
   * actions: they run after an event has bubbled, innermost first, until something calls `preventDefault`. None by
   * default.
   */
  defaults?: Defaults;
}

/** The props of a view that holds others. */
export interface BoxProps extends ViewProps {
  /** What the view holds: text, other views, or signals and functions that give them. */
  children?: Child;
}
