import { computed, type ReadonlySignal, type Signal, untracked } from "../../core.js";
import { findNear, type Items, itself, type KeyOf, reachIn } from "./items.js";
import { whenReadable } from "./when-readable.js";

interface Mark<T> {
  /** The object for this key among the latest items that had it. */
  readonly item: T;
  readonly key: unknown;
  /** Where it is in those items, or -1 while it is not among them. */
  readonly index: number;
}

/**
 * The marked items of a list. A mark belongs to a key, so it outlasts a filter or a closed branch that hides its item,
 * and `value` gets the new object when a refresh brings one. Make it while a component runs.
 */
export class Marks<T> {
  /** The marked items, as the current objects. */
  readonly items: ReadonlySignal<readonly T[]>;
  readonly keys: ReadonlySignal<ReadonlySet<unknown>>;
  private known = new Map<T, Mark<T>>();
  private searched: { items: Items<T>; length: number } | undefined;

  constructor(
    all: ReadonlySignal<Items<T>>,
    private readonly keyOf: KeyOf<T>,
    value: Signal<readonly T[]>,
    /** Where a new mark is likely to be. */
    private readonly near: () => number,
  ) {
    if (keyOf === itself) {
      this.items = value;
      this.keys = computed(() => new Set(value.value));
      return;
    }
    const marks = computed(() => this.locate(value.value, all.value));
    this.keys = computed(() => new Set(marks.value.map(({ key }) => key)));
    this.items = computed(() => {
      const isCurrent = marks.value.every(({ item }, at) => item === value.value[at]);
      return isCurrent ? value.value : marks.value.map(({ item }) => item);
    });
    whenReadable(
      () => this.items.value,
      (current) => {
        if (current !== value.value) value.value = current;
      },
    );
  }

  /** The marked items but for the one with an item's key. */
  without(item: T): T[] {
    const key = this.keyOf(item);
    return this.items.value.filter((other) => this.keyOfMarked(other) !== key);
  }

  /** The marked items that are among some items. */
  present(items: Items<T>): T[] {
    const absent = new Set(this.keys.value);
    for (let index = 0; index < items.length && absent.size > 0; index++)
      absent.delete(this.keyOf(items.at(index) as T));
    return this.items.value.filter((item) => !absent.has(this.keyOfMarked(item)));
  }

  /** The record of a marked item may have been deleted, so its key is not asked for again. */
  private keyOfMarked(item: T): unknown {
    return this.keyOf === itself ? item : this.known.get(item)?.key;
  }

  /** Finds each marked item among the items. One that has not moved, or has moved with all the rest, needs no search. */
  private locate(marked: readonly T[], items: Items<T>): Mark<T>[] {
    const { keyOf, searched } = this;
    const { length } = items;
    const isSame = searched?.items === items && searched.length === length;
    const growth = length - (searched?.length ?? 0);
    const sought = new Set<unknown>();
    let from: number | undefined;
    const guesses = marked.map((item): Mark<T> => {
      const old = this.known.get(item);
      if (old && isSame) return old;
      const key = old ? old.key : keyOf(item);
      for (const index of old && old.index >= 0 ? [old.index, old.index + growth] : []) {
        from ??= index;
        if (index < 0 || index >= length) continue;
        const there = items.at(index) as T;
        if (keyOf(there) === key) return { item: there, key, index };
      }
      sought.add(key);
      return { item: old?.item ?? item, key, index: -1 };
    });

    const found = new Map<unknown, Mark<T>>();
    const note = (item: T, index: number): boolean => {
      const key = keyOf(item);
      if (sought.delete(key)) found.set(key, { item, key, index });
      return sought.size === 0;
    };
    if (sought.size > 0) findNear(items, from ?? untracked(this.near), note, reachIn(items) + sought.size);
    const marks = guesses.map((guess) => found.get(guess.key) ?? guess);

    // Both the object that `value` has and the one that it is about to get are remembered.
    this.known = new Map();
    for (const [at, mark] of marks.entries()) this.known.set(marked[at] as T, mark).set(mark.item, mark);
    this.searched = { items, length };
    return marks;
  }
}
