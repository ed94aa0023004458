import { type Child, signal, Table, type TableColumn, useCommands, type ViewProps } from "triptych-ui";
import type { Reading, Source } from "./source.js";

type Values = Reading["rows"][number];

/** A table that sorts by a click on a heading, or by the s key. */
export function Rows({ source, rows, ...props }: ViewProps & { source: Source; rows: () => Reading["rows"] }): Child {
  const labels = source.columns.map(({ label }) => label);
  const orderBy = (index: number) => ({
    column: labels[index] as string,
    descending: source.columns[index]?.format !== undefined,
  });
  const sort = signal(orderBy(source.sortBy));
  useCommands([
    {
      label: "sort",
      keys: "s",
      run: () => (sort.value = orderBy((labels.indexOf(sort.value.column) + 1) % labels.length)),
    },
  ]);

  const columns = source.columns.map(
    ({ label, width, format }, index): TableColumn<Values> => ({
      title: label,
      value: (row) => row[index],
      render: format && ((row) => format(Number(row[index]))),
      ...(width ? { width, align: "right" } : { grow: 1 }),
    }),
  );
  return (
    <Table
      {...props}
      autoFocus
      border="round"
      title={source.rowsTitle}
      label={source.rowsTitle}
      items={rows}
      key={(row) => row[0]}
      columns={columns}
      sort={sort}
    />
  );
}
