import type { Items, KeyOf } from "./items.js";

/** Where a row is in a tree. */
export interface TreePosition<T> {
  readonly item: T;
  readonly depth: number;
  /** The row of its parent, or -1. */
  readonly parent: number;
}

/** The roots, or the children of one open item, and how many of them have been listed. */
interface Level<T> {
  readonly items: Items<T>;
  readonly parent: number;
  readonly parentKey: unknown;
  next: number;
}

/** The rows of a tree, found by index. While no item is open, the roots are not read. */
export class Outline<T> implements Items<T> {
  readonly length: number;
  /** Whether every row can be read at no cost to the app. */
  readonly inMemory: boolean;
  private readonly places: TreePosition<T>[] | undefined;
  /** The key of each open item, by its row. */
  private readonly openKeys = new Map<number, unknown>();

  constructor(
    private readonly roots: Items<T>,
    open: ReadonlySet<unknown>,
    private readonly keyOf: KeyOf<T>,
    childrenOf: (item: T, key: unknown) => Items<T> | undefined,
  ) {
    this.places = open.size > 0 ? this.walk(open, childrenOf) : undefined;
    this.length = (this.places ?? roots).length;
    this.inMemory = Array.isArray(this.places ?? roots);
  }

  at(row: number): T | undefined {
    return this.placeOf(row)?.item;
  }

  placeOf(row: number): TreePosition<T> | undefined {
    if (row < 0 || row >= this.length) return undefined;
    return this.places ? this.places[row] : { item: this.roots.at(row) as T, depth: 0, parent: -1 };
  }

  /** The keys of the items around a row, from its parent outwards. */
  ancestorKeys(row: number): unknown[] {
    const ancestors: unknown[] = [];
    for (let at = this.places?.[row]?.parent ?? -1; at >= 0; at = this.places?.[at]?.parent ?? -1) {
      ancestors.push(this.openKeys.get(at));
    }
    return ancestors;
  }

  /** It keeps a stack of its own, since a tree may be far deeper than the call stack. */
  private walk(
    open: ReadonlySet<unknown>,
    childrenOf: (item: T, key: unknown) => Items<T> | undefined,
  ): TreePosition<T>[] {
    const places: TreePosition<T>[] = [];
    const levels: Level<T>[] = [{ items: this.roots, parent: -1, parentKey: undefined, next: 0 }];
    const ancestors = new Set<unknown>();
    for (let level = levels.at(-1); level; level = levels.at(-1)) {
      if (level.next >= level.items.length) {
        ancestors.delete(level.parentKey);
        levels.pop();
        continue;
      }
      const item = level.items.at(level.next++) as T;
      const row = places.push({ item, depth: levels.length - 1, parent: level.parent }) - 1;
      const key = this.keyOf(item);
      // An item that holds itself, as a link in a file system can, would open without end.
      const children = open.has(key) && !ancestors.has(key) ? childrenOf(item, key) : undefined;
      if (!children) continue;
      ancestors.add(key);
      this.openKeys.set(row, key);
      levels.push({ items: children, parent: row, parentKey: key, next: 0 });
    }
    return places;
  }
}
