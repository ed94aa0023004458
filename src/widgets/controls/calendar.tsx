import {
  Box,
  binding,
  type Child,
  computed,
  effect,
  keyHandler,
  Row,
  signal,
  Text,
  textWidth,
  untracked,
  useLocale,
  type ViewProps,
} from "../../core.js";
import { mirrorKeys, trackDirection } from "../direction.js";
import { numberText } from "../numbers.js";
import { pressing } from "../press.js";
import { addDays, addMonths, firstOfMonth, toDate, weeksOf } from "./dates.js";
import { trackFocus } from "./look.js";

export interface CalendarProps extends ViewProps {
  days: () => readonly string[];
  onPick: (day: string) => void;
  limits: () => readonly [first: string, last: string];
  today: string;
  /** These two take the place of what the locale says. */
  weekStart: number | undefined;
  language: string | undefined;
}

const CELL = 4;
const A_SUNDAY = "2023-01-01";
const count = (length: number): number[] => Array.from({ length }, (_, index) => index);

/** A month of days, with a cursor that the arrows move. */
export function Calendar({ days, onPick, limits, today, weekStart, language, ...props }: CalendarProps): Child {
  const locale = useLocale();
  const firstDay = (): number => weekStart ?? locale.weekStart;
  const wanted = signal(untracked(days).at(-1) ?? today);
  const cursor = binding(
    () => [limits()[0], wanted.value, limits()[1]].sort()[1] as string,
    (day) => {
      wanted.value = day;
    },
  );
  const month = computed(() => firstOfMonth(cursor.value));
  const cells = computed(() => weeksOf(month.value, firstDay()));
  const [focused, focusHandlers] = trackFocus();
  effect(() => {
    const last = days().at(-1);
    // While it has focus the user is the one who picks, and dropping a day must not send the cursor to another.
    if (last && !focused.peek()) wanted.value = last;
  });
  const formatter = (options: Intl.DateTimeFormatOptions): ((day: string) => string) => {
    const fixed = { ...options, timeZone: "UTC", calendar: "gregory" };
    const format = computed(
      () => (!language && locale.dateFormat(fixed)) || new Intl.DateTimeFormat(language ?? "en", fixed),
    );
    return (day) => format.value.format(toDate(day));
  };
  const [monthName, dayName] = [formatter({ year: "numeric", month: "long" }), formatter({ dateStyle: "full" })];
  const weekdays = (weekday: "short" | "narrow"): string[] =>
    count(7)
      .map((column) => addDays(A_SUNDAY, firstDay() + column))
      .map(formatter({ weekday }))
      .map((name) => name.replace(/\.$/, ""));
  const headings = computed(() =>
    weekdays("short").every((name) => textWidth(name) < CELL) ? weekdays("short") : weekdays("narrow"),
  );
  const move = (add: typeof addDays, by: number) => (): void => {
    cursor.value = add(cursor.value, by);
  };
  const pick = (day: string): void => {
    cursor.value = day;
    onPick(day);
  };

  const { ref, isRtl } = trackDirection();
  const arrow = (label: () => string, by: number): Child => (
    <Text
      role="button"
      label={label}
      paddingX={1}
      cursor="pointer"
      color={() => (limits()[by < 0 ? 0 : 1].startsWith(month.value.slice(0, 8)) ? "muted" : "accent")}
      hoverStyle={{ background: "hover" }}
      defaults={{ onClick: pressing(move(addMonths, by)) }}
    >
      {() => (by < 0 === isRtl() ? "▸" : "◂")}
    </Text>
  );
  const cell = (day: string | undefined): Child => {
    if (!day) return <Box width={CELL} height={1} />;
    const isPicked = (): boolean => days().includes(day);
    const isCursor = (): boolean => focused.value && cursor.value === day;
    const number = (): string => numberText(Number(day.slice(8)), locale).padStart(2);
    return (
      <Text
        role="gridcell"
        label={() => dayName(day)}
        // Numbers are written from left to right in every script, so their units line up on the right.
        direction="ltr"
        width={CELL}
        wrap={false}
        cursor="pointer"
        selected={isPicked}
        disabled={() => day < limits()[0] || day > limits()[1]}
        bold={() => isCursor() || day === today || undefined}
        color={day === today ? "accent" : undefined}
        selectedStyle={{ color: "accent", inverse: true }}
        hoverStyle={{ background: () => (isPicked() ? undefined : "hover") }}
        disabledStyle={{ dim: true, cursor: "not-allowed" }}
        defaults={{ onClick: pressing(() => pick(day)) }}
      >
        {() => (isCursor() ? `[${number()}]` : ` ${number()} `)}
      </Text>
    );
  };

  return (
    <Box
      {...props}
      defaults={{
        kind: "Calendar",
        role: "grid",
        valueText: () => dayName(cursor.value),
        focusable: true,
        width: "max-content",
        disabledStyle: { dim: true },
        onKey: keyHandler(
          mirrorKeys({
            left: move(addDays, -1),
            right: move(addDays, 1),
            up: move(addDays, -7),
            down: move(addDays, 7),
            pageup: move(addMonths, -1),
            pagedown: move(addMonths, 1),
            "shift+pageup <": move(addMonths, -12),
            "shift+pagedown >": move(addMonths, 12),
            home: move(firstOfMonth, 0),
            end: move(() => cells.value.findLast(Boolean) as string, 0),
            t: move(() => today, 0),
            "enter space": () => pick(cursor.value),
          }),
        ),
        ...focusHandlers,
      }}
    >
      <Row width={7 * CELL} ref={ref}>
        {arrow(() => locale.word("previousMonth", "Previous month"), -1)}
        <Text flex={1} bold textAlign="center" ellipsis>
          {() => monthName(month.value)}
        </Text>
        {arrow(() => locale.word("nextMonth", "Next month"), 1)}
      </Row>
      <Row color="muted" decorative>
        {count(7).map((column) => (
          <Text width={CELL} wrap={false} textAlign="right" paddingRight={1}>
            {() => headings.value[column]}
          </Text>
        ))}
      </Row>
      {count(6).map((week) => (
        <Row role="row">{() => cells.value.slice(week * 7, week * 7 + 7).map(cell)}</Row>
      ))}
    </Box>
  );
}
