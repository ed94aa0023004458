import {
  Box,
  type Child,
  computed,
  type Defaults,
  type FocusEvent,
  type KeyEvent,
  keyHandler,
  type Loadable,
  Patch,
  type PointerEvent,
  type Reactive,
  read,
  signal,
  untracked,
  useApp,
  useClock,
  type View,
  type ViewProps,
  type Widened,
} from "../../core.js";
import { keyFunction } from "../../state/item-key.js";
import { callRef } from "../call-ref.js";
import { disabledText } from "../disabled.js";
import { claiming, forwarding } from "../key-claims.js";
import { withVimKeys } from "../vim-keys.js";
import { controlOf, type ListControl } from "./control.js";
import type { CursorOptions } from "./cursor.js";
import { checkedItems, type Items } from "./items.js";
import { listKeys, typeAhead } from "./list-keys.js";
import { type RowLook, rowView } from "./row-view.js";
import type { Row, RowState } from "./rows.js";
import { Scroller } from "./scroller.js";
import { type OwnSideways, Scrolling } from "./scrolling.js";
import { Selection, type SelectionProps } from "./selection.js";
import { scrollSideways, Viewport } from "./viewport.js";

export type { ListControl };

/** What `List`, `Table` and `Tree` all take, beside their selection. */
export interface CollectionProps<T, Wide extends boolean = false> extends ViewProps {
  /** Shown while there are no items. Nothing by default. */
  fallback?: Child;
  /** Whether to show a bar while there is something to scroll to. Defaults to true. */
  scrollbar?: Widened<Wide, boolean>;
  /** With false, rows have no padding, colours or marks, and show their state themselves. Defaults to true. */
  highlight?: Widened<Wide, boolean>;
  /**
   * With `"click"`, it acts as a menu does: the cursor follows the pointer, and one click activates. Defaults to
   * `"doubleClick"`.
   */
  selectOn?: Widened<Wide, "click" | "doubleClick">;
  /** Whether Up and Down go round at the ends. Defaults to false. */
  loop?: Widened<Wide, boolean>;
  /** Gives an item's text, so that typing its start moves the cursor to it. Typing moves nothing by default. */
  typeAhead?: (item: T) => string;
  /** Adds vim's keys: h, j, k, l, g g, G, and Ctrl with D, U, F and B. Defaults to false. */
  vimKeys?: Reactive<boolean>;
  /** Gets an object with which the app can scroll the rows. */
  controlRef?: (control: ListControl) => void;
}

/** The props of `List`. */
export type ListProps<T, Wide extends boolean = false> = CollectionProps<T, Wide> &
  SelectionProps<T, Wide> & {
    /** The items, as an array or any object with `length` and `at`. */
    items: Widened<Wide, Reactive<Items<T>>, Loadable<Items<T>>>;
    /** Makes a row, of any height, when its item comes into view. Without it, an item shows as a string. */
    children?: (item: T, row: RowState<T>) => Child;
  };

/** The working parts of a list, for a widget that is built on it. */
export interface ListModel<T> {
  readonly selection: Selection<T>;
  readonly scroller: Scroller<T>;
  readonly keys: ReturnType<typeof listKeys>;
  readonly look: RowLook;
  /** Gives focus to the list itself. */
  readonly focus: () => void;
}

/** What a widget that is built on the list adds to it. */
export interface Parts<T> {
  readonly kind: string;
  readonly role: string;
  readonly rowRole: string;
  /** Stays above the rows. */
  readonly header?: (barWidth: () => number) => Child;
  /** Stays under the rows. */
  readonly footer?: Child;
  readonly rowProps?: (item: T) => Defaults;
  /** How the views of a row are arranged, if not in a column. */
  readonly rowLayout?: Defaults;
  /** With false, rows are as wide as their content. It is for a widget without `rowProps`. */
  readonly wrap?: Reactive<boolean>;
  readonly sideways?: OwnSideways;
  readonly viewportProps?: ViewProps & { onSettle?: () => void };
  /** Called once, before `keys` and before any row is made. */
  readonly onReady?: (list: ListModel<T>) => void;
  readonly cellsShowCursor?: () => boolean;
  /** Set where `children` follows `row.item` itself, and so need not run again for a new object. */
  readonly followsItem?: boolean;
  readonly standIn?: CursorOptions<T>["standIn"];
  /** Gets each key before the list's own handlers. */
  readonly keys?: (selection: Selection<T>) => (event: KeyEvent) => unknown;
}

