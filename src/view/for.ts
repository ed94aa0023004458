import { type Reactive, type ReadonlySignal, read, type Signal, signal, untracked, watch } from "../state/reactive.js";
import { Scope } from "../state/scope.js";
import { addNode, build, Primitive, type Site } from "./build.js";
import type { Child } from "./element.js";
import type { ViewNode } from "./node.js";

interface Common<T> {
  each: Reactive<readonly T[]>;
  /** Shown while there are no items. */
  fallback?: Child;
}

/** The props of `For`. Without `key`, an item is its own key and a row gets it as it is. */
export interface ForProps<T> extends Common<T> {
  key?: undefined;
  children: (item: T, index: ReadonlySignal<number>) => Child;
}

/** The props of `For` with a `key`. A row outlives changes to its item, and so gets a signal of it. */
export interface KeyedForProps<T> extends Common<T> {
  key: (item: T, index: number) => unknown;
  children: (item: ReadonlySignal<T>, index: ReadonlySignal<number>) => Child;
}

interface Entry {
  readonly node: ViewNode;
  readonly item: Signal<unknown> | undefined;
  readonly index: Signal<number>;
  position: number;
  readonly key: unknown;
}

const EMPTY = Symbol("fallback");

/** The old entry, if any, for each key. Those left over are removed. Only what is out of step goes through a map. */
function reuse(old: readonly Entry[], keys: readonly unknown[]): (Entry | undefined)[] {
  const start = Math.max(
    0,
    old.findIndex((entry) => entry.key === keys[0]),
  );
  let end = start;
  const found: (Entry | undefined)[] = [];
  for (let at = 0; at < keys.length; at++)
    found.push(end < old.length && old[end]?.key === keys[at] ? old[end++] : undefined);

  const spare = new Map<unknown, Entry[]>();
  for (const entry of old.slice(0, start).concat(old.slice(end)).reverse()) {
    if (!spare.get(entry.key)?.push(entry)) spare.set(entry.key, [entry]);
  }
  for (let at = 0; spare.size > 0 && at < keys.length; at++) found[at] ??= spare.get(keys[at])?.pop();
  for (const twins of spare.values()) for (const entry of twins) entry.node.scope.dispose();
  return found;
}

function mountFor(props: KeyedForProps<unknown>, site: Site): void {
  const list = addNode("group", site);
  const inside = { parent: list, component: site.component };
  let entries: Entry[] = [];

  const create = (key: unknown, value: unknown, position: number): Entry => {
    const node = new Scope(list.scope).run(() => addNode("group", inside));
    const item = props.key === undefined ? undefined : signal(value);
    const index = signal(position);
    node.scope.guard(() => {
      const child = key === EMPTY ? props.fallback : props.children(item ?? (value as Signal), index);
      build(child, { parent: node, component: site.component });
    });
    return { node, item, index, position, key };
  };

  const reconcile = (items: readonly unknown[]): void => {
    const keys = items.length === 0 ? [EMPTY] : props.key ? items.map(props.key) : items;
    const next = reuse(entries, keys);
    const nodes: ViewNode[] = [];
    let moved = next.length !== entries.length;
    for (let position = 0; position < next.length; position++) {
      const entry = next[position] ?? create(keys[position], items[position], position);
      if (entry.position !== position) entry.index.value = entry.position = position;
      if (entry.item) entry.item.value = items[position];
      moved ||= entry !== entries[position];
      next[position] = entry;
      nodes.push(entry.node);
    }
    entries = next as Entry[];
    if (!moved) return;
    list.children = nodes;
    list.tree.contentChanged(list);
  };

  list.scope.own(() => {
    for (const entry of entries) entry.node.scope.dispose();
  });
  watch(list.scope, () => {
    const items = read(props.each);
    if (!Array.isArray(items)) throw new TypeError(`Invalid each on <For> in ${site.component}: expected an array.`);
    untracked(() => reconcile(items));
  });
}

/** Mounts a row for each item. When the items change, rows are kept and moved by key, with their state and focus. */
export function For<T>(props: KeyedForProps<T>): Child;
export function For<T>(props: ForProps<T>): Child;
export function For<T>(props: ForProps<T> | KeyedForProps<T>): Child {
  return new Primitive((site) => mountFor(props as KeyedForProps<unknown>, site));
}
