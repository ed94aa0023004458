import { clamp, computed, type ReadonlySignal, type Signal, signal } from "../../core.js";
import type { Column } from "./columns.js";
import { findNear, reachIn } from "./items.js";
import type { Selection } from "./selection.js";
import { tabSeparated, textOfCell } from "./table-text.js";
import { whenReadable } from "./when-readable.js";

/** A cell that can be found again after the rows have moved. */
interface Corner<T> {
  readonly key: unknown;
  readonly index: number;
  readonly column: Column<T>;
}

/** A block of cells, from its first row to its last. */
interface Block<T> {
  readonly first: number;
  readonly last: number;
  readonly columns: ReadonlySet<Column<T>>;
}

/** The current cell of a table, and the range of cells around it. Make it while a component runs. */
export class CellCursor<T> {
  readonly column: ReadonlySignal<Column<T> | undefined>;
  /** The selected cells, while they are more than the current one. */
  readonly range: ReadonlySignal<Block<T> | undefined>;
  /** What the user selected, from `anchor` or the whole table. It lasts while the cursor stays at `head`. */
  private readonly selected = signal<{ anchor: Corner<T> | "all"; head: Corner<T> } | undefined>(undefined);
  /** The column that the user went to. Columns may share an id, so the id alone does not tell. */
  private readonly chosen = signal<Column<T> | undefined>(undefined);
  private lastPosition = 0;

  constructor(
    readonly rows: Selection<T>,
    readonly columns: ReadonlySignal<readonly Column<T>[]>,
    private readonly activeId: Signal<string | undefined>,
  ) {
    this.column = computed(() => {
      const [all, id, last] = [columns.value, activeId.value, this.chosen.value];
      if (last && last.id === id && all.includes(last)) return last;
      return all.find((column) => column.id === id) ?? all[Math.min(this.lastPosition, all.length - 1)];
    });
    whenReadable(
      () => [this.column.value, columns.value] as const,
      ([column, all]) => {
        if (!column) return;
        this.lastPosition = all.indexOf(column);
        activeId.value = column.id;
      },
    );
    this.range = computed(() => this.resolveRange());
    whenReadable(
      () => this.selected.value && !this.range.value,
      (hasLapsed) => hasLapsed && this.collapse(),
    );
  }

  get position(): number {
    return this.columns.value.indexOf(this.column.value as Column<T>);
  }

  isInRange(index: number, column: Column<T>): boolean {
    const range = this.range.value;
    return range !== undefined && index >= range.first && index <= range.last && range.columns.has(column);
  }

  moveToColumn(position: number): void {
    const column = this.columns.value[clamp(position, 0, this.columns.value.length - 1)];
    this.chosen.value = column;
    if (column) this.activeId.value = column.id;
  }

  /** Runs a move of the cursor. With `extend`, the cells on the way are selected. */
  move(extend: boolean, go: () => unknown): unknown {
    const before = this.range.value && this.selected.value?.anchor;
    const anchor = before && before !== "all" ? before : this.corner();
    const result = go();
    const head = this.corner();
    this.selected.value = extend && anchor && head ? { anchor, head } : undefined;
    return result;
  }

  selectAll(): void {
    const head = this.corner();
    this.selected.value = head && { anchor: "all", head };
  }

  collapse(): void {
    this.selected.value = undefined;
  }

  /** The range, or else the current cell, as tab-separated text. Undefined if there is no cell. */
  text(): string | undefined {
    const { index, items } = this.rows;
    const current = this.column.value;
    if (!current || index.value < 0) return undefined;
    const { first, last, columns } = this.range.value ?? { first: index.value, last: index.value, columns: [current] };
    const specs = [...columns].map(({ spec }) => spec.value);
    const lines: string[] = [];
    for (let row = first; row <= last; row++) {
      const item = items.value.at(row) as T;
      lines.push(tabSeparated(specs.map((spec) => textOfCell(spec, item, row, current.locale))));
    }
    return lines.join("\n");
  }

  private corner(): Corner<T> | undefined {
    const [index, column] = [this.rows.index.value, this.column.value];
    return index < 0 || !column ? undefined : { key: this.rows.keyOf(this.rows.item as T), index, column };
  }

  private resolveRange(): Block<T> | undefined {
    const selected = this.selected.value;
    const here = selected && this.corner();
    if (!here || here.column !== selected.head.column) return undefined;
    const { anchor, head } = selected;
    // Without `key`, a refresh gives every row a new identity, and the range then keeps its indexes.
    if (here.key !== head.key && here.index !== head.index) return undefined;
    const items = this.rows.items.value;
    const all = this.columns.value;
    if (anchor === "all") return { first: 0, last: items.length - 1, columns: new Set(all) };
    const near = anchor.index + here.index - head.index;
    const found = findNear(items, near, (item) => this.rows.keyOf(item) === anchor.key, reachIn(items));
    const row = found < 0 ? clamp(near, 0, items.length - 1) : found;
    const [from, to] = [all.indexOf(anchor.column), this.position];
    if (from < 0 || (row === here.index && from === to)) return undefined;
    const columns = new Set(all.slice(Math.min(from, to), Math.max(from, to) + 1));
    return { first: Math.min(row, here.index), last: Math.max(row, here.index), columns };
  }
}
