import {
  Box,
  bindProp,
  type Child,
  computed,
  type Reactive,
  read,
  textWidth,
  useLocale,
  type Widened,
} from "../../core.js";
import { isLive } from "../live-data.js";
import { Calendar } from "./calendar.js";
import { momentPattern, momentText, readMoment, splitDays } from "./date-text.js";
import {
  type DateMode,
  FIRST_DAY,
  LAST_DAY,
  localMoment,
  localToday,
  parseDay,
  parseMoment,
  parseTime,
} from "./dates.js";
import { Dropdown, openingKeys, useExpanded } from "./dropdown.js";
import { TimeSteppers } from "./time-steppers.js";
import { TypedValue, type TypedValueProps } from "./typed-value.js";

interface CommonDateProps<Wide extends boolean = false> extends TypedValueProps {
  /**
   * The earliest value, written as a value is, or a `Date` in local time. For `datetime`, a day alone will do. No limit
   * by default.
   */
  min?: Widened<Wide, Reactive<string | undefined>, Reactive<string | Date | undefined>>;
  /** The latest value. No limit by default. */
  max?: Widened<Wide, Reactive<string | undefined>, Reactive<string | Date | undefined>>;
  /** Shows the calendar or the time itself, in place of a field that opens it. Defaults to false. */
  inline?: boolean;
  /** The day that is marked, and that an empty picker opens at. Defaults to the machine's. */
  today?: Widened<Wide, string, string | Date>;
  /** The first day of the week, with 0 for Sunday. Defaults to the locale's, or else 1. */
  weekStart?: 0 | 1 | 2 | 3 | 4 | 5 | 6;
  /** The language of the names of months and days. Defaults to that of the `LocaleProvider`, or else `"en"`. */
  locale?: string;
}

/** The props of a `DatePicker` that picks one date or time. */
export interface OneDate<Wide extends boolean = false> extends CommonDateProps<Wide> {
  /** What the value is: `"2026-03-14"`, `"09:30"` or `"2026-03-14T09:30"`. Defaults to `"date"`. */
  mode?: DateMode;
  /** With true, the user picks any number of days. Defaults to false. */
  multiple?: false;
  /** The date or time in ISO form, such as `"2024-03-09"`. An empty string, the default, means none. */
  value?: Reactive<string | undefined>;
  /** Called after the user changes the value. */
  onChange?: (value: string) => unknown;
}

/** The props of a `DatePicker` that picks any number of days. */
export interface ManyDates<Wide extends boolean = false> extends CommonDateProps<Wide> {
  /** Only days can be picked several at a time, so this is always `"date"`, the default. */
  mode?: "date";
  /** Lets the user pick any number of days. */
  multiple: true;
  /** The picked days in ISO form. None by default. */
  value?: Reactive<readonly string[]>;
  /** Called after the user changes the days, with them in order. */
  onChange?: (days: string[]) => unknown;
}

/** The props of `DatePicker`. */
export type DatePickerProps<Wide extends boolean = false> = OneDate<Wide> | ManyDates<Wide>;

type Value = string | readonly string[];

const PATTERNS = { date: "YYYY-MM-DD", time: "HH:MM", datetime: "YYYY-MM-DD HH:MM" };

function checkLocale(locale: string): void {
  try {
    Intl.getCanonicalLocales(locale);
  } catch {
    throw new RangeError(`Invalid locale="${locale}" on <DatePicker>: expected a language tag, such as "en-US".`);
  }
}

