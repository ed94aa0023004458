import { clamp, type ReadonlySignal, signal, type View } from "../../core.js";
import { type Items, itself, type KeyOf } from "./items.js";

/** What a row knows of itself. */
export interface RowState {
  readonly index: ReadonlySignal<number>;
  /** Whether the cursor is on it. */
  readonly active: ReadonlySignal<boolean>;
  /** The same as `active`, or with `multiple`, whether it is marked. */
  readonly selected: ReadonlySignal<boolean>;
}

/** A mounted item. */
export class Row<T> implements RowState {
  readonly index;
  readonly active = signal(false);
  /** A widget that marks rows gives this a signal of its own, before the row is mounted. */
  selected: ReadonlySignal<boolean> = this.active;
  view: View | undefined = undefined;

  constructor(
    readonly item: T,
    index: number,
  ) {
    this.index = signal(index);
  }
}

/** Items that change in place: they leave at the front and come at the end, and only the last is ever altered. */
export interface Queue<T> extends Items<T> {
  /** How many have ever left. */
  readonly dropped: number;
}

export const droppedFrom = (items: Items<unknown>): number | undefined => (items as Partial<Queue<unknown>>).dropped;

function newRows<T>(items: Items<T>, first: number, count: number): Row<T>[] {
  const rows: Row<T>[] = [];
  for (let index = first; index < first + count; index++) rows.push(new Row(items.at(index) as T, index));
  return rows;
}

/** The rows of a stretch of items. A row lasts for as long as its item is in the stretch. */
export class RowWindow<T> {
  rows: readonly Row<T>[] = [];
  first = 0;
  private items: Items<T> | undefined;
  private length = 0;
  private dropped = 0;

  at(index: number): Row<T> | undefined {
    return this.rows[index - this.first];
  }

  /** How far the item at an index has moved since it was shown, because others came or went before it. */
  shiftAt(index: number, items: Items<T>, keyOf: KeyOf<T> = itself): number {
    if (items === this.items) return this.dropped - (droppedFrom(items) ?? 0);
    const row = this.at(index);
    // At the very top, what is added above should show.
    if (!row || index === 0) return 0;
    const isAt = (at: number): boolean => at >= 0 && at < items.length && keyOf(items.at(at) as T) === keyOf(row.item);
    const growth = items.length - this.length;
    return !isAt(index) && isAt(index + growth) ? growth : 0;
  }

  show(items: Items<T>, first: number, count: number): void {
    const dropped = droppedFrom(items);
    const left = (dropped ?? 0) - this.dropped;
    const same = items === this.items;
    const rows = same ? this.slide(items, first, count, left, dropped !== undefined) : this.match(items, first, count);
    if (!same || left !== 0) for (let at = 0; at < count; at++) (rows[at] as Row<T>).index.value = first + at;
    this.rows = rows;
    this.first = first;
    this.items = items;
    this.length = items.length;
    this.dropped = dropped ?? 0;
  }

  private slide(items: Items<T>, first: number, count: number, left: number, isQueue: boolean): readonly Row<T>[] {
    let old = this.rows;
    const last = this.first + old.length - 1 - left;
    const altered = isQueue && last >= 0 && items.at(last) !== old.at(-1)?.item;
    if (altered) old = old.slice(0, -1);
    const skipped = first + left - this.first;
    if (skipped === 0 && count === old.length) return old;
    const start = clamp(-skipped, 0, count);
    const kept = old.slice(Math.max(0, skipped), Math.max(0, skipped + count));
    const end = start + kept.length;
    const rows = start > 0 ? newRows(items, first, start).concat(kept) : kept;
    return end < count ? rows.concat(newRows(items, first + end, count - end)) : rows;
  }

  private match(items: Items<T>, first: number, count: number): readonly Row<T>[] {
    const spare = new Map(this.rows.map((row) => [row.item, row]));
    return Array.from({ length: count }, (_, at) => {
      const item = items.at(first + at) as T;
      const row = spare.get(item) ?? new Row(item, first + at);
      spare.delete(item);
      return row;
    });
  }
}
