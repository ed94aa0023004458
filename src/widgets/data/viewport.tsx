import {
  Box,
  type Child,
  computed,
  effect,
  For,
  type KeyEvent,
  type Reactive,
  read,
  Show,
  useApp,
  type View,
  type ViewProps,
} from "../../core.js";
import { part } from "../part.js";
import { barRanges, ScrollBar } from "../scroll-bar.js";
import type { Row } from "./rows.js";
import type { Scrolling } from "./scrolling.js";

interface ViewportProps<T> extends ViewProps {
  scrolling: Scrolling<T>;
  scrollbar: Reactive<boolean>;
  /** Stays above the rows. It is told how many columns the bar takes. */
  header?: (barWidth: () => number) => Child;
  /** Shown while there are no items. */
  fallback?: Child;
  /** Runs after each layout in which the rows are in place. */
  onSettle?: () => void;
  /** Must give one view, at least one cell tall, and store it in `row.view`. */
  children: (row: Row<T>) => Child;
}

/** The rows of a scroller, with its bars and the wheel. Other props go to the view that scrolls. */
export const Viewport = /* @__PURE__ */ part(function Viewport<T>({
  scrolling,
  scrollbar,
  header,
  fallback,
  onSettle,
  children,
  ...props
}: ViewportProps<T>): Child {
  const { size } = useApp();
  const { scroller, position } = scrolling;
  const measure = (): void => {
    onSettle?.();
    scrolling.measure();
  };
  const bars = barRanges(() => (read(scrollbar) ? { x: position.value.maxX, y: position.value.maxY } : { x: 0, y: 0 }));
  const range = computed(() => ({ offset: position.value.y, max: bars.value.y }));
  const barWidth = computed(() => Math.sign(range.value.max));
  const hasSidewaysBar = computed(() => bars.value.x > 0);
  const sidewaysRange = computed(() => ({ offset: position.value.x, max: position.value.maxX }));
  effect(() => {
    scroller.barHeight = Number(hasSidewaysBar.value);
  });
  const isEmpty = computed(() => scroller.items.value.length === 0);
  const empty = (): Child => {
    if (!isEmpty.value) return undefined;
    const content = read<Child>(fallback);
    return typeof content === "string" ? <Box color="muted" paddingX={1} children={content} /> : content;
  };
  /** What is typed into a row that has been scrolled away brings it back, as it would a field on a page. */
  const revealFocus = (): void => {
    const { pinned } = scroller.window;
    const { y, height } = pinned?.view?.bounds ?? scroller.viewport.bounds;
    const edge = scroller.viewport.bounds.y;
    if (pinned && (y + height <= edge || y >= edge + scroller.height)) scroller.reveal(pinned.index.peek());
  };
  const onKeyCapture = ({ text, key }: KeyEvent): void => {
    if (text !== "" || key === "backspace" || key === "delete") revealFocus();
  };

  const body = (
    <Box
      flexDirection="row"
      flexGrow={1}
      // Where there is room for only one of them, a row matters more than the sideways bar.
      minHeight={() => (hasSidewaysBar.value ? 1 : undefined)}
      // A long list asks for the whole screen and gives way, so that its height never depends on the rows that it shows.
      flexBasis={() => (scroller.isShort.value ? "auto" : size.value.height)}
      defaults={{
        onWheel(event) {
          const { viewport } = scroller;
          const dx = event.deltaX + (event.shift ? event.deltaY : 0);
          const sideways = scrollSideways(viewport, dx);
          if (scroller.scrollBy(event.shift ? 0 : event.deltaY) || sideways) event.preventDefault();
        },
      }}
    >
      <Box
        {...props}
        flex={1}
        overflow="scroll"
        ref={(view) => scroller.start(view, measure)}
        onFocusCapture={({ target }) => scroller.pin(target)}
        onKeyCapture={onKeyCapture}
        onPasteCapture={revealFocus}
      >
        <For each={scroller.rows}>{children}</For>
        {fallback !== undefined && empty}
      </Box>
      {scrollbar !== false && <ScrollBar axis="y" range={range} onSeek={(y) => scrolling.scrollTo({ y })} />}
    </Box>
  );
  const sidewaysBar = (
    <Show when={hasSidewaysBar}>
      <Box flexShrink={0} marginInlineEnd={barWidth}>
        <ScrollBar axis="x" range={sidewaysRange} onSeek={(x) => scrolling.scrollTo({ x })} />
      </Box>
    </Show>
  );
  return [header?.(() => barWidth.value), body, sidewaysBar];
});

/** Returns false at the limit. */
export function scrollSideways(view: View, cells: number): boolean {
  const { x, maxX } = view.scroll;
  const moves = cells < 0 ? x > 0 : cells > 0 && x < maxX;
  if (moves) view.scrollTo({ x: Math.min(maxX, x + cells) });
  return moves;
}
