import {
  Box,
  type BoxProps,
  type Child,
  computed,
  type KeyHandler,
  keyHandler,
  type Reactive,
  Row,
  read,
  type ScrollPosition,
  signal,
  useScrollAnchor,
  type View,
  type WheelEvent,
  type Widened,
} from "../core.js";
import { disabledText } from "./disabled.js";
import { claiming } from "./key-claims.js";
import { barRanges, ScrollBar } from "./scroll-bar.js";
import { withVimKeys } from "./vim-keys.js";

/** The props of `ScrollView`. */
export interface ScrollViewProps<Wide extends boolean = false> extends Omit<BoxProps, "direction"> {
  /**
   * Which way it scrolls. Content that can scroll sideways does not wrap. `ltr` and `rtl` are as on a `Box`. Defaults
   * to `"vertical"`.
   */
  direction?: Widened<
    Wide,
    "vertical" | "horizontal" | "both",
    Reactive<"vertical" | "horizontal" | "both" | "ltr" | "rtl" | undefined>
  >;
  /** Starts at the end and stays there as content grows, until the user scrolls away. Defaults to false. */
  follow?: Widened<Wide, boolean>;
  /** Whether to show a bar while there is something to scroll to. Defaults to true. */
  scrollbar?: Widened<Wide, boolean>;
  /** Adds vim's keys: h, j, k, l, g g, G, and Ctrl with D, U, F and B. Defaults to false. */
  vimKeys?: Reactive<boolean>;
  /** Gets the view that scrolls, for its `scroll` and `scrollTo`. */
  viewportRef?: (view: View) => void;
}

/** A window on a column of children that scrolls by wheel, keys and bar, and keeps the focused child visible. */
export function ScrollView({
  direction: given = "vertical",
  follow,
  scrollbar = true,
  vimKeys,
  viewportRef,
  onScroll,
  children,
  ...props
}: ScrollViewProps<boolean>): Child {
  const isInline = (value?: string): value is "ltr" | "rtl" => value === "ltr" || value === "rtl";
  const axes = (value = read(given)): string => (isInline(value) ? "vertical" : (value ?? "vertical"));
  const inline = (value = read(given)): "ltr" | "rtl" | undefined => (isInline(value) ? value : undefined);
  const direction = typeof given === "string" ? axes() : () => axes();
  const position = signal<ScrollPosition>({ x: 0, y: 0, maxX: 0, maxY: 0 });
  let viewport: View;
  useScrollAnchor(() => viewport);

  /** Returns false at the limit, which leaves the key or the wheel to the views around. */
  const by = (dx: number, dy: number): boolean => {
    const { x, y, maxX, maxY } = viewport.scroll;
    const moves = (dx < 0 && x > 0) || (dx > 0 && x < maxX) || (dy < 0 && y > 0) || (dy > 0 && y < maxY);
    if (moves) viewport.scrollTo({ x: x + dx, y: y + dy });
    return moves;
  };
  // Tab stops here only when there is something to scroll.
  const focusable = (): true | "pointer" => position.value.maxX + position.value.maxY > 0 || "pointer";
  const page = (): number => Math.max(1, viewport.bounds.height - 1);
  const far = (sign: number): boolean =>
    read(direction) === "horizontal"
      ? by((viewport.direction === "rtl" ? -sign : sign) * Infinity, 0)
      : by(0, sign * Infinity);
  const along = (limit: "maxX" | "maxY", scroll: () => boolean): KeyHandler =>
    claiming(() => viewport.scroll[limit] > 0, scroll);
  const canGoFar = (): boolean => viewport.scroll[read(direction) === "horizontal" ? "maxX" : "maxY"] > 0;
  const onKey = keyHandler({
    up: along("maxY", () => by(0, -1)),
    down: along("maxY", () => by(0, 1)),
    left: along("maxX", () => by(-2, 0)),
    right: along("maxX", () => by(2, 0)),
    pageup: along("maxY", () => by(0, -page())),
    pagedown: along("maxY", () => by(0, page())),
    home: claiming(canGoFar, () => far(-1)),
    end: claiming(canGoFar, () => far(1)),
  });
  const onWheel = (event: WheelEvent): void => {
    const sideways = event.shift || read(direction) === "horizontal";
    if (sideways ? by(event.deltaX + event.deltaY, 0) : by(event.deltaX, event.deltaY)) event.preventDefault();
  };
  const bars = barRanges(() => ({
    x: read(scrollbar) && read(direction) !== "vertical" ? position.value.maxX : 0,
    y: read(scrollbar) && read(direction) !== "horizontal" ? position.value.maxY : 0,
  }));
  const bar = (axis: "x" | "y", without: "vertical" | "horizontal"): Child => {
    if (scrollbar === false || direction === without) return undefined;
    const range = computed(() => ({ offset: position.value[axis], max: bars.value[axis] }));
    return <ScrollBar axis={axis} range={range} onSeek={(offset) => viewport.scrollTo({ [axis]: offset })} />;
  };

  return (
    <Box
      {...props}
      direction={typeof given === "string" ? inline() : () => inline()}
      defaults={{
        kind: "ScrollView",
        role: "group",
        focusable,
        focusVisibleStyle: { borderColor: "accent" },
        disabledStyle: disabledText(),
        onKey: withVimKeys(vimKeys, onKey, (step) => () => by(0, step * Math.ceil(page() / 2))),
        onWheel,
        ...props.defaults,
      }}
    >
      <Row flexGrow={1}>
        <Box
          flex={1}
          overflow="scroll"
          scrollAnchor={() => (read(follow) ? "end" : "start")}
          ref={(view) => {
            viewport = view;
            return viewportRef?.(view);
          }}
          onScroll={(now) => {
            position.value = now;
            return onScroll?.(now);
          }}
        >
          {direction === "vertical" ? (
            children
          ) : (
            <Box
              display={() => (read(direction) === "vertical" ? "contents" : "flex")}
              width="max-content"
              minWidth="100%"
            >
              {children}
            </Box>
          )}
        </Box>
        {bar("y", "horizontal")}
      </Row>
      {bar("x", "vertical")}
    </Box>
  );
}
