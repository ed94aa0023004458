import {
  type Child,
  computed,
  type Defaults,
  type Locale,
  plainText,
  type Reactive,
  type ReadonlySignal,
  read,
  type Signal,
  signal,
  Text,
  textWidth,
} from "../../core.js";
import { numberText } from "../numbers.js";
import type { RowState } from "./rows.js";

/** How the cells of a column are edited. */
export interface CellEdit<T> {
  /** Gets text that has changed and is valid. If it throws or rejects, the field stays open and shows the message. */
  onSubmit: (item: T, text: string) => unknown;
  /** Gives a message for text that cannot be accepted, or nothing. By default, any text is accepted. */
  validate?: (text: string, item: T) => string | undefined;
  /** The text that the field opens with. Defaults to the value. */
  text?: (item: T) => string;
}

/** One column of a `Table`. */
export interface TableColumn<T> {
  title: string;
  /**
   * The field that the column shows and sorts by, or a function that gives its value. Without this or `render`, it is the
   * field that `id` or the title names.
   */
  value?: (keyof T & string) | ((item: T) => unknown);
  /** Names the column in `sort`. Defaults to the field, or else the title. */
  id?: string;
  /** Shows something other than the value. A string or a `Text` sizes the column; for other views, give a width. */
  render?: (item: T, row: RowState<T>) => Child;
  /** In cells, or as a share of the row. By default, the column is as wide as the values that it has shown. */
  width?: number | `${number}%`;
  minWidth?: number;
  maxWidth?: number;
  /** Takes this share of the spare room. */
  grow?: number;
  /** By default, numbers go to the right and all else to the left. */
  align?: "left" | "center" | "right";
  /** Lets a long value take more rows, where it would be shortened with "…". */
  wrap?: boolean;
  /** Defaults to true for a column that has a value or `compare`. */
  sortable?: boolean;
  /** Orders two items, as for `Array.prototype.sort`, in place of their values. */
  compare?: (a: T, b: T) => number;
  /** Puts the column first, and keeps it visible while the others scroll sideways. Defaults to false. */
  frozen?: Reactive<boolean>;
  /** Leaves the column out, but keeps its width, its place and any sort by it. Defaults to false. */
  hidden?: Reactive<boolean>;
  /** Lets the user edit the cells in place. A function stands for `{ onSubmit }`. By default, they cannot be edited. */
  edit?: CellEdit<T> | CellEdit<T>["onSubmit"];
}

/** A column that sizes itself gives way down to this many cells. Beyond that, the table scrolls sideways. */
const NARROWEST = 10;
/** With a cell cursor, scrolling sideways is part of moving about, so text gives way less. */
const NARROWEST_IN_GRID = 24;
const SORT_MARK_WIDTH = 2;

const DATE_AND_TIME = { dateStyle: "medium", timeStyle: "medium", timeZone: "UTC" } as const;

export function cellText(value: unknown, locale: Locale): string {
  if (typeof value === "number" || typeof value === "bigint") return numberText(value, locale);
  if (!(value instanceof Date)) return String(value ?? "");
  if (Number.isNaN(value.getTime())) return "";
  return locale.dateFormat(DATE_AND_TIME)?.format(value) ?? value.toISOString().slice(0, 19).replace("T", " ");
}

export const widthOfText = (text: string): number =>
  plainText(text)
    .split("\n")
    .reduce((most, line) => Math.max(most, textWidth(line)), 0);

/** The text that a `Text` is known to hold before it is mounted. Signals and functions are the view's to read. */
function fixedText(child: unknown): string {
  if (typeof child === "string" || typeof child === "number") return String(child);
  if (Array.isArray(child)) return child.map(fixedText).join("");
  const { type, props } = Object(child) as { type?: unknown; props?: { children?: Child } };
  return type === Text ? fixedText(props?.children) : "";
}

/** A size that is worked out from live data may be negative or NaN for a while. NaN counts as not given. */
const cells = (size: number | undefined): number | undefined =>
  size === undefined || !Number.isFinite(size) ? undefined : Math.max(0, size);

function widthOf({ width }: Pick<TableColumn<unknown>, "width">): TableColumn<unknown>["width"] {
  if (typeof width !== "string") return cells(width);
  return /^(NaN|-?Infinity|-.*)%$/.test(width) ? undefined : width;
}

/** The name by which `sort` knows a column, and by which it is recognised when the columns are replaced. */
export function idOf<T>({ id, value, title }: TableColumn<T>): string {
  if (typeof title !== "string") throw new TypeError("Invalid columns on <Table>: each needs a title.");
  return id ?? (typeof value === "string" ? value : title);
}

/** The name of the field that a column shows when it does not say what to show. A column without a title is a spacer. */
export const impliedName = <T>({ value, render, id, title }: TableColumn<T>): string | undefined =>
  value === undefined && !render ? (id ?? title) || undefined : undefined;

export const isSortable = <T>(spec: TableColumn<T>): boolean =>
  spec.sortable ?? (spec.value ?? spec.compare ?? impliedName(spec)) !== undefined;

const squashed = (name: string): string => name.toLowerCase().replace(/[\s_-]/g, "");

/** The field of an item that a name stands for: "First name" finds `firstName` and `first_name`. */
export function fieldNamed(name: string, item: unknown): string | undefined {
  if (typeof item !== "object" || item === null) return undefined;
  if (name in item) return name;
  const wanted = squashed(name);
  return wanted in item ? wanted : Object.keys(item).find((key) => squashed(key) === wanted);
}

