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
  /** The next entry with the same key. */
  twin: Entry | undefined;
  key: unknown;
  kept: boolean;
}

const EMPTY = Symbol("fallback");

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
    return { node, item, index, twin: undefined, key, kept: true };
  };

  const reconcile = (items: readonly unknown[]): void => {
    const byKey = new Map<unknown, Entry | undefined>();
    for (let position = entries.length - 1; position >= 0; position--) {
      const entry = entries[position] as Entry;
      entry.kept = false;
      entry.twin = byKey.get(entry.key);
      byKey.set(entry.key, entry);
    }
    const keys = items.length === 0 ? [EMPTY] : props.key ? items.map(props.key) : items;
    const reused = keys.map((key) => {
      const entry = byKey.get(key);
      if (!entry) return undefined;
      byKey.set(key, entry.twin);
      entry.twin = undefined;
      entry.kept = true;
      return entry;
    });
    const moved = reused.length !== entries.length || reused.some((entry, position) => entry !== entries[position]);
    for (const entry of entries) if (!entry.kept) entry.node.scope.dispose();

    entries = reused.map((entry, position) => {
      if (!entry) return create(keys[position], items[position], position);
      entry.index.value = position;
      if (entry.item) entry.item.value = items[position];
      return entry;
    });
    if (!moved) return;
    list.children = entries.map((entry) => entry.node);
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
