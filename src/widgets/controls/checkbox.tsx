import { type BoxProps, bindProp, type Child, keyHandler, type Reactive, Row, Text } from "../../core.js";
import { BARE_CONTROL } from "./look.js";

/** The props of `Checkbox`. Its children are its text. */
export interface CheckboxProps extends BoxProps {
  value?: Reactive<boolean>;
  /** Called after the user changes the value. */
  onChange?: (checked: boolean) => unknown;
}

/** The props of `Toggle`. Its children are its text. */
export interface ToggleProps extends CheckboxProps {}

/** The sign before a control's text, for each of its two states. They differ in shape, not only in colour. */
export function Mark({ on, signs }: { on: () => boolean; signs: readonly [off: string, on: string] }): Child {
  return (
    <Text decorative wrap={false} flexShrink={0} underline={false} color={() => (on() ? "accent" : undefined)}>
      {() => signs[on() ? 1 : 0]}
    </Text>
  );
}

function twoStates(
  { value, onChange, children, ...props }: CheckboxProps,
  kind: string,
  role: string,
  signs: readonly [off: string, on: string],
): Child {
  const checked = bindProp(value, false, onChange);
  const flip = (): void => {
    checked.value = !checked.value;
  };
  const hasText = children !== undefined;
  return (
    <Row
      {...props}
      defaults={{
        ...BARE_CONTROL,
        // With no text to underline, the sign itself shows focus.
        ...(!hasText && { focusVisibleStyle: { inverse: true, color: "accent" } }),
        kind,
        role,
        checked,
        gap: 1,
        onKey: keyHandler({ "space enter": flip }),
        onClick(event) {
          event.preventDefault();
          flip();
        },
      }}
    >
      <Mark on={() => checked.value} signs={signs} />
      {hasText && <Text>{children}</Text>}
    </Row>
  );
}

/** A box to tick. */
export function Checkbox(props: CheckboxProps): Child {
  return twoStates(props, "Checkbox", "checkbox", ["[ ]", "[✓]"]);
}

/** A switch that is on or off. */
export function Toggle(props: ToggleProps): Child {
  return twoStates(props, "Toggle", "switch", ["○──", "━━●"]);
}
