import { type ReadonlySignal, type TableColumn, Text } from "triptych-ui";
import type { CsvRow } from "./csv.js";
import { amountIn, isDate, isNumeric, type Kind } from "./kinds.js";
import type { Sheet } from "./sheet.js";

/** The id of the column of row numbers. The others have their position in the file as their id. */
export const ROW_NUMBER = "row";

/** Shows line breaks and tabs as marks, so that every row is one line. */
export const oneLine = (text: string): string => text.replace(/\r\n?|\n/g, "↵").replaceAll("\t", "→");

type Ids = ReadonlySignal<readonly string[]>;

/** Orders rows by a number or a date. A sort asks for each many times, so it is read only once. */
function byAmount(textOf: (row: CsvRow) => string, kind: Kind): (a: CsvRow, b: CsvRow) => number {
  const known = new WeakMap<CsvRow, number>();
  const amountOf = (row: CsvRow): number => {
    const amount = known.get(row) ?? amountIn(textOf(row), kind);
    known.set(row, amount);
    return Number.isNaN(amount) ? Number.MAX_VALUE : amount;
  };
  return (a, b) => amountOf(a) - amountOf(b);
}

export function columnsOf(sheet: Sheet, hidden: Ids, frozen: Ids): TableColumn<CsvRow>[] {
  const { titles, source } = sheet.csv;
  const validate = (text: string): string | undefined => {
    const character = source.unwritable(text);
    return character && `This file is in ${source.encoding}, which has no ${character}.`;
  };
  const columns = titles.map((title, at): TableColumn<CsvRow> => {
    const id = String(at);
    const value = ({ cells }: CsvRow): string => cells[at] ?? "";
    const kind = sheet.kinds[at] ?? "text";
    return {
      id,
      title,
      value,
      render: (row) =>
        sheet.isUnsaved(row, at) ? (
          <Text ellipsis italic color="warning" children={oneLine(value(row)) || "∅"} />
        ) : (
          oneLine(value(row))
        ),
      compare: kind === "comma" || isDate(kind) ? byAmount(value, kind) : undefined,
      align: isNumeric(kind) ? "right" : undefined,
      maxWidth: 60,
      hidden: () => hidden.value.includes(id),
      frozen: () => frozen.value.includes(id),
      edit: { validate, onSubmit: (row, text) => sheet.setCell(row, at, text) },
    };
  });
  const number = ({ id, after }: CsvRow): number => (after ?? id) + 1;
  return [
    {
      id: ROW_NUMBER,
      title: "#",
      value: number,
      render: (row) => <Text color="muted">{row.after === undefined ? number(row) : "+"}</Text>,
      frozen: true,
    },
    ...columns,
  ];
}
