import { computed, type Reactive, type ReadonlySignal, read, untracked } from "../../core.js";

/** An array, or anything that gives an item by its index, so that a long list need not be made first. */
export interface Items<T> {
  readonly length: number;
  at(index: number): T | undefined;
}

/** What tells an item from the others when the items are replaced. */
export type KeyOf<T> = (item: T) => unknown;

export const itself = <T>(item: T): T => item;

/** The items of a widget, checked, and worked out once for all who read them. */
export function checkedItems<T>(items: Reactive<Items<T>>, kind: string): ReadonlySignal<Items<T>> {
  return computed(() => {
    const given = read(items);
    const isItems = typeof given === "object" && typeof given?.at === "function";
    if (isItems && Number.isSafeInteger(untracked(() => given.length))) return given;
    throw new TypeError(`Invalid items on <${kind}>: expected an array, or an object with length and at(index).`);
  });
}

/** The index of the match nearest to `from`, or -1. An item that moved a little is found at little cost. */
export function findNear<T>(items: Items<T>, from: number, matches: (item: T) => boolean): number {
  const { length } = items;
  const start = Math.max(0, Math.min(length - 1, from));
  for (let after = start, before = start - 1; after < length || before >= 0; after++, before--) {
    if (after < length && matches(items.at(after) as T)) return after;
    if (before >= 0 && matches(items.at(before) as T)) return before;
  }
  return -1;
}
