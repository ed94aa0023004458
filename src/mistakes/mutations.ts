import { Signal } from "../state/reactive.js";
import type { Scope } from "../state/scope.js";
import type { AppChecks } from "./app-checks.js";
import { pastAccessors } from "./body-reads.js";
import { calls, locate, type Top, type Trace, trace } from "./call-site.js";

const IN_SIGNAL =
  "An array in a signal was changed in place, which the signal cannot notice, so no view is updated. Assign a new one, as in items.value = [...items.value, item].";
const PLAIN =
  "The array that is given here was changed in place, which no view can notice. Keep it in a signal, and assign a new one, as in items.value = [...items.value, item].";

/** A longer array is compared by its length alone. */
const MOST_ITEMS = 1000;
/** How many reads of one signal are looked at between two reviews. */
const MOST_READS = 20;
/** Only accessors lie between a read and its reader, and each further call on the stack takes time to capture. */
const READER_DEPTH = 4;

/** For each signal that a view follows, the checks of that view's app. */
const followers = new WeakMap<Signal, AppChecks>();
/** The arrays that a warning has named, so that the two checks below do not both speak of one. */
const named = new WeakSet<readonly unknown[]>();

/** A value that the app's code has taken out of a signal since the last review. */
interface Loan {
  readonly value: object;
  /** Gives the array in the value that has been changed since, if there is one. */
  readonly changedArray: () => readonly unknown[] | undefined;
  /** The last read before the change. */
  trace: Trace;
}

const loans = new WeakMap<Signal, { budget: number; loan?: Loan }>();

/** The value if it is an array, or else the arrays among its fields. Getters are not run. */
function arraysIn(value: object): unknown[][] {
  if (Array.isArray(value)) return [value];
  if (Object.getPrototypeOf(value) !== Object.prototype) return [];
  const names = Object.keys(value).slice(0, MOST_ITEMS);
  return names.map((name) => Object.getOwnPropertyDescriptor(value, name)?.value).filter(Array.isArray);
}

function changeFinder(arrays: readonly unknown[][], comparesItems: boolean): Loan["changedArray"] {
  const before = arrays.map((array) => ({
    array,
    length: array.length,
    items: comparesItems && array.length <= MOST_ITEMS ? array.slice() : [],
  }));
  return () =>
    before.find(
      ({ array, length, items }) => array.length !== length || items.some((item, at) => !Object.is(item, array[at])),
    )?.array;
}

export function noteFollowed(signal: Signal, checks: AppChecks): void {
  followers.set(signal, checks);
}

/**
 * Hears of a read that no view made, as in `items.value.push(item)`. Only in a handler does a new order count as a
 * change, since a computed signal that sorts its source in place still shows the right thing.
 */
export function noteTaken(signal: Signal, value: object, getter: Top, inHandler: boolean): void {
  const checks = followers.get(signal);
  if (!checks) return;
  const state = loans.get(signal) ?? { budget: MOST_READS };
  if (!loans.has(signal)) {
    loans.set(signal, state);
    checks.suspect(() => {
      const { loan } = state;
      state.budget = 0;
      const array = loan && signal.peek() === loan.value ? loan.changedArray() : undefined;
      loans.delete(signal);
      if (loan && array) {
        named.add(array);
        checks.report(locate(loan.trace), IN_SIGNAL);
      }
      return true;
    });
  }
  if (state.budget-- <= 0) return;
  const arrays = arraysIn(value);
  if (arrays.length === 0 || (state.loan?.value === value && state.loan.changedArray())) return;
  if (!pastAccessors(calls(getter, READER_DEPTH))[0]?.inApp) return;
  state.loan = { value, changedArray: changeFinder(arrays, inHandler), trace: trace(getter) };
}

/** Watches the items of a list for a change through some other reference, which no read of a signal gives away. */
export function watchItems(items: Signal | unknown[], checks: AppChecks, scope: Scope, given: Trace): void {
  const current = (): unknown => (items instanceof Signal ? items.peek() : items);
  let array = current();
  let length = Array.isArray(array) ? array.length : 0;
  checks.suspect(() => {
    // A read that gives the very line of the change is reviewed after this, so this waits for one more review.
    if (items instanceof Signal && loans.get(items)?.loan) return false;
    const now = current();
    if (!Array.isArray(now)) return false;
    const hasChanged = now === array && now.length !== length;
    [array, length] = [now, now.length];
    if (hasChanged && !named.has(now)) checks.report(locate(given), items instanceof Signal ? IN_SIGNAL : PLAIN);
    return hasChanged;
  }, scope);
}
