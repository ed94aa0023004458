const UNITS = ["", "k", "M", "B", "T"];

/** Without the dust that binary fractions leave. */
export const tidy = (value: number, digits = 12): number => Number(value.toPrecision(digits)) + 0;

/** A value as a reading shows it: a whole number in full, and any other to five figures or two decimals. */
export function formatNumber(value: number): string {
  const size = Math.abs(value);
  if (size !== 0 && (size >= 1e15 || size < 1e-4)) return tidy(value, 5).toExponential().replace("+", "");
  const [whole = "", fraction] = String(size >= 1000 ? Number(value.toFixed(2)) : tidy(value, 5)).split(".");
  return (size >= 10_000 ? whole.replace(/\B(?=(\d{3})+$)/g, ",") : whole) + (fraction ? `.${fraction}` : "");
}

const decimalsOf = (step: number): number => {
  const [digits = "", exponent] = tidy(step, 6).toExponential().split("e");
  return Math.max(0, (digits.split(".")[1]?.length ?? 0) - Number(exponent));
};

/** Labels for ticks that are `step` apart, up to `largest`: all in one unit and with as many decimals as tell them apart. */
export function tickFormat(step: number, largest: number): (value: number) => string {
  if (largest >= 1e15 || largest < 1e-4)
    return (value) => (value === 0 ? "0" : tidy(value).toExponential().replace("+", ""));
  let unit = largest >= 10_000 ? Math.floor(Math.log10(largest) / 3) : 0;
  while (unit > 0 && decimalsOf(step / 1000 ** unit) > 2) unit--;
  const decimals = Math.min(20, decimalsOf(step / 1000 ** unit));
  return (value) => (value === 0 ? "0" : (value / 1000 ** unit).toFixed(decimals) + UNITS[unit]);
}
