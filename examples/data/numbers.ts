import type { CsvRow } from "./csv.js";

/** What a column holds: text, or numbers with a point or a comma before their decimals. */
export type Kind = "text" | "point" | "comma";

const SAMPLES = 500;
const PATTERNS = {
  point: /^[+\-−]?(\d*|\d{1,3}([,\s']\d{3})+)(\.\d+)?(e[+-]?\d+)?$/i,
  comma: /^[+\-−]?(\d*|\d{1,3}([.\s']\d{3})+)(,\d+)?$/,
};

/** NaN for text that is no number. A currency or a percent sign is left out. */
export function numberIn(text: string, kind: Kind): number {
  const bare = text.replace(/[\p{Sc}%]/gu, "").trim();
  if (!/\d/.test(bare) || !PATTERNS[kind === "comma" ? "comma" : "point"].test(bare)) return Number.NaN;
  const plain = kind === "comma" ? bare.replaceAll(".", "").replace(",", ".") : bare;
  return Number(plain.replace(/[,\s']/g, "").replace("−", "-"));
}

/** Judges a column by a sample. Where 1,234 could be read both ways, a file with semicolons has decimal commas. */
export function kindOf(rows: readonly CsvRow[], column: number, delimiter: string): Kind {
  const cells: string[] = [];
  const stride = Math.ceil(rows.length / SAMPLES);
  for (let at = 0; at < rows.length; at += stride) cells.push(rows[at]?.cells[column]?.trim() ?? "");
  const withDigits = cells.filter((cell) => /\d/.test(cell));
  if (withDigits.length * 2 <= cells.filter(Boolean).length) return "text";
  const hasComma = withDigits.some((cell) => cell.includes(","));
  const kinds: Kind[] = delimiter === ";" && hasComma ? ["comma", "point"] : ["point", "comma"];
  return kinds.find((kind) => withDigits.every((cell) => !Number.isNaN(numberIn(cell, kind)))) ?? "text";
}
