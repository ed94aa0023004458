/** Which comes first in a date such as 01/02/2025. */
export type DateOrder = "dmy" | "mdy";

const MONTHS = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];
/** Three parts, and then perhaps a time. */
const DATE = /^(\d{1,4}|[a-z]{3,9})([-/.]|\.? )(\d{1,2}|[a-z]{3,9})(?:[-/.]|[.,]? )(\d{1,4})(?:(?:T|,? +)(.+))?$/i;
const TIME = /^(\d{1,2}):(\d\d)(?::(\d\d(?:\.\d+)?))?\s*([ap]m)?\s*(?:Z|UTC|([+-])(\d\d):?(\d\d)?)?$/i;

/** The milliseconds from midnight in UTC, or NaN. A time without an offset counts as UTC. */
function timeIn(text: string): number {
  const [, hour, minute, second = 0, half, sign = "+", offsetHours = 0, offsetMinutes = 0] = TIME.exec(text) ?? [];
  const hours = half ? (Number(hour) % 12) + (half.toLowerCase() === "pm" ? 12 : 0) : Number(hour);
  const offset = (sign === "-" ? -1 : 1) * (Number(offsetHours) * 60 + Number(offsetMinutes));
  return ((hours * 60 + Number(minute) - offset) * 60 + Number(second)) * 1000;
}

/** A date's time in milliseconds, or NaN. `order` matters only where neither a year nor a month's name settles it. */
export function dateIn(text: string, order: DateOrder): number {
  const [, first, separator, second = "", third = "", time] = DATE.exec(text.trim()) ?? [];
  if (first === undefined) return Number.NaN;
  const isName = (part: string): boolean => !/\d/.test(part);
  let [day, month, year] = [first, second, third];
  if (/^\d{4}$/.test(first)) [day, year] = [third, first];
  else if (isName(first) || (order === "mdy" && separator !== "." && !isName(second))) [day, month] = [second, first];
  // With points and a short year, it is as likely to be a version, such as 1.2.10.
  const isShortYear = year.length === 2 && (separator !== "." || day.length + month.length >= 4);
  if (year.length !== 4 && !isShortYear) return Number.NaN;

  // A short year is read as spreadsheets read it, from 1930 to 2029.
  const fullYear = Number(year) + (isShortYear ? (Number(year) < 30 ? 2000 : 1900) : 0);
  const monthIndex = isName(month) ? MONTHS.indexOf(month.slice(0, 3).toLowerCase()) : Number(month) - 1;
  const date = new Date(Date.UTC(fullYear, monthIndex, Number(day)));
  if (date.getUTCMonth() !== monthIndex || date.getUTCDate() !== Number(day)) return Number.NaN;
  return date.getTime() + (time === undefined ? 0 : timeIn(time));
}

/**
 * The order that a column's dates show by themselves. It is unclear if they can be read both ways, or need both,
 * and undefined if it makes no difference.
 */
export function orderOf(cells: Iterable<string>): DateOrder | "unclear" | undefined {
  const needed = new Set<DateOrder>();
  let differs = false;
  for (const cell of cells) {
    // Only a date that starts with two short numbers can be read in two ways.
    if (!/^\s*\d\d?[-/ ]\d/.test(cell)) continue;
    const [dayFirst, monthFirst] = [dateIn(cell, "dmy"), dateIn(cell, "mdy")];
    if (Object.is(dayFirst, monthFirst)) continue;
    differs = true;
    if (Number.isNaN(dayFirst)) needed.add("mdy");
    if (Number.isNaN(monthFirst)) needed.add("dmy");
  }
  if (!differs) return undefined;
  return needed.size === 1 ? ([...needed][0] as DateOrder) : "unclear";
}
