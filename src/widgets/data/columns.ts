import { type Child, computed, type Defaults, plainText, type ReadonlySignal, signal, textWidth } from "../../core.js";
import type { RowState } from "./rows.js";

/** One column of a `Table`. */
export interface TableColumn<T> {
  title: string;
  /** The field that the column shows and sorts by, or a function that gives its value. */
  value?: (keyof T & string) | ((item: T) => unknown);
  /** Names the column in `sort`. Unless given, it is the field, or else the title. */
  id?: string;
  /** Shows something other than the value. A string counts towards the column's width; for a view, give a width. */
  render?: (item: T, row: RowState) => Child;
  /** In cells, or as a share of the row. Unless given, the column is as wide as the values that it has shown. */
  width?: number | `${number}%`;
  minWidth?: number;
  maxWidth?: number;
  /** Takes this share of the spare room. */
  grow?: number;
  /** Unless given, numbers go to the right and all else to the left. */
  align?: "left" | "center" | "right";
  /** Lets a long value take more rows, where it would be shortened with "…". */
  wrap?: boolean;
  /** True unless given, for a column with a `value` or `compare`. */
  sortable?: boolean;
  /** Orders two items, as for `Array.prototype.sort`, in place of their values. */
  compare?: (a: T, b: T) => number;
}

/** A column that sizes itself gives way down to this many cells. Beyond that, the table scrolls sideways. */
const NARROWEST = 10;
const SORT_MARK_WIDTH = 2;

function cellText(value: unknown): string {
  if (!(value instanceof Date)) return String(value ?? "");
  return Number.isNaN(value.getTime()) ? "" : value.toISOString().slice(0, 19).replace("T", " ");
}

const widthOfText = (text: string): number =>
  plainText(text)
    .split("\n")
    .reduce((most, line) => Math.max(most, textWidth(line)), 0);

/** A column as one table shows it. Its cells all get the same flex props, which is what lines them up. */
export class Column<T> {
  readonly id: string;
  readonly sortable: boolean;
  /** The width that the user has dragged it to. */
  readonly dragged = signal<number | undefined>(undefined);
  readonly align: ReadonlySignal<"left" | "center" | "right">;
  readonly least: ReadonlySignal<number>;
  readonly sizing: Defaults;
  private readonly widest;
  private readonly numeric = signal(false);

  constructor(readonly spec: TableColumn<T>) {
    const { title, value, width, grow, minWidth, maxWidth = Infinity } = spec;
    if (typeof title !== "string") throw new TypeError("Invalid columns on <Table>: each needs a title.");
    this.id = spec.id ?? (typeof value === "string" ? value : title);
    this.sortable = spec.sortable ?? (value !== undefined || spec.compare !== undefined);
    this.widest = signal(widthOfText(title) + (this.sortable ? SORT_MARK_WIDTH : 0));
    this.align = computed(() => spec.align ?? (this.numeric.value ? "right" : "left"));
    const given = (): TableColumn<T>["width"] => this.dragged.value ?? width;
    const natural = (): number => Math.min(this.widest.value, maxWidth);
    this.least = computed(() => {
      const fixed = given();
      if (typeof fixed === "number") return fixed;
      // Half a number would be read as another number.
      return minWidth ?? (fixed ? 1 : this.numeric.value ? natural() : Math.min(natural(), NARROWEST));
    });
    this.sizing = {
      width: computed(() => given() ?? natural()),
      minWidth: this.least,
      maxWidth: spec.maxWidth && (() => this.dragged.value ?? maxWidth),
      flexGrow: grow && (() => (this.dragged.value === undefined ? grow : 0)),
      flexShrink: 1,
      textAlign: spec.align ?? this.align,
    };
  }

  valueIn(item: T): unknown {
    const { value } = this.spec;
    return typeof value === "function" ? value(item) : value === undefined ? undefined : item[value];
  }

  /** What an item's cell holds. The column widens to fit it, and never narrows, so that it stands still in a scroll. */
  contentOf(item: T, row: RowState): Child {
    const value = this.valueIn(item);
    const rendered = this.spec.render ? this.spec.render(item, row) : cellText(value);
    const content = typeof rendered === "number" ? String(rendered) : rendered;
    if (typeof value === "number" || typeof value === "bigint") this.numeric.value = true;
    if (this.spec.width === undefined) {
      const width = widthOfText(typeof content === "string" ? content : cellText(value));
      this.widest.value = Math.max(this.widest.peek(), width);
    }
    return content;
  }
}
