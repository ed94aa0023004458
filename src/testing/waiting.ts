import timers from "node:timers";
import type { Driver } from "./driver.js";

// Taken now, so that waiting still works in a test that has faked the timers.
const { setTimeout, clearTimeout, setImmediate } = timers;

/** The options of `idle` and `waitFor`. */
export interface WaitOptions {
  /** In real milliseconds. 4000 by default, which is less than test runners allow a test. */
  timeout?: number;
}

const POLL_MS = 5;

/** Repeats a step until it gives true, and then gives true. It gives false once the time is up, even in mid step. */
async function repeat(step: () => Promise<boolean>, timeout: number): Promise<boolean> {
  if (!(timeout >= 0 && timeout < 2 ** 31)) throw new RangeError(`timeout must be 0 to 2147483647 ms, not ${timeout}.`);
  let timer: NodeJS.Timeout | undefined;
  const expiry = new Promise<undefined>((resolve) => {
    timer = setTimeout(() => resolve(undefined), timeout);
  });
  try {
    for (;;) {
      const done = await Promise.race([expiry, step()]);
      if (done !== false) return done === true;
      await new Promise<void>((resolve) => setTimeout(resolve, POLL_MS));
    }
  } finally {
    clearTimeout(timer);
  }
}

export async function idle(ui: Driver, { timeout = 4000 }: WaitOptions = {}): Promise<void> {
  const isIdle = async (): Promise<boolean> => {
    // Drawing can mount a view that starts more work, so the app is idle only after a turn in which nothing is drawn.
    let drew = false;
    const watcher = (): void => {
      drew = true;
    };
    ui.watchers.add(watcher);
    await new Promise<void>((resolve) => setImmediate(resolve));
    ui.flush();
    ui.watchers.delete(watcher);
    return ui.exited !== undefined || (!drew && ui.work.size === 0 && !ui.loads.pending);
  };
  if (await repeat(isIdle, timeout)) return;
  throw ui.failure(
    `The app is still busy after ${timeout} ms. If it is waiting for its clock or for input, use advance or waitFor.`,
  );
}

/** A test runner prints an error and then its cause, so only the outer one keeps its picture of the screen. */
function dropScreen(error: Error): void {
  const [screen] = / The screen is:\n.*/s.exec(error.message) ?? [];
  if (!screen) return;
  error.stack = error.stack?.replace(screen, "");
  error.message = error.message.replace(screen, "");
}

export async function waitFor<T>(
  ui: Driver,
  check: () => T | Promise<T>,
  { timeout = 4000 }: WaitOptions = {},
): Promise<T> {
  let result: T | undefined;
  let cause: unknown;
  const passes = async (): Promise<boolean> => {
    ui.flush();
    try {
      result = await check();
      cause = undefined;
      return result !== false;
    } catch (error) {
      cause = error;
      return false;
    }
  };
  if (await repeat(passes, timeout)) return result as T;
  if (cause instanceof Error) dropScreen(cause);
  const reason = cause instanceof Error ? cause.message : "The check did not pass.";
  throw ui.failure(`Gave up after ${timeout} ms. ${reason}`, { cause });
}
