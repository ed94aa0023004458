import { type ReadonlySignal, type TableColumn, Text } from "triptych-ui";
import type { CsvRow } from "./csv.js";
import { numberIn } from "./numbers.js";
import type { Sheet } from "./sheet.js";

/** The id of the column of row numbers. The others have their position in the file as their id. */
export const ROW_NUMBER = "row";

/** Shows line breaks and tabs as marks, so that every row is one line. */
export const oneLine = (text: string): string => text.replace(/\r\n?|\n/g, "↵").replaceAll("\t", "→");

type Ids = ReadonlySignal<readonly string[]>;

export function columnsOf(sheet: Sheet, hidden: Ids, frozen: Ids): TableColumn<CsvRow>[] {
  const { titles, source } = sheet.csv;
  const validate = (text: string): string | undefined => {
    const character = source.unwritable(text);
    return character && `This file is in ${source.encoding}, which has no ${character}.`;
  };
  const columns = titles.map((title, at): TableColumn<CsvRow> => {
    const id = String(at);
    const value = ({ cells }: CsvRow): string => cells[at] ?? "";
    const amount = (row: CsvRow): number => {
      const number = numberIn(value(row), "comma");
      return Number.isNaN(number) ? -Number.MAX_VALUE : number;
    };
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
      compare: sheet.kinds[at] === "comma" ? (a, b) => amount(a) - amount(b) : undefined,
      align: sheet.kinds[at] === "text" ? undefined : "right",
      maxWidth: 60,
      hidden: () => hidden.value.includes(id),
      frozen: () => frozen.value.includes(id),
      edit: { validate, onSubmit: (row, text) => sheet.setCell(row, at, text) },
    };
  });
  const number = ({ id }: CsvRow): number => id + 1;
  return [
    {
      id: ROW_NUMBER,
      title: "#",
      value: number,
      render: (row) => <Text color="muted">{number(row)}</Text>,
      frozen: true,
    },
    ...columns,
  ];
}
