import {
  type KeyEvent,
  keyHandler,
  type Locale,
  type PasteEvent,
  signal,
  useApp,
  useLocale,
  type View,
} from "../../core.js";
import { Calendar } from "../../widgets/controls/calendar.js";
import { momentPattern, momentText, readMoment } from "../../widgets/controls/date-text.js";
import { FIRST_DAY, LAST_DAY, localToday, parseDay } from "../../widgets/controls/dates.js";
import type { TextEditor } from "../../widgets/input/editor.js";
import type { Host } from "../host.js";
import { ask, checkOptions, type QuestionOptions, Refusal } from "./ask.js";
import type { Hint } from "./hints.js";
import { outOfRange } from "./number.js";
import { Field, SUBMIT } from "./text.js";

/** The options of `date`. Days are ISO strings with no time zone, such as `"2026-03-14"`. */
export interface DateOptions extends QuestionOptions<string> {
  /** The earliest day. There is no limit by default. */
  min?: string;
  /** The latest day. There is no limit by default. */
  max?: string;
  /** The day that is marked, and that the calendar opens at if there is no default. Defaults to the machine's. */
  today?: string;
}

const CALENDAR_HINTS: Hint[] = [["left/right/up/down", "move"], ["pageup/pagedown", "month"], ["0-9", "type"], SUBMIT];

/** The smallest window that holds a month beside the rail, with the message, the field and the keys. */
const CALENDAR_WINDOW = { width: 30, height: 11 };

const format = (day: string, locale: Locale): string => momentText(day, "date", locale);

export async function askDate(host: Host, options: DateOptions): Promise<string> {
  checkOptions("date", options, "string");
  const { message, default: fallback, min = FIRST_DAY, max = LAST_DAY, today = localToday() } = options;
  for (const [name, day] of Object.entries({ default: fallback ?? today, min, max, today })) {
    if (parseDay(day) !== day) throw new TypeError(`Invalid ${name} for "${message}": expected a day as "2026-03-14".`);
  }
  if (min > max) throw new RangeError(`Invalid limits for "${message}": min is ${min} and max is ${max}.`);
  const parse = (text: string, locale: Locale): string | Refusal =>
    (text.trim() === "" ? fallback : readMoment(text, "date", locale)) ??
    new Refusal(locale.word("notADate", (pattern) => `Enter a date as ${pattern}.`)(momentPattern("date", locale)));
  const hints = signal<readonly Hint[]>([SUBMIT]);

  return ask(host, {
    kind: "date",
    options,
    hints: () => hints.value,
    parse,
    format,
    check: (day, locale) => outOfRange(day, [min, max], format, locale),
    control({ submit, problem, previous }) {
      const locale = useLocale();
      const { width, height } = useApp().size.peek();
      // The date is only typed where a calendar would push the question out of view, or be read out day by day.
      const hasCalendar = !host.spoken && width >= CALENDAR_WINDOW.width && height >= CALENDAR_WINDOW.height;
      const text = signal("");
      const start = previous ?? fallback;
      let [field, calendar]: (View | undefined)[] = [];
      let editor: TextEditor | undefined;
      const days = (): string[] => {
        const day = readMoment(text.value, "date", locale) ?? start;
        return day ? [day] : [];
      };
      /** A digit that is typed at the calendar starts a new date in the field. */
      const startTyping = (event: KeyEvent | PasteEvent): void => {
        if (!/^\s*\p{Nd}/u.test(event.text)) return;
        event.preventDefault();
        field?.focus();
        editor?.select(0, Infinity);
        editor?.insert(event.text.trim());
      };
      return [
        <Field
          label={message}
          value={text}
          focusable={!hasCalendar || "pointer"}
          placeholder={() => (!hasCalendar && start ? format(start, locale) : momentPattern("date", locale))}
          ref={(view) => {
            field = view;
          }}
          editorRef={(given) => {
            editor = given;
          }}
          onFocus={() => (hints.value = hasCalendar ? [["down", "calendar"], SUBMIT] : [SUBMIT])}
          onKey={keyHandler({ "down up": () => calendar?.focus() })}
          onChange={() => (problem.value = undefined)}
          onSubmit={(typed) => submit(typed.trim() === "" && start ? start : parse(typed, locale))}
        />,
        hasCalendar && (
          <Calendar
            label={message}
            days={days}
            limits={() => [min, max]}
            today={today}
            weekStart={undefined}
            language={undefined}
            ref={(view) => {
              calendar = view;
            }}
            onFocus={() => (hints.value = CALENDAR_HINTS)}
            onKey={(event) => {
              problem.value = undefined;
              startTyping(event);
            }}
            onPaste={startTyping}
            onPick={(day) => void submit(day)}
          />
        ),
      ];
    },
  });
}
