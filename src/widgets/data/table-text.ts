import { type Locale, plainText } from "../../core.js";
import { cellText, type TableColumn, valueIn } from "./columns.js";
import { Row } from "./rows.js";

/** A cell as plain text: its value, or where it has none, the string that `render` gives. */
export function textOfCell<T>(spec: TableColumn<T>, item: T, index: number, locale: Locale): string {
  const content = spec.value === undefined && spec.render ? spec.render(item, new Row(item, index, item)) : undefined;
  const value = typeof content === "string" || typeof content === "number" ? content : valueIn(spec, item);
  return cellText(value, locale);
}

/** A spreadsheet takes text that starts in this way for a formula, unless it is a signed number or a lone sign. */
const FORMULA = /^\s*[=+\-@＝＋－＠]/;
const SIGNED_NUMBER = /^\s*[+-]\p{Sc}?[\p{Nd}.,\u066b\s]*(e[+-]?\d+)?\s*[%\p{Sc}]?$/iu;

function field(source: string): string {
  const plain = source.replace(/\r\n?/g, "\n").split("\t").map(plainText).join("\t");
  const text = FORMULA.test(plain) && !SIGNED_NUMBER.test(plain) ? `'${plain}` : plain;
  return /[\t\n"]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** One row as spreadsheets exchange it through the clipboard. */
export const tabSeparated = (cells: readonly string[]): string => cells.map(field).join("\t");
