import { type BoxProps, type Child, keyHandler, Text } from "../core.js";

/** The props of `Button`. */
export interface ButtonProps extends BoxProps {
  /** Called on a click, or on Enter or Space while it has focus. */
  onPress?: () => unknown;
}

/** A control that does something when pressed. Its children are its text. */
export function Button({ onPress, ...props }: ButtonProps): Child {
  return (
    <Text
      {...props}
      defaults={{
        kind: "Button",
        role: "button",
        focusable: true,
        cursor: "pointer",
        alignSelf: "flex-start",
        flexShrink: 0,
        paddingX: 1,
        ellipsis: "end",
        textAlign: "center",
        background: "control",
        color: "onControl",
        hoverStyle: { bold: true },
        // The underline shows focus where there is no colour.
        focusStyle: { background: "accent", color: "onAccent", bold: true },
        focusVisibleStyle: { underline: true },
        activeStyle: { dim: true },
        disabledStyle: { background: "transparent", color: "muted", bold: false, cursor: "not-allowed" },
        onKey: keyHandler({ "enter space": () => Promise.resolve(onPress?.()) }),
        onClick(event) {
          event.preventDefault();
          return onPress?.();
        },
      }}
    />
  );
}
