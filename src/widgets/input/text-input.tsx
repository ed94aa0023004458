import { type Child, type KeyEvent, type KeyProbe, type Reactive, Row, read, type View } from "../../core.js";
import { claiming, wouldTake } from "../key-claims.js";
import { readFinite } from "../live-data.js";
import { useCompletion } from "./completion.js";
import { type TextFieldProps, useField } from "./field.js";
import { type Suggestions, useSuggestions } from "./suggestions.js";
import type { Wrapping } from "./viewport.js";

/** The props of `TextInput`. */
export interface TextInputProps extends TextFieldProps {
  /**
   * Shows a dot for each character. The text is then never drawn, copied or told to a screen reader. Defaults to false.
   */
  password?: Reactive<boolean>;
  /** Wraps its one line and grows to show it, in place of scrolling sideways. Defaults to false. */
  wrap?: TextFieldProps["wrap"];
  /**
   * Completions to offer. An array or a signal is narrowed to what matches; a function gets the text and decides. None
   * by default.
   */
  suggestions?: Suggestions;
  /** Called on Enter. Without it, Enter is left to the views around. */
  onSubmit?: (text: string) => unknown;
  /** How many columns of text it has room for, where its style and its parent leave that open. Defaults to 20. */
  columns?: Reactive<number>;
  /** Shown inside the field, before the text. Nothing by default. */
  before?: Child;
  /** Shown inside the field, after the text. Nothing by default. */
  after?: Child;
}

/** A field for one line of text. It scrolls sideways to keep the caret visible. */
export function TextInput(all: TextInputProps): Child {
  const { password = false, wrap, suggestions, onSubmit, onChange, columns = 20, before, after, ...props } = all;
  let root: View;
  const changed = (text: string): unknown => {
    if (root.focused && focused.value) list?.offer();
    return onChange?.(text);
  };
  const wraps = (): Wrapping => {
    const mode = read(wrap);
    return mode !== "none" && (mode ?? false);
  };
  const field = useField(
    { ...props, onChange: changed },
    { multiline: false, wraps, masked: () => read(password), reportsChanges: onChange !== undefined, useCompletion },
  );
  const { editor, viewport, focused, surface, rest } = field;
  const suggests = (): boolean => !field.masked() && !read(props.readOnly);
  const list = suggestions && useSuggestions(suggestions, editor, () => root, suggests);
  const onKey = (event: KeyEvent): unknown => {
    // Keys also bubble from what `before` and `after` hold.
    if (!root.focused) return;
    // Down opens the suggestions only where the history has no use for it, and what is recalled opens none.
    if (props.history && !list?.shown() && (event.key === "up" || event.key === "down")) {
      field.onKey(event);
      list?.close();
    }
    if (!event.defaultPrevented) list?.onKey(event);
    if (event.defaultPrevented) return;
    if (event.key !== "enter" || !onSubmit) return field.onKey(event);
    event.preventDefault();
    return onSubmit(field.submit());
  };
  const takes = (probe: KeyProbe): boolean =>
    root.focused &&
    (wouldTake(list?.onKey, probe) || (probe.key === "enter" ? onSubmit !== undefined : wouldTake(field.onKey, probe)));
  return (
    <Row
      {...rest}
      defaults={field.rootDefaults({
        kind: "TextInput",
        height: "max-content",
        ...(list && { role: "combobox", expanded: list.shown, onBlur: list.close }),
        onKey: claiming(takes, onKey),
        ref(view) {
          root = view;
        },
      })}
    >
      {before}
      {surface({
        width: () => Math.max(0, readFinite(columns, 20)),
        height: wrap === undefined ? 1 : () => viewport.rowCount(0),
        minWidth: 1,
        flexGrow: 1,
        flexShrink: 1,
      })}
      {after}
      {list?.view}
      {field.popup}
    </Row>
  );
}
