import { type Child, type KeyEvent, type Reactive, Row, read, type View } from "../../core.js";
import { readFinite } from "../live-data.js";
import { type TextFieldProps, useField } from "./field.js";
import { type Suggestions, useSuggestions } from "./suggestions.js";

/** The props of `TextInput`. */
export interface TextInputProps extends TextFieldProps {
  /** Shows a dot for each character. The text is then never drawn, copied or told to a screen reader. */
  password?: Reactive<boolean>;
  /** Completions to offer. An array or a signal is narrowed to what matches; a function gets the text and decides. */
  suggestions?: Suggestions;
  /** Called on Enter. Without it, Enter is left to the views around. */
  onSubmit?: (text: string) => unknown;
  /** How many columns of text it has room for, where its style and its parent leave that open. 20 unless given. */
  columns?: Reactive<number>;
  /** Shown inside the field, before the text. */
  before?: Child;
  /** Shown inside the field, after the text. */
  after?: Child;
}

/** A field for one line of text. It scrolls sideways to keep the caret in sight. */
export function TextInput(all: TextInputProps): Child {
  const { password = false, suggestions, onSubmit, onChange, columns = 20, before, after, ...props } = all;
  let root: View;
  const changed = (text: string): unknown => {
    if (root.focused && focused.value) list?.offer();
    return onChange?.(text);
  };
  const { editor, focused, surface, defaults, takingRuns, rest } = useField(
    { ...props, onChange: changed },
    { multiline: false, wraps: () => false, masked: () => read(password), reportsChanges: onChange !== undefined },
  );
  const suggests = (): boolean => !read(password) && !read(props.readOnly);
  const list = suggestions && useSuggestions(suggestions, editor, () => root, suggests);
  const onKey = (event: KeyEvent): unknown => {
    // Keys also bubble from what `before` and `after` hold.
    if (!root.focused) return;
    list?.onKey(event);
    if (event.defaultPrevented) return;
    if (event.key !== "enter" || !onSubmit) return defaults.onKey(event);
    event.preventDefault();
    return onSubmit(editor.buffer.value.text);
  };
  return (
    <Row
      {...rest}
      defaults={{
        ...defaults,
        kind: "TextInput",
        height: "max-content",
        ...(list && { role: "combobox", expanded: list.shown }),
        ...rest.defaults,
        onKey: takingRuns(onKey),
        onBlur(event) {
          list?.close();
          return defaults.onBlur?.(event);
        },
        ref(view) {
          root = view;
          return rest.defaults?.ref?.(view);
        },
      }}
    >
      {before}
      {surface({
        width: () => Math.max(0, readFinite(columns, 20)),
        height: 1,
        minWidth: 1,
        flexGrow: 1,
        flexShrink: 1,
      })}
      {after}
      {list?.view}
    </Row>
  );
}
