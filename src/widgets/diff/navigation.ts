import { batch, computed, type ReadonlySignal, type Signal, signal, textWidth } from "../../core.js";
import type { ListControl } from "../data/index.js";
import type { DiffRow, Rows } from "./rows.js";
import type { Query } from "./search.js";
import type { ShownFile } from "./shown-file.js";

/** How many rows show above one that is jumped to: a hunk's header and its usual context. */
const ROWS_ABOVE = 4;

/** The first of some rising indexes after one, or the last before it. */
const neighbour = (indexes: readonly number[], from: number, step: 1 | -1): number | undefined =>
  step === 1 ? indexes.find((index) => index > from) : indexes.filter((index) => index < from).at(-1);

/** Moves the cursor of a diff to hunks, files and matches. */
export class DiffNavigation {
  readonly cursor: Signal<number> = signal(0);
  list: ListControl | undefined;
  /** The indexes of the rows in which a match starts. */
  readonly matches: ReadonlySignal<readonly number[]> = computed(() => {
    const query = this.query.value;
    const { rows } = this.rows.value;
    return query ? [...rows.keys()].filter((index) => query.leadIn(rows[index] as DiffRow) !== undefined) : [];
  });

  constructor(
    private readonly rows: ReadonlySignal<Rows>,
    private readonly query: ReadonlySignal<Query | undefined>,
    /** Scrolls sideways to a column of text, if lines do not wrap. */
    private readonly revealColumn: (column: number, file: ShownFile) => void,
  ) {}

  goTo(index: number | undefined, rowsAbove = ROWS_ABOVE): boolean {
    if (index === undefined) return false;
    batch(() => {
      // The list keeps a moving cursor visible. One that stays could be pushed out by tall rows above it.
      this.list?.scrollTo(index === this.cursor.value ? index : Math.max(0, index - rowsAbove));
      this.cursor.value = index;
    });
    return true;
  }

  toHunk(step: 1 | -1): boolean {
    return this.goTo(neighbour(this.rows.value.hunkStarts, this.cursor.value, step));
  }

  toFile(step: 1 | -1): boolean {
    return this.goTo(neighbour(this.rows.value.fileStarts, this.cursor.value, step), 0);
  }

  /** The search goes round at the ends. */
  toMatch(step: 1 | -1, from = this.cursor.value): boolean {
    const matches = this.matches.value;
    const index = neighbour(matches, from, step) ?? matches.at(step === 1 ? 0 : -1);
    const row = this.rows.value.rows[index ?? -1];
    if (row?.type === "lines") this.revealColumn(textWidth(this.query.value?.leadIn(row) ?? ""), row.file);
    return this.goTo(index);
  }
}
