import { development } from "../../state/development.js";
import { isReactive, type ReadonlySignal } from "../../state/reactive.js";

/** Anything that can stand between tags. A signal or function is replaced whenever its value changes. */
export type Child =
  | Element
  | string
  | number
  | bigint
  | boolean
  | null
  | undefined
  | readonly Child[]
  | ReadonlySignal<Child>
  | (() => Child);

/** A function from props to views. It runs once for each place where it is mounted. */
export type Component<Props = Record<never, never>> = (props: Props) => Child;

/** What JSX evaluates to: a description, which does nothing until it is mounted and may be mounted many times. */
export class Element {
  constructor(
    readonly type: Component<never>,
    readonly props: object,
  ) {}
}

/** Describes a component with its props. This is what JSX compiles to. */
export function jsx<Props extends object>(type: Component<Props>, props: Props, key?: unknown): Element {
  if (typeof type !== "function") {
    if ((type as unknown) instanceof Element) {
      throw new TypeError("An element is used as a tag. Write {element} to show it, or make it a function.");
    }
    throw new TypeError(`<${String(type)}> is not a component. Use one such as Box or Text, and check its import.`);
  }
  const all = key === undefined ? props : { ...props, key };
  development.hooks?.elementMade(type, all);
  return new Element(type, all);
}

/** What can be run as an app: a component, as in `run(App)`, or an element, as in `run(<App name="Ada" />)`. */
export type AppRoot = Component | Element;

export const rootElement = (App: AppRoot): Element => (App instanceof Element ? App : jsx(App, {}));

/** Groups children without a box. */
export const Fragment = (props: {
  /** The views to group. */
  children?: Child;
}): Child => props.children;

const isChild = (value: unknown): boolean =>
  typeof value === "string" ||
  typeof value === "number" ||
  value instanceof Element ||
  Array.isArray(value) ||
  isReactive(value);

/**
 * Describes a component with its props and children, without JSX. In plain JavaScript the props may be left out.
 * Compilers also call this in place of `jsx` where a `key` follows a spread of props.
 */
export function createElement(type: Component<never>, props: object | null, ...children: unknown[]): Element {
  // Before other children, 0 or "" is what a failed condition such as `count && { … }` leaves of the props.
  if (isChild(props) && (props || children.length === 0)) return createElement(type, null, props, ...children);
  // Some compilers add these in development.
  const { __self, __source, ...given } = (props ?? {}) as Record<string, unknown>;
  if (children.length > 0) given.children = children.length === 1 ? children[0] : children;
  return jsx(type as Component<object>, given);
}
