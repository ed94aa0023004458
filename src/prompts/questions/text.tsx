import { type Child, type KeyEvent, Row, signal } from "../../core.js";
import { type TextFieldProps, useField } from "../../widgets/input/field.js";
import type { Host } from "../host.js";
import { ask, checkOptions, type QuestionOptions } from "./ask.js";
import type { Hint } from "./hints.js";

/** The options of `text`. */
export interface TextOptions extends QuestionOptions<string> {
  /** Shown while nothing is typed. By default, the question's default answer is shown. */
  placeholder?: string;
  /** Text that the field starts with, for the user to edit. It starts empty by default. */
  initial?: string;
}

/** A field has no box of its own, since the rail already marks it. */
export const BARE_FIELD = { paddingX: 0, background: "transparent", borderInlineStart: "none" } as const;

interface FieldProps extends TextFieldProps {
  onSubmit: (text: string) => unknown;
  after?: Child;
}

/** One line that wraps. It is a `TextInput` without suggestions, whose list would double what the first prompt loads. */
export function Field({ onSubmit, after, ...props }: FieldProps): Child {
  const field = useField({ ...BARE_FIELD, ...props }, { multiline: false, wraps: () => true, reportsChanges: true });
  const onKey = (event: KeyEvent): unknown => {
    if (event.key !== "enter") return field.onKey(event);
    event.preventDefault();
    return onSubmit(field.submit());
  };
  return (
    <Row {...field.rest} defaults={field.rootDefaults({ kind: "TextInput", height: "max-content", onKey })}>
      {field.surface({ width: 1, height: () => field.viewport.rowCount(0), flexGrow: 1 })}
      {after}
    </Row>
  );
}

export const SUBMIT: Hint = ["enter", "submit"];

/** What a summary shows of any password, so that it does not tell the length. */
export const MASK = "••••••••";

function askLine(host: Host, options: TextOptions, password: boolean): Promise<string> {
  const { message, default: fallback = "", initial = "" } = options;
  const format = (answer: string): string => (password && answer ? MASK : answer);
  const { placeholder = format(fallback) } = options;
  return ask(host, {
    kind: password ? "password" : "text",
    options,
    draft: initial === "" ? { message, placeholder } : undefined,
    hints: () => [SUBMIT],
    parse: (line) => line,
    format,
    control: ({ submit, problem, previous }) => (
      <Field
        label={message}
        secret={password}
        value={signal(previous ?? initial)}
        placeholder={placeholder}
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
