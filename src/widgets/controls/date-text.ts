/* How a date field writes its value and reads what is typed. The value itself is an ISO string in every locale. */

import type { Locale } from "../../core.js";
import { withAsciiDigits, withoutMarks } from "../numbers.js";
import { type DateMode, parseDay, parseMoment, parseTime } from "./dates.js";

const FIXED = { timeZone: "UTC", calendar: "gregory" } as const;
const DAY = { ...FIXED, year: "numeric", month: "2-digit", day: "2-digit" } as const;
const TIME = { ...FIXED, hour: "2-digit", minute: "2-digit" } as const;
const PLACEHOLDERS = { year: "YYYY", month: "MM", day: "DD", hour: "HH", minute: "MM" };
const MORNING = Date.UTC(2026, 10, 22, 10);
const EVENING = Date.UTC(2026, 10, 22, 22);
/** Far more characters than any date and time need. A longer text is not read again at each key. */
const LONGEST_MOMENT = 200;

type Part = Intl.DateTimeFormatPart;

const partsOf = (locale: Locale, options: Intl.DateTimeFormatOptions, time: number): Part[] =>
  locale.dateFormat(options)?.formatToParts(time) ?? [];

const joined = (parts: string[]): string => withoutMarks(parts.join("")).replace(/\s/g, " ");

function dayText(day: string, locale: Locale): string {
  // A year of fewer than four digits could not be read back.
  if (day < "1000") return day;
  return joined(partsOf(locale, DAY, Date.parse(day)).map(({ value }) => value));
}

function timeText(time: string, locale: Locale): string {
  const options = time.length > 5 ? ({ ...TIME, second: "2-digit" } as const) : TIME;
  return joined(partsOf(locale, options, Date.parse(`2000-01-01T${time}Z`)).map(({ value }) => value));
}

/** A value as its field shows it. One that is no date or time shows as it is. */
export function momentText(value: string, mode: DateMode, locale: Locale): string {
  const moment = locale.tag === undefined ? undefined : parseMoment(value, mode);
  if (!moment) return value.replace(/(?<=\d)T/, " ");
  return moment
    .split("T")
    .map((part) => (part.includes(":") ? timeText : dayText)(part, locale))
    .join(" ");
}

/** What an empty field shows: "YYYY-MM-DD" without a locale, and "DD.MM.YYYY" in German. */
export function momentPattern(mode: DateMode, locale: Locale): string {
  const names: Partial<Record<Part["type"], string>> = locale.word("dateParts", PLACEHOLDERS);
  const pattern = (options: Intl.DateTimeFormatOptions): string =>
    joined(partsOf(locale, options, MORNING).map(({ type, value }) => names[type] ?? value));
  const day = mode !== "time" && (pattern(DAY) || `${names.year}-${names.month}-${names.day}`);
  const time = mode !== "date" && (pattern(TIME) || `${names.hour}:${names.minute}`);
  return [day, time].filter(Boolean).join(" ");
}

const folded = (text: string, locale: Locale): string => withAsciiDigits(text, locale).toLowerCase();
const lettersIn = (text: string): string => text.replace(/[\d\s.,/:-]/g, "");

function readDay(numbers: string[], locale: Locale): string | undefined {
  const usual = partsOf(locale, DAY, MORNING).flatMap(({ type }) => (type in PLACEHOLDERS ? type : []));
  // A year in first place can be read in only one way, so an ISO date can be pasted in any locale.
  const order = numbers[0]?.length === 4 ? ["year", "month", "day"] : usual;
  return parseDay(["year", "month", "day"].map((type) => numbers[order.indexOf(type)]).join("-"));
}

/** The letters that the locale writes around the numbers of a moment, such as "pm", or "г" after a year. */
function lettersOf(locale: Locale, mode: DateMode, time: number, twelveHours: boolean): string {
  const clock = { ...TIME, hourCycle: twelveHours ? "h12" : "h23" } as const;
  const formats = [...(mode === "time" ? [] : [DAY]), ...(mode === "date" ? [] : [clock])];
  const parts = formats.flatMap((options) => partsOf(locale, options, time));
  return lettersIn(folded(parts.map(({ value }) => value).join(""), locale));
}

/** Typed text as an ISO value. It takes the locale's order, digits and clock, as well as ISO itself. */
export function readMoment(source: string, mode: DateMode, locale: Locale): string | undefined {
  if (locale.tag === undefined || source.length > LONGEST_MOMENT) return parseMoment(source, mode);
  const iso = parseMoment(withAsciiDigits(source, locale), mode);
  if (iso) return iso;
  const text = folded(source, locale);
  const letters = lettersIn(text);
  const halves: [letters: string, half: string][] = [
    ["", ""],
    [lettersOf(locale, mode, MORNING, false), ""],
    [lettersOf(locale, mode, MORNING, true), "am"],
    [lettersOf(locale, mode, EVENING, true), "pm"],
    [lettersIn(folded(momentText(mode === "time" ? "10:00:01" : "2026-11-22T10:00:01", mode, locale), locale)), ""],
  ];
  const half = halves.find(([written]) => written === letters)?.[1];
  if (half === undefined) return undefined;
  const numbers = [...(text.match(/\d+/g) ?? [])];
  const day = mode === "time" ? "" : readDay(numbers.splice(0, 3), locale);
  if (mode === "date") return numbers.length === 0 ? day : undefined;
  // Some twelve-hour clocks count from 0.
  if (half && Number(numbers[0]) === 0) numbers[0] = "12";
  const time = parseTime(numbers.join(":") + half);
  return mode === "time" ? time : day && time && `${day}T${time}`;
}

/** The days in a typed list. Some locales write spaces inside a date, so there a day is known by its three numbers. */
export function splitDays(text: string, locale: Locale): string[] {
  if (locale.tag === undefined) return text.split(/[\s,;]+/).filter(Boolean);
  const pieces = withAsciiDigits(text, locale).split(/[,;،、]/);
  return pieces.flatMap((piece) => piece.match(/(\D*\d+){1,3}\D*|\D+/g) ?? []).filter((piece) => piece.trim() !== "");
}
