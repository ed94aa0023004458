import {
  type Child,
  Column,
  type FocusEvent,
  keyHandler,
  type Locale,
  plainText,
  type Signal,
  signal,
  Text,
  useLocale,
  type View,
} from "../../core.js";
import { DEFAULT_LOCALE } from "../../view/locale/locale.js";
import type { FormSchema } from "../../widgets/form/standard-schema.js";
import { Unanswered } from "../errors.js";
import type { Draft, Host, Live, Turn } from "../host.js";
import { Line, MARKS, type Mark, Step } from "../look.js";
import { printPlain } from "../output/messages.js";
import { type Hint, Hints } from "./hints.js";

/** A string or an error refuses the answer with that message, and `false` with a general one. Anything else accepts it. */
type Verdict = string | Error | boolean | null | undefined;

/** Checks an answer: a function, which may be async, or a Standard Schema, such as one from zod. */
export type Validate<T> = ((value: T) => Verdict | void | Promise<Verdict | void>) | FormSchema;

/** The options that every question takes. */
export interface QuestionOptions<T> {
  /** The question. */
  message: string;
  /** What Enter alone gives, and the answer where there is nobody to ask. There is none by default. */
  default?: T;
  /** Refuses an answer with a message, which shows in place. Every answer is accepted by default. */
  validate?: Validate<T>;
}

/** Why something that the user gave is no answer. */
export class Refusal {
  constructor(readonly message: string) {}
}

/** What the control of a question is given. */
export interface Asking<T> {
  /** Validates an answer, and ends the question if it passes. */
  readonly submit: (answer: T | Refusal) => unknown;
  /** The message under the control. A control clears it when the user changes the answer. */
  readonly problem: Signal<string | undefined>;
  readonly live: Live<T>;
  /** What the user answered before going back. The control starts with it. */
  readonly previous: T | undefined;
}

/** What tells one kind of question from another. */
export interface Question<T> {
  /** The name of the function that asks it. */
  readonly kind: string;
  readonly options: QuestionOptions<T>;
  readonly draft?: Draft;
  /** The component under the message. */
  control(asking: Asking<T>): Child;
  hints(): readonly Hint[];
  /** The answer that a line of piped input stands for. */
  parse?(line: string, locale: Locale): T | Refusal | Promise<T | Refusal>;
  /** Reads an answer that takes several lines, in place of one line and `parse`. */
  read?(): Promise<T | Refusal>;
  /** The answer as its summary shows it. */
  format(answer: T, locale: Locale): string;
  /** The question's own rules, which come before `validate` and hold for a default too. */
  check?(answer: T, locale: Locale): string | undefined | Promise<string | undefined>;
}

type Problem = string | undefined;

/** Stays synchronous where it can, so that a key which follows Enter at once finds the question closed. */
const andThen = <A, B>(value: A | PromiseLike<A>, next: (value: A) => B | Promise<B>): B | Promise<B> =>
  typeof (value as PromiseLike<A>)?.then === "function" ? Promise.resolve(value).then(next) : next(value as A);

function validated<T>(validate: Validate<T> | undefined, answer: T, locale: Locale): Problem | Promise<Problem> {
  if (!validate) return undefined;
  if ("~standard" in validate) {
    return andThen(validate["~standard"].validate(answer), ({ issues }) =>
      issues?.[0] ? locale.word("formIssue", ({ message }) => message)(issues[0]) : undefined,
    );
  }
  return andThen(validate(answer), (verdict) => {
    if (verdict === false) return locale.word("invalidAnswer", "That answer is not valid.");
    return verdict instanceof Error ? verdict.message : typeof verdict === "string" && verdict ? verdict : undefined;
  });
}

function problemWith<T>(question: Question<T>, answer: T | Refusal, locale: Locale): Problem | Promise<Problem> {
  if (answer instanceof Refusal) return answer.message;
  return andThen(
    question.check?.(answer, locale),
    (problem: Problem) => problem ?? validated(question.options.validate, answer, locale),
  );
}

const oneLine = (text: string): string => plainText(text).replace(/\s*\n\s*/g, " ");

function Summary({
  mark,
  message,
  answer,
}: {
  mark: Mark;
  message: string;
  answer: (locale: Locale) => string;
}): Child {
  const locale = useLocale();
  const shown = (): string => oneLine(answer(locale));
  return <Step mark={mark} heading={[message, <Text color="muted">{() => shown() && ` · ${shown()}`}</Text>]} />;
}

const summaryOf = <T,>({ options, format }: Question<T>, answer: T): Child => (
  <Summary mark={MARKS.done} message={options.message} answer={(locale) => format(answer, locale)} />
);

interface AskedProps<T> extends Turn<T> {
  readonly question: Question<T>;
  readonly live: Live<T>;
  readonly isSpoken: boolean;
}

