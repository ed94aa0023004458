import {
  Box,
  type Child,
  Column,
  type Component,
  computed,
  createElement,
  For,
  Fragment,
  type ReadonlySignal,
  Row,
  read,
  Signal,
  Stack,
  signal,
  Text,
  untracked,
} from "../../core.js";
import { ScrollView } from "../scroll-view.js";

/*
 * JSX makes a new description each time it is evaluated, so a refreshed list of tabs brings new content for every tab.
 * Mounting all of it again would discard what the user was doing, and ignoring it would show old data. So each part of a
 * new description is compared with the one that is mounted, and only the parts that cannot be updated are mounted again.
 */

type Props = Record<string, unknown>;

interface Description {
  readonly type: Component<never>;
  readonly props: Props;
}

/** These follow a signal in any prop and among their children, so they can be updated in place. */
const BOXES = new Set<unknown>([Box, Row, Column, Stack, Text, Fragment]);
const CONTAINERS = new Set<unknown>([...BOXES, ScrollView]);

const isPlain = (value: unknown): value is Props =>
  Array.isArray(value) || (value instanceof Object && Object.getPrototypeOf(value) === Object.prototype);
const isDescription = (value: unknown): value is Description =>
  value instanceof Object && value.constructor === createElement(Fragment, null).constructor;
const isText = (value: unknown): boolean => ["string", "number", "bigint"].includes(typeof value);
const isScalar = (value: unknown): boolean => isText(value) || typeof value === "boolean";

function haveSameKeys(a: Props, b: Props): boolean {
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => Object.hasOwn(b, key));
}

/** Whether two values hold the same data. Two closures of one function count as the same. */
function isEquivalent(a: unknown, b: unknown, compared = new Map<unknown, unknown>()): boolean {
  if (Object.is(a, b) || (compared.has(a) && compared.get(a) === b)) return true;
  if (typeof a === "function" && typeof b === "function") return String(a) === String(b);
  if (a instanceof Date && b instanceof Date) return a.getTime() === b.getTime();
  if (isDescription(a) && isDescription(b)) return a.type === b.type && isEquivalent(a.props, b.props, compared);
  if (!isPlain(a) || !isPlain(b) || !haveSameKeys(a, b)) return false;
  compared.set(a, b);
  return Object.keys(a).every((key) => isEquivalent(a[key], b[key], compared));
}

/** Whether the views that `follow` made for one description can show another. */
function canBecome(mounted: unknown, next: unknown): boolean {
  if (!isDescription(mounted) || !isDescription(next)) return isEquivalent(mounted, next);
  const { type, props } = mounted;
  if (type !== next.type || !haveSameKeys(props, next.props)) return false;
  return Object.entries(props).every(([name, value]) => {
    const other = next.props[name];
    if (name === "children") return CONTAINERS.has(type) || canChildrenBecome(value, other);
    return isUpdatable(type, name, value) ? isScalar(other) : canBecome(value, other);
  });
}

const canChildrenBecome = (mounted: unknown, next: unknown): boolean =>
  Array.isArray(mounted) && Array.isArray(next)
    ? mounted.length === next.length && mounted.every((child, index) => canChildrenBecome(child, next[index]))
    : canBecome(mounted, next);

const isUpdatable = (type: unknown, name: string, value: unknown): boolean =>
  BOXES.has(type) && name !== "key" && isScalar(value);

/** A copy of a description whose text, styles and functions are those of the latest description. */
function follow(first: unknown, latest: () => unknown): unknown {
  if (typeof first === "function") {
    return new Proxy(first, { apply: (_, self, values) => Reflect.apply(latest() as () => unknown, self, values) });
  }
  if (!isDescription(first)) return first;
  const { type } = first;
  const props = Object.entries(first.props).map(([name, value]) => {
    const current = computed(() => (latest() as Description).props[name]);
    if (name !== "children")
      return [name, isUpdatable(type, name, value) ? current : follow(value, () => current.value)];
    if (!CONTAINERS.has(type)) return [name, followChildren(value, () => current.value)];
    return [name, <LiveContent content={current as ReadonlySignal<Child>} inText={type === Text} />];
  });
  return createElement(type, Object.fromEntries(props));
}

/** Any other component may look into its children, so they keep their shape. */
const followChildren = (first: unknown, latest: () => unknown): unknown =>
  Array.isArray(first)
    ? first.map((child, index) => followChildren(child, () => (latest() as unknown[])[index]))
    : follow(first, latest);

/** In a box, strings and the signals next to them make one line, so they must stay together. */
function joinLines(children: readonly Child[]): Child[] {
  const runs: Child[][] = [];
  const isInline = (child: Child): boolean => isText(child) || child instanceof Signal;
  for (const [index, child] of children.entries()) {
    if (isInline(child) && isInline(children[index - 1])) runs.at(-1)?.push(child);
    else runs.push([child]);
  }
  return runs.flatMap((run) => (run.length > 1 && run.some(isText) ? [<Text>{run}</Text>] : run));
}

function LiveList({ list, inText }: { list: () => readonly Child[]; inText: boolean }): Child {
  const keyOf = (child: Child, index: number): unknown =>
    isDescription(child) && child.props.key !== undefined ? `key ${String(child.props.key)}` : index;
  return (
    <For each={() => (inText ? list() : joinLines(list()))} key={keyOf}>
      {(child) => <LiveContent content={child} inText={inText} />}
    </For>
  );
}

/** Shows the latest of a series of descriptions, and keeps the views, with their state, of the parts that stay alike. */
export function LiveContent({ content, inText = false }: { content: ReadonlySignal<Child>; inText?: boolean }): Child {
  let mounted: { first: Child; given: Child; latest: Signal<Child>; view: Child } | undefined;
  return () => {
    const given = content.value;
    const next = read<Child>(given);
    // The app's own function or signal has changed, which mounts its result afresh as it does anywhere else.
    const isReplaced = mounted?.given === given && mounted?.latest.peek() !== next;
    const fits = Array.isArray(next)
      ? Array.isArray(mounted?.first)
      : isDescription(next) && canBecome(mounted?.first, next);
    if (mounted && fits && !isReplaced) {
      mounted.given = given;
      mounted.latest.value = next;
      return mounted.view;
    }
    const latest = signal(next);
    const view = Array.isArray(next) ? (
      <LiveList list={() => latest.value as Child[]} inText={inText} />
    ) : isDescription(next) ? (
      (untracked(() => follow(next, () => latest.value)) as Child)
    ) : (
      next
    );
    mounted = { first: next, given, latest, view };
    return view;
  };
}
