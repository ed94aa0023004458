import {
  Box,
  type Child,
  computed,
  For,
  type KeyEvent,
  type Reactive,
  read,
  signal,
  useApp,
  type View,
  type ViewProps,
} from "../../core.js";
import { ScrollBar } from "../scroll-bar.js";
import type { Row } from "./rows.js";
import type { Scroller } from "./scroller.js";

interface ViewportProps<T> extends ViewProps {
  scroller: Scroller<T>;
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

/** The rows of a scroller, with its bar and the wheel. Other props go to the view that scrolls. */
export function Viewport<T>({
  scroller,
  scrollbar,
  header,
  fallback,
  onSettle,
  children,
  ...props
}: ViewportProps<T>): Child {
  const { size } = useApp();
  const offset = signal(0);
  const max = signal(0);
  const unmounted = (): number => scroller.items.peek().length - scroller.window.rows.length;
  // An item that is not mounted counts as one cell, so the bar is exact for such rows and at both ends for any.
  const measure = (): void => {
    onSettle?.();
    if (scrollbar === false) return;
    const now = scroller.range;
    offset.value = now.offset;
    max.value = now.max;
  };
  const range = computed(() => ({ offset: offset.value, max: read(scrollbar) ? max.value : 0 }));
  const seek = (to: number): void => {
    if (to >= max.value) scroller.scrollToEnd();
    else if (unmounted() === 0) scroller.scrollBy(to - offset.value);
    else scroller.scrollTo(Math.round((to / max.value) * (scroller.items.value.length - scroller.pageSize)));
  };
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
      {scrollbar !== false && <ScrollBar axis="y" range={range} onSeek={seek} />}
    </Box>
  );
  return header ? [header(() => Math.sign(range.value.max)), body] : body;
}

/** Returns false at the limit. */
export function scrollSideways(view: View, cells: number): boolean {
  const { x, maxX } = view.scroll;
  const moves = cells < 0 ? x > 0 : cells > 0 && x < maxX;
  if (moves) view.scrollTo({ x: Math.min(maxX, x + cells) });
  return moves;
}
