import {
  Box,
  bindProp,
  type Child,
  computed,
  type Defaults,
  For,
  type KeyHandler,
  keyHandler,
  type Loadable,
  type Reactive,
  read,
  useLocale,
  type View,
  type Widened,
} from "../../core.js";
import { mirrorKeys } from "../direction.js";
import { claiming, forwarding } from "../key-claims.js";
import { useYieldToCommands } from "../overlay/commands.js";
import { CellGrid } from "./cell-grid.js";
import { ColumnOrder } from "./column-order.js";
import { COLUMN_GAP, ColumnWindow, type Slot } from "./column-window.js";
import { type Column, columnsById, isSortable, type TableColumn } from "./columns.js";
import { checkedItems, type Items } from "./items.js";
import { type CollectionProps, collection, type ListModel } from "./list.js";
import { MARK_WIDTH } from "./row-view.js";
import type { Row, RowState } from "./rows.js";
import type { SelectionProps } from "./selection.js";
import type { TableSort } from "./sort.js";
import { SortedItems } from "./sorted-items.js";
import { cell, measureSample } from "./table-cell.js";
import { HeaderCell } from "./table-header.js";
import { whenReadable } from "./when-readable.js";

/** The props of `Table` that concern its cells and the order of its columns. */
interface TableGridProps {
  /** Puts the cursor on one cell, and lets the user select and copy cells. Defaults to true if a column has `edit`. */
  cellCursor?: Reactive<boolean>;
  /** The `id` of the column that has the cell cursor. Defaults to the first. A signal is followed and kept in sync. */
  activeColumn?: Reactive<string | undefined>;
  /**
   * The ids of the columns in the order in which they show. Defaults to that of `columns`. A signal is kept in sync.
   */
  columnOrder?: Reactive<readonly string[]>;
  /** Called when the user moves a column, which they can with this, `columnOrder` or `cellCursor`. */
  onReorder?: (ids: readonly string[]) => unknown;
}

/** The props of `Table`. An index counts rows in the order in which they show. */
export type TableProps<T, Wide extends boolean = false> = CollectionProps<T, Wide> &
  TableGridProps &
  SelectionProps<T, Wide> & {
    /** The item of each row, as an array or any object with `length` and `at`. */
    items: Widened<Wide, Reactive<Items<T>>, Loadable<Items<T>>>;
    /** The columns, in order. Each has a title and says what it shows of an item. */
    columns: Reactive<readonly TableColumn<T>[]>;
    /**
     * The order of the rows. With `onSort`, it works as `value` and `onChange` do. By default, the rows start in the
     * order of `items`.
     */
    sort?: Reactive<TableSort | undefined>;
    /** Called when the user asks for another order. */
    onSort?: (sort: TableSort) => unknown;
    /**
     * The app puts the items in order itself, as from a database, and the table only shows what `sort` says. Defaults
     * to false.
     */
    presorted?: Widened<Wide, boolean>;
  };

function checkSort<T>(sort: TableSort | undefined, columns: readonly Column<T>[]): void {
  if (!sort || columns.length === 0 || columns.some(({ id }) => id === sort.column)) return;
  const ids = columns.map(({ id }) => `"${id}"`).join(", ");
  throw new RangeError(`Invalid sort on <Table>: no column is "${sort.column}". There are ${ids}.`);
}

const ROW_LAYOUT = { flexDirection: "row", columnGap: COLUMN_GAP } as const;

/** The cells of the header or of a row. Those that scroll are clipped where they pass under the frozen ones. */
function cellsOf<T>(window: ColumnWindow<T>, make: (column: Column<T>) => Child): Child {
  const slot = (each: Slot<T>): Child =>
    typeof each === "number" ? <Box width={0} flexShrink={0} marginInlineEnd={each - COLUMN_GAP} /> : make(each);
  const scrolling = <For each={window.slots}>{slot}</For>;
  const withFrozen = (): Child => [
    <For each={window.pinned}>{make}</For>,
    <Box
      {...ROW_LAYOUT}
      display={() => (window.overflows.value ? "flex" : "contents")}
      flex={1}
      minWidth={0}
      overflow="hidden"
      children={scrolling}
    />,
  ];
  return () => (window.hasPinned.value ? withFrozen() : scrolling);
}

