import { effect as bareEffect, type ReadonlySignal, Signal, signal, untracked } from "@preact/signals-core";
import { activeScope, Scope } from "./scope.js";

export type { ReadonlySignal } from "@preact/signals-core";
export { batch, computed, Signal, signal, untracked } from "@preact/signals-core";

/** A plain value, a signal, or a function that reads signals. A prop of this type follows its changes. */
export type Reactive<T> = T | ReadonlySignal<T> | (() => T);

export const isReactive = (value: unknown): value is ReadonlySignal<unknown> | (() => unknown) =>
  typeof value === "function" || value instanceof Signal;

/** The present value of a reactive prop. Inside an effect or a function prop, this subscribes to it. */
export function read<T>(value: Reactive<T>): T {
  const current = typeof value === "function" ? (value as () => T)() : value instanceof Signal ? value.value : value;
  // No prop takes a promise, so nothing will await this one, and an unhandled rejection would end the process.
  if (current instanceof Promise) current.catch(() => {});
  return current as T;
}

/**
 * An effect can run just before the branch that holds it is removed, and trip over the very change that removes it.
 * So its error counts only if it is still mounted once the other effects of that change have run.
 */
function failIfItLasts(scope: Scope, error: unknown): void {
  const due = signal(false);
  bareEffect(function (this: { dispose(): void }) {
    if (!due.value) return;
    this.dispose();
    if (!scope.disposed) untracked(() => scope.fail(error));
  });
  try {
    due.value = true;
  } catch {
    // The error was a cycle of effects, and no signal can be written until that has unwound.
    void Promise.resolve().then(() => scope.disposed || scope.fail(error));
  }
}

/** Runs `update` now and after each change to what it read, until the scope ends. Cheaper than `effect`: it owns nothing. */
export function watch(scope: Scope, update: () => void): void {
  const stop = bareEffect(() => {
    try {
      update();
    } catch (error) {
      failIfItLasts(scope, error);
    }
  });
  scope.own(stop);
}

/**
 * Runs a function now, and again whenever a signal that it read changes. It may return a clean-up.
 * Inside a component it ends with the component. The returned function ends it sooner.
 */
export function effect(work: () => unknown): () => void {
  const owner = activeScope();
  const stop = bareEffect(() => {
    const run = new Scope(owner);
    try {
      const result = run.run(work);
      if (typeof result === "function") run.own(result as () => void);
      else if (result instanceof Promise) run.await(result);
    } catch (error) {
      if (!owner) throw error;
      failIfItLasts(owner, error);
    }
    // The library runs this with nothing tracked.
    return run.dispose.bind(run);
  });
  owner?.own(stop);
  return stop;
}
