import { clamp, keyHandler, type Locale, signal, useLocale } from "../../core.js";
import { numberText, parseNumber } from "../../widgets/numbers.js";
import type { Host } from "../host.js";
import { ask, checkOptions, type QuestionOptions, Refusal } from "./ask.js";
import { Field, SUBMIT } from "./text.js";

/** The options of `number`. */
export interface NumberOptions extends QuestionOptions<number> {
  /** The least answer. There is no limit by default. */
  min?: number;
  /** The greatest answer. There is no limit by default. */
  max?: number;
  /** What Up adds and Down takes away. Defaults to 1. */
  step?: number;
  /** Refuses a fraction. Defaults to false. */
  integer?: boolean;
}

/** The message for a value outside its limits. ISO dates compare as numbers do. */
export function outOfRange<T extends number | string>(
  value: T,
  [min, max]: readonly [T, T],
  format: (limit: T, locale: Locale) => string,
  locale: Locale,
): string | undefined {
  if (value < min) return locale.word("belowMinimum", (limit) => `Enter ${limit} or above.`)(format(min, locale));
  if (value > max) return locale.word("aboveMaximum", (limit) => `Enter ${limit} or below.`)(format(max, locale));
  return undefined;
}

export async function askNumber(host: Host, options: NumberOptions): Promise<number> {
  checkOptions("number", options, "number");
  const { message, default: fallback, min = -Infinity, max = Infinity, step = 1, integer = false } = options;
  if (!(min <= max)) throw new RangeError(`Invalid limits for "${message}": min is ${min} and max is ${max}.`);
  if (!(step > 0 && step < Infinity)) throw new RangeError(`Invalid step for "${message}": expected more than 0.`);
  const wrongKind = (locale: Locale): string =>
    locale.word("notANumber", (whole) => (whole ? "Enter a whole number." : "Enter a number."))(integer);
  const parse = (text: string, locale: Locale): number | Refusal =>
    (text.trim() === "" ? fallback : parseNumber(text, locale)) ?? new Refusal(wrongKind(locale));

  return ask(host, {
    kind: "number",
    options,
    hints: () => [["up/down", "change"], SUBMIT],
    parse,
    format: numberText,
    check: (answer, locale) =>
      (integer ? Number.isSafeInteger : Number.isFinite)(answer)
        ? outOfRange(answer, [min, max], numberText, locale)
        : wrongKind(locale),
    control({ submit, problem, previous }) {
      const locale = useLocale();
      const text = signal(previous === undefined ? "" : numberText(previous, locale));
      const add = (amount: number) => (): void => {
        const now = parse(text.value, locale);
        // Fifteen digits hide the error of binary fractions, so that 0.2 + 0.1 is 0.3.
        const next = now instanceof Refusal ? 0 : Number((now + amount).toPrecision(15));
        text.value = numberText(clamp(next, min, max), locale);
        problem.value = undefined;
      };
      return (
        <Field
          role="spinbutton"
          label={message}
          value={text}
          placeholder={() => (fallback === undefined ? "" : numberText(fallback, locale))}
          onKey={keyHandler({ up: add(step), down: add(-step) })}
          onChange={() => (problem.value = undefined)}
          onSubmit={(typed) => submit(parse(typed, locale))}
        />
      );
    },
  });
}
