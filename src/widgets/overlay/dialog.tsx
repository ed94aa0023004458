import {
  Box,
  type BoxProps,
  type Child,
  type Defaults,
  type PointerEvent,
  Portal,
  type Reactive,
  Show,
  useKeys,
  type ViewEvent,
  type WheelEvent,
} from "../../core.js";
import { SURFACE, swallow, useCramped } from "./surface.js";

/** The props of `Dialog`. */
export interface DialogProps extends BoxProps {
  /** True unless given. */
  open?: Reactive<boolean>;
  /** Called on Escape and on a click outside. Without it, only the dialog's own controls can close it. */
  onClose?: () => unknown;
}

const handled = (event: ViewEvent): void => event.preventDefault();

/** A panel over a dimmed app. `layer` places the panel on the screen. */
export function Modal({ onClose, layer, ...props }: Omit<DialogProps, "open"> & { layer: Defaults }): Child {
  useKeys({ escape: () => Promise.resolve(onClose?.()) });
  const onClick = (event: PointerEvent): unknown => {
    swallow(event);
    // The second half of a double click on what opened it lands here.
    return event.clicks > 1 ? undefined : onClose?.();
  };
  const onWheel = ({ currentTarget, deltaY }: WheelEvent): void =>
    currentTarget.scrollTo({ y: currentTarget.scroll.y + deltaY });
  // The widgets that it is written in, such as a list or a context menu, must not act on what the pointer does here.
  const barrier = { onClick: handled, onSecondaryClick: handled, onWheel: handled };
  return (
    <Portal alignItems="center" {...layer} defaults={barrier}>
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
          overflow: "scroll",
          onWheel,
          ...props.defaults,
        }}
      />
    </Portal>
  );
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
