import { Computed, type ReadonlySignal, Signal, type SignalOptions } from "@preact/signals-core";

/* The signals library says little when it is misused. This file makes its signals, and errors that name the cause. */

class WritableSignal<T> extends Signal<T> {}

class ComputedSignal<T> extends Computed<T> {
  override get value(): T {
    return super.value;
  }

  override set value(_: T) {
    throw new TypeError(
      "A computed signal is read-only. Write to the signal that it is computed from, or make it with binding(get, set).",
    );
  }
}

/** The library's own `value` accessors cannot be replaced, so the development checks observe reads on these classes. */
export const SIGNAL_CLASSES = [WritableSignal, ComputedSignal];

/** A value that can change. Whatever reads its `value` in an effect, a computed signal or a function prop follows it. */
export function signal<T>(value: T, options?: SignalOptions<T>): Signal<T>;
export function signal<T = undefined>(): Signal<T | undefined>;
export function signal<T>(value?: T, options?: SignalOptions<T>): Signal<T> {
  return new WritableSignal(value, options);
}

/** A read-only signal whose value is what a function gives. It runs again only after a signal that it read has changed. */
export function computed<T>(fn: () => T, options?: SignalOptions<T>): ReadonlySignal<T> {
  return new ComputedSignal(fn, options);
}

/** Whether the `value` of a prototype has a setter only in order to refuse the write. */
export const refusesWrites = (prototype: object): boolean => prototype === ComputedSignal.prototype;

/** Every copy of the library marks its signals with this. */
const BRAND = /* @__PURE__ */ Symbol.for("preact-signals");

/** Whether a value is a signal of any copy of the library. */
export const hasSignalBrand = (value: unknown): boolean =>
  typeof value === "object" && value !== null && (value as { brand?: unknown }).brand === BRAND;

/** Each copy of the library tracks only its own signals, so a view could never follow one from another copy. */
export function refuseForeignSignal(value: unknown): void {
  if (!hasSignalBrand(value) || value instanceof Signal) return;
  throw new TypeError(
    'This signal comes from a second copy of @preact/signals-core, so its changes cannot be followed. Import signal from "triptych-ui", or leave one copy with "npm dedupe".',
  );
}

/** Gives the library's bare "Cycle detected" a cause and a mend. Any other error is returned as it is. */
export function explainCycle(error: unknown): unknown {
  if (!(error instanceof Error) || error.message !== "Cycle detected") return error;
  const { message, stack } = error;
  error.message = `${message}: an effect writes to a signal that it also reads, and so loops for ever, or a computed signal reads itself. Read that signal with .peek(), or derive the value with computed().`;
  if (stack) error.stack = stack.replace(message, error.message);
  return error;
}
