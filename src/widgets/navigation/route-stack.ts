import { effect, type ReadonlySignal, signal, untracked } from "../../core.js";

/** A route's name, and its parameters if it has any. */
export type Destination<Routes> = {
  [Name in keyof Routes]: undefined extends Routes[Name]
    ? [name: Name, params?: Routes[Name]]
    : [name: Name, params: Routes[Name]];
}[keyof Routes];

/** One screen of the stack. */
export type Visit<Routes> = {
  [Name in keyof Routes]: { readonly name: Name; readonly params: Routes[Name] };
}[keyof Routes];

/** Moves between the screens of a navigator. */
export interface Navigation<Routes> {
  /** From the first screen to the one that shows. */
  readonly stack: ReadonlySignal<readonly Visit<Routes>[]>;
  push(...to: Destination<Routes>): void;
  /** Swaps the screen that shows for another. */
  replace(...to: Destination<Routes>): void;
  /** Starts again from one screen. */
  reset(...to: Destination<Routes>): void;
  /** Returns false on the first screen, which stays. */
  back(): boolean;
}

/** The screens of a route that goes are closed, unless that would leave nothing to show. */
export function routeStack<Routes>(
  routeNames: () => readonly string[],
  first: Destination<Routes>,
): Navigation<Routes> {
  const visit = ([name, params]: Destination<Routes>): Visit<Routes> => {
    const names = untracked(routeNames);
    if (names.includes(name as string)) return { name, params } as Visit<Routes>;
    throw new TypeError(`There is no route "${String(name)}". The routes are ${names.join(", ")}.`);
  };
  const stack = signal([visit(first)]);
  effect(() => {
    const names = routeNames();
    const left = stack.peek().filter(({ name }) => names.includes(name as string));
    if (left.length === stack.peek().length) return;
    if (left.length > 0) stack.value = left;
    else if (names.includes(first[0] as string)) stack.value = [visit(first)];
  });
  const keeping =
    (count: number | undefined) =>
    (...to: Destination<Routes>): void => {
      stack.value = [...stack.peek().slice(0, count), visit(to)];
    };
  return {
    stack,
    push: keeping(undefined),
    replace: keeping(-1),
    reset: keeping(0),
    back() {
      if (stack.peek().length === 1) return false;
      stack.value = stack.peek().slice(0, -1);
      return true;
    },
  };
}