export function valueIn<T>(spec: TableColumn<T>, item: T): unknown {
  const { value } = spec;
  if (value !== undefined) return typeof value === "function" ? value(item) : item[value];
  const name = impliedName(spec);
  const field = name && fieldNamed(name, item);
  return field ? item[field as keyof T] : undefined;
}

/** What a column needs to know of its table. */
export interface ColumnHost {
  /** Without it a spec never changes, so the cells need not follow the props that it leaves out. */
  readonly isLive: boolean;
  readonly locale: Locale;
  readonly hasCellCursor: () => boolean;
  /** Whether the table scrolls sideways, in which case every column has its least width. */
  readonly overflows: () => boolean;
}

/** A column as one table shows it. Its cells all get the same flex props, which is what lines them up. */
export class Column<T> {
  readonly spec: Signal<TableColumn<T>>;
  /** The width that the user has dragged it to. */
  readonly dragged = signal<number | undefined>(undefined);
  readonly align: ReadonlySignal<"start" | "left" | "center" | "right">;
  readonly least: ReadonlySignal<number>;
  readonly sizing: Defaults;
  readonly isFrozen: ReadonlySignal<boolean>;
  readonly isHidden: ReadonlySignal<boolean>;
  readonly isEdited = signal(false);
  /** The width that the field needs while one of its cells is edited. */
  readonly editorWidth = signal(0);
  /** Whether a control in one of its cells has focus. */
  readonly hasFocus = signal(false);
  /** Whether it is needed even out of view. Text that wraps decides how tall its row is. */
  readonly staysMounted: ReadonlySignal<boolean>;
  /** Whether a sample of the items has given it a width. */
  isMeasured = false;
  readonly isLive: boolean;
  readonly locale: Locale;
  private readonly widest = signal(0);
  private readonly numeric = signal(false);

  constructor(
    readonly id: string,
    first: TableColumn<T>,
    host: ColumnHost,
  ) {
    const { isLive } = host;
    this.isLive = isLive;
    this.locale = host.locale;
    const spec = signal(first);
    this.spec = spec;
    this.isFrozen = computed(() => Boolean(read(spec.value.frozen)));
    this.isHidden = computed(() => Boolean(read(spec.value.hidden)));
    this.staysMounted = computed(() => Boolean(spec.value.wrap) || this.hasFocus.value || this.isEdited.value);
    this.align = computed(() => spec.value.align ?? (this.numeric.value ? "right" : "start"));
    const given = (): TableColumn<T>["width"] => this.dragged.value ?? widthOf(spec.value);
    const most = (): number | undefined => cells(spec.value.maxWidth);
    const natural = (): number => {
      const title = widthOfText(spec.value.title) + (isSortable(spec.value) ? SORT_MARK_WIDTH : 0);
      return Math.min(Math.max(title, this.widest.value), most() ?? Infinity);
    };
    const leastForValues = (): number => {
      const fixed = given();
      if (typeof fixed === "number") return fixed;
      const narrowest = host.hasCellCursor() ? NARROWEST_IN_GRID : NARROWEST;
      // Half a number would be read as another number.
      return (
        cells(spec.value.minWidth) ?? (fixed ? 1 : this.numeric.value ? natural() : Math.min(natural(), narrowest))
      );
    };
    this.least = computed(() => Math.max(leastForValues(), this.editorWidth.value));
    const maxWidth = computed(() => (most() ? (this.dragged.value ?? most()) : undefined));
    const flexGrow = computed(() =>
      this.dragged.value === undefined && !host.overflows() ? cells(spec.value.grow) : 0,
    );
    this.sizing = {
      width: computed(() => (host.overflows() ? this.least.value : (given() ?? natural()))),
      minWidth: this.least,
      maxWidth: isLive || first.maxWidth ? maxWidth : undefined,
      flexGrow: isLive || first.grow ? flexGrow : undefined,
      flexShrink: 1,
      textAlign: this.align,
    };
  }

  /** Gives what a cell holds. The column widens to fit it, and never narrows, so that it stands still in a scroll. */
  fit(value: unknown, rendered: Child): Child {
    const content = typeof rendered === "number" ? numberText(rendered, this.locale) : rendered;
    if (typeof value === "number" || typeof value === "bigint") this.numeric.value = true;
    const spec = this.spec.peek();
    if (widthOf(spec) === undefined) {
      let width = widthOfText(typeof content === "string" ? content : cellText(value, this.locale));
      // The views of a column that grows take the room that is left. Those of an array lie one below another.
      if (typeof content === "object" && !spec.grow)
        for (const view of [content].flat()) width = Math.max(width, widthOfText(fixedText(view)));
      this.widest.value = Math.max(this.widest.peek(), width);
    }
    return content;
  }
}

/** Gives the columns for each new list of specs. A column with the same id as before keeps its width and its cells. */
export function columnsById<T>(host: ColumnHost): (specs: readonly TableColumn<T>[]) => Column<T>[] {
  /** A column that is taken away and comes back with the same spec has its old width. */
  const bySpec = new WeakMap<TableColumn<T>, Column<T>>();
  let shown: Column<T>[] = [];
  return (specs) => {
    const next = new Set<Column<T>>();
    // Columns may share an id, as two without a title do, and are then matched in their order.
    const isSpare = (column: Column<T> | undefined): boolean => column !== undefined && !next.has(column);
    for (const spec of specs) {
      const id = idOf(spec);
      const candidates = [bySpec.get(spec), ...shown.filter((column) => column.id === id)];
      const column = candidates.find(isSpare) ?? new Column(id, spec, host);
      column.spec.value = spec;
      bySpec.set(spec, column);
      next.add(column);
    }
    shown = [...next];
    return shown;
  };
}
