import { computed, createHistory, type History, type ReadonlySignal, type Signal, signal } from "triptych-ui";
import type { Csv, CsvRow } from "./csv.js";
import type { DateOrder } from "./dates.js";
import type { Storage } from "./file.js";
import { filterOf } from "./filter.js";
import { type Kind, kindOf } from "./kinds.js";

/** How a sheet differs from the file as it was read. */
interface Changes {
  /** The edited rows, by id. A deleted one is null. */
  readonly edits: ReadonlyMap<number, CsvRow | null>;
  /** The new rows, as they were added. Those that follow the same record are in the order in which they show. */
  readonly added: readonly CsvRow[];
}

/** A file as it is being edited and filtered. */
export class Sheet {
  readonly kinds: readonly Kind[];
  /** A warning, if the dates of some column can be read both ways. */
  readonly unclearDates: string | undefined;
  readonly query = signal("");
  /** The rows that pass the filter, and all new ones. */
  readonly shown: ReadonlySignal<readonly CsvRow[]>;
  private readonly changes = signal<Changes>({ edits: new Map(), added: [] });
  private readonly saved: Signal<Changes> = signal(this.changes.peek());
  readonly isDirty = computed(() => this.changes.value !== this.saved.value);
  readonly history: History = createHistory([this.changes]);

  constructor(
    readonly csv: Csv,
    readonly storage: Storage,
    dates?: DateOrder,
  ) {
    this.kinds = csv.titles.map((_, column) => kindOf(csv, column, dates));
    const unclear = csv.titles.filter((_, column) => this.kinds[column] === "unclear").join(", ");
    this.unclearDates = unclear
      ? `The dates in ${unclear} may have the day or the month first, so they count as text. Give --dates dmy or mdy.`
      : undefined;
    // An edit does not run the filter again, so a row never vanishes under the cursor.
    const matches = computed(() => {
      if (this.query.value.trim() === "") return csv.rows;
      const [test, { edits }] = [filterOf(this.query.value, csv, this.kinds), this.changes.peek()];
      return csv.rows.filter((row) => test(edits.get(row.id) ?? row));
    });
    this.shown = computed(() => this.withChanges(matches.value));
  }

  /** How many rows there are without a filter. */
  get size(): number {
    const { edits, added } = this.changes.value;
    return this.csv.rows.length + added.length - [...edits.values()].filter((row) => row === null).length;
  }

  /** Whether a cell differs from the file as it was last saved. */
  isUnsaved({ id, cells }: CsvRow, column: number): boolean {
    return (cells[column] ?? "") !== ((this.saved.value.edits.get(id) ?? this.csv.rows[id])?.cells[column] ?? "");
  }

  setCell(row: CsvRow, column: number, text: string): void {
    if (text === (row.cells[column] ?? "")) return;
    const length = Math.max(row.cells.length, column + 1);
    const cells = Array.from({ length }, (_, at) => (at === column ? text : (row.cells[at] ?? "")));
    this.edit(row.id, { ...row, cells });
  }

  /** Adds an empty row under another, or at the top. */
  addRow(above: CsvRow | undefined): CsvRow {
    const { edits, added } = this.changes.value;
    const after = above?.after ?? above?.id ?? -1;
    const row = { id: this.csv.rows.length + added.length, after, cells: [], start: 0, end: 0 };
    const at = added.findIndex(({ id }) => id === above?.id) + 1;
    this.changes.value = { edits, added: [...added.slice(0, at), row, ...added.slice(at)] };
    return row;
  }

  deleteRow({ id }: CsvRow): void {
    this.edit(id, null);
  }

  async save(): Promise<void> {
    const changes = this.changes.value;
    await this.storage.write(this.csv.bytesWith(this.withChanges(this.csv.rows)));
    this.saved.value = changes;
  }

  private edit(id: number, row: CsvRow | null): void {
    const { edits, added } = this.changes.value;
    this.changes.value = { edits: new Map(edits).set(id, row), added };
  }

  /** Some of the file's records as they are now, with the new rows in their places. */
  private withChanges(records: readonly CsvRow[]): CsvRow[] {
    const { edits, added } = this.changes.value;
    const place = ({ id, after }: CsvRow): number => (after === undefined ? id : after + 0.5);
    const rows = added.length === 0 ? records : [...records, ...added].sort((a, b) => place(a) - place(b));
    return rows.map((row) => (edits.has(row.id) ? edits.get(row.id) : row)).filter((row): row is CsvRow => !!row);
  }
}
