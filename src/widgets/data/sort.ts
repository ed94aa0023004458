import type { Column } from "./columns.js";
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

const DECIMAL = /^\s*[+-]?(\d+(\.\d*)?|\.\d+)\s*$/;

/** Text that is all numbers, as from a CSV file, is read as numbers: digit by digit, -5 would come before -20. */
function withNumbers(keys: SortKey[]): SortKey[] {
  if (keys.some((key) => typeof key === "string" && !DECIMAL.test(key))) return keys;
  // A long whole number, such as an id, has more digits than a double keeps.
  return keys.map((key) => (typeof key !== "string" ? key : key.includes(".") ? Number(key) : BigInt(key)));
}

/** A sorted copy. Equal items keep their order, digits in text count as numbers, and a missing value goes last. */
export function sorted<T>(items: Items<T>, column: Column<T>, descending: boolean): T[] {
  const all = Array.from({ length: items.length }, (_, index) => items.at(index) as T);
  const sign = descending ? -1 : 1;
  const { compare } = column.spec;
  if (compare) return all.sort((a, b) => sign * compare(a, b));

  // One locale, so that the order is the same on every machine.
  const collator = new Intl.Collator("en", { numeric: true });
  const keys = withNumbers(all.map((item) => sortKey(column.valueIn(item))));
  const byKey = (a: SortKey, b: SortKey): number => {
    if (a === undefined || b === undefined) return Number(a === undefined) - Number(b === undefined);
    if (typeof a === "string") return sign * (typeof b === "string" ? collator.compare(a, b) : 1);
    return sign * (typeof b === "string" || a < b ? -1 : a > b ? 1 : 0);
  };
  return [...all.keys()].sort((a, b) => byKey(keys[a], keys[b])).map((index) => all[index] as T);
}
