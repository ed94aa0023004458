import { Box, type Child, type PointerEvent, type ReadonlySignal, Text, useLocale, type View } from "../../core.js";
import { type Column, isSortable } from "./columns.js";
import type { TableSort } from "./sort.js";

export const COLUMN_GAP = 2;

interface HeaderCellProps<T> {
  column: Column<T>;
  sort: ReadonlySignal<TableSort | undefined>;
  onSort: (column: Column<T>) => unknown;
}

/** A column's title, which sorts by it, and in the gap after it a handle that resizes it. */
export function HeaderCell<T>({ column, sort, onSort }: HeaderCellProps<T>): Child {
  const { word } = useLocale();
  const title = (): string => column.spec.value.title;
  const sortable = (): true | undefined => isSortable(column.spec.value) || undefined;
  let cell: View;
  let grip: { x: number; width: number } | undefined;
  const order = (): string | undefined =>
    sort.value?.column !== column.id
      ? undefined
      : sort.value.descending
        ? word("descending", "descending")
        : word("ascending", "ascending");
  const onRight = (): boolean => column.align.value === "right";
  const text = (): string => {
    if (!order()) return title();
    const mark = sort.value?.descending ? "▼" : "▲";
    return onRight() ? `${mark} ${title()}` : `${title()} ${mark}`;
  };
  const resize = (event: PointerEvent): void => {
    if (!grip || event.button !== "primary") return;
    column.dragged.value = Math.max(1, grip.width + (event.x - grip.x) * (cell.direction === "rtl" ? -1 : 1));
  };

  return (
    <Box {...column.sizing} ref={(view) => (cell = view)}>
      <Text
        role="columnheader"
        label={title}
        valueText={order}
        bold
        ellipsis={() => (order() && !onRight() ? "middle" : "end")}
        color={() => (order() ? "accent" : undefined)}
        defaults={{ cursor: () => sortable() && "pointer", hoverStyle: { underline: sortable } }}
        onClick={() => sortable() && onSort(column)}
      >
        {text}
      </Text>
      <Box
        position="absolute"
        top={0}
        insetInlineEnd={-COLUMN_GAP}
        width={COLUMN_GAP}
        height={1}
        cursor="col-resize"
        hoverStyle={{ background: "hover" }}
        onPointerDown={(event) => {
          event.capturePointer();
          grip = { x: event.x, width: cell.bounds.width };
        }}
        onPointerMove={resize}
        onPointerUp={() => (grip = undefined)}
        onDoubleClick={() => (column.dragged.value = undefined)}
      />
    </Box>
  );
}
