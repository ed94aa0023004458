import type { Locale } from "../../core.js";
import { plainNumber } from "../numbers.js";

/** What a row is sorted by. Undefined is a missing value. */
export type SortKey = number | bigint | string | undefined;

/** A cell's value as a key, before any text is read as a number. */
export function rawKey(value: unknown): SortKey {
  if (value === null || value === undefined || value === "") return undefined;
  if (typeof value === "bigint") return value;
  if (typeof value !== "number" && typeof value !== "boolean" && !(value instanceof Date)) return String(value);
  return Number.isNaN(Number(value)) ? undefined : Number(value);
}

/** With a sign, commas between thousands and an exponent, any of which may be left out. */
const DECIMAL = /^\s*[+\-−]?((\d+|\d{1,3}(,\d{3})+)(\.\d*)?|\.\d+)(e[+-]?\d{1,3})?\s*$/i;
/** A number with a unit before or after it, as in "$5" or "9.5 ms". */
const QUANTITY = /^(\p{Sc}?)([+\-−]?[\d.,]+)\s*([\p{L}%°/]*)$/u;
const USUAL_PLACEHOLDER = /^\s*(\P{L}*|n\/?a|nan|none|null|unknown)\s*$/iu;

function quantityIn(text: string): { number: string; unit: string } | undefined {
  if (DECIMAL.test(text)) return { number: text, unit: "" };
  const [, before, number = "", after] = QUANTITY.exec(text.trim()) ?? [];
  return DECIMAL.test(number) ? { number, unit: `${before} ${after}` } : undefined;
}

function numberIn(text: string): number | bigint {
  const plain = text.replaceAll(",", "").replace("−", "-");
  const number = Number(plain);
  // A long whole number, such as an id, has more digits than a double keeps.
  return Number.isSafeInteger(number) || /[.e]/i.test(plain) ? number : BigInt(plain);
}

/** Rewrites a number such as "1.234,5 €" without the locale. Undefined if it has digits that are no such number. */
function withoutLocale(text: string, locale: Locale): string | undefined {
  if (/^\d+$/.test(text) || !/\p{Nd}/u.test(text)) return text;
  const [, before = "", written = "", after = ""] =
    /^(\p{Sc}?)(\P{L}.*\p{Nd}|\p{Nd})(\P{Nd}*)$/u.exec(text.trim()) ?? [];
  const number = (written && plainNumber(written, locale)) ?? "";
  if (!DECIMAL.test(number) || number.includes(",")) return undefined;
  return /^\s*\p{Sc}$/u.test(after) ? after.trim() + number : before + number + after;
}

function countIn(counts: Map<string, number>, key: string, change: number): void {
  const count = (counts.get(key) ?? 0) + change;
  if (count === 0) counts.delete(key);
  else counts.set(key, count);
}

/** Counts the kinds of value in a column. */
class Tally {
  numbers = 0;
  /** Text that has digits but is no number. */
  others = 0;
  readonly units = new Map<string, number>();
  /** Text without digits, apart from the usual placeholders. */
  readonly words = new Map<string, number>();

  count(key: Exclude<SortKey, undefined>, change: number): void {
    if (typeof key !== "string") this.numbers += change;
    else if (/\d/.test(key)) {
      const quantity = quantityIn(key);
      if (quantity) countIn(this.units, quantity.unit, change);
      this[quantity ? "numbers" : "others"] += change;
    } else if (!USUAL_PLACEHOLDER.test(key)) countIn(this.words, key, change);
  }
}

/** How the text of a column is read. */
export interface Reading {
  /** Whether all the text with digits is numbers as the locale writes them. */
  readonly isLocal: boolean;
  /** Whether all the text with digits is numbers with one unit, or none. Digit by digit, -5 would come before -20. */
  readonly isNumeric: boolean;
  /** Whether text without digits counts as missing, as "n/a" does. With many different words, it does not. */
  readonly wordsAreMissing: boolean;
}

/** Works out how a column is read, which depends on all its values. One value can come or go without a new count. */
export class ColumnReader {
  private readonly plain = new Tally();
  private readonly local = new Tally();
  private notLocal = 0;

  constructor(private readonly locale: Locale) {}

  count(key: SortKey, change: 1 | -1): void {
    if (key === undefined) return;
    this.plain.count(key, change);
    if (this.locale.tag === undefined) return;
    const rewritten = typeof key === "string" ? withoutLocale(key, this.locale) : key;
    if (rewritten === undefined) this.notLocal += change;
    else this.local.count(rewritten, change);
  }

  get reading(): Reading {
    const isLocal = this.locale.tag !== undefined && this.notLocal === 0;
    const { numbers, others, units, words } = isLocal ? this.local : this.plain;
    const isNumeric = numbers > 0 && others === 0 && units.size <= 1;
    return { isLocal, isNumeric, wordsAreMissing: isNumeric && words.size < numbers };
  }

  keyOf(key: SortKey, { isLocal, isNumeric, wordsAreMissing }: Reading): SortKey {
    if (typeof key !== "string") return key;
    const text = isLocal ? (withoutLocale(key, this.locale) ?? key) : key;
    if (!isNumeric) return text;
    const quantity = quantityIn(text);
    if (quantity) return numberIn(quantity.number);
    return wordsAreMissing ? undefined : text;
  }
}
