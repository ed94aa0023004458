/* Days are ISO strings and all arithmetic is in UTC, so no time zone or clock change can move one. */

/** Whether a `DatePicker` picks a day, a time or both. */
export type DateMode = "date" | "time" | "datetime";

const DAY_MS = 86_400_000;
export const FIRST_DAY = "0001-01-01";
export const LAST_DAY = "9999-12-31";

export const pad = (number: number | string, digits = 2): string => String(number).padStart(digits, "0");
export const toDate = (day: string): Date => new Date(`${day}T00:00:00Z`);

function fromTime(time: number): string {
  const within = Math.max(toDate(FIRST_DAY).getTime(), Math.min(toDate(LAST_DAY).getTime(), time));
  return new Date(within).toISOString().slice(0, 10);
}

export const addDays = (day: string, count: number): string => fromTime(toDate(day).getTime() + count * DAY_MS);
export const firstOfMonth = (day: string): string => `${day.slice(0, 8)}01`;

/** The same day of another month, or its last if it has no such day. */
export function addMonths(day: string, count: number): string {
  const date = toDate(day);
  const wanted = date.getUTCDate();
  date.setUTCMonth(date.getUTCMonth() + count + 1, 0);
  return fromTime(date.setUTCDate(Math.min(wanted, date.getUTCDate())));
}

/** The days of the six weeks that cover a month. Those of other months are undefined. */
export function weeksOf(day: string, weekStart: number): (string | undefined)[] {
  const first = firstOfMonth(day);
  const lead = (toDate(first).getUTCDay() - weekStart + 7) % 7;
  return Array.from({ length: 42 }, (_, cell) => parseDay(`${first.slice(0, 8)}${cell - lead + 1}`));
}

/** What the machine's calendar and clock show at an instant. */
export function localMoment(date: Date, mode: DateMode): string {
  const day = `${pad(date.getFullYear(), 4)}-${pad(date.getMonth() + 1)}-${pad(date.getDate())}`;
  const time = `${pad(date.getHours())}:${pad(date.getMinutes())}`;
  return { date: day, time, datetime: `${day}T${time}` }[mode];
}

export const localToday = (): string => localMoment(new Date(), "date");

/** The year comes first, since 01/02/2026 is a different day in different places. */
export function parseDay(text: string): string | undefined {
  const [, year, month = "", date = ""] = /^(\d{4})[-/.](\d\d?)[-/.](\d\d?)$/.exec(text) ?? [];
  const day = `${year}-${pad(month)}-${pad(date)}`;
  const time = toDate(day).getTime();
  return !Number.isNaN(time) && fromTime(time) === day ? day : undefined;
}

export function parseTime(text: string): string | undefined {
  const [, hour, minute, seconds = "", half] = /^(\d\d?)(?::([0-5]\d)(:[0-5]\d)?)? ?([ap]m)?$/i.exec(text) ?? [];
  const hours = Number(hour);
  if (!(half ? hours >= 1 && hours <= 12 : minute !== undefined && hours < 24)) return undefined;
  return `${pad(half ? (hours % 12) + (/p/i.test(half) ? 12 : 0) : hours)}:${minute ?? "00"}${seconds}`;
}

/** Far more characters than any date and time need. A longer text is not read again at each key. */
const LONGEST_MOMENT = 200;

/** Typed text as `2026-03-14`, `09:30` or `2026-03-14T09:30`. */
export function parseMoment(source: string, mode: DateMode): string | undefined {
  if (source.length > LONGEST_MOMENT) return undefined;
  const text = source.normalize("NFKC").trim();
  if (mode !== "datetime") return mode === "date" ? parseDay(text) : parseTime(text);
  const [, before = "", after = ""] = /^([^\sT]+)(?:T|\s+)(\S.*)$/.exec(text) ?? [];
  const [day, time] = [parseDay(before), parseTime(after)];
  return day && time && `${day}T${time}`;
}
