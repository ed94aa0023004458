import {
  Box,
  type BoxProps,
  type Child,
  onLayout,
  type Point,
  type Reactive,
  Rect,
  read,
  Show,
  signal,
  useApp,
  useKeys,
  type View,
  type ViewEvent,
} from "../../core.js";
import { type Placement, placeBeside } from "./placement.js";
import { SURFACE, swallow } from "./surface.js";

/** The props of `Popover`. */
export interface PopoverProps extends BoxProps {
  /** Defaults to true. */
  open?: Reactive<boolean>;
  /** The view or the cell that it lies beside. */
  anchor: Reactive<View | Point | undefined>;
  /** Defaults to `"below"`. It takes the opposite side where that has the room and this does not. */
  placement?: Placement;
  /** Makes it at least as wide as its anchor. Defaults to false. */
  matchWidth?: boolean;
  /** Called on Escape and on a click outside. Without it, the rest of the app takes the pointer as usual. */
  onClose?: () => unknown;
}

/** A border and one line. */
const LEAST_HEIGHT = 3;

function Backdrop({ onClose }: { onClose: () => unknown }): Child {
  useKeys({ escape: () => Promise.resolve(onClose()) });
  const close = (event: ViewEvent): unknown => {
    swallow(event);
    return onClose();
  };
  return (
    <Box
      position="fixed"
      inset={0}
      cursor="default"
      onPointerDown={swallow}
      onWheel={swallow}
      onClick={close}
      onSecondaryClick={close}
    />
  );
}

function Panel({
  anchor,
  placement = "below",
  matchWidth,
  onClose,
  defaults,
  ...props
}: Omit<PopoverProps, "open">): Child {
  const { size } = useApp();
  const [left, top, minWidth] = [signal(0), signal(0), signal(0)];
  const room = signal(size.peek().height);
  let panel: View;
  /** Its height when the room last did not limit it, so that being squeezed does not make a side seem large enough. */
  let wanted = 0;
  /** Whether its content has shown that it does not shrink to fit, as a list would. */
  let rigid = false;

  onLayout(() => {
    const target = read(anchor);
    if (!target) return;
    const rect = "bounds" in target ? target.bounds : Rect.of(target.x, target.y, 1, 1);
    const { width, height } = panel.bounds;
    wanted = height < room.value ? height : Math.max(wanted, height);
    const hidden = height < LEAST_HEIGHT ? 0 : panel.scroll.maxY;
    rigid ||= hidden > 0;
    wanted = Math.max(wanted, height + hidden);
    const place = placeBeside(
      rect,
      { width, height: wanted },
      rigid ? wanted : LEAST_HEIGHT,
      size.value,
      placement,
      panel.direction,
    );
    [left.value, top.value, room.value] = [place.x, place.y, place.height];
    if (matchWidth) minWidth.value = Math.min(rect.width, size.value.width);
  });

  return (
    <>
      {onClose && <Backdrop onClose={onClose} />}
      <Box
        {...props}
        defaults={{
          kind: "Popover",
          ...SURFACE,
          position: "fixed",
          width: "max-content",
          left,
          top,
          minWidth,
          maxWidth: "100%",
          maxHeight: room,
          overflow: "scroll",
          ...defaults,
          ref: (view) => {
            panel = view;
            return defaults?.ref?.(view);
          },
        }}
      />
    </>
  );
}

/** A box that floats beside a view, follows it, and stays on screen. Add `trapFocus` to move the keyboard into it. */
export function Popover({ open = true, ...props }: PopoverProps): Child {
  return (
    <Show when={open}>
      <Panel {...props} />
    </Show>
  );
}
