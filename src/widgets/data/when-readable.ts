import { effect, untracked } from "../../core.js";

/**
 * Calls `act` with what `source` gives, now and after each change to what `source` read.
 *
 * `source` may throw between two writes of the app, as when a record has been deleted and its id not yet. That is
 * passed over here. The rows read the same data, and report the error if it is still there at the next frame.
 */
export function whenReadable<T>(source: () => T, act: (value: T) => unknown): void {
  effect(() => {
    let value: T;
    try {
      value = source();
    } catch {
      return undefined;
    }
    const result = untracked(() => act(value));
    // An effect would take a function for a clean-up, but a promise must reach it so that a rejection is reported.
    return result instanceof Promise ? result : undefined;
  });
}
