import { runBody } from "../../state/development.js";
import { guardBranch } from "../../state/failures.js";
import { keyFunction } from "../../state/item-key.js";
import {
  computed,
  isReactive,
  type Loadable,
  type ReadonlySignal,
  read,
  type Signal,
  signal,
  watchBranches,
} from "../../state/reactive.js";
import { type Controller, Scope } from "../../state/scope.js";
import { addNode, build, Primitive, type Site } from "../mount/build.js";
import type { Child } from "../mount/element.js";
import { matchKeys } from "../mount/match-keys.js";
import type { ViewNode } from "../tree/node.js";

interface CommonForProps<T> {
  /** The items. Replace the array to change them. A signal or function that gives `undefined` has none. */
  each: Loadable<readonly T[]>;
  /** Shown while there are no items. Nothing by default. */
  fallback?: Child;
}

/** The props of `For`. Without `key`, an item is its own key and a row gets it as it is. */
export interface ForProps<T> extends CommonForProps<T> {
  /** Gives each item's identity. By default, an item is its own identity. */
  key?: undefined;
  /** Makes the views of one item. It is called once for each item, and the index follows the item as it moves. */
  children: (item: T, index: ReadonlySignal<number>) => Child;
}

/** The props of `For` with a `key`. A row outlives changes to its item, and so gets a signal of it. */
export interface KeyedForProps<T> extends CommonForProps<T> {
  /**
   * Gives each item's identity, or names the field that holds it, so that a new object with the same key keeps the old
   * one's views.
   */
  key: ((item: T, index: number) => unknown) | (keyof NoInfer<T> & string);
  /** Makes the views of one item. It is called once for each key, with a signal of the latest item that has the key. */
  children: (item: ReadonlySignal<T>, index: ReadonlySignal<number>) => Child;
}

interface Entry {
  readonly node: ViewNode;
  readonly item: Signal<unknown> | undefined;
  /** Up to date only once `numbered` has been read. */
  position: number;
}

interface KeyedItems {
  readonly items: readonly unknown[];
  readonly keys: readonly unknown[];
}

const EMPTY = Symbol("fallback");

function mountFor(props: KeyedForProps<unknown>, site: Site): void {
  const list = addNode("group", site);
  const inside = { parent: list, component: site.component };
  const keyed = props.key !== undefined;
  const keyOf = keyFunction(props.key, "For");
  let keys: readonly unknown[] = [];
  let entries: Entry[] = [];
  // Few rows ask for their index, so the rows are counted only when one does.
  const reorders = signal(0);
  const numbered = computed(() => {
    for (const [position, entry] of entries.entries()) entry.position = position;
    return reorders.value;
  });

  const create = (position: number, value: unknown, key: unknown, controller: Controller, mayRetry: boolean): Entry => {
    const node = addNode("group", inside, new Scope(list.scope, controller));
    const entry = { node, item: keyed ? signal(value) : undefined, position };
    const index = computed(() => {
      void numbered.value;
      return entry.position;
    });
    const mount = (): void => {
      const child = key === EMPTY ? props.fallback : runBody(props.children, entry.item ?? (value as Signal), index);
      build(child, { parent: node, component: site.component });
    };
    // An id may be listed just before its record is stored, so a row that throws is mounted once more before it fails.
    const retry = (): void => {
      const at = entries.indexOf(entry);
      node.scope.dispose();
      entries[at] = create(at, entry.item ? entry.item.value : value, key, controller, false);
      list.children = entries.map((each) => each.node);
      list.tree.contentChanged(list);
    };
    guardBranch(node.scope, mount, mayRetry ? retry : undefined);
    return entry;
  };

  const readItems = (): KeyedItems => {
    const items = read<readonly unknown[] | undefined>(props.each) ?? (isReactive(props.each) ? [] : undefined);
    if (!Array.isArray(items)) throw new TypeError(`Invalid each on <For> in ${site.component}: expected an array.`);
    return { items, keys: items.length === 0 ? [EMPTY] : keyOf ? items.map(keyOf) : items.slice() };
  };

  const reconcile = ({ items, keys: next }: KeyedItems, controller: Controller): void => {
    const isUpdate = keys.length > 0;
    const { from, to, length, sources, unused } = matchKeys(keys, next);
    if (length < keys.length || length < next.length) {
      for (const index of unused) (entries[index] as Entry).node.scope.dispose();
      const others: Entry[] = [];
      const nodes: ViewNode[] = [];
      for (let at = 0; at < sources.length; at++) {
        const position = at < to ? at : at + length;
        const source = sources[at] as number;
        const entry =
          source < 0
            ? create(position, items[position], next[position], controller, isUpdate)
            : (entries[source] as Entry);
        others.push(entry);
        nodes.push(entry.node);
      }
      entries = others.slice(0, to).concat(entries.slice(from, from + length), others.slice(to));
      list.children = nodes.slice(0, to).concat(list.children.slice(from, from + length), nodes.slice(to));
      if (from !== to || length + unused.length < keys.length) reorders.value++;
      keys = next;
      list.tree.contentChanged(list);
    }
    if (keyed) for (const [at, { item }] of entries.entries()) (item as Signal).value = items[at];
  };

  list.scope.own(() => {
    for (const entry of entries) entry.node.scope.dispose();
  });
  watchBranches(list.scope, readItems, reconcile);
}

/** Mounts a row for each item. When the items change, rows are kept and moved by key, with their state and focus. */
export function For<T>(props: KeyedForProps<T>): Child;
export function For<T>(props: ForProps<T>): Child;
export function For<T>(props: ForProps<T> | KeyedForProps<T>): Child {
  return new Primitive((site) => mountFor(props as unknown as KeyedForProps<unknown>, site));
}
