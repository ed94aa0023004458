import { Box, type Child, computed, For, signal, useApp, type View, type ViewProps } from "../../core.js";
import { ScrollBar } from "../scroll-bar.js";
import type { Row } from "./rows.js";
import type { Scroller } from "./scroller.js";

interface ViewportProps<T> extends ViewProps {
  scroller: Scroller<T>;
  scrollbar: boolean;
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
    if (!scrollbar) return;
    const { y, maxY } = scroller.viewport.scroll;
    offset.value = scroller.window.first + y;
    max.value = unmounted() + maxY;
  };
  const seek = (to: number): void => {
    if (to >= max.value) scroller.scrollToEnd();
    else if (unmounted() === 0) scroller.scrollBy(to - offset.value);
    else scroller.scrollTo(Math.round((to / max.value) * (scroller.items.value.length - scroller.pageSize)));
  };
  const empty =
    typeof fallback === "string" ? (
      <Box color="muted" paddingX={1}>
        {fallback}
      </Box>
    ) : (
      fallback
    );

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
      <Box {...props} flex={1} overflow="scroll" ref={(view) => scroller.start(view, measure)}>
        <For each={scroller.rows} fallback={empty}>
          {children}
        </For>
      </Box>
      {scrollbar && (
        <ScrollBar axis="y" range={computed(() => ({ offset: offset.value, max: max.value }))} onSeek={seek} />
      )}
    </Box>
  );
  return header ? [header(() => Math.sign(max.value)), body] : body;
}

/** Returns false at the limit. */
export function scrollSideways(view: View, cells: number): boolean {
  const { x, maxX } = view.scroll;
  const moves = cells < 0 ? x > 0 : cells > 0 && x < maxX;
  if (moves) view.scrollTo({ x: Math.min(maxX, x + cells) });
  return moves;
}