/** The list under `List`, `Table` and `Tree`. */
export function collection<T>(all: ListProps<T, boolean>, parts: Parts<T>): Child {
  const { items: given, children, fallback, scrollbar = true, highlight = true, selectOn, loop = false, ...more } = all;
  const {
    typeAhead: textOf,
    vimKeys,
    controlRef,
    activeIndex,
    key,
    isDisabled,
    onSelect,
    onActiveChange,
    multiple,
    value,
    onChange,
    onScroll,
    ...props
  } = more;
  const items = checkedItems(given, parts.kind);
  const keyOf = keyFunction(key, parts.kind);
  const selection = new Selection(items, all, keyOf, parts.standIn);
  const scroller = new Scroller(items, { keyOf, cursor: selection.cursor.position });
  const scrolling = new Scrolling(scroller, onScroll, parts.sideways);
  const rowWidth = scrolling.rowWidth(parts.wrap ?? true);
  const { marked } = selection;
  const isMenu = (): boolean => read(selectOn) === "click";
  const focused = signal(false);
  const look = {
    role: parts.rowRole,
    layout: parts.rowLayout,
    highlight,
    multiple: marked !== undefined,
    cellsShowCursor: parts.cellsShowCursor ?? (() => false),
    color: useApp().environment.peek().color,
    live: computed(() => focused.value || read(props.focusable) === false),
  };

  const keys = listKeys(selection, scroller, { loop, activates: onSelect !== undefined });
  let root: View;
  parts.onReady?.({ selection, scroller, keys, look, focus: () => root.focus() });
  const sideways = (cells: number) =>
    claiming(
      () => scroller.viewport.scroll.maxX > 0,
      () => scrollSideways(scroller.viewport, cells),
    );
  const handlers = [
    textOf && typeAhead(selection, textOf, useClock()),
    parts.keys?.(selection),
    keyHandler({ ...keys.own, left: sideways(-4), right: sideways(4) }),
  ];
  callRef(controlRef, controlOf(scroller, keys.shared));

  /** The control inside a row that has focus. */
  let control: View | undefined;
  /** Whether it is Tab that moves focus. The cursor follows only that, and not focus that is moved by code. */
  let isTabbing = false;
  const onKey = (event: KeyEvent): unknown => {
    isTabbing = event.key === "tab" || event.key === "shift+tab";
    if (event.key === "tab" && event.target === event.currentTarget) {
      scroller.window.at(selection.index.value)?.view?.focus();
      if (control) event.preventDefault();
    }
    return Promise.all(handlers.map((handler) => event.defaultPrevented || handler?.(event)));
  };
  // A popover belongs to the row that it is written in, whichever it covers.
  const indexOf = ({ target, y }: PointerEvent): number =>
    scroller.window.all.find(({ view }) => view?.contains(target))?.index.value ?? scroller.indexAt(y);
  const onPointerMove = (event: PointerEvent): unknown => selection.moveTo(indexOf(event));
  let clickedKey: unknown;
  const onClick = (event: PointerEvent): unknown => {
    const index = indexOf(event);
    if (!selection.isEnabled(index)) return;
    event.preventDefault();
    // If the rows moved between two clicks, the second is on an item that the user did not aim at.
    const itemKey = scroller.window.at(index)?.key;
    const isDouble = event.clicks === 2 && itemKey === clickedKey;
    clickedKey = itemKey;
    const moved = selection.moveTo(index, event.shift);
    if ((event.shift && marked) || (control?.contains(event.target) && !isMenu())) return moved;
    return Promise.all([moved, selection.toggle(), (isMenu() || isDouble) && selection.activate()]);
  };
  const onSecondaryClickCapture = onPointerMove;

  const describeRow = (row: Row<T>, item: T): Child => {
    const content = untracked(() => (children ? children(item, row) : String(item)));
    const extra = untracked(() => parts.rowProps?.(item)) ?? rowWidth;
    return rowView(row, look, content, isDisabled ? { ...extra, disabled: () => isDisabled(row.item.value) } : extra);
  };
  // Without a key, a new object is a new row.
  const runsOnce = key === undefined || parts.followsItem;
  const renderRow = (row: Row<T>): Child => {
    if (marked) row.selected = computed(() => marked.value.has(row.key));
    if (runsOnce && typeof highlight === "boolean") return describeRow(row, row.item.value);
    return <Patch value={runsOnce ? () => row.item.peek() : row.item}>{(item) => describeRow(row, item)}</Patch>;
  };
  const onFocus = ({ target, currentTarget }: FocusEvent): unknown => {
    focused.value = true;
    if (target === currentTarget) scroller.pin(undefined);
    const row = scroller.window.all.find(({ view }) => view?.contains(target));
    control = row && target;
    const follows = isTabbing;
    isTabbing = false;
    return follows && row && selection.moveTo(row.index.value);
  };
  const onBlur = ({ related, currentTarget }: FocusEvent): void => {
    focused.value = false;
    control = undefined;
    if (!currentTarget.contains(related)) isTabbing = false;
  };

  return (
    <Box
      {...props}
      defaults={{
        kind: parts.kind,
        role: parts.role,
        scrollDelegate: scrolling,
        focusable: true,
        focusStyle: { borderColor: "accent" },
        disabledStyle: disabledText(),
        onKey: withVimKeys(vimKeys, forwarding(handlers, onKey)),
        onFocus,
        onBlur,
        ...props.defaults,
        ref(view) {
          root = view;
          return props.defaults?.ref?.(view);
        },
      }}
    >
      <Viewport
        {...parts.viewportProps}
        scrolling={scrolling}
        scrollbar={scrollbar}
        header={parts.header}
        fallback={fallback}
        defaults={{ onClick, onSecondaryClickCapture, onPointerMove: (event) => isMenu() && onPointerMove(event) }}
      >
        {renderRow}
      </Viewport>
      {parts.footer}
    </Box>
  );
}

/**
 * A column of rows with a cursor. Only the visible rows are mounted, so the number of items costs nothing. With
 * `wrap={false}`, a long row scrolls sideways.
 */
export function List<T>(props: ListProps<T, boolean>): Child {
  const wrap = props.wrap === undefined || ((): boolean => read(props.wrap) !== false);
  return collection(props, { kind: "List", role: "listbox", rowRole: "option", wrap });
}
