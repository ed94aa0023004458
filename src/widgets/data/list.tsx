import {
  Box,
  type Child,
  computed,
  type Defaults,
  effect,
  type KeyEvent,
  keyHandler,
  type PointerEvent,
  type Reactive,
  signal,
  untracked,
  useApp,
  useClock,
  type ViewProps,
} from "../../core.js";
import { callRef } from "../call-ref.js";
import { disabledText } from "../disabled.js";
import { controlOf, type ListControl } from "./control.js";
import { checkedItems, type Items } from "./items.js";
import { listKeys, typeAhead } from "./list-keys.js";
import { rowView } from "./row-view.js";
import type { Row, RowState } from "./rows.js";
import { Scroller } from "./scroller.js";
import { Selection, type SelectionProps } from "./selection.js";
import { scrollSideways, Viewport } from "./viewport.js";

export type { ListControl };

/** What `List`, `Table` and `Tree` all take, beside their selection. */
export interface CollectionProps<T> extends ViewProps {
  /** Shown while there are no items. */
  fallback?: Child;
  /** Whether to show a bar while there is something to scroll to. True unless given. */
  scrollbar?: boolean;
  /** With false, rows have no padding, colours or marks, and show their state themselves. */
  highlight?: boolean;
  /** With `"click"`, it acts as a menu does: the cursor follows the pointer, and one click activates. */
  selectOn?: "click" | "doubleClick";
  /** Whether Up and Down go round at the ends. */
  loop?: boolean;
  /** Gives an item's text, so that typing its start moves the cursor to it. */
  typeAhead?: (item: T) => string;
  controlRef?: (control: ListControl) => void;
}

/** The props of `List`. */
export type ListProps<T> = CollectionProps<T> &
  SelectionProps<T> & {
    items: Reactive<Items<T>>;
    /** Makes a row, of any height, when its item comes into sight. Without it, an item shows as a string. */
    children?: (item: T, row: RowState) => Child;
  };

/** What a widget that is built on the list adds to it. */
export interface Parts<T> {
  readonly kind: string;
  readonly role: string;
  readonly rowRole: string;
  /** Stays above the rows. */
  readonly header?: (barWidth: () => number) => Child;
  readonly rowProps?: (item: T) => Defaults;
  /** How the views of a row are arranged, if not in a column. */
  readonly rowLayout?: Defaults;
  readonly viewportProps?: ViewProps;
  /** Gets each key before the list's own handlers. */
  readonly keys?: (selection: Selection<T>) => (event: KeyEvent) => unknown;
}

/** Keeps the cursor in sight, and tells each mounted row its state. */
function connect<T>(selection: Selection<T>, scroller: Scroller<T>): void {
  let before = -1;
  effect(() => {
    const index = selection.index.value;
    untracked(() => {
      // New data must not pull back a user who has scrolled away from the cursor.
      if (index >= 0 && (index !== selection.carriedTo || scroller.shows(before))) scroller.reveal(index);
    });
    selection.carriedTo = -1;
    before = index;
  });
  let active: Row<T> | undefined;
  effect(() => {
    const row = scroller.rows.value[selection.index.value - scroller.window.first];
    if (active && active !== row) active.active.value = false;
    if (row) row.active.value = true;
    active = row;
  });
}

/** The list under `List`, `Table` and `Tree`. */
export function collection<T>(all: ListProps<T>, parts: Parts<T>): Child {
  const { items: given, children, fallback, scrollbar = true, highlight = true, selectOn, loop = false, ...more } = all;
  const {
    typeAhead: textOf,
    controlRef,
    activeIndex,
    key,
    isDisabled,
    onSelect,
    multiple,
    value,
    onChange,
    ...props
  } = more;
  const items = checkedItems(given, parts.kind);
  const selection = new Selection(items, all);
  const scroller = new Scroller(items, { keyOf: key });
  const { marked } = selection;
  const menu = selectOn === "click";
  const driven = props.focusable === false;
  const look = {
    role: parts.rowRole,
    layout: parts.rowLayout,
    highlight,
    multiple: marked !== undefined,
    color: useApp().environment.peek().color,
    live: signal(driven),
  };
  connect(selection, scroller);

  const keys = listKeys(selection, scroller, { loop, activates: onSelect !== undefined });
  const sideways = (cells: number) => () => scrollSideways(scroller.viewport, cells);
  const handlers = [
    textOf && typeAhead(selection, textOf, useClock()),
    parts.keys?.(selection),
    keyHandler({ ...keys.own, left: sideways(-4), right: sideways(4) }),
  ];
  callRef(controlRef, controlOf(scroller, keys.shared));

  const onKey = (event: KeyEvent): unknown =>
    Promise.all(handlers.map((handler) => event.defaultPrevented || handler?.(event)));
  // A popover belongs to the row that it is written in, whichever it covers.
  const indexOf = ({ target, y }: PointerEvent): number =>
    scroller.window.rows.find(({ view }) => view?.contains(target))?.index.value ?? scroller.indexAt(y);
  const onPointerMove = (event: PointerEvent): unknown => selection.moveTo(indexOf(event));
  const onClick = (event: PointerEvent): unknown => {
    const index = indexOf(event);
    if (!selection.isEnabled(index)) return;
    event.preventDefault();
    const moved = selection.moveTo(index, event.shift);
    if (event.shift && marked) return moved;
    return Promise.all([moved, selection.toggle(), (menu || event.clicks === 2) && selection.activate()]);
  };
  const onSecondaryClickCapture = onPointerMove;

  const renderRow = (row: Row<T>): Child => {
    if (marked) {
      const key = selection.keyOf(row.item);
      row.selected = computed(() => marked.value.has(key));
    }
    const extra = parts.rowProps?.(row.item);
    const content = children ? children(row.item, row) : String(row.item);
    return rowView(row, look, content, isDisabled ? { ...extra, disabled: () => isDisabled(row.item) } : extra);
  };
  const setLive = (focused: boolean) => (): void => {
    look.live.value = focused || driven;
  };

  return (
    <Box
      {...props}
      defaults={{
        kind: parts.kind,
        role: parts.role,
        focusable: true,
        focusStyle: { borderColor: "accent" },
        disabledStyle: disabledText(),
        onKey,
        onFocus: setLive(true),
        onBlur: setLive(false),
        ...props.defaults,
      }}
    >
      <Viewport
        {...parts.viewportProps}
        scroller={scroller}
        scrollbar={scrollbar}
        header={parts.header}
        fallback={fallback}
        defaults={{ onClick, onSecondaryClickCapture, onPointerMove: menu ? onPointerMove : undefined }}
      >
        {renderRow}
      </Viewport>
    </Box>
  );
}

/** A column of rows with a cursor. Only the rows in sight are mounted, so the number of items costs nothing. */
export function List<T>(props: ListProps<T>): Child {
  return collection(props, { kind: "List", role: "listbox", rowRole: "option" });
}
