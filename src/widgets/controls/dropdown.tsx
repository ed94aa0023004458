import {
  bindProp,
  type Child,
  effect,
  type KeyEvent,
  keyHandler,
  type Reactive,
  read,
  type Signal,
  Text,
  type View,
  type ViewProps,
} from "../../core.js";
import { keepInside } from "../input/look.js";
import { Popover, type PopoverProps } from "../overlay/popover.js";
import { pressing } from "../press.js";

export interface DropdownProps extends Omit<PopoverProps, "open" | "anchor" | "disabled"> {
  open: Signal<boolean>;
  /** Whether its field is disabled. */
  disabled: Reactive<boolean | undefined>;
}

/** Whether a field's panel is open. Its `expanded` prop sets that as `value` sets a control's value. */
export const useExpanded = (expanded: ViewProps["expanded"]): Signal<boolean> =>
  bindProp(expanded as Reactive<boolean> | undefined, false);

/** For a field that is typed in, and so needs Enter and Space for itself. */
export const openingKeys = (open: Signal<boolean>): ((event: KeyEvent) => unknown) =>
  keyHandler({
    "down alt+down"() {
      open.value = true;
    },
  });

/** The arrow at the end of a field, and the panel that it opens. Write it as a child of the field's root. */
export function Dropdown({ open, disabled, ...props }: DropdownProps): Child {
  let field: View | undefined;
  const close = (): void => {
    open.value = false;
  };
  effect(() => {
    if (read(disabled) && open.value) close();
  });
  const onKey = keyHandler({ "enter escape": close });
  return (
    <>
      <Text
        decorative
        paddingInlineStart={1}
        flexShrink={0}
        color={() => (open.value ? "accent" : "muted")}
        cursor="pointer"
        hoverStyle={{ color: "accent" }}
        ref={(arrow) => {
          field = arrow.parent;
        }}
        defaults={{
          onClick: pressing(() => {
            open.value = true;
          }),
        }}
      >
        {() => (open.value ? "▴" : "▾")}
      </Text>
      <Popover
        {...props}
        open={open}
        anchor={() => field}
        onClose={close}
        trapFocus
        focusable={false}
        defaults={{ ...keepInside, onKey, borderColor: "accent" }}
      />
    </>
  );
}