/** Rows in columns under a fixed header, which sorts and resizes them. Only the visible cells are mounted. */
export function Table<T>(all: TableProps<T, boolean>): Child {
  const { columns: specs, sort: givenSort, onSort, presorted, ...more } = all;
  const { cellCursor, activeColumn, columnOrder, onReorder, ...props } = more;
  const locale = useLocale();
  const source = checkedItems(props.items, "Table");
  const sort = bindProp(givenSort, undefined, (order) => onSort?.(order as TableSort));
  const columnsOf = columnsById<T>({
    isLive: !Array.isArray(specs),
    locale,
    hasCellCursor: (): boolean => hasCellCursor.value,
    overflows: (): boolean => window.overflows.value,
  });
  const columns = computed(() => {
    const given = read(specs);
    if (!Array.isArray(given)) throw new TypeError("Invalid columns on <Table>: expected an array.");
    return columnsOf(given);
  });
  // Live columns may come and go, and the sorted one with them. Among fixed columns, a wrong name is a mistake.
  if (Array.isArray(specs) && !read(presorted)) checkSort(sort.peek(), columns.peek());
  const hasCellCursor = computed(() => read(cellCursor) ?? columns.value.some(({ spec }) => spec.value.edit));
  const order = new ColumnOrder(columns, bindProp(columnOrder, [], onReorder));
  const padding = (): number => (read(props.highlight) === false ? 0 : 1);
  const indent = (): number => (props.multiple ? padding() * MARK_WIDTH : 0);
  const window: ColumnWindow<T> = new ColumnWindow(order.shown, { start: () => padding() + indent(), end: padding });
  const sorted = new SortedItems(
    source,
    computed(() => (read(presorted) ? undefined : columns.value.find(({ id }) => id === sort.value?.column))),
    computed(() => sort.value?.descending ?? false),
  );
  whenReadable(
    () => [source.value, order.shown.value, columns.value, locale.tag] as const,
    ([items, shown]) =>
      measureSample(
        items,
        shown.filter((column) => !column.isMeasured || window.isMounted(column)),
      ),
  );

  let list: ListModel<T>;
  let grid: CellGrid<T>;
  const currentColumn = (): Column<T> | undefined => (hasCellCursor.value ? grid.cursor.column.value : undefined);
  const sortBy = (column: Column<T> | undefined): boolean => {
    if (!column) return false;
    grid.cursor.collapse();
    sort.value = { column: column.id, descending: sort.value?.column === column.id && !sort.value.descending };
    return true;
  };
  /** The column that `s` sorts by, with a step of 1, or that `S` reverses, with 0. */
  const columnToSort = (step: number): Column<T> | undefined => {
    const sortable = order.shown.value.filter(({ spec }) => isSortable(spec.value));
    const current = currentColumn();
    const index = sortable.findIndex(({ id }) => id === sort.value?.column);
    if (current && (step === 1 || index < 0)) return sortable.find((column) => column === current);
    return sortable[index < 0 ? 0 : (index + step) % sortable.length];
  };
  const sortKey = (step: number): KeyHandler =>
    claiming(
      () => columnToSort(step) !== undefined,
      () => sortBy(columnToSort(step)),
    );
  const moveKey = (step: number): KeyHandler =>
    claiming(
      () => hasCellCursor.value,
      () => hasCellCursor.value && order.move(currentColumn(), order.shown.value[grid.cursor.position + step]),
    );
  const yielding = useYieldToCommands();
  const keys = (): KeyHandler => {
    const onKey = keyHandler({
      s: yielding(sortKey(1)),
      "alt+s": sortKey(1),
      "shift+s": yielding(sortKey(0)),
      "alt+shift+s": sortKey(0),
      ...mirrorKeys({ "alt+left": moveKey(-1), "alt+right": moveKey(1) }),
    });
    const onGridKey = grid.keyHandler();
    return forwarding([onGridKey, onKey], (event) => {
      const result = onGridKey(event);
      return event.defaultPrevented ? result : onKey(event);
    });
  };

  const isReorderable = (): boolean => hasCellCursor.value || columnOrder !== undefined || onReorder !== undefined;
  const onMove = (column: unknown, target: Column<T>): void =>
    order.move(
      order.shown.value.find((shown) => shown === column),
      target,
    );
  const headerCell = (column: Column<T>): Child => (
    <HeaderCell
      column={column}
      sort={sort}
      isSorting={() => sorted.isSorting.value}
      onSort={sortBy}
      onMove={isReorderable() ? onMove : undefined}
    />
  );
  let strip: View;
  const header = (barWidth: () => number): Child => (
    <Box flexShrink={0} borderBottom="single" borderColor="border">
      <Box ref={(view) => (strip = view)} overflow="scroll" marginInlineEnd={barWidth}>
        <Box
          role="row"
          {...ROW_LAYOUT}
          minWidth={window.rowWidth}
          paddingInlineStart={() => padding() + indent() + window.shift.value}
          paddingInlineEnd={padding}
        >
          {cellsOf(window, headerCell)}
        </Box>
      </Box>
    </Box>
  );
  const children =
    (_item: T, row: RowState<T>): Child =>
    () => {
      const make = hasCellCursor.value
        ? (column: Column<T>) => grid.cell(column, row as Row<T>)
        : (column: Column<T>) => cell(column, row);
      return cellsOf(window, make);
    };
  const rowProps: Defaults = { minWidth: window.rowWidth, paddingInlineStart: () => padding() + window.shift.value };

  return collection(
    {
      ...props,
      items: sorted.items,
      children,
      defaults: {
        onPointerDown: (event) => grid.pointer.onPointerDown(event),
        onPointerMove: (event) => grid.pointer.onPointerMove(event),
        ...props.defaults,
      },
    },
    {
      kind: "Table",
      role: "grid",
      rowRole: "row",
      header,
      rowLayout: ROW_LAYOUT,
      followsItem: true,
      rowProps: () => rowProps,
      cellsShowCursor: () => hasCellCursor.value,
      viewportProps: {
        onScroll: ({ x }) => strip.scrollTo({ x }),
        onSettle: () => window.follow(list.scroller.viewport),
      },
      onReady(model) {
        list = model;
        grid = new CellGrid(model, window, bindProp(activeColumn, undefined), () => hasCellCursor.value);
      },
      keys,
    },
  );
}
