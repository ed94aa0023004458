import { type Child, type KeyEvent, keyHandler, type Locale, Row, signal, Text, useLocale } from "../../core.js";
import type { Host } from "../host.js";
import { ask, checkOptions, type QuestionOptions, Refusal } from "./ask.js";
import { SUBMIT } from "./text.js";

const wordFor = (answer: boolean, { word }: Locale): string => (answer ? word("yes", "Yes") : word("no", "No"));

export function parseBoolean(line: string): boolean | Refusal {
  if (/^(y|yes|true|1)$/i.test(line.trim())) return true;
  return /^(n|no|false|0)$/i.test(line.trim()) ? false : new Refusal("Answer yes or no.");
}

/** The answer that a typed letter stands for: the first letter of the locale's word, or else Y or N. */
function answerOf(letter: string, locale: Locale): boolean | undefined {
  const starting = [true, false].filter((answer) => wordFor(answer, locale).toLowerCase().startsWith(letter));
  if (starting.length === 1) return starting[0];
  return letter === "y" || letter === "n" ? letter === "y" : undefined;
}

export async function askConfirm(host: Host, options: QuestionOptions<boolean>): Promise<boolean> {
  checkOptions("confirm", options, "boolean");
  return ask(host, {
    kind: "confirm",
    options,
    hints: () => [["left/right", "change"], ["y/n", "answer"], SUBMIT],
    parse: parseBoolean,
    format: wordFor,
    control({ submit, problem, previous }) {
      const locale = useLocale();
      const chosen = signal(previous ?? options.default ?? true);
      const choose = (answer: boolean): void => {
        chosen.value = answer;
        problem.value = undefined;
      };
      const onNamedKey = keyHandler({
        "left right up down space": () => choose(!chosen.value),
        enter: () => submit(chosen.value),
      });
      const onKey = (event: KeyEvent): unknown => {
        const answer = event.text.trim() === "" ? undefined : answerOf(event.text.toLowerCase(), locale);
        if (answer === undefined) return onNamedKey(event);
        event.preventDefault();
        choose(answer);
        return submit(answer);
      };
      const option = (answer: boolean): Child => (
        <Row
          columnGap={1}
          color={() => (chosen.value === answer ? undefined : "muted")}
          decorative
          onClick={() => submit(answer)}
        >
          <Text color={() => (chosen.value === answer ? "success" : undefined)}>
            {() => (chosen.value === answer ? "●" : "○")}
          </Text>
          <Text>{() => wordFor(answer, locale)}</Text>
        </Row>
      );
      return (
        <Row
          role="radiogroup"
          label={options.message}
          valueText={() => wordFor(chosen.value, locale)}
          focusable
          columnGap={1}
          defaults={{ onKey }}
        >
          {option(true)}
          <Text color="muted" decorative>
            /
          </Text>
          {option(false)}
        </Row>
      );
    },
  });
}
