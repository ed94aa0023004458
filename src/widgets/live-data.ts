import { computed, type Reactive, read, Signal } from "../core.js";

/**
 * Whether a prop follows changing data. Such a prop may be wrong for a while, and the widget must cope with that. A plain
 * value can never come right, so a wrong one is the programmer's mistake.
 */
export const isLive = (prop: unknown): boolean => typeof prop === "function" || prop instanceof Signal;

/** The items of a list prop. Live data that has yet to load counts as an empty list. */
export const readList = <T>(prop: Reactive<readonly T[]>): readonly T[] =>
  isLive(prop) ? (read(prop) ?? []) : read(prop);

/** Follows a part of some live data. Once that part has gone, views that are about to leave still get what it last was. */
export function lastKnown<T>(find: () => T | undefined): () => T {
  let last: T | undefined;
  const known = computed(() => {
    last = find() ?? last;
    return last as T;
  });
  return () => known.value;
}

/** The value of a number prop, or the fallback while that is not a finite number. */
export function readFinite(prop: Reactive<number | null | undefined>, fallback: number): number {
  const value = read(prop);
  return Number.isFinite(value) ? (value as number) : fallback;
}

/**
 * The index in `after` that takes over from a key of `before`, or -1 if no index is usable. It is the key's own, or that of
 * a new key in its place, or else that of its nearest neighbour. The next one goes before the previous one.
 */
export function successorOf<Key>(
  key: Key,
  before: readonly Key[],
  after: readonly Key[],
  isUsable: (index: number) => boolean,
): number {
  const indexes = new Map(after.map((each, index) => [each, index]));
  const place = Math.max(0, before.indexOf(key));
  const isNew = place < after.length && !indexes.has(key) && !before.includes(after[place] as Key);
  const isReplaced = isNew && after[place - 1] === before[place - 1];
  if (isReplaced && isUsable(place)) return place;
  const survivor = outwardsFrom(place, before.length)
    .map((index) => indexes.get(before[index] as Key))
    .find((index) => index !== undefined && isUsable(index));
  return survivor ?? outwardsFrom(place, after.length).find(isUsable) ?? -1;
}

/** The indexes below `length`, in order of their distance from `start`. */
function outwardsFrom(start: number, length: number): number[] {
  const distance = (index: number): number => Math.abs(index - start - 0.25);
  return Array.from({ length }, (_, index) => index).sort((a, b) => distance(a) - distance(b));
}
