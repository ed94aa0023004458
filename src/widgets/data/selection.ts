import {
  batch,
  bindProp,
  clamp,
  computed,
  effect,
  type Reactive,
  type ReadonlySignal,
  type Signal,
  signal,
  untracked,
} from "../../core.js";
import { findNear, type Items, itself, type KeyOf } from "./items.js";

interface CommonSelectionProps<T> {
  /** The index of the row that the keys act on, or -1 for none. A signal is followed and kept in step. */
  activeIndex?: Signal<number> | number;
  /** Tells an item from the others, so that the cursor and the selection outlive a change of the items. */
  key?: KeyOf<T>;
  /** The cursor passes over such an item, and it cannot be selected. */
  isDisabled?: (item: T) => boolean;
  /** Called when an item is activated: by Enter or a double click. */
  onSelect?: (item: T, index: number) => unknown;
}

interface Single<T> extends CommonSelectionProps<T> {
  multiple?: false;
  /** The item under the cursor. */
  value?: Reactive<NoInfer<T> | undefined>;
  /** Called when the user moves the cursor. */
  onChange?: (item: T) => unknown;
}

interface Multiple<T> extends CommonSelectionProps<T> {
  /** Lets the user mark any number of items. */
  multiple: true;
  /** The marked items. */
  value?: Reactive<readonly NoInfer<T>[]>;
  /** Called when the user marks or unmarks items. */
  onChange?: (items: T[]) => unknown;
}

/** How the rows of a `List`, `Table` or `Tree` are selected. */
export type SelectionProps<T> = Single<T> | Multiple<T>;

/** A cursor over some items, and the items that are marked. Make it while a component runs. */
export class Selection<T> {
  /** The cursor's index within the items, or -1. */
  readonly index: ReadonlySignal<number>;
  /** The keys of the marked items. Undefined where only one can be selected. */
  readonly marked: ReadonlySignal<ReadonlySet<unknown>> | undefined;
  readonly keyOf: KeyOf<T>;
  /** Where the cursor last went because its item moved, rather than because somebody moved it. */
  carriedTo = -1;
  private readonly cursor: Signal<number>;
  /** Kept, since a source may make a new object each time it is asked. */
  private readonly current: ReadonlySignal<T | undefined>;
  private readonly one: Signal<T | undefined> | undefined;
  private readonly many: Signal<readonly T[]> | undefined;
  /** Where a range that shift extends begins, and what was marked before it. */
  private range: { readonly from: number; readonly base: readonly T[] } | undefined;

  constructor(
    readonly items: ReadonlySignal<Items<T>>,
    private readonly props: SelectionProps<T>,
  ) {
    const one =
      props.multiple || props.value === undefined ? undefined : bindProp<T | undefined>(props.value, undefined);
    const many = props.multiple ? bindProp<readonly T[]>(props.value, []) : undefined;
    this.keyOf = props.key ?? itself;
    this.one = one;
    this.many = many;
    this.marked = many && computed(() => new Set(many.value.map((item) => this.keyOf(item))));
    const start = (): number => (one ? -1 : Math.max(0, this.enabledFrom(0, 1)));
    const { activeIndex = untracked(start) } = props;
    this.cursor = typeof activeIndex === "number" ? signal(activeIndex) : activeIndex;
    this.index = computed(() => {
      const cursor = this.cursor.value;
      if (!Number.isInteger(cursor)) throw new RangeError(`activeIndex must be a whole number, not ${cursor}.`);
      return clamp(cursor, -1, items.value.length - 1);
    });
    this.current = computed(() => (this.index.value < 0 ? undefined : items.value.at(this.index.value)));
    this.keepInStep(one);
  }

  get item(): T | undefined {
    return this.current.value;
  }

  isEnabled(index: number): boolean {
    const items = this.items.value;
    return index >= 0 && index < items.length && !this.props.isDisabled?.(items.at(index) as T);
  }