function Asked<T>({ question, live, isSpoken, previous, back }: AskedProps<T>): Child {
  const { message } = question.options;
  const locale = useLocale();
  const problem = signal<Problem>(undefined);
  const checking = signal(false);
  live.signal.addEventListener("abort", () => {
    live.reject(live.signal.reason, <Step mark={MARKS.cancelled} heading={message} />);
  });

  const submit = (answer: T | Refusal): unknown => {
    if (checking.value) return;
    const conclude = (found: Problem): void => {
      checking.value = false;
      problem.value = found;
      if (found === undefined) live.resolve(answer as T, summaryOf(question, answer as T));
    };
    const found = problemWith(question, answer, locale);
    if (!(found instanceof Promise)) return conclude(found);
    checking.value = true;
    problem.value = undefined;
    const work = found.then(conclude);
    live.holdKeys(work);
    return work;
  };

  const mark = (): Mark => (problem.value === undefined ? MARKS.active : MARKS.warning);
  const color = (): Mark["color"] => mark().color;
  const footer = (): Child => {
    if (problem.value !== undefined) {
      return (
        <Text role="alert" color="warning">
          {problem.value}
        </Text>
      );
    }
    if (checking.value) return <Text color="muted">{locale.word("checking", "Checking…")}</Text>;
    return (
      <Hints
        isSpoken={isSpoken}
        hints={() => (back && isAtFirst.value ? [...question.hints(), ["shift+tab", "back"]] : question.hints())}
      />
    );
  };
  /** Shift+Tab goes back from here. From a later field of a form, it moves to the field before. */
  let firstFocused: View | undefined;
  const isAtFirst = signal(true);
  const onFocus = ({ target }: FocusEvent): void => {
    if (!firstFocused?.mounted) firstFocused = target;
    isAtFirst.value = target === firstFocused;
  };
  const onKey = keyHandler({
    "shift+tab": ({ target }) => back !== undefined && target === firstFocused && !checking.value && back(live),
  });
  return (
    <Column flexShrink={0} onFocus={onFocus} onKey={onKey}>
      <Step mark={mark} rail={color} heading={message}>
        <question.control submit={submit} problem={problem} live={live} previous={previous} />
      </Step>
      <Line mark={() => ({ symbol: MARKS.end.symbol, color: color() })} rail="none">
        {footer}
      </Line>
    </Column>
  );
}

export const unanswered = (message: string): Unanswered =>
  new Unanswered(`"${oneLine(message)}" needs an answer, but there is no terminal, no piped line and no default.`);

export const refused = (message: string, problem: string): Unanswered =>
  new Unanswered(`The answer to "${oneLine(message)}" was refused: ${oneLine(problem)}`);

/** With nobody to ask, the answer is the next line of piped input, or else the default. */
async function readAnswer<T>(host: Host, { options, parse }: Question<T>): Promise<T | Refusal> {
  const line = await host.readLine();
  if (!line && options.default !== undefined) return options.default;
  if (line === undefined || !parse) throw unanswered(options.message);
  return parse(line, DEFAULT_LOCALE);
}

async function answerUnattended<T>(host: Host, question: Question<T>): Promise<T> {
  const answer = await (question.read?.() ?? readAnswer(host, question));
  const problem = await problemWith(question, answer, DEFAULT_LOCALE);
  if (problem !== undefined) throw refused(question.options.message, problem);
  const shown = oneLine(question.format(answer as T, DEFAULT_LOCALE));
  printPlain(host, question.options.message + (shown && ` · ${shown}`));
  return answer as T;
}

/** What clack and Inquirer call some options. In plain JavaScript, nothing else would tell that they have no effect. */
const FOREIGN_OPTIONS: Record<string, string> = {
  initialValue: '"default", or "initial" for text to edit',
  initialValues: '"default"',
  defaultValue: '"default"',
  choices: '"options"',
  source: '"options"',
  required: '"validate", or "min" in multiselect',
  directory: 'mode: "folder"',
  minDate: '"min"',
  maxDate: '"max"',
};

/** Throws unless a question was given the options that all of them need. `type` is that of its answer. */
export function checkOptions<T>(
  kind: string,
  options: QuestionOptions<T>,
  type?: "string" | "number" | "boolean",
): void {
  if (typeof options?.message !== "string") {
    throw new TypeError(`${kind} needs a message, as in ${kind}({ message: "Your question" }).`);
  }
  for (const [name, ours] of Object.entries(FOREIGN_OPTIONS)) {
    if (name in options) throw new TypeError(`Invalid options for "${options.message}": for "${name}", use ${ours}.`);
  }
  const { validate, default: fallback } = options;
  if (type && fallback !== undefined && typeof fallback !== type) {
    throw new TypeError(`Invalid default for "${options.message}": expected a ${type}.`);
  }
  if (validate !== undefined && typeof validate !== "function" && !("~standard" in Object(validate))) {
    throw new TypeError(`Invalid validate for "${options.message}": expected a function or a Standard Schema.`);
  }
}

/** Asks a question on a host, by keys if somebody is there. */
export function ask<T>(host: Host, question: Question<T>): Promise<T> {
  if (!host.interactive) return answerUnattended(host, question);
  const show = (turn: Turn<T>): Promise<T> =>
    host.show<T>((live) => <Asked question={question} live={live} isSpoken={host.spoken === true} {...turn} />, {
      isQuestion: true,
      draft: question.draft,
    });
  const name = `${question.kind} ${question.options.message}`;
  return host.group?.ask(name, (answer) => summaryOf(question, answer), show) ?? show({});
}
