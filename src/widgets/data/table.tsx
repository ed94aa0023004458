import {
  Box,
  bindProp,
  type Child,
  computed,
  effect,
  keyHandler,
  type Reactive,
  read,
  Text,
  untracked,
  type View,
} from "../../core.js";
import { Column, type TableColumn } from "./columns.js";
import { checkedItems, type Items } from "./items.js";
import { type CollectionProps, collection } from "./list.js";
import { MARK_WIDTH } from "./row-view.js";
import { Row, type RowState } from "./rows.js";
import type { SelectionProps } from "./selection.js";
import { sorted, type TableSort } from "./sort.js";
import { COLUMN_GAP, HeaderCell } from "./table-header.js";

/** The props of `Table`. An index counts rows in the order in which they show. */
export type TableProps<T> = CollectionProps<T> &
  SelectionProps<T> & {
    items: Reactive<Items<T>>;
    columns: Reactive<readonly TableColumn<T>[]>;
    /** The order of the rows. With `onSort`, it works as `value` and `onChange` do. */
    sort?: Reactive<TableSort | undefined>;
    /** Called when the user asks for another order. */
    onSort?: (sort: TableSort) => unknown;
    /** The app puts the items in order itself, as from a database, and the table only shows what `sort` says. */
    presorted?: boolean;
  };

/** How many items, spread over the whole, size the columns before they come into sight. */
const SAMPLES = 32;

function measureSample<T>(items: Items<T>, columns: readonly Column<T>[]): void {
  const count = Math.min(SAMPLES, items.length);
  for (let sample = 0; sample < count; sample++) {
    const index = Math.round((sample * (items.length - 1)) / Math.max(1, count - 1));
    const row = new Row(items.at(index) as T, index);
    for (const column of columns) column.contentOf(row.item, row);
  }
}

function cell<T>(column: Column<T>, item: T, row: RowState): Child {
  const content = column.contentOf(item, row);
  const props = { role: "gridcell", ...column.sizing, children: content };
  if (typeof content !== "string") return Box(props);
  return Text({ ...props, ellipsis: !column.spec.wrap });
}

/** Rows in columns under a fixed header, which sorts and resizes them. Only the rows in sight are mounted. */
export function Table<T>({ columns: specs, sort: givenSort, onSort, presorted, ...props }: TableProps<T>): Child {
  const source = checkedItems(props.items, "Table");
  const sort = bindProp(givenSort, undefined, (order) => onSort?.(order as TableSort));
  // A column that stays among the props keeps its width.
  const known = new WeakMap<TableColumn<T>, Column<T>>();
  const columns = computed(() => {
    const given = read(specs);
    if (!Array.isArray(given)) throw new TypeError("Invalid columns on <Table>: expected an array.");
    for (const spec of given) if (!known.has(spec)) known.set(spec, new Column(spec));
    return given.map((spec) => known.get(spec) as Column<T>);
  });
  const everShown = new Set<string>();
  const items = computed(() => {
    for (const { id } of columns.value) everShown.add(id);
    const order = presorted ? undefined : sort.value;
    if (!order) return source.value;
    const column = columns.value.find(({ id }) => id === order.column);
    if (column) return sorted(source.value, column, order.descending ?? false);
    // The column that the user sorted by may have been taken away since.
    if (everShown.has(order.column) || everShown.size === 0) return source.value;
    const ids = columns.value.map(({ id }) => `"${id}"`).join(", ");
    throw new RangeError(`Invalid sort on <Table>: no column is "${order.column}". There are ${ids}.`);
  });
  effect(() => {
    const [all, shown] = [source.value, columns.value];
    untracked(() => measureSample(all, shown));
  });

  const sortBy = (column: Column<T> | undefined): boolean => {
    if (!column) return false;
    sort.value = { column: column.id, descending: sort.value?.column === column.id && !sort.value.descending };
    return true;
  };
  const sortByNext = (step: number): unknown => {
    const sortable = columns.value.filter((column) => column.sortable);
    const index = sortable.findIndex(({ id }) => id === sort.value?.column);
    return sortBy(sortable[index < 0 ? 0 : (index + step) % sortable.length]);
  };

  const padding = props.highlight === false ? 0 : 1;
  const indent = props.multiple && props.highlight !== false ? MARK_WIDTH : 0;
  const minWidth = computed(() =>
    columns.value.reduce((sum, { least }) => sum + least.value + COLUMN_GAP, indent + 2 * padding - COLUMN_GAP),
  );
  const rowLayout = { flexDirection: "row", columnGap: COLUMN_GAP } as const;
  let strip: View;
  const header = (barWidth: () => number): Child => (
    <Box flexShrink={0} borderBottom="single" borderColor="border">
      <Box ref={(view) => (strip = view)} overflow="scroll" marginRight={barWidth}>
        <Box role="row" {...rowLayout} minWidth={minWidth} paddingLeft={padding + indent} paddingRight={padding}>
          {() => columns.value.map((column) => <HeaderCell column={column} sort={sort} onSort={sortBy} />)}
        </Box>
      </Box>
    </Box>
  );
  const children = (item: T, row: RowState) => () => {
    const shown = columns.value;
    return untracked(() => shown.map((column) => cell(column, item, row)));
  };

  return collection(
    { ...props, items, children },
    {
      kind: "Table",
      role: "grid",
      rowRole: "row",
      header,
      rowLayout,
      rowProps: () => ({ minWidth }),
      viewportProps: { onScroll: ({ x }) => strip.scrollTo({ x }) },
      keys: () => keyHandler({ "s alt+s": () => sortByNext(1), "shift+s alt+shift+s": () => sortByNext(0) }),
    },
  );
}
