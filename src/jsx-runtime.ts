import type { Child, Element as Description } from "./view/mount/element.js";

// A library that leaves a component's result to be inferred needs a name for `Element` in its own declarations.
export { type Element, Fragment, jsx, jsx as jsxDEV, jsx as jsxs } from "./view/mount/element.js";

/** The types that TypeScript checks JSX against. */
export declare namespace JSX {
  type Element = Description;
  type ElementType = (props: never) => Child;
  type IntrinsicElements = Record<never, never>;
  interface IntrinsicAttributes {
    /**
     * Unlike in React, an element needs no key, and a key keeps no state in a list. Use `For` with its own `key` for that.
     * Inside `Patch` or a row of a keyed list, a new key mounts the element again.
     */
    key?: unknown;
  }
  interface ElementChildrenAttribute {
    children: unknown;
  }
}
