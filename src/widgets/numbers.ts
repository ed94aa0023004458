import type { Locale } from "../core.js";

/** Far more characters than any number needs. A longer text is not read again at each key. */
const LONGEST_NUMBER = 1000;
/** The most that `Intl` takes in Node 20. */
const MOST_DECIMALS = 20;

/** `Intl` adds marks of direction in some languages. In a field, the caret would stop at each. */
export const withoutMarks = (text: string): string => text.replace(/[\u061c\u200e\u200f]/g, "");

/** A number in full, in the locale's digits and signs. It is not grouped, since it may be a year, a port or an id. */
export function numberText(value: number | bigint, locale: Locale, decimals = 0): string {
  const padded = decimals > 0 ? Number(value).toFixed(decimals) : undefined;
  const plain = padded !== undefined && Number(padded) === value ? padded : String(value);
  if (locale.tag === undefined) return plain;
  const places = plain.split(".")[1]?.length ?? 0;
  const options: Intl.NumberFormatOptions =
    plain.includes("e") || places > MOST_DECIMALS
      ? { notation: "scientific", maximumSignificantDigits: 17 }
      : { useGrouping: false, minimumFractionDigits: places, maximumFractionDigits: places };
  return locale.numberFormat(options)?.format(Object.is(value, -0) ? 0 : value) ?? plain;
}

/** A share from 0 to 1, as a whole percentage. */
export const percentText = (share: number, locale: Locale): string =>
  locale.numberFormat({ style: "percent" })?.format(share) ?? `${Math.round(share * 100)}%`;

/** Reading a column of numbers asks for a locale's digits and separators once for each cell, and `Intl` is slow. */
const symbolsByFormat = /* @__PURE__ */ new WeakMap<Intl.NumberFormat, readonly (string | undefined)[]>();

function symbolsOf<T extends string | undefined>(format: Intl.NumberFormat, find: () => T[]): readonly T[] {
  if (!symbolsByFormat.has(format)) symbolsByFormat.set(format, find());
  return symbolsByFormat.get(format) as readonly T[];
}

/** Typed text with ASCII digits in place of the locale's, and without its other compatibility forms. */
export function withAsciiDigits(text: string, locale: Locale): string {
  const plain = text.normalize("NFKC");
  const format = locale.numberFormat({ useGrouping: false });
  const digits = format ? symbolsOf(format, () => [...format.format(9_876_543_210)].reverse()) : [];
  return digits.reduce(
    (result, digit, value) => result.replaceAll(digit, String(value)),
    locale.tag ? withoutMarks(plain) : plain,
  );
}

/** A number as the locale writes it, rewritten as JavaScript does. Undefined if it has separators in the wrong places. */
export function plainNumber(text: string, locale: Locale): string | undefined {
  const typed = withAsciiDigits(text, locale).replaceAll("−", "-").trim();
  const format = locale.numberFormat({ useGrouping: true });
  if (!format) return typed;
  const [group = ",", decimal = ".", exponent = "e"] = symbolsOf(format, () => {
    const parts = [...format.formatToParts(1_234_567.5)];
    parts.push(...(locale.numberFormat({ notation: "scientific" })?.formatToParts(1e9) ?? []));
    return ["group", "decimal", "exponentSeparator"].map((type) => {
      const sign = parts.find((part) => part.type === type)?.value;
      return sign && withAsciiDigits(sign, locale);
    });
  });
  const [whole = "", ...fraction] = typed.replace(exponent, "e").split(decimal);
  if (fraction.join("").includes(group)) return undefined;
  // In German, "1.234" is a whole number and "1.5" is a mistake. India groups all but the last three digits in twos.
  if (whole.includes(group) && !/^[+-]?[1-9]\d{0,2}(_\d{2,3})*_\d{3}$/.test(whole.replaceAll(group, "_")))
    return undefined;
  return [whole.replaceAll(group, ""), ...fraction].join(".");
}

/** A decimal number, as it is typed on any keyboard. Without a locale a comma is refused, since 1,234 could mean two things. */
export function parseNumber(text: string, locale: Locale): number | undefined {
  if (text.length > LONGEST_NUMBER) return undefined;
  const plain = plainNumber(text, locale) ?? "";
  const number = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(plain) ? Number(plain) + 0 : Number.NaN;
  return Number.isFinite(number) ? number : undefined;
}

/** Orders text by the locale, with digits as numbers. Without a locale, the order is the same on every machine. */
export const collatorFor = ({ tag = "en" }: Locale): Intl.Collator => new Intl.Collator([tag, "en"], { numeric: true });
