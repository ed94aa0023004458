import type { Locale } from "../../core.js";
import { collatorFor, plainNumber } from "../numbers.js";
import { type TableColumn, valueIn } from "./columns.js";
import type { Items } from "./items.js";

/** The order of a `Table`. */
export interface TableSort {
  /** A column's `id`. */
  readonly column: string;
  readonly descending?: boolean;
}

type SortKey = number | bigint | string | undefined;

function sortKey(value: unknown): SortKey {
  if (value === null || value === undefined || value === "") return undefined;
  if (typeof value === "bigint") return value;
  if (typeof value !== "number" && typeof value !== "boolean" && !(value instanceof Date)) return String(value);
  return Number.isNaN(Number(value)) ? undefined : Number(value);
}

/** With a sign, commas between thousands and an exponent, any of which may be left out. */
const DECIMAL = /^\s*[+\-−]?((\d+|\d{1,3}(,\d{3})+)(\.\d*)?|\.\d+)(e[+-]?\d{1,3})?\s*$/i;
const USUAL_PLACEHOLDER = /^\s*(\P{L}*|n\/?a|nan|none|null|unknown)\s*$/iu;

function numberIn(text: string): number | bigint {
  const plain = text.replaceAll(",", "").replace("−", "-");
  // A long whole number, such as an id, has more digits than a double keeps.
  return /[.e]/i.test(plain) ? Number(plain) : BigInt(plain);
}

/** A number with a unit before or after it, as in "$5" or "9.5 ms". */
const QUANTITY = /^(\p{Sc}?)([+\-−]?[\d.,]+)\s*([\p{L}%°/]*)$/u;

/** Takes the unit off, if all the values that have digits have the same one. */
function withoutUnit(keys: SortKey[]): SortKey[] {
  let shared: string | undefined;
  const bare: SortKey[] = [];
  for (const key of keys) {
    if (typeof key !== "string" || !/\d/.test(key)) {
      bare.push(key);
      continue;
    }
    const [, before, number = "", after] = QUANTITY.exec(key.trim()) ?? [];
    shared ??= `${before} ${after}`;
    if (!DECIMAL.test(number) || shared !== `${before} ${after}`) return keys;
    bare.push(number);
  }
  return bare;
}

/**
 * Text that is all numbers, as from a CSV file, is read as numbers: digit by digit, -5 would come before -20. Text
 * without a digit does not change that. It is a placeholder such as "n/a", and counts as missing, unless there is so
 * much different text that the column is one of words.
 */
function withNumbers(keys: SortKey[]): SortKey[] {
  const words = new Set<string>();
  let numbers = 0;
  for (const key of keys) {
    if (key === undefined) continue;
    if (typeof key !== "string" || DECIMAL.test(key)) numbers++;
    else if (/\d/.test(key)) return keys;
    else words.add(key);
  }
  if (numbers === 0) return keys;
  const arePlaceholders = [...words].filter((word) => !USUAL_PLACEHOLDER.test(word)).length < numbers;
  return keys.map((key) => {
    if (typeof key !== "string") return key;
    if (!words.has(key)) return numberIn(key);
    return arePlaceholders ? undefined : key;
  });
}

/** Rewrites numbers such as "1.234,5 €" without the locale, if all the values that have digits are written in it. */
function withPlainNumbers(keys: SortKey[], locale: Locale): SortKey[] {
  const plain: SortKey[] = [];
  for (const key of keys) {
    if (typeof key !== "string" || !/\p{Nd}/u.test(key)) {
      plain.push(key);
      continue;
    }
    const [, before = "", written = "", after = ""] = /^(\p{Sc}?)(.*\p{Nd})(\P{Nd}*)$/u.exec(key.trim()) ?? [];
    const number = plainNumber(written, locale) ?? "";
    if (!DECIMAL.test(number) || number.includes(",")) return keys;
    plain.push(/^\s*\p{Sc}$/u.test(after) ? after.trim() + number : before + number + after);
  }
  return plain;
}

/** A sorted copy. Equal items keep their order, digits in text count as numbers, and a missing value goes last. */
export function sorted<T>(items: Items<T>, column: TableColumn<T>, descending: boolean, locale: Locale): T[] {
  const all = Array.from({ length: items.length }, (_, index) => items.at(index) as T);
  const sign = descending ? -1 : 1;
  const { compare } = column;
  if (compare) return all.sort((a, b) => sign * compare(a, b));

  const collator = collatorFor(locale);
  const values = all.map((item) => sortKey(valueIn(column, item)));
  const keys = withNumbers(withoutUnit(locale.tag === undefined ? values : withPlainNumbers(values, locale)));
  const byKey = (a: SortKey, b: SortKey): number => {
    if (a === undefined || b === undefined) return Number(a === undefined) - Number(b === undefined);
    if (typeof a === "string") return sign * (typeof b === "string" ? collator.compare(a, b) : 1);
    return sign * (typeof b === "string" || a < b ? -1 : a > b ? 1 : 0);
  };
  return [...all.keys()].sort((a, b) => byKey(keys[a], keys[b])).map((index) => all[index] as T);
}
