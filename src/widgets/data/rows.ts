import { clamp, type ReadonlySignal, type Signal, signal, type View } from "../../core.js";
import { droppedFrom, findNear, type Items, type KeyOf, reachIn } from "./items.js";

/** What a row knows of itself. */
export interface RowState<T = unknown> {
  /** Its item. With `key`, this is the new object after each refresh. */
  readonly item: ReadonlySignal<T>;
  readonly index: ReadonlySignal<number>;
  /** Whether the cursor is on it. */
  readonly active: ReadonlySignal<boolean>;
  /** The same as `active`, or with `multiple`, whether it is marked. */
  readonly selected: ReadonlySignal<boolean>;
}

/** The state of one row. It lasts for as long as an item with its key is in the window. */
export class Row<T> implements RowState<T> {
  readonly item: Signal<T>;
  readonly index: Signal<number>;
  readonly active = signal(false);
  /** A widget that marks rows gives this a signal of its own, before the row is mounted. */
  selected: ReadonlySignal<boolean> = this.active;
  /** Undefined until the row is mounted. */
  view: View | undefined = undefined;

  constructor(
    item: T,
    index: number,
    /** Kept, because the item's record may be gone by the time that the key is needed. */
    readonly key: unknown,
  ) {
    this.item = signal(item);
    this.index = signal(index);
  }
}

/** The rows of a stretch of items, and one more that is kept wherever its item is. */
export class RowWindow<T> {
  rows: readonly Row<T>[] = [];
  first = 0;
  /** The row that has focus, or had it last. Scrolling does not discard it. */
  pinned: Row<T> | undefined;
  private items: Items<T> | undefined;
  private length = 0;
  private dropped = 0;

  constructor(private readonly keyOf: KeyOf<T>) {}

  at(index: number): Row<T> | undefined {
    return this.rows[index - this.first];
  }

  /** The pinned row, if it is outside the stretch. */
  get outlier(): Row<T> | undefined {
    const { pinned } = this;
    return pinned && this.at(pinned.index.peek()) !== pinned ? pinned : undefined;
  }

  /** Every row, in the order of the items. */
  get all(): readonly Row<T>[] {
    const { outlier, rows } = this;
    if (!outlier) return rows;
    return outlier.index.peek() < this.first ? [outlier, ...rows] : [...rows, outlier];
  }

  /** Whether these are the items that were last shown. A queue may have changed in place since. */
  shows(items: Items<T>): boolean {
    return items === this.items;
  }

  /** How far the rows from an index on have moved since they were shown, because others came or went before them. */
  shiftAt(index: number, items: Items<T>): number {
    if (this.shows(items)) return this.dropped - (droppedFrom(items) ?? 0);
    const rows = this.rows.slice(Math.max(0, index - this.first));
    const from = this.first + this.rows.length - rows.length;
    const hasKey = (at: number, key: unknown): boolean =>
      at >= 0 && at < items.length && this.keyOf(items.at(at) as T) === key;
    const fits = (shift: number): boolean => rows.every(({ key }, at) => hasKey(from + at + shift, key));
    // Most changes are all below the rows or all above them.
    const growth = items.length - this.length;
    if (fits(0)) return 0;
    if (fits(growth)) return growth;

    const offsets = new Map(rows.map(({ key }, at) => [key, at] as const).reverse());
    /** The new index of each row that has been found, by its place among `rows`. */
    const found: (number | undefined)[] = [];
    let missing = offsets.size;
    // Once most rows are found, the rest are near them or have left the neighbourhood.
    let searchBudget = 4 * rows.length;
    const note = (item: T, at: number): boolean => {
      const offset = offsets.get(this.keyOf(item));
      // Lines of a log may repeat, so a place where all the rows match is better than the nearest match of each.
      const isExact = offset === 0 && fits(at - from);
      if (offset !== undefined && found[offset] === undefined) missing--;
      if (offset !== undefined && (isExact || found[offset] === undefined)) found[offset] = at;
      return isExact || (missing < offsets.size / 2 && offsets.size === rows.length && --searchBudget < 0);
    };
    const stop = findNear(items, from, note, reachIn(items));
    if (stop >= 0 && fits(stop - from)) return stop - from;
    return (anchoredStart(found) ?? from) - from;
  }

