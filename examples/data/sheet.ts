import { computed, createHistory, type History, type ReadonlySignal, type Signal, signal } from "triptych-ui";
import type { Csv, CsvRow } from "./csv.js";
import type { Storage } from "./file.js";
import { filterOf } from "./filter.js";
import { type Kind, kindOf } from "./numbers.js";

/** A file as it is being edited and filtered. */
export class Sheet {
  readonly kinds: readonly Kind[];
  readonly query = signal("");
  /** The rows that pass the filter. */
  readonly shown: ReadonlySignal<readonly CsvRow[]>;
  /** The edited rows, by id. */
  private readonly edits = signal<ReadonlyMap<number, CsvRow>>(new Map());
  private readonly saved: Signal<ReadonlyMap<number, CsvRow>> = signal(this.edits.peek());
  readonly isDirty = computed(() => this.edits.value !== this.saved.value);
  readonly history: History = createHistory([this.edits]);

  constructor(
    readonly csv: Csv,
    readonly storage: Storage,
  ) {
    this.kinds = csv.titles.map((_, column) => kindOf(csv.rows, column, csv.delimiter));
    // An edit does not run the filter again, so a row never vanishes under the cursor.
    const matches = computed(() => {
      if (this.query.value.trim() === "") return csv.rows;
      const [test, edits] = [filterOf(this.query.value, csv, this.kinds), this.edits.peek()];
      return csv.rows.filter((row) => test(edits.get(row.id) ?? row));
    });
    this.shown = computed(() => {
      const edits = this.edits.value;
      return matches.value.map((row) => edits.get(row.id) ?? row);
    });
  }

  /** Whether a cell differs from the file as it was last saved. */
  isUnsaved({ id, cells }: CsvRow, column: number): boolean {
    return (cells[column] ?? "") !== ((this.saved.value.get(id) ?? this.csv.rows[id])?.cells[column] ?? "");
  }

  setCell(row: CsvRow, column: number, text: string): void {
    if (text === (row.cells[column] ?? "")) return;
    const length = Math.max(row.cells.length, column + 1);
    const cells = Array.from({ length }, (_, at) => (at === column ? text : (row.cells[at] ?? "")));
    this.edits.value = new Map(this.edits.value).set(row.id, { ...row, cells });
  }

  async save(): Promise<void> {
    const edits = this.edits.value;
    await this.storage.write(this.csv.bytesWith([...edits.values()].sort((a, b) => a.id - b.id)));
    this.saved.value = edits;
  }
}
