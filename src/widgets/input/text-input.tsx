import { type Child, type Reactive, Row, read } from "../../core.js";
import { type TextFieldProps, useField } from "./field.js";

/** The props of `TextInput`. */
export interface TextInputProps extends TextFieldProps {
  /** Shows a dot for each character. The text is then never drawn, copied or told to a screen reader. */
  password?: Reactive<boolean>;
  /** Called on Enter. Without it, Enter is left to the views around. */
  onSubmit?: (text: string) => unknown;
}

/** A field for one line of text. It scrolls sideways to keep the caret in sight. */
export function TextInput({ password = false, onSubmit, ...props }: TextInputProps): Child {
  const { editor, surface, defaults, rest } = useField(props, {
    multiline: false,
    wraps: () => false,
    masked: () => read(password),
  });
  return (
    <Row
      {...rest}
      defaults={{
        ...defaults,
        kind: "TextInput",
        ...rest.defaults,
        onKey(event) {
          if (event.key !== "enter" || !onSubmit) return defaults.onKey(event);
          event.preventDefault();
          return onSubmit(editor.buffer.value.text);
        },
      }}
    >
      {surface({ width: 20, height: 1, minWidth: 1, flexGrow: 1, flexShrink: 1 })}
    </Row>
  );
}
