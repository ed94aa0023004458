import type { Csv } from "./csv.js";
import { type DateOrder, dateIn, orderOf } from "./dates.js";

/**
 * What a column holds: text, numbers with a point or a comma before their decimals, or dates. Dates whose order is
 * unclear are treated as text.
 */
export type Kind = "text" | "point" | "comma" | DateOrder | "unclear";

export const isNumeric = (kind: Kind): boolean => kind === "point" || kind === "comma";
export const isDate = (kind: Kind): kind is DateOrder => kind === "dmy" || kind === "mdy";

const SAMPLES = 500;
const PATTERNS = {
  point: /^[+\-−]?(\d*|\d{1,3}([,\s']\d{3})+)(\.\d+)?(e[+-]?\d+)?$/i,
  comma: /^[+\-−]?(\d*|\d{1,3}([.\s']\d{3})+)(,\d+)?$/,
};

/** NaN for text that is no number. A currency or a percent sign is left out. */
function numberIn(text: string, kind: Kind): number {
  const bare = text.replace(/[\p{Sc}%]/gu, "").trim();
  if (!/\d/.test(bare) || !PATTERNS[kind === "comma" ? "comma" : "point"].test(bare)) return Number.NaN;
  const plain = kind === "comma" ? bare.replaceAll(".", "").replace(",", ".") : bare;
  return Number(plain.replace(/[,\s']/g, "").replace("−", "-"));
}

/** What a cell is ordered by: its number, or its date's time. NaN if it has none. */
export const amountIn = (text: string, kind: Kind): number =>
  isDate(kind) ? dateIn(text, kind) : numberIn(text, kind);

/** Judges a column by a sample. Where 1,234 could be read both ways, a file with semicolons has decimal commas. */
export function kindOf({ rows, delimiter }: Csv, column: number, dates?: DateOrder): Kind {
  const cells: string[] = [];
  const stride = Math.ceil(rows.length / SAMPLES);
  for (let at = 0; at < rows.length; at += stride) cells.push(rows[at]?.cells[column]?.trim() ?? "");
  const withDigits = cells.filter((cell) => /\d/.test(cell));
  if (withDigits.length * 2 <= cells.filter(Boolean).length) return "text";
  const datesInSample = withDigits.filter(
    (cell) => !Number.isNaN(dateIn(cell, "dmy")) || !Number.isNaN(dateIn(cell, "mdy")),
  );
  if (datesInSample.length * 2 > withDigits.length) {
    // Any one row may settle the order, so all are read. What the column shows by itself goes before the option.
    const order = orderOf(new Set(rows.map((row) => row.cells[column] ?? "")));
    return order === "dmy" || order === "mdy" ? order : (dates ?? order ?? "dmy");
  }
  const hasComma = withDigits.some((cell) => cell.includes(","));
  const kinds: Kind[] = delimiter === ";" && hasComma ? ["comma", "point"] : ["point", "comma"];
  return kinds.find((kind) => withDigits.every((cell) => !Number.isNaN(numberIn(cell, kind)))) ?? "text";
}
