import { keyHandler, plainText, signal, useLocale } from "../../core.js";
import type { Host } from "../host.js";
import { ask, checkOptions, type QuestionOptions, Refusal } from "./ask.js";
import {
  type Choice,
  ChoiceList,
  choiceNamed,
  choicesOf,
  choiceWith,
  type OptionValue,
  type PromptOption,
} from "./choices.js";
import { SUBMIT } from "./text.js";

/** The options of `select`. */
export interface SelectOptions<Option> extends QuestionOptions<NoInfer<OptionValue<Option>>> {
  /** What to choose from. The cursor starts on the default, or else on the first. */
  options: readonly Option[];
}

/** The options of `multiselect`. */
export interface MultiselectOptions<Option> extends QuestionOptions<readonly NoInfer<OptionValue<Option>>[]> {
  /** What to choose from. Those of the default start marked. */
  options: readonly Option[];
  /** The fewest that may be chosen. 0 unless given. */
  min?: number;
  /** The most that may be chosen. There is no limit unless given. */
  max?: number;
}

function checkDefaults<T>(choices: readonly Choice<T>[], defaults: readonly T[], message: string): void {
  const enabled = new Set(choices.flatMap((choice) => (choice.disabled ? [] : [choice.value])));
  if (!Array.isArray(defaults)) throw new TypeError(`Invalid default for "${message}": expected an array.`);
  for (const value of defaults) {
    if (!enabled.has(value))
      throw new RangeError(`Invalid default for "${message}": ${String(value)} cannot be chosen.`);
  }
}

export async function askSelect<Option extends PromptOption>(
  host: Host,
  options: SelectOptions<Option>,
): Promise<OptionValue<Option>> {
  checkOptions("select", options);
  const { message, default: fallback } = options;
  const choices = choicesOf(options.options, message);
  if (choices.every((choice) => choice.disabled))
    throw new RangeError(`"${message}" has no option that can be chosen.`);
  checkDefaults(choices, fallback === undefined ? [] : [fallback], message);

  return ask<OptionValue<Option>>(host, {
    options,
    hints: () => [["up/down", "move"], SUBMIT],
    parse(line) {
      const choice = choiceNamed(choices, line);
      return choice instanceof Refusal ? choice : choice.value;
    },
    format: (answer) => choiceWith(choices, answer)?.label ?? "",
    control({ submit, problem, previous }) {
      const wanted = [previous, fallback].map((value) =>
        value === undefined ? undefined : choiceWith(choices, value),
      );
      const start = wanted.find(Boolean);
      return (
        <ChoiceList
          label={message}
          items={choices}
          activeIndex={signal(start ? choices.indexOf(start) : choices.findIndex((choice) => !choice.disabled))}
          selectOn="click"
          typeAhead={({ label }) => plainText(label)}
          onChange={() => (problem.value = undefined)}
          onSelect={({ value }) => submit(value)}
        />
      );
    },
  });
}

/** The choices that a piped line names, with commas between them. A label may hold a comma if it is the only one named. */
export function choicesNamed<T>(choices: readonly Choice<T>[], line: string): Choice<T>[] | Refusal {
  const whole = choiceNamed(choices, line);
  if (!(whole instanceof Refusal)) return [whole];
  const named = line.split(",").flatMap((name) => (name.trim() === "" ? [] : choiceNamed(choices, name)));
  return named.find((choice) => choice instanceof Refusal) ?? choices.filter((choice) => named.includes(choice));
}

export async function askMultiselect<Option extends PromptOption>(
  host: Host,
  options: MultiselectOptions<Option>,
): Promise<OptionValue<Option>[]> {
  type Value = OptionValue<Option>;
  checkOptions("multiselect", options);
  const { message, default: fallback = [], min = 0, max = Infinity } = options;
  const choices = choicesOf(options.options, message);
  const enabled = choices.filter((choice) => !choice.disabled);
  checkDefaults(choices, fallback, message);
  if (!(min <= max && min <= enabled.length)) {
    throw new RangeError(
      `Invalid limits for "${message}": min is ${min} and max is ${max}, of ${enabled.length} options.`,
    );
  }
  const withValues = (values: readonly Value[]): Choice<Value>[] => {
    const wanted = new Set(values);
    return enabled.filter(({ value }) => wanted.has(value));
  };

  const answer = await ask<readonly Value[]>(host, {
    options,
    hints: () => [["up/down", "move"], ["space", "mark"], ["a", "all"], SUBMIT],
    parse(line) {
      const named = choicesNamed(choices, line);
      return named instanceof Refusal ? named : named.map(({ value }) => value);
    },
    format: (values, { word }) =>
      withValues(values)
        .map(({ label }) => label)
        .join(", ") || word("none", "None"),
    check({ length }, { word }) {
      if (length < min) return word("chooseMore", (count) => `Choose at least ${count}.`)(min);
      return length > max ? word("chooseFewer", (count) => `Choose at most ${count}.`)(max) : undefined;
    },
    control({ submit, problem, previous }) {
      const marked = signal<readonly Choice<Value>[]>(withValues(previous ?? fallback));
      const { word } = useLocale();
      const cursor = signal(
        Math.max(
          0,
          choices.findIndex((choice) => !choice.disabled),
        ),
      );
      /** The rows tell a screen reader only what is marked, so the list itself tells where the cursor is. */
      const spokenCursor = (): string | undefined => {
        const choice = choices[cursor.value];
        const state = choice && marked.value.includes(choice) ? "checked" : "not checked";
        return choice && `${choice.label}, ${word("states", {})[state] ?? state}`;
      };
      const changed = (): void => {
        problem.value = undefined;
      };
      const onKey = keyHandler({
        a() {
          marked.value = marked.value.length === enabled.length ? [] : enabled;
          changed();
        },
        enter() {
          // The answer is in the order of the options, whatever the order in which they were marked.
          const chosen = new Set(marked.value);
          return submit(enabled.filter((choice) => chosen.has(choice)).map(({ value }) => value));
        },
      });
      return (
        <ChoiceList
          label={message}
          items={choices}
          activeIndex={cursor}
          valueText={spokenCursor}
          multiple
          value={marked}
          onChange={changed}
          onKey={onKey}
        />
      );
    },
  });
  return [...answer];
}
