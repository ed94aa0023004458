import { type Child, type Component, createElement, Fragment, Patch, read } from "../../core.js";

type Props = Record<string, unknown>;

interface Description {
  readonly type: Component<never>;
  readonly props: Props;
}

const isDescription = (value: unknown): value is Description =>
  value instanceof Object && value.constructor === createElement(Fragment, null).constructor;
const isPlain = (value: unknown): value is Props =>
  Array.isArray(value) || (value instanceof Object && Object.getPrototypeOf(value) === Object.prototype);

/** Whether two values hold the same data, where two closures of one function count as the same. */
function isAlike(a: unknown, b: unknown, compared = new Map<unknown, unknown>()): boolean {
  if (Object.is(a, b) || (compared.has(a) && compared.get(a) === b)) return true;
  if (typeof a === "function" && typeof b === "function") return String(a) === String(b);
  if (isDescription(a) && isDescription(b)) return a.type === b.type && isAlike(a.props, b.props, compared);
  if (!isPlain(a) || !isPlain(b) || Object.keys(a).length !== Object.keys(b).length) return false;
  compared.set(a, b);
  return Object.keys(a).every((key) => isAlike(a[key], b[key], compared));
}

/** `Patch` hands these over to a mounted component by itself: handlers, refs, and functions that give a live value. */
const isPatched = (name: string, value: unknown): boolean =>
  typeof value === "function" && (value.length === 0 || /^on[A-Z]|^ref$|Ref$/.test(name));

/** The next description, with the earlier closures in each component whose props differ in nothing else. */
function withEarlierClosures(earlier: unknown, next: unknown): unknown {
  if (earlier === next) return next;
  if (Array.isArray(earlier) && Array.isArray(next))
    return next.map((child, index) => withEarlierClosures(earlier[index], child));
  if (!isDescription(earlier) || !isDescription(next) || earlier.type !== next.type) return next;
  const { children } = next.props;
  const holdsViews = isDescription(children) || Array.isArray(children);
  const props = { ...next.props };
  const plain = Object.keys(props).filter(
    (name) => !isPatched(name, props[name]) && !(holdsViews && name === "children"),
  );
  if (plain.every((name) => isAlike(earlier.props[name], props[name]))) {
    for (const name of plain) props[name] = earlier.props[name];
  }
  if (holdsViews) props.children = withEarlierClosures(earlier.props.children, children);
  return createElement(next.type, props);
}

/**
 * Shows the latest content of a tab. A refresh of the tabs, as for a count in a label, makes every inline function anew,
 * such as the rows and the `key` of a `List`. That alone must not remount the list and lose the user's place in it.
 */
export function PageContent({ content }: { content: () => Child }): Child {
  let shown: Child;
  const describe = (next: Child): Child => {
    shown = withEarlierClosures(shown, read<Child>(next)) as Child;
    return shown;
  };
  return <Patch value={content}>{describe}</Patch>;
}
