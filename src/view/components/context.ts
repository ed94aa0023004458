import { requireScope } from "../../state/scope.js";
import { build, Primitive } from "../mount/build.js";
import type { Child, Component } from "../mount/element.js";

/** A value that a component hands to everything inside it. To let it change, make it a signal. */
export interface Context<T> {
  readonly Provider: Component<{
    /** What `useContext` gives inside. */
    value: T;
    /** The views that get the value. */
    children?: Child;
  }>;
  readonly fallback: T;
}

/** Makes a context. `fallback` is its value where there is no provider. */
export function createContext<T>(fallback: T): Context<T> {
  const context: Context<T> = {
    fallback,
    Provider: ({ value, children }) =>
      new Primitive((site) => {
        const scope = requireScope("A provider").child();
        scope.provide(context, value);
        scope.run(() => build(children, site));
      }),
  };
  return context;
}

/** The value of the nearest provider around the calling component. */
export function useContext<T>(context: Context<T>): T {
  return requireScope("useContext").lookUp(context, context.fallback) as T;
}
