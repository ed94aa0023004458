import type { ReadonlySignal, Signal } from "../../core.js";
import { stableList } from "./column-window.js";
import type { Column } from "./columns.js";

/** Which columns of a table show, and in which order. */
export class ColumnOrder<T> {
  /** The columns that are not hidden, with the frozen ones first. */
  readonly shown: ReadonlySignal<readonly Column<T>[]>;
  private readonly ordered: ReadonlySignal<readonly Column<T>[]>;

  constructor(
    all: ReadonlySignal<readonly Column<T>[]>,
    /** Columns that it does not name come after those that it does. */
    private readonly ids: Signal<readonly string[]>,
  ) {
    this.ordered = stableList(() => {
      const ranks = new Map(ids.value.map((id, rank) => [id, rank]));
      const rank = ({ id }: Column<T>): number => ranks.get(id) ?? ids.value.length;
      return [...all.value].sort((a, b) => Number(b.isFrozen.value) - Number(a.isFrozen.value) || rank(a) - rank(b));
    });
    this.shown = stableList(() => this.ordered.value.filter(({ isHidden }) => !isHidden.value));
  }

  /** Puts a column in the place of another. A frozen column and one that scrolls cannot change places. */
  move(column: Column<T> | undefined, target: Column<T> | undefined): void {
    if (!column || !target || column === target || column.isFrozen.value !== target.isFrozen.value) return;
    const moved = this.ordered.value.filter((other) => other !== column);
    moved.splice(this.ordered.value.indexOf(target), 0, column);
    this.ids.value = moved.map(({ id }) => id);
  }
}
