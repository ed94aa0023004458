import { type Child, type Locale, signal } from "../../core.js";
import { TextInput, type TextInputProps } from "../../widgets/input/text-input.js";
import type { Host } from "../host.js";
import { ask, checkOptions, type Hint, type QuestionOptions } from "./ask.js";

/** The options of `text`. */
export interface TextOptions extends QuestionOptions<string> {
  /** Shown while nothing is typed. It is the default unless given. */
  placeholder?: string;
  /** Text that the field starts with, for the user to edit. It starts empty unless given. */
  initial?: string;
}

/** A field with no box of its own, since the rail already marks it. */
export const BARE_FIELD = { paddingX: 0, background: "transparent", borderInlineStart: "none" } as const;

export function Field(props: TextInputProps): Child {
  return <TextInput {...BARE_FIELD} {...props} />;
}

export const submitHint = (locale: Locale): Hint => ["enter", locale.word("promptKeys", {}).submit ?? "submit"];

export async function askText(host: Host, options: TextOptions): Promise<string> {
  checkOptions("text", options);
  const { message, default: fallback = "", placeholder = fallback, initial = "" } = options;
  return ask(host, {
    options,
    hints: (locale) => [submitHint(locale)],
    parse: (line) => line,
    format: (answer) => answer,
    control: ({ submit, problem }) => (
      <Field
        label={message}
        value={signal(initial)}
        placeholder={placeholder}
        onChange={() => (problem.value = undefined)}
        onSubmit={(text) => submit(text || fallback)}
      />
    ),
  });
}
