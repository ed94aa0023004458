import { type ReadonlySignal, signal, type View } from "../../core.js";
import type { Items } from "./items.js";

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

/** The rows of a stretch of items. A row lasts for as long as its item is in the stretch. */
export class RowWindow<T> {
  rows: readonly Row<T>[] = [];
  first = 0;
  private items: Items<T> | undefined;

  at(index: number): Row<T> | undefined {
    return this.rows[index - this.first];
  }

  /** `shift` is how far the items are known to have moved since the last call. */
  show(items: Items<T>, first: number, count: number, shift: number): void {
    const old = this.rows;
    const same = items === this.items;
    const skipped = first - shift - this.first;
    if (same && skipped === 0 && shift === 0 && count === old.length) return;
    const rows: Row<T>[] = [];
    if (same) {
      for (let at = 0; at < count; at++) rows.push(old[at + skipped] ?? new Row(items.at(first + at) as T, first + at));
    } else {
      const spare = new Map(old.map((row) => [row.item, row]));
      for (let at = 0; at < count; at++) {
        const item = items.at(first + at) as T;
        rows.push(spare.get(item) ?? new Row(item, first + at));
        spare.delete(item);
      }
    }
    if (!same || shift !== 0) for (let at = 0; at < count; at++) (rows[at] as Row<T>).index.value = first + at;
    this.rows = rows;
    this.first = first;
    this.items = items;
  }
}
