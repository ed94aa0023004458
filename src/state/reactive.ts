import {
  computed as bareComputed,
  effect as bareEffect,
  type ReadonlySignal,
  Signal,
  untracked,
} from "@preact/signals-core";
import { type Failure, failIfItLasts } from "./failures.js";
import { reportUnawaited } from "./late-errors.js";
import { activeScope, type Controller, Scope } from "./scope.js";
import { explainCycle, hasSignalBrand, refuseForeignSignal } from "./signals.js";

export type { ReadonlySignal } from "@preact/signals-core";
export { batch, Signal, untracked } from "@preact/signals-core";
export { computed, signal } from "./signals.js";

/**
 * Any signal, writable or not. It has the members of `ReadonlySignal`. Every function has a `valueOf` too, which gives
 * `Object`, so TypeScript must be kept from inferring `T` from that member.
 */
export interface AnySignal<T> extends ReadonlySignal<T> {
  valueOf(): NoInfer<T>;
}

/** A plain value, a signal, or a function that reads signals. A prop of this type follows its changes. */
export type Reactive<T> = T | AnySignal<T> | (() => T);

/** A `Reactive` whose signal or function may give `undefined` while its data loads, as a resource's `data` does. */
export type Loadable<T> = T | AnySignal<T | undefined> | (() => T | undefined);

/**
 * The type of a prop for which a component takes more than its props type holds by default. `ListProps<T>` has the
 * `Basic` form of each such prop, which is the simpler for a wrapper to read. `ListProps<T, boolean>` has the `Full` form.
 */
export type Widened<Wide extends boolean, Basic, Full = Reactive<Basic>> = [Wide] extends [false] ? Basic : Full;

export const isReactive = (value: unknown): value is ReadonlySignal<unknown> | (() => unknown) =>
  typeof value === "function" || hasSignalBrand(value);

/** The scope of the watcher that is running. Unlike the active scope, it owns nothing that the watcher makes. */
let watching: Scope | undefined;

export const watchingScope = (): Scope | undefined => watching;

/** The present value of a reactive prop. Inside an effect or a function prop, this subscribes to it. */
export function read<T>(value: Reactive<T>): T {
  const current = typeof value === "function" ? (value as () => T)() : value instanceof Signal ? value.value : value;
  refuseForeignSignal(current);
  if (current instanceof Promise) reportUnawaited(watching ?? activeScope(), current);
  return current as T;
}

/** Lets each controller around a scope act on the latest writes, the outermost first. */
function catchUp(controller: Controller): void {
  if (controller.scope.controller) catchUp(controller.scope.controller);
  if (!controller.scope.disposed) controller.update();
}

/** This stands apart from `hasLeft`, which every effect calls, so that only a scope with a controller pays for a closure. */
const catchUpUntracked = (controller: Controller): void => untracked(() => catchUp(controller));

/**
 * The library runs effects in the order of the writes, so an effect can be due before the `Show` or `For` that is about
 * to remove it. Asking those first is what keeps a leaving view from reading data that has left.
 */
function hasLeft(scope: Scope): boolean {
  if (scope.controller) catchUpUntracked(scope.controller);
  return scope.disposed;
}

/** Runs `update` now and after each change to what it read, until the scope ends. Cheaper than `effect`: it owns nothing. */
export function watch(scope: Scope, update: () => void): void {
  let started = false;
  let failure: Failure | undefined;
  const stop = bareEffect(() => {
    if (started && hasLeft(scope)) return;
    started = true;
    if (failure) failure.withdrawn = true;
    const outer = watching;
    watching = scope;
    try {
      update();
    } catch (error) {
      failure = failIfItLasts(scope, error);
    } finally {
      watching = outer;
    }
  });
  scope.own(stop);
}

const NOTHING = Symbol("nothing");

/**
 * Like `watch`, for code that mounts and removes branches. `apply` gets each new result of `source`, with nothing
 * tracked. It gives the controller to the scopes that it makes, and then always runs before the effects in them.
 */
export function watchBranches<T>(
  scope: Scope,
  source: () => T,
  apply: (value: T, controller: Controller) => void,
): Controller {
  let applied: T | typeof NOTHING = NOTHING;
  // The library works out a computed signal before it runs the watcher, so this too must ask whether it has left.
  // Every effect inside the branches reads this, so it is a bare signal, which the development checks do not watch.
  const latest = bareComputed(() => (applied !== NOTHING && hasLeft(scope) ? applied : source()));
  const applyLatest = (): void => {
    const { value } = latest;
    if (value === applied) return;
    untracked(() => apply(value, controller));
    applied = value;
  };
  const controller: Controller = {
    scope,
    update() {
      try {
        applyLatest();
      } catch {
        // The watcher below is due as well. It meets the same error, and reports it.
      }
    },
  };
  watch(scope, applyLatest);
  return controller;
}

/**
 * Runs a function now, and again whenever a signal that it read changes. It may return a clean-up.
 * Inside a component it ends with the component. The returned function ends it sooner.
 */
export function effect(work: () => unknown): () => void {
  const owner = activeScope();
  let started = false;
  const stop = bareEffect(() => {
    if (started && owner && hasLeft(owner)) return;
    started = true;
    const run = new Scope(owner);
    try {
      const result = run.run(work);
      if (typeof result === "function") run.own(result as () => void);
      else if (result instanceof Promise) run.await(result);
    } catch (error) {
      if (!owner) throw explainCycle(error);
      failIfItLasts(owner, error);
    }
    // The library runs this with nothing tracked.
    return run.dispose.bind(run);
  });
  owner?.own(stop);
  return stop;
}
