import { type BoxProps, bindProp, type Child, type Reactive, Row, TextOrBox } from "../../core.js";
import { pressable } from "../press.js";
import { BARE_CONTROL } from "./look.js";
import { Mark } from "./mark.js";

/** The props of `Checkbox`. Its children are the text beside the box, and can be any views. `label` is not drawn. */
export interface CheckboxProps extends BoxProps {
  /** Whether it is on. Defaults to false. `checked` means the same, and gives way to this. */
  value?: Reactive<boolean>;
  /** Called after the user changes the value. */
  onChange?: (checked: boolean) => unknown;
}

/** The props of `Toggle`. Its children are the text beside the switch, and can be any views. `label` is not drawn. */
export interface ToggleProps extends CheckboxProps {}

function twoStates(
  { value, checked: given, onChange, children, ...props }: CheckboxProps,
  kind: string,
  role: string,
  signs: readonly [off: string, on: string],
): Child {
  const checked = bindProp(value ?? (given as CheckboxProps["value"]), false, onChange);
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
        ...pressable("space enter", flip),
        ...props.defaults,
      }}
    >
      <Mark on={() => checked.value} signs={signs} />
      {hasText && <TextOrBox>{children}</TextOrBox>}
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