  /** The first index from one on, in a direction, that the cursor can rest at, or -1. */
  enabledFrom(index: number, step: 1 | -1): number {
    const { length } = this.items.value;
    for (let at = index; at >= 0 && at < length; at += step) if (this.isEnabled(at)) return at;
    return -1;
  }

  /** Moves the cursor for the user. With `extend`, it marks the rows on the way. */
  moveTo(index: number, extend = false): unknown {
    const from = this.index.value;
    if (!this.isEnabled(index)) return;
    this.cursor.value = index;
    if (!extend) this.range = undefined;
    if (this.props.multiple) return extend ? this.extend(Math.max(0, from), index) : undefined;
    if (index === from) return;
    const item = this.item as T;
    if (this.one) this.one.value = item;
    return this.props.onChange?.(item);
  }

  activate(): unknown {
    const index = this.index.value;
    return this.isEnabled(index) ? this.props.onSelect?.(this.item as T, index) : undefined;
  }

  /** Marks or unmarks the item under the cursor. */
  toggle(): unknown {
    if (!this.many || !this.isEnabled(this.index.value)) return;
    const key = this.keyOf(this.item as T);
    const others = this.many.value.filter((item) => this.keyOf(item) !== key);
    this.range = undefined;
    return this.mark(others.length < this.many.value.length ? others : [...others, this.item as T]);
  }

  /** Marks every item, or none if all are marked. */
  toggleAll(): unknown {
    const before = this.many?.value ?? [];
    const all = this.withRange(before, 0, this.items.value.length - 1);
    this.range = undefined;
    return this.mark(all.length === before.length ? [] : all);
  }

  private extend(from: number, to: number): unknown {
    this.range ??= { from, base: this.many?.value ?? [] };
    return this.mark(this.withRange(this.range.base, Math.min(this.range.from, to), Math.max(this.range.from, to)));
  }

  private withRange(base: readonly T[], first: number, last: number): T[] {
    const known = new Set(base.map((item) => this.keyOf(item)));
    const all = [...base];
    for (let index = first; index <= last; index++) {
      const item = this.items.value.at(index) as T;
      if (this.isEnabled(index) && !known.has(this.keyOf(item))) all.push(item);
    }
    return all;
  }

  private mark(items: T[]): unknown {
    if (!this.many || !this.props.multiple) return;
    this.many.value = items;
    return this.props.onChange?.(items);
  }

  /** Of the cursor, the value and the items, whichever changed leads, in that order. */
  private keepInStep(value: Signal<T | undefined> | undefined): void {
    let last = { items: this.items.peek(), cursor: this.cursor.peek(), item: undefined as T | undefined };
    let lastValue: T | undefined;
    // A cursor that nobody has moved stays at the top, which is what should show after a sort or a filter.
    let chosen = value !== undefined || last.cursor > 0;
    const find = (item: T | undefined): number => {
      if (item === undefined) return -1;
      const key = this.keyOf(item);
      return findNear(this.items.value, last.cursor, (other) => this.keyOf(other) === key);
    };
    const reconcile = (): void => {
      const items = this.items.value;
      const moved = this.cursor.value !== last.cursor;
      chosen ||= moved;
      const waiting = last.item === undefined && value?.value !== undefined;
      if (value && !moved && (value.value !== lastValue || waiting)) {
        // A value that is not among the items is kept: they may be still to come.
        this.cursor.value = find(value.value);
      } else if (chosen && !moved && items !== last.items && last.item !== undefined) {
        const found = find(last.item);
        if (items.length > 0) this.cursor.value = this.carriedTo = found < 0 ? this.index.value : found;
      }
      if (items !== last.items) this.range = undefined;
      if (value && (this.item !== undefined || moved || value.value === last.item)) value.value = this.item;
      // A value that did not take the move keeps the cursor.
      if (value && moved && value.value !== this.item) this.cursor.value = find(value.value);
      last = { items, cursor: this.cursor.value, item: this.item };
      lastValue = value?.value;
    };
    effect(() => {
      void [this.items.value.length, this.cursor.value, value?.value];
      batch(() => untracked(reconcile));
    });
  }
}
