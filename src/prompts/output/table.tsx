import { type Child, Column, longestWord, plainText, Row, Text, textWidth, useApp } from "../../core.js";
import type { Host } from "../host.js";
import { GUTTER, Line, MARKS, Rail } from "../look.js";
import { printPlain } from "./messages.js";

/** The options of `table`. */
export interface TableOptions<Item> {
  /** The keys to show, in order, or each key with its heading. Defaults to every key of every row. */
  columns?: readonly (keyof Item)[] | { readonly [Key in keyof Item]?: string };
}

interface TextColumn {
  readonly heading: string;
  readonly cells: readonly string[];
  readonly isNumeric: boolean;
}

const GAP = 2;
/** A word that is longer than this may be broken to make a table fit. */
const LONGEST_WHOLE_WORD = 20;

const isMissing = (value: unknown): boolean => value === undefined || value === null;

function cellText(value: unknown): string {
  if (isMissing(value)) return "";
  if (value instanceof Date) return value.toJSON() ?? String(value);
  if (Array.isArray(value)) return value.map(cellText).join(", ");
  if (typeof value !== "object" || (value?.toString && value.toString !== Object.prototype.toString))
    return String(value);
  return JSON.stringify(value, (_, inner) => (typeof inner === "bigint" ? String(inner) : inner));
}

function columnsOf<Item extends object>(rows: readonly Item[], { columns }: TableOptions<Item>): TextColumn[] {
  const given = columns ?? [...new Set(rows.flatMap((row) => Object.keys(row)))];
  const headings = Array.isArray(given) ? given.map((key) => [key, key]) : Object.entries(given);
  const isUnnamed = !columns && rows.every(Array.isArray);
  return headings.map(([key, heading]) => {
    const values = rows.map((row) => row[key as keyof Item]);
    return {
      heading: isUnnamed ? "" : String(heading),
      cells: values.map(cellText),
      isNumeric: values.every((value) => isMissing(value) || typeof value === "number" || typeof value === "bigint"),
    };
  });
}

const widest = ({ heading, cells }: TextColumn, measure: (line: string) => number): number =>
  [heading, ...cells]
    .flatMap((text) => plainText(text).split("\n"))
    .reduce((most, line) => Math.max(most, measure(line)), 1);

/** Takes cells from the widest columns until the table fits. Undefined if it cannot without breaking words or numbers. */
function widthsOf(columns: readonly TextColumn[], room: number): number[] | undefined {
  const sizes = columns.map((column) => {
    const whole = widest(column, textWidth);
    return {
      whole,
      least: column.isNumeric
        ? whole
        : Math.min(
            LONGEST_WHOLE_WORD,
            widest(column, (line) => longestWord(line)),
          ),
    };
  });
  for (let cap = room; cap >= 1; cap--) {
    const widths = sizes.map(({ whole, least }) => Math.max(least, Math.min(whole, cap)));
    if (widths.reduce((total, width) => total + width + GAP, -GAP) <= room) return widths;
  }
  return undefined;
}

/** Each row as lines of a heading and a value, for a window in which the columns do not fit. */
function records(columns: readonly TextColumn[], count: number): Child {
  const record = (row: number): Child =>
    columns.map(({ heading, cells }) => (
      <Text>
        {heading && <Text bold>{heading}: </Text>}
        {cells[row]}
      </Text>
    ));
  return (
    <Column rowGap={1}>
      {Array.from({ length: count }, (_, row) => (
        <Column>{record(row)}</Column>
      ))}
    </Column>
  );
}

function Grid({ columns, count }: { columns: readonly TextColumn[]; count: number }): Child {
  const { size } = useApp();
  return () => {
    const widths = widthsOf(columns, size.value.width - GUTTER);
    if (!widths) return records(columns, count);
    const line = (textOf: (column: TextColumn, width: number) => string, look?: object): Child => (
      <Row role="row" columnGap={GAP} flexShrink={0} {...look}>
        {columns.map((column, index) => (
          <Text role="cell" width={widths[index]} textAlign={column.isNumeric ? "end" : "start"}>
            {textOf(column, widths[index] as number)}
          </Text>
        ))}
      </Row>
    );
    return (
      <Column role="table" flexShrink={0}>
        {columns.some(({ heading }) => heading !== "") && [
          line(({ heading }) => heading, { bold: true }),
          line((_, width) => "─".repeat(width), { color: "border", decorative: true }),
        ]}
        {Array.from({ length: count }, (_, row) => line(({ cells }) => cells[row] as string))}
      </Column>
    );
  };
}

/** A line for each row however long it is, so that other programs can read it. */
function tableText(columns: readonly TextColumn[], count: number): string {
  const padded = columns.map(({ heading, cells, isNumeric }) => {
    const texts = [heading, ...cells].map((text) => plainText(text).replaceAll("\n", " "));
    const width = texts.reduce((most, text) => Math.max(most, textWidth(text)), 0);
    const spaceAfter = (text: string): string => " ".repeat(width - textWidth(text));
    return texts.map((text) => (isNumeric ? spaceAfter(text) + text : text + spaceAfter(text)));
  });
  const lines = Array.from({ length: count + 1 }, (_, row) =>
    padded
      .map((texts) => texts[row])
      .join(" ".repeat(GAP))
      .trimEnd(),
  );
  return lines.slice(lines[0] === "" ? 1 : 0).join("\n");
}

export function printTable<Item extends object>(
  host: Host,
  rows: readonly Item[],
  options: TableOptions<Item> = {},
): void {
  if (!Array.isArray(rows) || rows.some((row) => typeof row !== "object" || row === null)) {
    throw new TypeError('table takes an array of objects or of arrays, as in table([{ name: "a", size: 1 }]).');
  }
  const columns = columnsOf(rows, options);
  if (columns.length === 0) return;
  if (!host.interactive) {
    printPlain(host, tableText(columns, rows.length));
    return;
  }
  host.print(
    <Column flexShrink={0}>
      <Line mark={MARKS.rail} />
      <Rail>
        <Grid columns={columns} count={rows.length} />
      </Rail>
    </Column>,
  );
}
