import {
  Box,
  type Child,
  computed,
  type Defaults,
  effect,
  keyHandler,
  type Reactive,
  type ReadonlySignal,
  read,
  Show,
  Signal,
  signal,
  Text,
  untracked,
  type View,
  type ViewProps,
} from "../../core.js";
import { callRef } from "../call-ref.js";
import { disabledText } from "../disabled.js";
import { controlOf, type ListControl } from "./control.js";
import { checkedItems, type Items } from "./items.js";
import { droppedFrom, type Row } from "./rows.js";
import { Scroller } from "./scroller.js";
import { scrollSideways, Viewport } from "./viewport.js";

/** The props of `Log`. */
export interface LogProps<T = string> extends Omit<ViewProps, "wrap"> {
  /** A `logBuffer()`, or any lines. */
  items: Reactive<Items<T>>;
  /** Whether to stay at the end as lines come: true unless given. A signal is kept in step as the user scrolls. */
  follow?: boolean | Signal<boolean>;
  /** With false, a long line scrolls sideways. True unless given. */
  wrap?: Reactive<boolean>;
  /** Whether to show a bar while there is something to scroll to. True unless given. */
  scrollbar?: boolean;
  /** Shown while there are no lines. */
  fallback?: Child;
  /** The index of the line at the top edge. The log follows it and keeps it in step. */
  topIndex?: Signal<number>;
  controlRef?: (control: ListControl) => void;
  /** Makes a row from a line. Without it, a line shows as text, with its colour codes. */
  children?: (item: T, index: ReadonlySignal<number>) => Child;
}

/** Tells of the lines that have come since the user scrolled away from the end, and leads back there. */
function Unseen<T>({ scroller }: { scroller: Scroller<T> }): Child {
  let seen: number | undefined = Infinity;
  const count = computed(() => {
    if (scroller.following.value) {
      seen = undefined;
      return 0;
    }
    const total = scroller.items.value.length + (droppedFrom(scroller.items.value) ?? 0);
    seen ??= total;
    return total - seen;
  });
  return (
    <Show when={() => count.value > 0}>
      <Text
        role="button"
        selectable={false}
        position="absolute"
        right={2}
        bottom={0}
        color="accent"
        inverse
        cursor="pointer"
        onClick={() => scroller.scrollToEnd()}
      >
        {() => ` ↓ ${count.value} new `}
      </Text>
    </Show>
  );
}

/** Lines of output that stay scrolled to the newest, until the user scrolls away. Only those in sight are mounted. */
export function Log<T = string>(all: LogProps<T>): Child {
  const {
    items,
    follow = true,
    wrap = true,
    scrollbar = true,
    fallback,
    topIndex,
    controlRef,
    children,
    ...props
  } = all;
  const following = follow instanceof Signal ? follow : follow ? signal(true) : undefined;
  const scroller = new Scroller(checkedItems(items, "Log"), { follow: following });
  const page = (sign: number) => () => scroller.scrollBy(sign * Math.max(1, scroller.height - 1));
  const shared = {
    up: () => scroller.scrollBy(-1),
    down: () => scroller.scrollBy(1),
    pageup: page(-1),
    pagedown: page(1),
  };
  const onKey = keyHandler({
    ...shared,
    home: () => scroller.scrollBy(-Infinity),
    end: () => scroller.scrollToEnd(),
    left: () => scrollSideways(scroller.viewport, -8),
    right: () => scrollSideways(scroller.viewport, 8),
  });
  const control = controlOf(scroller, shared);
  callRef(controlRef, control);

  let reported = following?.peek() ? topIndex?.peek() : 0;
  const report = (): void => {
    if (topIndex) topIndex.value = reported = scroller.top;
  };
  if (topIndex) {
    effect(() => {
      const line = topIndex.value;
      if (line !== reported) untracked(() => control.scrollTo(line));
    });
  }

  // Every row reaches the right edge, so the view stays scrolled sideways when its longest line leaves.
  const reach = signal(0);
  const unwrapped: Defaults | undefined =
    wrap === true
      ? undefined
      : { width: () => (read(wrap) ? "auto" : "max-content"), minWidth: () => (read(wrap) ? 0 : reach.value) };
  const onScroll = ({ x }: { x: number }): void => {
    reach.value = x > 0 ? x + scroller.viewport.bounds.width : 0;
  };
  const renderRow = (row: Row<T>): Child => {
    const content = children ? children(row.item, row.index) : String(row.item);
    const ref = (view: View): void => {
      row.view = view;
    };
    if (typeof content === "string") return Text({ ref, ...unwrapped, children: content });
    return Box({ ref, minHeight: 1, ...unwrapped, children: content });
  };

  return (
    <Box
      {...props}
      defaults={{
        kind: "Log",
        role: "log",
        focusable: true,
        focusVisibleStyle: { borderColor: "accent" },
        disabledStyle: disabledText(),
        onKey,
        ...props.defaults,
      }}
    >
      <Viewport
        scroller={scroller}
        scrollbar={scrollbar}
        fallback={fallback}
        onSettle={report}
        onScroll={unwrapped && onScroll}
      >
        {renderRow}
      </Viewport>
      {following && <Unseen scroller={scroller} />}
    </Box>
  );
}
