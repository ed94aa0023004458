import { development } from "../state/development.js";
import { effect, type Reactive, read, untracked } from "../state/reactive.js";
import { Ambient, requireScope } from "../state/scope.js";

// Every runtime has these, though the language itself does not.
declare const performance: { now(): number };
declare function setTimeout(callback: () => void, ms: number): unknown;
declare function clearTimeout(timer: unknown): void;

/** An app's source of time. Tests give the app one that moves only when told to. */
export interface Clock {
  /** Milliseconds since some fixed moment. */
  now(): number;
  /** Calls back once after a delay. The returned function cancels the call. */
  after(ms: number, callback: () => void): () => void;
}

export const realClock: Clock = {
  now: () => performance.now(),
  after(ms, callback) {
    const timer = setTimeout(callback, ms);
    return () => clearTimeout(timer);
  },
};

export const ambientClock = new Ambient<Clock>();

/** The app's clock. What a callback of `after` throws, or rejects with, goes to the nearest error boundary. */
export function useClock(): Clock {
  const scope = requireScope("useClock");
  const clock = ambientClock.use("useClock");
  return { now: () => clock.now(), after: (ms, callback) => clock.after(ms, () => scope.guard(callback)) };
}

function useTimer(caller: string, callback: () => unknown, ms: Reactive<number | undefined>, repeats: boolean): void {
  const scope = requireScope(caller);
  const clock = ambientClock.use(caller);
  development.hooks?.functionRequired(caller, callback);
  effect(() => {
    const delay = read(ms);
    if (delay === undefined) return;
    if (!(delay >= 0 && delay < 2 ** 31)) throw new RangeError(`${caller} takes 0 to 2147483647 ms, not ${delay}.`);
    const fire = (): void => {
      // Set before the callback runs, which may end this timer.
      if (repeats) cancel = clock.after(Math.max(1, delay), fire);
      scope.guard(() => untracked(callback));
    };
    let cancel = clock.after(delay, fire);
    return () => cancel();
  });
}

/** Calls back every `ms` on the app's clock while the component is mounted. An undefined `ms` pauses it. */
export function useInterval(callback: () => unknown, ms: Reactive<number | undefined>): void {
  useTimer("useInterval", callback, ms, true);
}

/** Calls back once after `ms` on the app's clock, unless the component is removed first. A new `ms` starts it again. */
export function useTimeout(callback: () => unknown, ms: Reactive<number | undefined>): void {
  useTimer("useTimeout", callback, ms, false);
}
