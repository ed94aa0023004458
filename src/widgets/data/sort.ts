import type { Locale } from "../../core.js";
import { collatorFor } from "../numbers.js";
import { ColumnReader, type Reading, type SortKey } from "./sort-keys.js";

/** The order of a `Table`. */
export interface TableSort {
  /** A column's `id`. */
  readonly column: string;
  readonly descending?: boolean;
}

/** All that an order depends on. */
export interface SortInput<T> {
  readonly items: readonly T[];
  /** The value of each item. Without `compare`, these are sort keys. */
  readonly values: readonly unknown[];
  readonly compare: ((a: T, b: T) => number) | undefined;
  /** Whether an item that is the same object, with the same value, may be taken to have kept its place. */
  readonly trustsValues: boolean;
  readonly descending: boolean;
  readonly locale: Locale;
}

/** The outcome of a sort, with what is needed to bring it up to date. */
export interface Sorted<T> {
  readonly input: SortInput<T>;
  /** Indexes into the items. Equal items keep their order, and a missing value goes last. */
  readonly order: readonly number[];
  readonly keys: readonly SortKey[];
  readonly reader: ColumnReader;
  readonly reading: Reading;
}

type Comparison = (a: number, b: number) => number;

/** How many values are read, or merged, between two chances to pause. */
const STEP = 2048;
/** How many rows the built-in sort orders at a time. That takes about a step's worth of comparisons. */
const RUN = 256;
/** With more changed rows than this, an order is not mended but made again. */
const MOST_CHANGES = 2000;
/** How many pairs of neighbours are compared to see whether `compare` still gives the order that it gave. */
const SPOT_CHECKS = 8;

function comparison<T>({ items, compare, descending, locale }: SortInput<T>, keys: readonly SortKey[]): Comparison {
  const sign = descending ? -1 : 1;
  if (compare) return (a, b) => sign * compare(items[a] as T, items[b] as T) || a - b;
  const collate = collatorFor(locale).compare;
  const byKey = (a: SortKey, b: SortKey): number => {
    if (a === b) return 0;
    if (a === undefined || b === undefined) return a === undefined ? 1 : -1;
    if (typeof a === "string") return sign * (typeof b === "string" ? collate(a, b) : 1);
    return sign * (typeof b === "string" || a < b ? -1 : a > b ? 1 : 0);
  };
  return (a, b) => byKey(keys[a], keys[b]) || a - b;
}

function* merge(left: readonly number[], right: readonly number[], compare: Comparison): Generator<void, number[]> {
  const merged: number[] = [];
  let [l, r] = [0, 0];
  while (l < left.length && r < right.length) {
    const takesRight = compare(right[r] as number, left[l] as number) < 0;
    if (merged.push((takesRight ? right[r++] : left[l++]) as number) % STEP === 0) yield;
  }
  return merged.concat(left.slice(l), right.slice(r));
}

/** Sorts the indexes from `start` to before `end`, by the built-in sort where there are no more than `run`. */
function* mergeSort(start: number, end: number, run: number, compare: Comparison): Generator<void, number[]> {
  if (end - start <= run) {
    yield;
    return Array.from({ length: end - start }, (_, offset) => start + offset).sort(compare);
  }
  const middle = (start + end) >>> 1;
  const left = yield* mergeSort(start, middle, run, compare);
  const right = yield* mergeSort(middle, end, run, compare);
  return yield* merge(left, right, compare);
}

/** Sorts in short steps, between which the caller may do other work. */
export function* sortInSteps<T>(input: SortInput<T>, run = RUN): Generator<void, Sorted<T>> {
  const reader = new ColumnReader(input.locale);
  const values = input.compare ? [] : (input.values as readonly SortKey[]);
  for (let index = 0; index < values.length; index++) {
    reader.count(values[index], 1);
    if (index % RUN === 0) yield;
  }
  const { reading } = reader;
  const keys: SortKey[] = [];
  for (const value of values) if (keys.push(reader.keyOf(value, reading)) % RUN === 0) yield;
  const order = yield* mergeSort(0, input.items.length, run, comparison(input, keys));
  return { input, order, keys, reader, reading };
}

