import { clamp, computed, type Loadable, type ReadonlySignal, read, untracked } from "../../core.js";

/** An array, or anything that gives an item by its index, so that a long list need not be made first. */
export interface Items<T> {
  readonly length: number;
  at(index: number): T | undefined;
}

/** What tells an item from the others when the items are replaced. */
export type KeyOf<T> = (item: T) => unknown;

export const itself = <T>(item: T): T => item;

/** Items that change in place: they leave at the front and come at the end, and only the last is ever altered, unless they are strings. */
interface Queue<T> extends Items<T> {
  /** How many have ever left. */
  readonly dropped: number;
}

export const droppedFrom = (items: Items<unknown>): number | undefined => (items as Partial<Queue<unknown>>).dropped;

const NONE: Items<never> = [];

/** The items of a widget, checked, and worked out once for all who read them. Data that has yet to come is no items. */
export function checkedItems<T>(items: Loadable<Items<T>>, kind: string): ReadonlySignal<Items<T>> {
  return computed(() => {
    const given = read<Items<T> | undefined>(items);
    const isLive = given !== items;
    if (isLive && (given === undefined || given === null)) return NONE;
    if (typeof given === "object" && typeof given?.at === "function") {
      const length = untracked(() => given.length);
      if (Number.isSafeInteger(length) && length >= 0) return given;
      if (Number.isNaN(length) || length < 0 || (isLive && length === undefined)) return NONE;
    }
    const mend = "reload" in Object(given) ? " Pass the resource's data." : "";
    throw new TypeError(
      `Invalid items on <${kind}>: expected an array, or an object with length and at(index).${mend}`,
    );
  });
}

/**
 * The index of the match nearest to `from`, or -1. It looks no further than `reach` either way. An item that moved a
 * little is found at little cost.
 */
export function findNear<T>(
  items: Items<T>,
  from: number,
  matches: (item: T, index: number) => boolean,
  reach = Infinity,
): number {
  const { length } = items;
  const start = clamp(from, 0, Math.max(0, length - 1));
  const end = Math.min(length, start + reach);
  const first = Math.max(0, start - reach);
  for (let after = start, before = start - 1; after < end || before >= first; after++, before--) {
    if (after < end && matches(items.at(after) as T, after)) return after;
    if (before >= first && matches(items.at(before) as T, before)) return before;
  }
  return -1;
}

/** Items that are not an array may be made or fetched as they are read, and may number billions. */
const LAZY_REACH = 10_000;

/** How far to look for an item that is not the cursor's: through all that is in memory, and a limited way otherwise. */
export const reachIn = (items: Items<unknown>): number =>
  Array.isArray(items) || (items as { inMemory?: boolean }).inMemory === true ? Infinity : LAZY_REACH;

/** How many items on each side of one that has gone are looked for among the new items. */
const NEIGHBOURS = 1000;

/** The index of the item that takes the place of one that has gone: what replaced it, or the next, or else the last. */
export function successor<T>(old: Items<T>, index: number, items: Items<T>, keyOf: KeyOf<T>): number {
  const oldIndexOf = new Map<unknown, number>();
  const remember = (item: T, at: number): boolean => {
    try {
      const key = keyOf(item);
      if (!oldIndexOf.has(key)) oldIndexOf.set(key, at);
    } catch {
      // A key that is looked up in a record cannot be had once the record is deleted. That item has gone too.
    }
    return false;
  };
  findNear(old, index, (item, at) => at !== index && remember(item, at), NEIGHBOURS);

  // The nearest items before and after it that are still there, each with its old index and its new one.
  let before = { was: -1, is: -1 };
  let after: typeof before | undefined;
  const note = (item: T, is: number): boolean => {
    const was = oldIndexOf.get(keyOf(item));
    if (was === undefined) return false;
    if (was < index && was > before.was) before = { was, is };
    if (was > index && was < (after?.was ?? Infinity)) after = { was, is };
    return before.was === index - 1 && after?.was === index + 1;
  };
  findNear(items, index, note, reachIn(items));
  if (after && after.is < before.is) return after.is;
  return Math.min(before.is + index - before.was, after?.is ?? items.length - 1);
}
