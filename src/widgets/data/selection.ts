import { bindProp, type Reactive, type ReadonlySignal, type Signal, type Widened } from "../../core.js";
import { Cursor, type CursorOptions } from "./cursor.js";
import { findNear, type Items, itself, type KeyOf } from "./items.js";
import { Marks } from "./marks.js";
import { whenReadable } from "./when-readable.js";

interface CommonSelectionProps<T, Wide extends boolean> {
  /**
   * The index of the row that the keys act on, or -1 for none. A signal is followed and kept in sync. By default, the
   * cursor starts on `value`, or else on the first row.
   */
  activeIndex?: Widened<Wide, number | Signal<number>, Reactive<number>>;
  /**
   * Tells an item from the others, so that its row, the cursor and the marks outlive a change of the items. It is a
   * function, or the name of a field. By default, an item is its own key.
   */
  key?: Widened<Wide, KeyOf<T>, KeyOf<T> | (keyof NoInfer<T> & string)>;
  /** The cursor passes over such an item, and it cannot be selected. No item is disabled by default. */
  isDisabled?: (item: T) => boolean;
  /** Called when an item is activated: by Enter or a double click. */
  onSelect?: (item: T, index: number) => unknown;
  /** Gets the item under the cursor before the first frame, and again whenever that is another object, or none. */
  onActiveChange?: (item: T | undefined) => unknown;
}

interface Single<T, Wide extends boolean> extends CommonSelectionProps<T, Wide> {
  /** With true, the user can mark any number of items. Defaults to false. */
  multiple?: false;
  /** The item under the cursor. By default, `activeIndex` places the cursor. */
  value?: Reactive<NoInfer<T> | undefined>;
  /** Called when the user moves the cursor, or a change of the items puts it on another one. */
  onChange?: (item: T) => unknown;
}

interface Multiple<T, Wide extends boolean> extends CommonSelectionProps<T, Wide> {
  /** Lets the user mark any number of items. */
  multiple: true;
  /** The marked items. None by default. */
  value?: Reactive<readonly NoInfer<T>[]>;
  /** Called when the user marks or unmarks items. */
  onChange?: (items: T[]) => unknown;
}

/** How the rows of a `List`, `Table` or `Tree` are selected. */
export type SelectionProps<T, Wide extends boolean = false> = Single<T, Wide> | Multiple<T, Wide>;

/** A stretch of marks that Shift extends. */
interface Range<T> {
  /** The key and the last known index of the item where it begins. */
  readonly key: unknown;
  readonly from: number;
  /** What was marked before it. */
  readonly base: readonly T[];
  readonly baseKeys: ReadonlySet<unknown>;
}

/** What the user does with the cursor and the marks of a list. Make it while a component runs. */
export class Selection<T> {
  readonly cursor: Cursor<T>;
  /** The cursor's index within the items, or -1. */
  readonly index: ReadonlySignal<number>;
  /** The keys of the marked items. Undefined where only one can be selected. */
  readonly marked: ReadonlySignal<ReadonlySet<unknown>> | undefined;
  readonly keyOf: KeyOf<T>;
  private readonly activeIndex: Signal<number>;
  private readonly one: Signal<T | undefined> | undefined;
  private readonly many: Signal<readonly T[]> | undefined;
  private readonly marks: Marks<T> | undefined;
  private range: Range<T> | undefined;