export function sortAtOnce<T>(input: SortInput<T>): Sorted<T> {
  const steps = sortInSteps(input, Infinity);
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** Which rows of an old input are unchanged in a new one. Those rows are in the same order in both. */
interface Changes {
  /** By old index, or -1 for a row that has gone or changed. */
  readonly newIndexes: Int32Array;
  /** The new indexes of the rows that have come or changed. */
  readonly added: number[];
}

function changesBetween<T>(old: SortInput<T>, next: SortInput<T>): Changes {
  const isSame = (was: number, is: number): boolean =>
    Object.is(old.values[was], next.values[is]) && (!next.compare || old.items[was] === next.items[is]);
  const newIndexes = new Int32Array(old.items.length).fill(-1);
  const added: number[] = [];
  let [oldEnd, newEnd] = [old.items.length, next.items.length];
  while (oldEnd > 0 && newEnd > 0 && isSame(oldEnd - 1, newEnd - 1)) newIndexes[--oldEnd] = --newEnd;
  // A mismatch is taken for a removal or an insertion, whichever brings the lengths together, and then for an edit.
  for (let was = 0, is = 0; is < newEnd; ) {
    const surplus = oldEnd - was - (newEnd - is);
    if (was < oldEnd && isSame(was, is)) newIndexes[was++] = is++;
    else {
      if (surplus >= 0) was++;
      if (surplus <= 0) added.push(is++);
    }
  }
  return { newIndexes, added };
}

function keptOrder(order: readonly number[], { newIndexes }: Changes): number[] {
  const kept: number[] = [];
  for (let at = 0; at < order.length; at++) {
    const index = newIndexes[order[at] as number] as number;
    if (index >= 0) kept.push(index);
  }
  return kept;
}

/** An order for the time until a sort ends: the old one, with any new rows last. */
export function interimOrder<T>(old: Sorted<T>, next: SortInput<T>): readonly number[] {
  if (old.order.length === next.items.length) return old.order;
  const changes = changesBetween(old.input, next);
  return keptOrder(old.order, changes).concat(changes.added);
}

function isInOrder(order: readonly number[], compare: Comparison, pairs: number): boolean {
  const stride = Math.max(1, Math.floor(order.length / pairs));
  for (let at = 1; at < order.length; at += stride) {
    if (compare(order[at] as number, order[at - 1] as number) < 0) return false;
  }
  return true;
}

function withInserted(order: readonly number[], added: number[], compare: Comparison): readonly number[] {
  if (added.length === 0) return order;
  const pieces: number[][] = [];
  let from = 0;
  for (const index of added.sort(compare)) {
    let [low, high] = [from, order.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (compare(index, order[middle] as number) < 0) high = middle;
      else low = middle + 1;
    }
    pieces.push(order.slice(from, low), [index]);
    from = low;
  }
  return ([] as number[]).concat(...pieces, order.slice(from));
}

/** Brings the reader of an old sort up to date. Undefined, with the reader as it was, if the column now reads differently. */
function mendedKeys<T>(old: Sorted<T>, next: SortInput<T>, { newIndexes, added }: Changes): SortKey[] | undefined {
  const { reader, reading } = old;
  const keys = new Array<SortKey>(next.items.length);
  const gone: SortKey[] = [];
  for (let was = 0; was < newIndexes.length; was++) {
    const is = newIndexes[was] as number;
    if (is < 0) gone.push(old.input.values[was] as SortKey);
    else keys[is] = old.keys[was];
  }
  const recount = (sign: 1 | -1): void => {
    for (const value of gone) reader.count(value, sign === 1 ? -1 : 1);
    for (const index of added) reader.count(next.values[index] as SortKey, sign);
  };
  recount(1);
  const now = reader.reading;
  if ((Object.keys(now) as (keyof Reading)[]).some((name) => now[name] !== reading[name])) {
    recount(-1);
    return undefined;
  }
  for (const index of added) keys[index] = reader.keyOf(next.values[index] as SortKey, reading);
  return keys;
}

/**
 * Mends an order for new items of the same column and direction, by placing only the rows that changed. It returns
 * undefined where that cannot be done. Otherwise the result takes the place of `old`, whose reader it goes on with.
 */
export function mended<T>(old: Sorted<T>, input: SortInput<T>): Sorted<T> | undefined {
  const changes = changesBetween(old.input, input);
  const { added } = changes;
  const kept = keptOrder(old.order, changes);
  const gone = old.order.length - kept.length;
  if (added.length > MOST_CHANGES || (gone > MOST_CHANGES && !input.compare)) return undefined;
  const keys = input.compare ? [] : mendedKeys(old, input, changes);
  if (!keys) return undefined;
  const compare = comparison(input, keys);
  if (input.compare) {
    // If no row seems to have changed, an item was changed in place, or a signal that `compare` reads was.
    const isTrusted = input.trustsValues && input.compare === old.input.compare && added.length + gone > 0;
    if (!isInOrder(kept, compare, isTrusted ? SPOT_CHECKS : Infinity)) return undefined;
  }
  return { ...old, input, keys, order: withInserted(kept, added, compare) };
}
