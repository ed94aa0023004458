import type { Locale } from "../../core.js";

const UNITS = ["", "k", "M", "B", "T"];

/** Rounds away floating-point error, such as the last digit of 0.30000000000000004. */
export const tidy = (value: number, digits = 12): number => Number(value.toPrecision(digits)) + 0;

/** Formats a value for a tooltip: a whole number in full, and any other to five figures or two decimals. */
export function formatNumber(value: number): string {
  const size = Math.abs(value);
  if (size !== 0 && (size >= 1e15 || size < 1e-4)) return tidy(value, 5).toExponential().replace("+", "");
  const [whole = "", fraction] = String(size >= 1000 ? Number(value.toFixed(2)) : tidy(value, 5)).split(".");
  return (size >= 10_000 ? whole.replace(/\B(?=(\d{3})+$)/g, ",") : whole) + (fraction ? `.${fraction}` : "");
}

const SCIENTIFIC = { notation: "scientific", maximumSignificantDigits: 12 } as const;

/** The same figures as `formatNumber` gives, as the locale writes them. */
export function localNumber(value: number, locale: Locale | undefined): string {
  const plain = formatNumber(value);
  const options = plain.includes("e") ? SCIENTIFIC : { maximumFractionDigits: 20, useGrouping: plain.includes(",") };
  return locale?.numberFormat(options)?.format(Number(plain.replaceAll(",", ""))) ?? plain;
}

const decimalsOf = (step: number): number => {
  const [digits = "", exponent] = tidy(step, 6).toExponential().split("e");
  return Math.max(0, (digits.split(".")[1]?.length ?? 0) - Number(exponent));
};

/** Labels for ticks that are `step` apart, up to `largest`: all in one unit and with as many decimals as tell them apart. */
export function tickFormat(step: number, largest: number, locale?: Locale): (value: number) => string {
  const writer = (options: Intl.NumberFormatOptions, plain: (value: number) => string) => (value: number) =>
    value === 0 ? localNumber(0, locale) : (locale?.numberFormat(options)?.format(value) ?? plain(value));
  if (largest >= 1e15 || largest < 1e-4)
    return writer(SCIENTIFIC, (value) => tidy(value).toExponential().replace("+", ""));
  let unit = largest >= 10_000 ? Math.floor(Math.log10(largest) / 3) : 0;
  while (unit > 0 && decimalsOf(step / 1000 ** unit) > 2) unit--;
  const decimals = Math.min(20, decimalsOf(step / 1000 ** unit));
  // Languages shorten large numbers by different units, such as lakh and 万.
  const options: Intl.NumberFormatOptions =
    unit > 0
      ? { notation: "compact", maximumSignificantDigits: 12 }
      : { minimumFractionDigits: decimals, maximumFractionDigits: decimals, useGrouping: false };
  return writer(options, (value) => (value / 1000 ** unit).toFixed(decimals) + UNITS[unit]);
}
