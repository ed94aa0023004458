import {
  Box,
  bindProp,
  type Child,
  computed,
  For,
  keyHandler,
  type Reactive,
  read,
  useLocale,
  type View,
} from "../../core.js";
import { useYieldToCommands } from "../overlay/commands.js";
import { type Column, columnsById, isSortable, type TableColumn } from "./columns.js";
import { checkedItems, type Items } from "./items.js";
import { type CollectionProps, collection } from "./list.js";
import { MARK_WIDTH } from "./row-view.js";
import type { RowState } from "./rows.js";
import type { SelectionProps } from "./selection.js";
import { sorted, type TableSort } from "./sort.js";
import { cell, measureSample } from "./table-cell.js";
import { COLUMN_GAP, HeaderCell } from "./table-header.js";
import { whenReadable } from "./when-readable.js";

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
    presorted?: Reactive<boolean>;
  };

function checkSort<T>(sort: TableSort | undefined, columns: readonly Column<T>[]): void {
  if (!sort || columns.length === 0 || columns.some(({ id }) => id === sort.column)) return;
  const ids = columns.map(({ id }) => `"${id}"`).join(", ");
  throw new RangeError(`Invalid sort on <Table>: no column is "${sort.column}". There are ${ids}.`);
}

/** Rows in columns under a fixed header, which sorts and resizes them. Only the rows in sight are mounted. */
export function Table<T>({ columns: specs, sort: givenSort, onSort, presorted, ...props }: TableProps<T>): Child {
  const locale = useLocale();
  const source = checkedItems(props.items, "Table");
  const sort = bindProp(givenSort, undefined, (order) => onSort?.(order as TableSort));
  const columnsOf = columnsById<T>(!Array.isArray(specs), locale);
  const columns = computed(() => {
    const given = read(specs);
    if (!Array.isArray(given)) throw new TypeError("Invalid columns on <Table>: expected an array.");
    return columnsOf(given);
  });
  // Live columns may come and go, and the sorted one with them. Among fixed columns, a wrong name is a mistake.
  if (Array.isArray(specs) && !read(presorted)) checkSort(sort.peek(), columns.peek());
  const sortedSpec = computed(() => {
    const name = read(presorted) ? undefined : sort.value?.column;
    return columns.value.find(({ id }) => id === name)?.spec.value;
  });
  const items = computed(() =>
    sortedSpec.value ? sorted(source.value, sortedSpec.value, sort.value?.descending ?? false, locale) : source.value,
  );
  whenReadable(
    () => [source.value, columns.value, locale.tag] as const,
    ([all, shown]) => measureSample(all, shown),
  );

  const sortBy = (column: Column<T> | undefined): boolean => {
    if (!column) return false;
    sort.value = { column: column.id, descending: sort.value?.column === column.id && !sort.value.descending };
    return true;
  };
  const sortByNext = (step: number): unknown => {
    const sortable = columns.value.filter(({ spec }) => isSortable(spec.value));
    const index = sortable.findIndex(({ id }) => id === sort.value?.column);
    return sortBy(sortable[index < 0 ? 0 : (index + step) % sortable.length]);
  };

  const padding = (): number => (read(props.highlight) === false ? 0 : 1);
  const indent = (): number => (props.multiple ? padding() * MARK_WIDTH : 0);
  const minWidth = computed(() =>
    columns.value.reduce((sum, { least }) => sum + least.value + COLUMN_GAP, indent() + 2 * padding() - COLUMN_GAP),
  );
  const rowLayout = { flexDirection: "row", columnGap: COLUMN_GAP } as const;
  let strip: View;
  const header = (barWidth: () => number): Child => (
    <Box flexShrink={0} borderBottom="single" borderColor="border">
      <Box ref={(view) => (strip = view)} overflow="scroll" marginInlineEnd={barWidth}>
        <Box
          role="row"
          {...rowLayout}
          minWidth={minWidth}
          paddingInlineStart={() => padding() + indent()}
          paddingInlineEnd={padding}
        >
          <For each={columns}>{(column) => <HeaderCell column={column} sort={sort} onSort={sortBy} />}</For>
        </Box>
      </Box>
    </Box>
  );
  const children = (_item: T, row: RowState<T>): Child =>
    Array.isArray(specs) ? (
      columns.value.map((column) => cell(column, row))
    ) : (
      <For each={columns}>{(column) => cell(column, row)}</For>
    );

  const yielding = useYieldToCommands();
  const [next, flip] = [() => sortByNext(1), () => sortByNext(0)];
  return collection(
    { ...props, items, children },
    {
      kind: "Table",
      role: "grid",
      rowRole: "row",
      header,
      rowLayout,
      followsItem: true,
      rowProps: () => ({ minWidth }),
      viewportProps: { onScroll: ({ x }) => strip.scrollTo({ x }) },
      keys: () => keyHandler({ s: yielding(next), "alt+s": next, "shift+s": yielding(flip), "alt+shift+s": flip }),
    },
  );
}
