import {
  Box,
  type BoxProps,
  type Child,
  computed,
  type Defaults,
  type KeyHandler,
  keyHandler,
  onLayout,
  type PointerEvent,
  Portal,
  Row,
  signal,
  useKeys,
  type View,
  type ViewEvent,
} from "../../core.js";
import { claiming } from "../key-claims.js";
import { ScrollBar } from "../scroll-bar.js";
import { SURFACE, swallow } from "./surface.js";

interface ModalProps extends BoxProps {
  onClose?: () => unknown;
  /** Places the panel on the screen. */
  layer: Defaults;
}

const handled = (event: ViewEvent): void => event.preventDefault();

/** The widgets that it is written in, such as a list or a context menu, must not act on what the pointer does in it. */
const BARRIER: Defaults = { onClick: handled, onSecondaryClick: handled, onWheel: handled };

/** A bar just inside the border of a panel, on the side where lines end. It is not a child, or it would scroll away and add to what there is to scroll. */
function EdgeBar({ panel }: { panel: () => View }): Child {
  const [left, top, height, offset, max] = [signal(0), signal(0), signal(0), signal(0), signal(0)];
  onLayout(() => {
    const { bounds, scroll, direction } = panel();
    const x = direction === "rtl" ? bounds.x + 1 : bounds.x + bounds.width - 2;
    [left.value, top.value, height.value] = [x, bounds.y + 1, Math.max(0, bounds.height - 2)];
    [offset.value, max.value] = [scroll.y, scroll.maxY];
  });
  const range = computed(() => ({ offset: offset.value, max: max.value }));
  return (
    <Row position="absolute" left={left} top={top} height={height}>
      <ScrollBar axis="y" range={range} onSeek={(y) => panel().scrollTo({ y })} />
    </Row>
  );
}

/** A panel over a dimmed app. It scrolls itself, and has no `ScrollView`, so that its own props lay out its children. */
export function Modal({ onClose, layer, children, ...props }: ModalProps): Child {
  useKeys({ escape: () => Promise.resolve(onClose?.()) });
  const onClick = (event: PointerEvent): unknown => {
    swallow(event);
    // The second half of a double click on what opened it lands here.
    return event.clicks > 1 ? undefined : onClose?.();
  };
  let panel: View;
  const by = (rows: number): boolean => {
    panel.scrollTo({ y: panel.scroll.y + rows });
    return panel.scroll.maxY > 0;
  };
  const page = (): number => Math.max(1, panel.contentBounds.height - 1);
  const scrolling = (rows: () => number): KeyHandler =>
    claiming(
      () => panel.scroll.maxY > 0,
      () => by(rows()),
    );

  return (
    <Portal alignItems="center" {...layer} defaults={BARRIER}>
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
          onWheel: ({ deltaY }) => by(deltaY),
          onKey: keyHandler({
            up: scrolling(() => -1),
            down: scrolling(() => 1),
            pageup: scrolling(() => -page()),
            pagedown: scrolling(page),
          }),
          ...props.defaults,
          ref(view) {
            panel = view;
            return props.defaults?.ref?.(view);
          },
        }}
      >
        {children}
      </Box>
      <EdgeBar panel={() => panel} />
    </Portal>
  );
}
