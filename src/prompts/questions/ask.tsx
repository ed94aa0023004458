import { type Child, Column, type Locale, plainText, type Signal, signal, Text, useLocale } from "../../core.js";
import { DEFAULT_LOCALE } from "../../view/locale/locale.js";
import type { FormSchema } from "../../widgets/form/standard-schema.js";
import { keyLabel } from "../../widgets/overlay/key-label.js";
import { Unanswered } from "../errors.js";
import type { Host, Live } from "../host.js";
import { Line, MARKS, type Mark, Step } from "../look.js";

/** A string or an error refuses the answer with that message, and `false` with a general one. Anything else accepts it. */
type Verdict = string | Error | boolean | null | undefined;

/** Checks an answer: a function, which may be async, or a Standard Schema, such as one from zod. */
export type Validate<T> = ((value: T) => Verdict | void | Promise<Verdict | void>) | FormSchema;

/** The options that every question takes. */
export interface QuestionOptions<T> {
  /** The question. */
  message: string;
  /** What Enter alone gives, and the answer where there is nobody to ask. There is none unless given. */
  default?: T;
  /** Refuses an answer with a message, which shows in place. Every answer is accepted unless given. */
  validate?: Validate<T>;
}

/** Why something that the user gave is no answer. */
export class Refusal {
  constructor(readonly message: string) {}
}

/** A key, as a chord or as several with "/" between them, and the name of what it does. */
export type Hint = readonly [keys: string, action: string];

/** What the control of a question is given. */
export interface Asking<T> {
  /** Validates an answer, and ends the question if it passes. */
  readonly submit: (answer: T | Refusal) => unknown;
  /** The message under the control. A control clears it when the user changes the answer. */
  readonly problem: Signal<string | undefined>;
  readonly live: Live<T>;
}

/** What tells one kind of question from another. */
export interface Question<T> {
  readonly options: QuestionOptions<T>;
  /** The component under the message. */
  control(asking: Asking<T>): Child;
  hints(locale: Locale): readonly Hint[];
  /** The answer that a line of piped input stands for. */
  parse(line: string, locale: Locale): T | Refusal | Promise<T | Refusal>;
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

function hintText(hints: readonly Hint[], locale: Locale): string {
  const label = (keys: string): string => keys.replace(/[^/]+/g, (chord) => keyLabel(chord, locale));
  // A hint is never wrapped in its middle.
  return hints.map(([keys, action]) => `${label(keys)} ${action}`.replaceAll(" ", "\u00a0")).join(" · ");
}

function Asked<T>({ question, live }: { question: Question<T>; live: Live<T> }): Child {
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
    const text = checking.value ? locale.word("checking", "Checking…") : hintText(question.hints(locale), locale);
    return <Text color="muted">{text}</Text>;
  };
  return (
    <Column flexShrink={0}>
      <Step mark={mark} rail={color} heading={message}>
        <question.control submit={submit} problem={problem} live={live} />
      </Step>
      <Line mark={() => ({ symbol: MARKS.end.symbol, color: color() })} rail="none">
        {footer}
      </Line>
    </Column>
  );
}

/** With nobody to ask, the answer is the next line of piped input, or else the default. */
async function answerUnattended<T>(host: Host, question: Question<T>): Promise<T> {
  const { message, default: fallback } = question.options;
  const name = `"${oneLine(message)}"`;
  const line = await host.readLine();
  if (line === undefined && fallback === undefined) {
    throw new Unanswered(`${name} needs an answer, but there is no terminal, no piped line and no default.`);
  }
  const answer = !line && fallback !== undefined ? fallback : await question.parse(line ?? "", DEFAULT_LOCALE);
  const problem = await problemWith(question, answer, DEFAULT_LOCALE);
  if (problem !== undefined) throw new Unanswered(`The answer to ${name} was refused: ${oneLine(problem)}`);
  host.print(summaryOf(question, answer as T));
  return answer as T;
}

/** Throws unless a question was given the options that all of them need. */
export function checkOptions<T>(kind: string, options: QuestionOptions<T>): void {
  if (typeof options?.message !== "string") {
    throw new TypeError(`${kind} needs a message, as in ${kind}({ message: "Your question" }).`);
  }
  const { validate } = options;
  if (validate !== undefined && typeof validate !== "function" && !("~standard" in Object(validate))) {
    throw new TypeError(`Invalid validate for "${options.message}": expected a function or a Standard Schema.`);
  }
}

/** Asks a question on a host, by keys if somebody is there. */
export function ask<T>(host: Host, question: Question<T>): Promise<T> {
  if (!host.interactive) return answerUnattended(host, question);
  return host.show<T>((live) => <Asked question={question} live={live} />, { isQuestion: true });
}
