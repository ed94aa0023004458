import { Box, type BoxProps, type Child, signal, TextOrBox, useTimeout, type View } from "../../core.js";
import type { Placement } from "./placement.js";
import { Popover } from "./popover.js";

/** The props of `Tooltip`. */
export interface TooltipProps extends BoxProps {
  /** What the tooltip says. */
  text: Child;
  /** How long the pointer or focus must rest first. Defaults to 500 ms. */
  delay?: number;
  /** The side of the children on which it shows, if there is room. Defaults to `"below"`. */
  placement?: Placement;
}

/** Explains its children while the pointer or focus rests on them. A key or a press puts it away. */
export function Tooltip({ text, delay = 500, placement, children, ...props }: TooltipProps): Child {
  const [waiting, open] = [signal(false), signal(false)];
  let anchor: View;
  const start = (): void => {
    waiting.value = true;
  };
  const stop = (): void => {
    waiting.value = open.value = false;
  };
  useTimeout(
    () => (open.value = true),
    () => (waiting.value ? delay : undefined),
  );

  return (
    <Box
      {...props}
      defaults={{
        kind: "Tooltip",
        width: "max-content",
        maxWidth: "100%",
        onPointerEnter: start,
        onPointerLeave: stop,
        onFocus: start,
        onBlur: stop,
        onKeyCapture: stop,
        onPointerUpCapture: stop,
        ...props.defaults,
        ref(view) {
          anchor = view;
          return props.defaults?.ref?.(view);
        },
      }}
    >
      {children}
      <Popover open={open} anchor={() => anchor} placement={placement} role="tooltip" pointerEvents="none" paddingX={1}>
        <TextOrBox maxWidth={48}>{text}</TextOrBox>
      </Popover>
    </Box>
  );
}
