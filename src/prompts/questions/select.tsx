import { plainText, signal } from "../../core.js";
import type { Host } from "../host.js";
import { ask, checkOptions, type QuestionOptions, Refusal } from "./ask.js";
import {
  ChoiceList,
  checkDefaults,
  choiceNamed,
  choicesOf,
  choiceWith,
  firstEnabled,
  type OptionValue,
  type PromptOption,
} from "./choices.js";
import { MOVE } from "./hints.js";
import { SUBMIT } from "./text.js";

/** The options of `select`. */
export interface SelectOptions<Option> extends QuestionOptions<NoInfer<OptionValue<Option>>> {
  /** What to choose from. The cursor starts on the default, or else on the first. */
  options: readonly Option[];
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
    kind: "select",
    options,
    hints: () => [MOVE, SUBMIT],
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
          activeIndex={signal(start ? choices.indexOf(start) : firstEnabled(choices))}
          selectOn="click"
          typeAhead={({ label }) => plainText(label)}
          onChange={() => (problem.value = undefined)}
          onSelect={({ value }) => submit(value)}
        />
      );
    },
  });
}
