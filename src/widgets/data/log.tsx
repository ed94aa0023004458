import {
  Box,
  binding,
  bindProp,
  type Child,
  effect,
  type FocusEvent,
  keyHandler,
  type Loadable,
  Patch,
  type Reactive,
  type ReadonlySignal,
  type Signal,
  signal,
  Text,
  untracked,
  type View,
  type ViewProps,
  type Widened,
} from "../../core.js";
import { keyFunction } from "../../state/item-key.js";
import { callRef } from "../call-ref.js";
import { disabledText } from "../disabled.js";
import { claiming } from "../key-claims.js";
import { withVimKeys } from "../vim-keys.js";
import { controlOf, type ListControl } from "./control.js";
import { checkedItems, type Items, itself, type KeyOf } from "./items.js";
import type { Row } from "./rows.js";
import { Scroller } from "./scroller.js";
import { Scrolling } from "./scrolling.js";
import { UnseenLines } from "./unseen-lines.js";
import { scrollSideways, Viewport } from "./viewport.js";

/** The props of `Log`. */
export interface LogProps<T = string, Wide extends boolean = false> extends Omit<ViewProps, "wrap"> {
  /** A `logBuffer()`, or any lines. */
  items: Widened<Wide, Reactive<Items<T>>, Loadable<Items<T>>>;
  /**
   * Tells a line from the others, so that its row and the reader's place outlive new objects. It is a function, or the
   * name of a field. By default, a line is its own key.
   */
  key?: Widened<Wide, KeyOf<T>, KeyOf<T> | (keyof NoInfer<T> & string)>;
  /** Whether to stay at the end as lines come. Defaults to true. A signal is kept in sync as the user scrolls. */
  follow?: Widened<Wide, boolean | Signal<boolean>, Reactive<boolean>>;
  /** With false, a long line scrolls sideways. Defaults to true. */
  wrap?: Reactive<boolean>;
  /** Whether to show a bar while there is something to scroll to. Defaults to true. */
  scrollbar?: Widened<Wide, boolean>;
  /** Shown while there are no lines. Nothing by default. */
  fallback?: Child;
  /**
   * The index of the line at the top edge. The log follows it and keeps it in sync. By default, the log keeps its
   * position itself.
   */
  topIndex?: Signal<number>;
  /** Adds vim's keys: h, j, k, l, g g, G, and Ctrl with D, U, F and B. Defaults to false. */
  vimKeys?: Reactive<boolean>;
  /** Gets an object with which the app can scroll the lines. */
  controlRef?: (control: ListControl) => void;
  /** Makes a row from a line. Without it, a line shows as text, with its colour codes. */
  children?: (item: T, index: ReadonlySignal<number>) => Child;
}

/** Whether the log is at its end. A function only says whether it may follow: the user can still scroll away. */
function followingOf(follow: Reactive<boolean>): Signal<boolean> | undefined {
  if (typeof follow === "boolean") return follow ? signal(true) : undefined;
  const given = bindProp(follow, false);
  const isAway = signal(false);
  effect(() => {
    if (!given.value) isAway.value = false;
  });
  return binding(
    () => given.value && !isAway.value,
    (following) => {
      given.value = following;
      // A signal has taken the change, and says it all.
      isAway.value = !following && given.value;
    },
  );
}

/** Lines of output that stay scrolled to the newest, until the user scrolls away. Only the visible ones are mounted. */
export function Log<T = string>(all: LogProps<T, boolean>): Child {
  const {
    items,
    key: givenKey,
    follow = true,
    wrap = true,
    scrollbar = true,
    fallback,
    topIndex,
    vimKeys,
    controlRef,
    onScroll,
    children,
    ...props
  } = all;
  const following = followingOf(follow);
  const key = keyFunction(givenKey, "Log");
  const scroller = new Scroller(checkedItems(items, "Log"), { follow: following, keyOf: key });
  const page = (sign: number) => () => scroller.scrollBy(sign * Math.max(1, scroller.height - 1));
  const shared = {
    up: () => scroller.scrollBy(-1),
    down: () => scroller.scrollBy(1),
    pageup: page(-1),
    pagedown: page(1),
  };
  const sideways = (cells: number) =>
    claiming(
      () => scroller.viewport.scroll.maxX > 0,
      () => scrollSideways(scroller.viewport, cells),
    );
  const onKey = keyHandler({
    ...shared,
    home: () => scroller.scrollBy(-Infinity),
    end: () => scroller.scrollToEnd(),
    left: sideways(-8),
    right: sideways(8),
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
      if (line !== reported && !Number.isNaN(line)) untracked(() => control.scrollTo(line));
    });
  }

  const scrolling = new Scrolling(scroller, onScroll);
  const unwrapped = scrolling.rowWidth(wrap);
  const describeRow = (row: Row<T>, item: T): Child => {
    const content = children ? children(item, row.index) : String(item);
    const ref = (view: View): void => {
      row.view = view;
    };
    if (typeof content === "string") return <Text ref={ref} {...unwrapped} children={content} />;
    return <Box ref={ref} minHeight={1} {...unwrapped} children={content} />;
  };
  const renderRow = (row: Row<T>): Child =>
    key ? (
      <Patch value={row.item}>{(item) => untracked(() => describeRow(row, item))}</Patch>
    ) : (
      describeRow(row, row.item.value)
    );
  const onFocus = ({ target, currentTarget }: FocusEvent): void => {
    if (target === currentTarget) scroller.pin(undefined);
  };

  return (
    <Box
      {...props}
      defaults={{
        kind: "Log",
        role: "log",
        scrollDelegate: scrolling,
        focusable: true,
        focusVisibleStyle: { borderColor: "accent" },
        disabledStyle: disabledText(),
        onKey: withVimKeys(vimKeys, onKey, (step) => () => scroller.scrollBy(step * Math.ceil(scroller.height / 2))),
        onFocus,
        ...props.defaults,
      }}
    >
      <Viewport scrolling={scrolling} scrollbar={scrollbar} fallback={fallback} onSettle={report}>
        {renderRow}
      </Viewport>
      {following && <UnseenLines scroller={scroller} keyOf={key ?? itself} />}
    </Box>
  );
}
