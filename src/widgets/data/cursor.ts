import { computed, type ReadonlySignal, type Signal, untracked } from "../../core.js";
import { droppedFrom, findNear, type Items, type KeyOf, successor } from "./items.js";
import { whenReadable } from "./when-readable.js";

export interface CursorOptions<T> {
  readonly items: ReadonlySignal<Items<T>>;
  readonly keyOf: KeyOf<T>;
  readonly isDisabled: ((item: T) => boolean) | undefined;
  /** The `activeIndex` and the `value` that the cursor follows and keeps in sync. */
  readonly activeIndex: Signal<number>;
  readonly value: Signal<T | undefined> | undefined;
  /** Whether `value` is worked out by the app, and so turns undefined by itself when its item is deleted. */
  readonly isValueDerived: boolean;
  /** Gives the index of the item that stands for one that is hidden, such as its closed parent, or -1. */
  readonly standIn: ((old: Items<T>, index: number) => number) | undefined;
  /** Called when a change of the data puts the cursor on another item. */
  readonly onDisplaced: (item: T) => unknown;
}

/** Where the cursor is, and why. */
export interface CursorPosition {
  /** The index of an enabled item, or -1. */
  readonly index: number;
  /** Goes up each time that the user or the app puts the cursor somewhere, but not when it only follows its item. */
  readonly moves: number;
}

interface Resolution extends CursorPosition {
  /** The index that was asked for. The cursor is elsewhere if that item is disabled or there are too few items. */
  readonly target: number;
  readonly cause: "activeIndex" | "value" | "items";
}

/** The item that the cursor was last on. It is remembered while the list is empty, as during a reload. */
interface LastItem<T> {
  readonly items: Items<T>;
  readonly dropped: number;
  readonly index: number;
  /** Kept, because the item's record may be gone by the time that the key is needed. */
  readonly key: unknown;
}

/**
 * Which item is current. Of `activeIndex`, `value` and the items, whichever changed leads, in that order.
 *
 * The position is computed, so it is never out of sync with the items. An effect then writes it back to `activeIndex`
 * and `value`, and notes what it has seen, which is how the next change is recognised. Make it while a component runs.
 */
export class Cursor<T> {
  readonly position: ReadonlySignal<CursorPosition>;
  readonly index: ReadonlySignal<number>;
  /** Kept, since a source may make a new object each time it is asked. */
  readonly item: ReadonlySignal<T | undefined>;
  /** Until the cursor is moved or its item is marked it stays at the top, which should show after a sort or a filter. */
  followsItem: boolean;
  private readonly valueKey: ReadonlySignal<unknown>;
  private lastItem: LastItem<T> | undefined;
  /** The index to go to while the cursor has not been on any item. */
  private start: number;
  private seenIndex: number;
  private seenValue: T | undefined;
  /** Whether `value` names an item that is not there. It is kept, since the item may be still to come. */
  private waiting = false;
  private moves = 0;

  constructor(private readonly options: CursorOptions<T>) {
    const { items, activeIndex, value, keyOf } = options;
    this.seenIndex = activeIndex.peek();
    this.start = Math.round(this.seenIndex) || 0;
    this.followsItem = value !== undefined || this.start > 0;
    this.valueKey = computed(() => {
      const item = value?.value;
      return item === undefined || item === null ? undefined : untracked(() => keyOf(item));
    });
    const resolution = computed(() => this.resolve());
    this.position = resolution;
    this.index = computed(() => resolution.value.index);
    this.item = computed(() => (this.index.value < 0 ? undefined : items.value.at(this.index.value)));
    whenReadable(
      () => ({ now: resolution.value, item: this.item.value }),
      ({ now, item }) => this.commit(now, item),
    );
  }

  isEnabled(index: number): boolean {
    const items = this.options.items.value;
    return index >= 0 && index < items.length && !this.options.isDisabled?.(items.at(index) as T);
  }