/** A day, a time, both, or several days: typed, or picked from a calendar. Values are ISO strings with no time zone. */
export function DatePicker(props: OneDate<boolean>): Child;
export function DatePicker(props: ManyDates<boolean>): Child;
export function DatePicker(props: DatePickerProps<boolean>): Child;
export function DatePicker(all: DatePickerProps<boolean>): Child {
  const { mode = "date", multiple, value, onChange, min, max, inline, ...more } = all;
  const { today = localToday(), weekStart, locale: language, placeholder, onInvalid, expanded, ...props } = more;
  const locale = useLocale();
  const held = bindProp(value as Reactive<Value>, multiple ? [] : "", onChange as (value: Value) => unknown);
  const open = useExpanded(expanded);
  const checked = (name: string, prop: Reactive<string | Date | undefined>, fallback: string): string => {
    const given = read(prop);
    // An empty picker has the value "", and is often the limit of another.
    if (!given) return fallback;
    const form = name === "today" ? "date" : mode;
    const text = given instanceof Date ? localMoment(given, form) : String(given);
    const moment = parseMoment(text, form) ?? (mode !== "time" && parseDay(text));
    if (moment || isLive(prop)) return moment || fallback;
    throw new TypeError(`Invalid ${name}="${given}" on <DatePicker>: expected ${PATTERNS[form]}.`);
  };
  const now = checked("today", today, localToday());
  const limits = computed(() => {
    const [first, last] = mode === "time" ? ["00:00", "23:59"] : [FIRST_DAY, LAST_DAY];
    return [checked("min", min, first), checked("max", max, last)] as const;
  });
  // Bad props are reported now, not when the calendar first opens.
  limits.peek();
  if (language !== undefined) checkLocale(language);
  const disabled = (): boolean | undefined => {
    const [first, last] = limits.value;
    return first.slice(0, last.length) > last || read(props.disabled ?? props.defaults?.disabled);
  };
  /** A limit that is less exact than the value, such as a day for a moment, takes in all that it starts. */
  const limited = (moment: string): string => {
    const [first, last] = limits.value;
    return moment < first ? first : moment.slice(0, last.length) > last ? last : moment;
  };

  const moments = (): readonly string[] => [held.value].flat();
  const days = computed(() => moments().flatMap((moment) => parseDay(String(moment).slice(0, 10)) ?? []));
  const time = (): string => parseTime(String(held.value).slice(mode === "time" ? 0 : 11)) ?? "00:00";
  const dayLimits = (): [string, string] => [limits.value[0].slice(0, 10), limits.value[1].slice(0, 10)];
  const setTime = (next: string): void => {
    const day = days.value[0] ?? [now, ...dayLimits()].sort()[1];
    held.value = limited(mode === "time" ? next : `${day}T${next}`);
  };
  const pick = (day: string): void => {
    const others = moments().filter((other) => other !== day);
    if (multiple) held.value = days.value.includes(day) ? others : [...others, day].sort();
    else if (mode === "datetime") held.value = limited(`${day}T${time()}`);
    else [held.value, open.value] = [day, false];
  };
  const parse = (text: string): Value | undefined => {
    const parts = multiple ? splitDays(text, locale) : [text.trim()].filter(Boolean);
    const parsed = parts.map((part) => readMoment(part, mode, locale) ?? "");
    if (parsed.some((moment) => moment === "" || limited(moment) !== moment)) return undefined;
    if (!multiple) return parsed[0] ?? "";
    const sorted = [...new Set(parsed)].sort();
    return sorted.join() === moments().join() ? held.value : sorted;
  };

  const panel = (autoFocus?: CommonDateProps["autoFocus"]): Child => [
    mode !== "time" && (
      <Calendar
        {...{ autoFocus, weekStart, language }}
        label={props.label ?? (() => locale.word("calendar", "Calendar"))}
        days={() => days.value}
        limits={dayLimits}
        today={now}
        onPick={pick}
      />
    ),
    mode !== "date" && (
      <TimeSteppers time={time} onChange={setTime} autoFocus={mode === "time" ? autoFocus : undefined} />
    ),
  ];
  if (inline) {
    const { autoFocus, ...box } = props;
    return (
      <Box
        {...box}
        disabled={disabled}
        defaults={{ kind: "DatePicker", role: "group", width: "max-content", ...props.defaults }}
      >
        {panel(autoFocus)}
      </Box>
    );
  }
  return (
    <TypedValue
      {...props}
      disabled={disabled}
      value={held}
      format={(given) =>
        [given]
          .flat()
          .map((moment) => momentText(String(moment ?? ""), mode, locale))
          .join(", ")
      }
      parse={parse}
      onInvalid={onInvalid}
      placeholder={placeholder ?? (() => momentPattern(mode, locale) + (multiple ? ", …" : ""))}
      columns={multiple ? 34 : () => textWidth(momentPattern(mode, locale)) + 1}
      keys={openingKeys(open)}
      defaults={{
        kind: "DatePicker",
        role: "combobox",
        expanded: open,
        width: multiple ? undefined : "max-content",
        maxWidth: "100%",
        ...props.defaults,
      }}
      after={
        <Dropdown open={open} disabled={disabled} paddingX={1}>
          {panel()}
        </Dropdown>
      }
    />
  );
}
