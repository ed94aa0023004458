import { computed, type ReadonlySignal, signal, useApp, type View } from "../../core.js";
import type { Column } from "./columns.js";

export const COLUMN_GAP = 2;
/** A table of no more columns than this mounts them all, so that Tab reaches a control in any of them. */
const FEW_COLUMNS = 12;
/** Frozen columns scroll with the rest if they would leave less room than this. */
const LEAST_ROOM = 4;

/** A column to mount, or a number of cells to skip. The number is negative before a column that is partly covered. */
export type Slot<T> = Column<T> | number;

/** A computed list that stays the same array for as long as its items do. */
export function stableList<T>(compute: () => readonly T[]): ReadonlySignal<readonly T[]> {
  let last: readonly T[] = [];
  return computed(() => {
    const next = compute();
    if (next.length !== last.length || next.some((item, index) => item !== last[index])) last = next;
    return last;
  });
}

/**
 * Decides which columns of a table are mounted. A table scrolls sideways only once every column is down to its least
 * width, so the place of each is then known without a layout. Make it while a component runs.
 */
export class ColumnWindow<T> {
  /** The width that a row needs. */
  readonly rowWidth: ReadonlySignal<number>;
  readonly overflows: ReadonlySignal<boolean>;
  /** The frozen columns, while they are held in place. */
  readonly pinned: ReadonlySignal<readonly Column<T>[]>;
  readonly hasPinned: ReadonlySignal<boolean>;
  /** The other columns that are mounted. */
  readonly slots: ReadonlySignal<readonly Slot<T>[]>;
  /** How far a row's content is moved along to hold its frozen columns in place. */
  readonly shift: ReadonlySignal<number>;
  /** The width of the viewport, and how far it is scrolled from the side where lines start. */
  private readonly width = signal(useApp().size.peek().width);
  private readonly offset = signal(0);
  /** Where each column starts in a row's content, and then where one more would. */
  private readonly starts: ReadonlySignal<readonly number[]>;
  private lastMounted: ReadonlySet<unknown> = new Set();
  private wanted: Column<T> | undefined;

  constructor(
    /** The frozen ones come first. */
    readonly columns: ReadonlySignal<readonly Column<T>[]>,
    /** The room that a row leaves before and after its cells. */
    private readonly padding: { start: () => number; end: () => number },
  ) {
    this.starts = computed(() => {
      let end = 0;
      return [0, ...columns.value.map(({ least }) => (end += least.value + COLUMN_GAP))];
    });
    this.rowWidth = computed(() => padding.start() + this.startOf(columns.value.length) - COLUMN_GAP + padding.end());
    this.overflows = computed(() => this.rowWidth.value > this.width.value);
    const frozen = computed(() => columns.value.filter(({ isFrozen }) => isFrozen.value));
    this.pinned = stableList(() => {
      const room = this.width.value - padding.start() - this.startOf(frozen.value.length);
      return room >= LEAST_ROOM || !this.overflows.value ? frozen.value : [];
    });
    this.hasPinned = computed(() => this.pinned.value.length > 0);
    this.shift = computed(() => (this.hasPinned.value && this.overflows.value ? this.offset.value : 0));
    this.slots = stableList(() => this.slotsToMount());
  }

  isMounted(column: Column<T>): boolean {
    return this.pinned.value.includes(column) || this.slots.value.includes(column);
  }

  /** Scrolls by the least that shows a column, at the next layout. */
  reveal(column: Column<T> | undefined): void {
    this.wanted = column;
  }

  /** Call it after each layout in which the rows are in place. */
  follow(viewport: View): void {
    const { x, maxX } = viewport.scroll;
    const fromStart = (position: number): number => (viewport.direction === "rtl" ? maxX - position : position);
    this.width.value = viewport.bounds.width;
    const offset = this.offsetFor(this.wanted, fromStart(x));
    // A column may widen as its cells are mounted, so it is wanted until it has been laid out in view.
    const target = Math.max(0, Math.min(maxX, offset));
    if (target === fromStart(x)) this.wanted = undefined;
    else viewport.scrollTo({ x: fromStart(target) });
    this.offset.value = target;
  }

  private startOf(index: number): number {
    return this.starts.value[index] as number;
  }

  private offsetFor(column: Column<T> | undefined, offset: number): number {
    const index = column ? this.columns.value.indexOf(column) : -1;
    const pinned = this.pinned.value.length;
    if (index < pinned) return offset;
    const end = this.padding.start() + this.startOf(index + 1) - COLUMN_GAP + this.padding.end() - this.width.value;
    const most = Math.floor(this.startOf(index) - this.startOf(pinned));
    if (end <= offset) return Math.min(offset, most);
    // It goes on to the start of a column, since the tail of a number would be read as another number.
    const whole = this.starts.value.find((start) => start - this.startOf(pinned) >= end) ?? Infinity;
    return Math.min(most, Math.ceil(whole - this.startOf(pinned)));
  }

  /** The indexes of the columns to mount, in order, apart from the pinned ones. */
  private mountedIndexes(): number[] {
    const columns = this.columns.value;
    const pinned = this.pinned.value.length;
    const indexes = [...columns.keys()].slice(pinned);
    if (columns.length <= FEW_COLUMNS || !this.overflows.value) return indexes;
    const edge = this.offset.value - this.padding.start();
    const [left, right] = [pinned > 0 ? this.startOf(pinned) + this.shift.value : edge, edge + this.width.value];
    /** Negative for a column that is visible. */
    const distance = (index: number): number =>
      Math.max(left - (this.startOf(index + 1) - COLUMN_GAP), this.startOf(index) - right);
    const needed = new Set(indexes.filter((index) => distance(index) < 0 || columns[index]?.staysMounted.value));
    // The nearest of the columns that have left stay too, so that going back and forth mounts nothing.
    const spare = indexes
      .filter((index) => !needed.has(index) && this.lastMounted.has(columns[index]))
      .sort((a, b) => distance(a) - distance(b))
      .slice(0, Math.max(1, FEW_COLUMNS - pinned - needed.size));
    return [...needed, ...spare].sort((a, b) => a - b);
  }

  private slotsToMount(): Slot<T>[] {
    const slots: Slot<T>[] = [];
    /** Where a cell would start if it came next in the row. */
    let next = this.startOf(this.pinned.value.length) + this.shift.value;
    for (const index of this.mountedIndexes()) {
      if (this.startOf(index) !== next) slots.push(this.startOf(index) - next);
      slots.push(this.columns.value[index] as Column<T>);
      next = this.startOf(index + 1);
    }
    this.lastMounted = new Set(slots);
    return slots;
  }
}
