import { type BoxProps, type Child, type Reactive, Show } from "../../core.js";
import { Modal } from "./modal.js";
import { useCramped } from "./surface.js";

/** The props of `Dialog`. */
export interface DialogProps extends BoxProps {
  /** Defaults to true. */
  open?: Reactive<boolean>;
  /** Called on Escape and on a click outside. Without it, only the dialog's own controls can close it. */
  onClose?: () => unknown;
}

/** A panel in the middle of the screen. It holds focus and keys while it is open, and then gives them back. */
export function Dialog({ open = true, ...props }: DialogProps): Child {
  const cramped = useCramped();
  const space = (): number => (cramped() ? 0 : 1);
  return (
    <Show when={open}>
      <Modal
        {...props}
        layer={{ justifyContent: "center" }}
        defaults={{
          kind: "Dialog",
          width: 52,
          paddingX: 2,
          paddingY: space,
          rowGap: space,
          columnGap: 1,
          ...props.defaults,
        }}
      />
    </Show>
  );
}
