import type { Locale } from "../../core.js";
import { formatNumber } from "./format.js";
import type { Tick } from "./scale.js";

const SECOND = 1000;
const MINUTE = 60 * SECOND;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;
const MONTH = 30 * DAY;
const YEAR = 12 * MONTH;
const MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];

const MULTIPLES: [unit: number, multiples: number[]][] = [
  [1, [1, 2, 5, 10, 20, 50, 100, 200, 500]],
  [SECOND, [1, 2, 5, 10, 15, 30]],
  [MINUTE, [1, 2, 5, 10, 15, 30]],
  [HOUR, [1, 2, 3, 6, 12]],
  [DAY, [1, 2, 7, 14]],
  [MONTH, [1, 2, 3, 6]],
  [YEAR, [1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 10_000, 100_000]],
];

/** A date whose UTC fields are what a clock on the wall shows at some time. */
const wall = (time: number, utc: boolean): Date =>
  new Date(utc ? time : time - new Date(time).getTimezoneOffset() * MINUTE);

function fromWall(shown: number, utc: boolean): number {
  if (utc) return shown;
  const guess = shown + new Date(shown).getTimezoneOffset() * MINUTE;
  return shown + new Date(guess).getTimezoneOffset() * MINUTE;
}

const pad = (value: number, length = 2): string => String(value).padStart(length, "0");
const dayOf = (date: Date): string => `${MONTHS[date.getUTCMonth()]} ${date.getUTCDate()}`;
const minuteOf = (date: Date): string => `${pad(date.getUTCHours())}:${pad(date.getUTCMinutes())}`;
const secondOf = (date: Date): string => `${minuteOf(date)}:${pad(date.getUTCSeconds())}`;
const instantOf = (date: Date): string => `${secondOf(date)}.${pad(date.getUTCMilliseconds(), 3)}`;

const MINUTES = { hour: "numeric", minute: "2-digit" } as const;
const SECONDS = { ...MINUTES, second: "2-digit" } as const;
const INSTANTS = { ...SECONDS, fractionalSecondDigits: 3 } as const;

/** Undefined where there is no locale. Ticks fall on Gregorian months and years, so that is the calendar. */
const inLocale = (date: Date, options: Intl.DateTimeFormatOptions, locale: Locale | undefined): string | undefined =>
  locale?.dateFormat({ ...options, timeZone: "UTC", calendar: "gregory" })?.format(date);

/** A time in full, down to its last part that is not zero. */
export function formatTime(time: number, utc: boolean, locale?: Locale): string {
  const date = wall(Math.round(time), utc);
  if (Number.isNaN(+date)) return formatNumber(time);
  const clock = +date % DAY === 0 ? {} : +date % MINUTE === 0 ? MINUTES : +date % SECOND === 0 ? SECONDS : INSTANTS;
  const local = inLocale(date, { year: "numeric", month: "numeric", day: "numeric", ...clock }, locale);
  if (local) return local;
  const day = `${date.getUTCFullYear()}-${pad(date.getUTCMonth() + 1)}-${pad(date.getUTCDate())}`;
  if (+date % DAY === 0) return day;
  return `${day} ${+date % MINUTE === 0 ? minuteOf(date) : +date % SECOND === 0 ? secondOf(date) : instantOf(date)}`;
}

/** A tick that begins a day or a year names it. */
function labelOf(date: Date, step: number, locale: Locale | undefined): string {
  if (step < SECOND) return inLocale(date, INSTANTS, locale) ?? instantOf(date);
  if (step < MINUTE) return inLocale(date, SECONDS, locale) ?? secondOf(date);
  if (+date % DAY !== 0) return inLocale(date, MINUTES, locale) ?? minuteOf(date);
  if (step < MONTH) return inLocale(date, { month: "short", day: "numeric" }, locale) ?? dayOf(date);
  if (date.getUTCMonth() === 0) return inLocale(date, { year: "numeric" }, locale) ?? String(date.getUTCFullYear());
  return inLocale(date, { month: "short" }, locale) ?? (MONTHS[date.getUTCMonth()] as string);
}

/** About `count` ticks or fewer, at round times of the clock and the calendar. */
export function timeTicks(min: number, max: number, count: number, utc: boolean, locale?: Locale): Tick[] {
  const steps = MULTIPLES.flatMap(([unit, multiples]) => multiples.map((multiple) => unit * multiple));
  const step = steps.find((length) => (max - min) / length <= count);
  if (!step) return [];
  const start = wall(min, utc);
  // The epoch was a Thursday, three days before a Sunday.
  const origin = step % (7 * DAY) === 0 ? (3 + (locale?.weekStart ?? 1)) * DAY : 0;
  const months = step / MONTH;
  const first = Math.floor(
    step < MONTH ? (+start - origin) / step : (start.getUTCFullYear() * 12 + start.getUTCMonth()) / months,
  );
  const ticks: Tick[] = [];
  for (let index = first; index <= first + count + 2; index++) {
    const shown = step < MONTH ? origin + index * step : new Date(0).setUTCFullYear(0, index * months, 1);
    // Steps under an hour go by elapsed time, so that an hour which the clocks repeat has ticks too.
    const value = step < HOUR ? shown - (+start - Math.trunc(min)) : fromWall(shown, utc);
    if (value < min || value > max || value === ticks.at(-1)?.value || Number.isNaN(value)) continue;
    ticks.push({ value, label: labelOf(wall(value, utc), step, locale) });
  }
  return ticks;
}
