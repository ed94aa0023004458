import {
  Box,
  type Child,
  type PointerEvent,
  type ReadonlySignal,
  signal,
  Text,
  useLocale,
  type View,
  type ViewProps,
} from "../../core.js";
import { COLUMN_GAP } from "./column-window.js";
import { type Column, isSortable } from "./columns.js";
import type { TableSort } from "./sort.js";

interface HeaderCellProps<T> {
  column: Column<T>;
  sort: ReadonlySignal<TableSort | undefined>;
  isSorting: () => boolean;
  onSort: (column: Column<T>) => unknown;
  /** Called when another title is dropped on this one. Without it, titles cannot be dragged. */
  onMove: ((column: unknown, target: Column<T>) => unknown) | undefined;
}

/** A column's title, which sorts by it, and in the gap after it a handle that resizes it. */
export function HeaderCell<T>({ column, sort, isSorting, onSort, onMove }: HeaderCellProps<T>): Child {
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
    const mark = isSorting() ? "…" : sort.value?.descending ? "▼" : "▲";
    return onRight() ? `${mark} ${title()}` : `${title()} ${mark}`;
  };
  const resize = (event: PointerEvent): void => {
    if (!grip || event.button !== "primary") return;
    column.dragged.value = Math.max(1, grip.width + (event.x - grip.x) * (cell.direction === "rtl" ? -1 : 1));
  };
  const isTarget = signal(false);
  const dragging: ViewProps | undefined = onMove && {
    selectable: false,
    inverse: () => isTarget.value || undefined,
    onDragStart: (event) => (event.data = column),
    onDragEnter: () => (isTarget.value = true),
    onDragLeave: () => (isTarget.value = false),
    onDrop({ data }) {
      isTarget.value = false;
      return onMove(data, column);
    },
  };

  return (
    <Box {...column.sizing} ref={(view) => (cell = view)}>
      <Text
        {...dragging}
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
