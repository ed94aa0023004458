import { Box, type Child, Patch, Text, untracked, type ViewProps } from "../../core.js";
import { warn } from "../../state/warn.js";
import { type Column, cellText, fieldNamed, impliedName, type TableColumn, valueIn } from "./columns.js";
import type { Items } from "./items.js";
import { Row, type RowState } from "./rows.js";

/** How many items, spread over the whole, size the columns before they come into view. */
const SAMPLES = 32;

/** Warns of a column that can show nothing, because it names no field that the sampled items have. */
function checkField<T>(spec: TableColumn<T>, sample: readonly T[]): void {
  const name = impliedName(spec);
  if (name === undefined || sample.some((item) => fieldNamed(name, item) !== undefined)) return;
  warn(`The column "${spec.title}" of a <Table> is blank: no item has a field "${name}". Give it a value or render.`);
}

export function measureSample<T>(items: Items<T>, columns: readonly Column<T>[]): void {
  const count = Math.min(SAMPLES, items.length);
  const seen: T[] = [];
  for (let sample = 0; sample < count; sample++) {
    const index = Math.round((sample * (items.length - 1)) / Math.max(1, count - 1));
    try {
      const item = items.at(index) as T;
      seen.push(item);
      const row = new Row(item, index, item);
      for (const column of columns) {
        const spec = column.spec.value;
        const value = valueIn(spec, item);
        column.fit(value, spec.render ? spec.render(item, row) : cellText(value, column.locale));
      }
    } catch {
      // A sample is only a hint, and its record may be half deleted. If its row is ever shown, the row reports this.
    }
  }
  if (seen.length === 0) return;
  for (const column of columns) {
    if (!column.isMeasured) checkField(column.spec.value, seen);
    column.isMeasured = true;
  }
}

/** A cell that only ever shows its value. It follows the item, and the signals that a `value` function reads. */
function valueCell<T>(column: Column<T>, row: RowState<T>, props: ViewProps | undefined): Child {
  const spec = column.spec.peek();
  const text = (): Child => {
    const value = valueIn(spec, row.item.value);
    return column.fit(value, cellText(value, column.locale));
  };
  return Text({ role: "gridcell", ...column.sizing, ...props, ellipsis: !spec.wrap, children: text });
}

/** All that a cell is made from. */
interface CellSource<T> extends Pick<TableColumn<T>, "render" | "wrap"> {
  readonly item: T;
  readonly value: unknown;
}

/** A cell whose views come from the app. They are updated in place when its item, its value or its column changes. */
function renderedCell<T>(column: Column<T>, row: RowState<T>, props: ViewProps | undefined): Child {
  const source = (): CellSource<T> => {
    const [item, spec] = [row.item.value, column.spec.value];
    return { item, value: valueIn(spec, item), render: spec.render, wrap: spec.wrap };
  };
  const focus = { onFocus: () => (column.hasFocus.value = true), onBlur: () => (column.hasFocus.value = false) };
  let gaveViews = false;
  return (
    <Patch<CellSource<T>> value={source}>
      {({ item, value, render, wrap }) => {
        const describe = (): Child => (render ? render(item, row) : cellText(value, column.locale));
        // Text follows the signals that it was made from. Views follow them through their own props.
        const content = column.fit(value, gaveViews ? untracked(describe) : describe());
        gaveViews = typeof content === "object" && content !== null;
        if (typeof content !== "string")
          return <Box role="gridcell" {...column.sizing} {...props} {...focus} children={content} />;
        return <Text role="gridcell" {...column.sizing} {...props} ellipsis={!wrap} children={content} />;
      }}
    </Patch>
  );
}

export const cell = <T,>(column: Column<T>, row: RowState<T>, props?: ViewProps): Child =>
  column.isLive || column.spec.peek().render ? renderedCell(column, row, props) : valueCell(column, row, props);
