import {
  Box,
  type BoxProps,
  type Child,
  type Defaults,
  Portal,
  type Reactive,
  Show,
  useKeys,
  type ViewEvent,
} from "../../core.js";
import { SURFACE, swallow } from "./surface.js";

/** The props of `Dialog`. */
export interface DialogProps extends BoxProps {
  /** True unless given. */
  open?: Reactive<boolean>;
  /** Called on Escape and on a click outside. Without it, only the dialog's own controls can close it. */
  onClose?: () => unknown;
}

/** A panel over a dimmed app. `layer` places the panel on the screen. */
export function Modal({ onClose, layer, ...props }: Omit<DialogProps, "open"> & { layer: Defaults }): Child {
  useKeys({ escape: () => Promise.resolve(onClose?.()) });
  const onClick = (event: ViewEvent): unknown => {
    swallow(event);
    return onClose?.();
  };
  return (
    <Portal alignItems="center" {...layer}>
      <Box
        position="absolute"
        inset={0}
        zIndex={-1}
        background="rgba(0, 0, 0, 0.45)"
        cursor="default"
        onClick={onClick}
        onPointerDown={swallow}
        onWheel={swallow}
      />
      <Box
        {...props}
        defaults={{
          ...SURFACE,
          role: "dialog",
          trapFocus: true,
          borderColor: "accent",
          maxWidth: "100%",
          flexShrink: 1,
          ...props.defaults,
        }}
      />
    </Portal>
  );
}

/** A panel in the middle of the screen. It holds focus and keys while it is open, and then gives them back. */
export function Dialog({ open = true, ...props }: DialogProps): Child {
  return (
    <Show when={open}>
      <Modal
        {...props}
        layer={{ justifyContent: "center" }}
        defaults={{ kind: "Dialog", width: 52, padding: "1 2", gap: 1, ...props.defaults }}
      />
    </Show>
  );
}
