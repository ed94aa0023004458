import { type Child, signal } from "../../core.js";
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

/** A field has no box of its own, since the rail already marks it. */
export const BARE_FIELD = { paddingX: 0, background: "transparent", borderInlineStart: "none" } as const;

export const Field = (props: TextInputProps): Child => <TextInput {...BARE_FIELD} {...props} />;

export const SUBMIT: Hint = ["enter", "submit"];

/** What a summary shows of any password, so that it does not tell the length. */
export const MASK = "••••••••";

function askLine(host: Host, options: TextOptions, password: boolean): Promise<string> {
  const { message, default: fallback = "", initial = "" } = options;
  const format = (answer: string): string => (password && answer ? MASK : answer);
  return ask(host, {
    options,
    hints: () => [SUBMIT],
    parse: (line) => line,
    format,
    control: ({ submit, problem, previous }) => (
      <Field
        label={message}
        password={password}
        value={signal(previous ?? initial)}
        placeholder={options.placeholder ?? format(fallback)}
        onChange={() => (problem.value = undefined)}
        onSubmit={(text) => submit(text || fallback)}
      />
    ),
  });
}

export async function askText(host: Host, options: TextOptions): Promise<string> {
  checkOptions("text", options, "string");
  return askLine(host, options, false);
}

export async function askPassword(host: Host, options: QuestionOptions<string>): Promise<string> {
  checkOptions("password", options, "string");
  return askLine(host, options, true);
}