  /** Finds the pinned row's item among the latest items, and lets the row go if it has none. */
  followPinned(items: Items<T>): void {
    const { pinned } = this;
    if (!pinned) return;
    let index = pinned.index.peek();
    if (this.shows(items)) index += this.dropped - (droppedFrom(items) ?? 0);
    else index = findNear(items, index, (item) => this.keyOf(item) === pinned.key, reachIn(items));
    if (index < 0 || index >= items.length) this.pinned = undefined;
    else {
      pinned.index.value = index;
      if (!this.shows(items)) pinned.item.value = items.at(index) as T;
    }
  }

  /** Call `followPinned` first. */
  show(items: Items<T>, first: number, count: number): void {
    const dropped = droppedFrom(items);
    const left = (dropped ?? 0) - this.dropped;
    const same = this.shows(items);
    const rows = same ? this.slide(items, first, count, left, dropped !== undefined) : this.match(items, first, count);
    if (!same || left !== 0) for (let at = 0; at < count; at++) (rows[at] as Row<T>).index.value = first + at;
    this.rows = rows;
    this.first = first;
    this.items = items;
    this.length = items.length;
    this.dropped = dropped ?? 0;
    // Its place has gone to another row: the last line of a queue was altered.
    if (this.outlier && this.at(this.outlier.index.peek())) this.pinned = undefined;
  }

  private newRows(items: Items<T>, first: number, count: number): Row<T>[] {
    const { pinned } = this;
    const rows: Row<T>[] = [];
    for (let index = first; index < first + count; index++) {
      const item = items.at(index) as T;
      const isPinned =
        pinned?.index.peek() === index && (droppedFrom(items) === undefined || pinned.item.peek() === item);
      rows.push(isPinned ? pinned : new Row(item, index, this.keyOf(item)));
    }
    return rows;
  }

  /** The rows, with a new one for each line that a progress bar has gone back to and written over. */
  private withRedrawnLines(items: Items<T>, left: number): readonly Row<T>[] {
    const rows = this.rows.map((row, at) => {
      const index = this.first + at - left;
      if (typeof row.item.peek() !== "string" || index < 0 || index >= items.length) return row;
      const line = items.at(index) as T;
      return line === row.item.peek() ? row : new Row(line, index, this.keyOf(line));
    });
    return rows.some((row, at) => row !== this.rows[at]) ? rows : this.rows;
  }

  /** The rows for another stretch of the same items. */
  private slide(items: Items<T>, first: number, count: number, left: number, isQueue: boolean): readonly Row<T>[] {
    let old = isQueue ? this.withRedrawnLines(items, left) : this.rows;
    const last = this.first + old.length - 1 - left;
    const altered = isQueue && last >= 0 && items.at(last) !== old.at(-1)?.item.peek();
    if (altered) old = old.slice(0, -1);
    const skipped = first + left - this.first;
    if (skipped === 0 && count === old.length) return old;
    const start = clamp(-skipped, 0, count);
    const kept = old.slice(Math.max(0, skipped), Math.max(0, skipped + count));
    const end = start + kept.length;
    const rows = start > 0 ? this.newRows(items, first, start).concat(kept) : kept;
    return end < count ? rows.concat(this.newRows(items, first + end, count - end)) : rows;
  }

  /** The rows for new items. Rows whose keys repeat are matched in their order. */
  private match(items: Items<T>, first: number, count: number): readonly Row<T>[] {
    const { pinned } = this;
    const spare = new Map<unknown, Row<T>[]>();
    for (const row of this.rows) if (row !== pinned && !spare.get(row.key)?.push(row)) spare.set(row.key, [row]);
    // All the keys are read first, so that one that throws leaves the rows as they were.
    const shown = Array.from({ length: count }, (_, at) => items.at(first + at) as T);
    const keys = shown.map((item) => this.keyOf(item));
    return shown.map((item, at) => {
      const row = pinned?.index.peek() === first + at ? pinned : spare.get(keys[at])?.shift();
      if (!row) return new Row(item, first + at, keys[at]);
      row.item.value = item;
      return row;
    });
  }
}

/**
 * Where the first of some rows would be, given the new indices of those that were found. The anchor is the first row
 * that is still among its neighbours, so the reader does not go along with one item that moves away.
 */
function anchoredStart(found: readonly (number | undefined)[]): number | undefined {
  const survivors = found.flatMap((index, offset) => (index === undefined ? [] : [{ index, offset }]));
  const anchor =
    survivors.find(({ index }, at) => {
      const next = survivors[at + 1];
      return next !== undefined && next.index > index && next.index - index <= found.length;
    }) ?? survivors[0];
  return anchor && anchor.index - anchor.offset;
}