  constructor(
    readonly items: ReadonlySignal<Items<T>>,
    private readonly props: SelectionProps<T, boolean>,
    keyOf: KeyOf<T> | undefined,
    standIn?: CursorOptions<T>["standIn"],
  ) {
    this.keyOf = keyOf ?? itself;
    this.one =
      props.multiple || props.value === undefined ? undefined : bindProp<T | undefined>(props.value, undefined);
    this.many = props.multiple ? bindProp<readonly T[]>(props.value, []) : undefined;
    this.activeIndex = bindProp(props.activeIndex, this.one ? -1 : 0);
    this.cursor = new Cursor({
      items,
      keyOf: this.keyOf,
      isDisabled: props.isDisabled,
      activeIndex: this.activeIndex,
      value: this.one,
      isValueDerived: typeof props.value === "function",
      standIn,
      onDisplaced: (item) => (props.multiple ? undefined : props.onChange?.(item)),
    });
    this.index = this.cursor.index;
    this.marks = this.many && new Marks(items, this.keyOf, this.many, () => this.index.value);
    this.marked = this.marks?.keys;
    if (props.onActiveChange) this.reportActive(props.onActiveChange);
  }

  get item(): T | undefined {
    return this.cursor.item.value;
  }

  isEnabled(index: number): boolean {
    return this.cursor.isEnabled(index);
  }

  enabledFrom(index: number, step: 1 | -1): number {
    return this.cursor.enabledFrom(index, step);
  }

  /** Moves the cursor for the user. With `extend`, it marks the rows on the way. */
  moveTo(index: number, extend = false): unknown {
    const from = this.index.value;
    if (!this.isEnabled(index)) return;
    this.activeIndex.value = index;
    if (!extend) this.range = undefined;
    if (this.props.multiple) return extend ? this.extend(Math.max(0, from), index) : undefined;
    if (index === from) return;
    const item = (this.index.value === index ? this.item : this.items.value.at(index)) as T;
    if (this.one) this.one.value = item;
    return this.props.onChange?.(item);
  }

  activate(): unknown {
    const index = this.index.value;
    return index >= 0 ? this.props.onSelect?.(this.item as T, index) : undefined;
  }

  /** Marks or unmarks the item under the cursor. */
  toggle(): unknown {
    if (!this.marks || this.index.value < 0) return;
    const item = this.item as T;
    const before = this.marks.items.value;
    this.range = undefined;
    this.cursor.followsItem = true;
    return this.mark(this.marked?.value.has(this.keyOf(item)) ? this.marks.without(item) : [...before, item]);
  }

  /** Marks every enabled item that is there and no other, or none if all of them are marked. */
  toggleAll(): unknown {
    if (!this.marks) return;
    const items = this.items.value;
    const added = this.unmarkedIn(0, items.length - 1, this.marks.keys.value);
    this.range = undefined;
    return this.mark(added.length === 0 ? [] : this.marks.present(items).concat(added));
  }

  private extend(from: number, to: number): unknown {
    const items = this.items.value;
    const { range } = this;
    // The items may have changed since the range began.
    const start = range ? findNear(items, range.from, (item) => this.keyOf(item) === range.key) : -1;
    const first = start < 0 ? from : start;
    const base = range && start >= 0 ? range.base : (this.marks as Marks<T>).items.value;
    const keys = range && start >= 0 ? range.baseKeys : (this.marks as Marks<T>).keys.value;
    this.range = { key: this.keyOf(items.at(first) as T), from: first, base, baseKeys: keys };
    return this.mark(base.concat(this.unmarkedIn(Math.min(first, to), Math.max(first, to), keys)));
  }

  /** The enabled items in a stretch whose keys are not among `keys`. */
  private unmarkedIn(first: number, last: number, keys: ReadonlySet<unknown>): T[] {
    const found: T[] = [];
    for (let index = first; index <= last; index++) {
      const item = this.items.value.at(index) as T;
      if (!this.props.isDisabled?.(item) && !keys.has(this.keyOf(item))) found.push(item);
    }
    return found;
  }

  private mark(items: T[]): unknown {
    if (!this.many || !this.props.multiple) return;
    this.many.value = items;
    return this.props.onChange?.(items);
  }

  private reportActive(listener: (item: T | undefined) => unknown): void {
    let reported: { item: T | undefined } | undefined;
    whenReadable(
      () => this.item,
      (item) => {
        if (reported && Object.is(reported.item, item)) return;
        reported = { item };
        return listener(item);
      },
    );
  }
}
