import { isWritable } from "../state/binding.js";
import type { Signal } from "../state/reactive.js";
import type { Scope } from "../state/scope.js";
import type { AppChecks } from "./app-checks.js";
import { type BodyCode, noteRead } from "./bodies.js";
import { type Call, calls, locate, type SourceLocation, type Top, type Trace, trace } from "./call-site.js";

const changed = (name: string | undefined): string =>
  `${name ? `${name}.value` : "A signal"} was read here as the component ran, and has changed since. A component runs only once, so the view keeps the old value. Pass the signal itself, as in {${name ?? "count"}}, or put the whole expression in a function: {() => …}. To read it once on purpose, use .peek().`;
const CONVERTED =
  "A signal is turned into a string or a number here, once, so the view will not follow it. Pass the signal itself, as in <Text>Count: {count}</Text>, or put the expression in a function: {() => …}.";
const UNBOUND =
  "This control gets the signal's present value, so it neither follows the signal nor writes to it. Pass the signal itself: value={name}, not value={name.value}. To give only a starting value, use .peek().";

/** Looking at the stack takes microseconds, so a body that reads in a long loop is followed only this far. */
const MOST_READS = 100;

const ACCESSOR = /^(get|value|get value|read)$/;
const CONVERSION = /(^|\.)(toString|valueOf|toJSON)$/;

interface Read {
  readonly signal: Signal;
  readonly value: unknown;
  readonly trace: Trace;
}

export const isBodyRunner = ({ name, inApp }: Call): boolean => !inApp && name.endsWith("runBody");

/** The calls of a read from the first that is not merely the way to a signal's value. */
export const pastAccessors = (stack: readonly Call[]): Call[] =>
  stack.filter(({ inApp, name }) => inApp || !ACCESSOR.test(name));

/** Whether the signal's value, or the member of it at the end of a path, differs from what was read. */
function hasChanged({ signal, value }: Read, path: readonly string[] = []): boolean {
  const part = (whole: unknown): unknown => path.reduce((holder, name) => Object(holder)[name], whole);
  try {
    return !Object.is(part(signal.peek()), part(value));
  } catch {
    // A computed signal that now throws is for its real readers to report.
    return false;
  }
}

/** A function prop follows what it reads, so its reads are not the line's. */
const withoutFunctionProps = (line: string): string => line.replace(/\{\(\)\s*=>[^}]*/g, "");

/** The name of the signal that a line reads, unless it reads several, or one that has no plain name. */
function onlySignalIn(line: string): string | undefined {
  const reads = withoutFunctionProps(line).matchAll(/([\w$.]*?)\.value\b/g);
  const names = new Set([...reads].map(([, name = ""]) => name.replace(/^\.{3}/, "")));
  const [name = ""] = names;
  return names.size === 1 && /^[\w$]/.test(name) && !/\b(read|peek)\(/.test(line) ? name : undefined;
}

/**
 * The members that a line takes from the values that it reads, so that `row.value.id` is no mistake while the id stays
 * the same. An empty path is the whole value. A line that only gives a new signal its first value takes nothing.
 */
function pathsUsed(line: string): string[][] {
  if (/^[^<]*\b(hotS|s)ignal(<.*>)?\([^<]*\.value\b[^<]*$/.test(line)) return [];
  const reads = withoutFunctionProps(line).matchAll(/\.value\b((?:\??\.[\w$]+(?![\w$(]))*)/g);
  const paths = [...reads].map(([, members = ""]) => members.match(/[\w$]+/g) ?? []);
  return paths.length > 0 ? paths : [[]];
}

/** Finds the signals that one run of a component reads where nothing can follow them. */
export class BodyReads {
  private reads: Read[] = [];
  private budget = MOST_READS;

  constructor(
    private readonly checks: AppChecks,
    private readonly scope: Scope,
    private readonly code: BodyCode,
  ) {}

  /**
   * A read counts if only the app's own functions lie between it and the start of the body. That leaves out `peek`,
   * `untracked`, effects, computed signals, and whatever a widget or a hook reads for itself.
   */
  note(signal: Signal, value: unknown, getter: Top): void {
    if (this.code.isApp === false || this.budget-- <= 0) return;
    const stack = pastAccessors(calls(getter));
    const isConverted = stack[0]?.inApp === false && CONVERSION.test(stack[0].name);
    const callers = stack.slice(isConverted ? 1 : 0);
    const start = callers.findIndex(isBodyRunner);
    this.code.isApp ??= callers[start - 1]?.inApp;
    if (start <= 0 || !callers.slice(0, start).every(({ inApp }) => inApp)) return;
    noteRead(this.code, this.checks);
    if (isConverted && !stack[0]?.name.endsWith("toJSON")) this.checks.report(locate(trace(getter)), CONVERTED);
    else this.reads.push({ signal, value, trace: trace(getter) });
  }

  /** Hears that a control was given a plain value, which is a mistake if that has just been taken out of a signal. */
  givenToControl(value: unknown): void {
    const read = this.reads.findLast((each) => Object.is(each.value, value));
    if (!read || !isWritable(read.signal)) return;
    this.reads = this.reads.filter((other) => other !== read);
    this.checks.report(locate(read.trace), UNBOUND);
  }

  finish(): void {
    // A body that changed the signal itself, as with `visits.value++`, read it in order to write it.
    for (const read of this.reads) if (!hasChanged(read)) this.awaitChange(read);
  }

  private awaitChange(read: Read): void {
    let place: SourceLocation | undefined;
    let paths: string[][] | undefined;
    this.checks.suspect(() => {
      if (!hasChanged(read)) return false;
      place ??= locate(read.trace);
      paths ??= place ? pathsUsed(this.checks.sourceAt(place)) : [];
      if (!paths.some((path) => hasChanged(read, path))) return paths.length === 0;
      this.checks.report(place, changed(place && onlySignalIn(this.checks.sourceAt(place))));
      return true;
    }, this.scope);
  }
}
