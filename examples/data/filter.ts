import type { Csv, CsvRow } from "./csv.js";
import { amountIn, isDate, isNumeric, type Kind } from "./kinds.js";

type Test = (row: CsvRow) => boolean;

/** A word or a quoted phrase, which may have a column's name and an operator before it. */
const TERM = /(?:("[^"]*"|[^\s"=:<>!]+)(!=|<=|>=|[=:<>]))?("[^"]*"?|\S*)/g;

const DAY = 86_400_000;

/** A date such as 2025-03-01 as the number of days that a spreadsheet writes for it, in which 1970 starts at 25569. */
const serialOf = (text: string): number => (/^\d{4}-/.test(text) ? amountIn(text, "dmy") / DAY + 25_569 : Number.NaN);

const unquoted = (text: string): string => text.replace(/^"|"$/g, "");
const literal = (text: string): RegExp => new RegExp(text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"), "i");

const ORDERS: Record<string, (sign: number) => boolean> = {
  "=": (sign) => sign === 0,
  "!=": (sign) => sign !== 0,
  "<": (sign) => sign < 0,
  "<=": (sign) => sign <= 0,
  ">": (sign) => sign > 0,
  ">=": (sign) => sign >= 0,
};

function anywhere(csv: Csv, text: string): Test {
  const pattern = literal(text);
  // One search of a record's own text rules out most rows, at a fraction of the cost of searching each cell.
  const mayMatch: Test = (row) =>
    row !== csv.rows[row.id] || text.includes('"') || pattern.test(csv.source.text.slice(row.start, row.end));
  return (row) => mayMatch(row) && row.cells.some((cell) => pattern.test(cell));
}

function inColumn(column: number, kind: Kind, operator: string, text: string): Test {
  const cellOf = ({ cells }: CsvRow): string => cells[column]?.trim() ?? "";
  const accepts = ORDERS[operator];
  const pattern = literal(text);
  if (!accepts) return (row) => pattern.test(cellOf(row));
  const own = amountIn(text, kind);
  const readings = isNumeric(kind) ? [own, amountIn(text, "point"), serialOf(text)] : [own];
  const amount = readings.find((reading) => !Number.isNaN(reading)) ?? Number.NaN;
  const isExact = operator.endsWith("=") && !/[<>]/.test(operator);
  // Long ids differ in digits that a number does not keep.
  const isUsable = isExact ? Math.abs(amount) < 2 ** 53 : !Number.isNaN(amount);
  if (isUsable && (isNumeric(kind) || isDate(kind))) {
    // A date without a time stands for its whole day.
    const isDay = isDate(kind) && !text.includes(":");
    const rounded = (value: number): number => (isDay ? Math.floor(value / DAY) * DAY : value);
    return (row) => accepts(rounded(amountIn(cellOf(row), kind)) - amount);
  }
  const wanted = text.toLowerCase();
  return (row) => {
    const cell = cellOf(row).toLowerCase();
    return (isExact || cell !== "") && accepts(cell === wanted ? 0 : cell < wanted ? -1 : 1);
  };
}

/** Makes a test from terms that must all hold, such as `oslo total>100 "first name":ann`. Case does not matter. */
export function filterOf(query: string, csv: Csv, kinds: readonly Kind[]): Test {
  const tests = [...query.matchAll(TERM)].flatMap(([whole, name, operator = "", text = ""]) => {
    if (whole === "") return [];
    const column = csv.titles.findIndex((title) => name && title.toLowerCase() === unquoted(name).toLowerCase());
    if (column < 0) return anywhere(csv, unquoted(whole));
    return inColumn(column, kinds[column] ?? "text", operator, unquoted(text));
  });
  return (row) => tests.every((test) => test(row));
}