  /** The first index from one on, in a direction, that the cursor can rest at, or -1. */
  enabledFrom(index: number, step: 1 | -1): number {
    const { length } = this.options.items.value;
    for (let at = index; at >= 0 && at < length; at += step) if (this.isEnabled(at)) return at;
    return -1;
  }

  private find(key: unknown): number {
    const { items, keyOf } = this.options;
    return findNear(items.value, this.lastItem?.index ?? 0, (item) => keyOf(item) === key);
  }

  private indexOfValue(): number {
    const key = this.valueKey.value;
    return key === undefined ? -1 : this.find(key);
  }

  /** Where the item that the cursor was on is now, or what has taken its place. */
  private followPlace(): number {
    const { lastItem, options } = this;
    const items = options.items.value;
    if (!lastItem) return this.start;
    if (!this.followsItem || items.length === 0) return lastItem.index;
    if (items === lastItem.items) return Math.max(0, lastItem.index + lastItem.dropped - (droppedFrom(items) ?? 0));
    let index = this.find(lastItem.key);
    if (index < 0 && options.standIn) index = options.standIn(lastItem.items, lastItem.index);
    return index < 0 ? successor(lastItem.items, lastItem.index, items, options.keyOf) : index;
  }

  private target(): Pick<Resolution, "target" | "cause"> {
    const { lastItem, options } = this;
    const index = options.activeIndex.value;
    const value = options.value?.value;
    if (index !== this.seenIndex && !Number.isNaN(index)) {
      return { target: Math.round(index), cause: "activeIndex" };
    }
    if (this.waiting || !Object.is(value, this.seenValue)) {
      const wasRefreshed = lastItem && this.valueKey.value === lastItem.key;
      const wasDeleted = lastItem && value === undefined && options.isValueDerived && this.find(lastItem.key) < 0;
      if (this.waiting || !(wasRefreshed || wasDeleted)) return { target: this.indexOfValue(), cause: "value" };
    }
    return { target: this.followPlace(), cause: "items" };
  }

  private resolve(): Resolution {
    const { length } = this.options.items.value;
    const { target, cause } = this.target();
    let index = -1;
    if (target >= 0) {
      const from = Math.min(target, length - 1);
      const goesUp = cause === "activeIndex" && from < (this.lastItem?.index ?? 0);
      index = this.enabledFrom(from, goesUp ? -1 : 1);
      if (index < 0) index = this.enabledFrom(from, goesUp ? 1 : -1);
    }
    const isMove = cause !== "items" || (index >= 0 && !this.lastItem);
    return { index, target, cause, moves: this.moves + Number(isMove) };
  }

  private commit({ index, target, cause, moves }: Resolution, item: T | undefined): unknown {
    const { items, activeIndex, value, keyOf, onDisplaced } = this.options;
    const before = this.lastItem;
    this.moves = moves;
    this.followsItem ||= cause === "activeIndex" || index > 0;
    this.waiting = cause === "value" && index < 0 && this.valueKey.value !== undefined;
    if (index >= 0) {
      this.lastItem = { items: items.value, dropped: droppedFrom(items.value) ?? 0, index, key: keyOf(item as T) };
    } else if (cause !== "items") {
      this.lastItem = undefined;
      this.start = target;
    }

    // An index that cannot be had yet stays in the app's signal, since its item may be still to come.
    if (index >= 0 || cause === "value") activeIndex.value = index;
    if (value && !this.waiting) value.value = item;
    this.seenIndex = activeIndex.value;
    this.seenValue = value?.value;
    if (index < 0) return undefined;

    const { key } = this.lastItem as LastItem<T>;
    // A value that did not take the move keeps the cursor.
    if (value && cause === "activeIndex" && this.valueKey.value !== key) activeIndex.value = this.indexOfValue();
    const isDisplaced = cause === "items" ? before && before.key !== key : cause === "value" && index !== target;
    return isDisplaced ? onDisplaced(item as T) : undefined;
  }
}
