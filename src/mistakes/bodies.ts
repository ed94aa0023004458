import type { AppChecks } from "./app-checks.js";

/**
 * What is known of one function's code. A closure that is made anew for each row has the same text each time, so it
 * is known by that text.
 */
export interface BodyCode {
  readonly text: string;
  /** Whether it is the app's, and not a widget's. It is unknown until the stack has been seen from inside it. */
  isApp?: boolean;
  /** Whether a run of it has returned something. */
  hasReturned?: boolean;
}

/** A look at the stack takes microseconds, so only an app's first runs of a body are looked at. More are, if it reads signals. */
const MOST_QUIET_RUNS = 20;
const MOST_RUNS = 1000;
const MOST_TEXTS = 5000;

const byFunction = new WeakMap<object, BodyCode>();
const byText = new Map<string, BodyCode>();
const runs = new WeakMap<AppChecks, Map<BodyCode, { all: number; quiet: number }>>();

export function codeOf(body: object): BodyCode {
  const known = byFunction.get(body);
  if (known) return known;
  const text = Function.prototype.toString.call(body);
  if (byText.size >= MOST_TEXTS) byText.clear();
  const code = byText.get(text) ?? { text };
  byText.set(text, code);
  byFunction.set(body, code);
  return code;
}

/** Counts a run of a body in an app, and tells whether to look at it. */
export function admitRun(code: BodyCode, checks: AppChecks): boolean {
  if (code.isApp === false) return false;
  const counts = runs.get(checks) ?? new Map();
  const count = counts.get(code) ?? { all: 0, quiet: 0 };
  runs.set(checks, counts.set(code, count));
  return ++count.all <= MOST_RUNS && ++count.quiet <= MOST_QUIET_RUNS;
}

/** Notes that a run of a body has read a signal. */
export function noteRead(code: BodyCode, checks: AppChecks): void {
  const count = runs.get(checks)?.get(code);
  if (count) count.quiet = 0;
}
