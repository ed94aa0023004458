import { runBody } from "../../state/development.js";
import { reportLateError } from "../../state/late-errors.js";
import { computed, type Reactive, type ReadonlySignal, read, signal } from "../../state/reactive.js";
import { requireScope, type Scope } from "../../state/scope.js";
import { build, Primitive } from "../mount/build.js";
import { type Child, Element } from "../mount/element.js";

/** Calls `make` when it is mounted, so that what it reads is not tracked and what it starts ends with its branch. */
const deferred = (make: () => Child): Element => new Primitive((site) => build(make(), site));

/** The props of `Match`. */
export interface MatchProps<T> {
  /** The condition. The children are mounted while it is truthy. */
  when: Reactive<T | false | null | undefined>;
  /** A function is called once each time the branch appears, with a signal of the value. */
  children?: Exclude<Child, () => Child> | ((value: ReadonlySignal<T>) => Child);
}

/** The props of `Show`. */
export interface ShowProps<T> extends MatchProps<T> {
  /** Shown while `when` is falsy. Nothing by default. */
  fallback?: Child;
}

function branchOf<T>({ when, children }: MatchProps<T>): Child {
  if (typeof children !== "function") return children;
  // A function without a parameter is an ordinary reactive child.
  if (children.length === 0) return children as () => Child;
  return deferred(() => {
    // The branch never sees the falsy value that removes it.
    let last: T;
    const value = computed(() => {
      last = (read(when) || last) as T;
      return last;
    });
    return runBody(children, value);
  });
}

function firstOf(cases: readonly MatchProps<unknown>[], fallback: Child): Child {
  // Each is wrapped so that it is mounted afresh even where two cases have the same children.
  const branches = cases.map((match) => [branchOf(match)]);
  return new Primitive((site) => build(() => branches[cases.findIndex(({ when }) => read(when))] ?? fallback, site));
}

/** Mounts its children while `when` is truthy, and the fallback otherwise. */
export function Show<T>(props: ShowProps<T>): Child {
  return firstOf([props as MatchProps<unknown>], props.fallback);
}

/** One case of a `Switch`. */
export function Match<T>(_props: MatchProps<T>): Child {
  throw new TypeError("<Match> must be a direct child of <Switch>.");
}

/** The props of `Switch`. */
export interface SwitchProps {
  /** Shown while no case matches. Nothing by default. */
  fallback?: Child;
  /** The cases, each of which is a `Match`. */
  children?: Child;
}

/** Mounts the first `Match` whose `when` is truthy, or the fallback. */
export function Switch(props: SwitchProps): Child {
  const cases = ([props.children] as unknown[]).flat(2).filter(Boolean);
  const propsOf = (child: unknown): MatchProps<unknown> => {
    if (child instanceof Element && child.type === Match) return child.props as MatchProps<unknown>;
    throw new TypeError("Every child of <Switch> must be a <Match>.");
  };
  return firstOf(cases.map(propsOf), props.fallback);
}

/** The props of `ErrorBoundary`. */
export interface ErrorBoundaryProps {
  /** `retry` mounts the children again. */
  fallback: (error: Error, retry: () => void) => Child;
  /** The views whose errors are caught. */
  children?: Child;
}

export const asError = (thrown: unknown): Error =>
  thrown instanceof Error ? thrown : new Error(String(thrown), { cause: thrown });

/** Replaces its children with a fallback when one of their components, effects, timers or handlers throws. */
export function ErrorBoundary({ fallback, children }: ErrorBoundaryProps): Child {
  const failure = signal<Error | undefined>(undefined);
  const retry = (): void => {
    failure.value = undefined;
  };
  let owner: Scope;
  const attempt = new Primitive((site) => {
    const scope = requireScope("ErrorBoundary").child();
    scope.onError = (error) => {
      if (owner.disposed) reportLateError(owner, error);
      else failure.value = failure.peek() ?? asError(error);
    };
    scope.guard(() => build(children, site));
  });
  const current = (): Child => {
    const error = failure.value;
    return error ? deferred(() => fallback(error, retry)) : attempt;
  };
  return new Primitive((site) => {
    owner = requireScope("ErrorBoundary");
    build(current, site);
  });
}
