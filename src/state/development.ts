import type { Scope } from "./scope.js";

/** The points at which the engine lets the checks in `src/mistakes` watch an app. None of them changes what it does. */
export interface DevelopmentHooks {
  /** Runs a function that describes views and is called only once: a component, or the child function of `For` or `Show`. */
  runBody<Result>(body: (...parameters: never[]) => Result, parameters: readonly unknown[]): Result;
  /** Runs an event handler that belongs to a scope. */
  runHandler(scope: Scope, call: () => unknown): unknown;
  elementMade(type: unknown, props: object): void;
  scopeRequired(caller: string, scope: Scope): void;
  /** Hears what a hook was given where it takes a function. */
  functionRequired(caller: string, given: unknown): void;
  keysParsed(source: string): void;
  /** Hears whether what `useLayer` has just mounted takes room among the app's views, where it should lie over them. */
  layerMounted(scope: Scope, isInFlow: boolean): void;
}

interface Development {
  /** Present only while the test harness or `triptych dev` runs an app. */
  hooks: DevelopmentHooks | undefined;
  /** Under `triptych dev`, for each element of the app, a function that hears of an error in mounting it. */
  errorListeners?: WeakMap<object, ((error: unknown) => void) | undefined>;
}

export const development: Development = { hooks: undefined };

/** Calls a function that describes views and never runs again, so that nothing follows the signals that it reads. */
export function runBody<A, B, Result>(body: (first: A, second: B) => Result, first: A, second?: B): Result {
  const { hooks } = development;
  if (hooks) return hooks.runBody(body, second === undefined ? [first] : [first, second]);
  return second === undefined ? (body as (first: A) => Result)(first) : body(first, second);
}
