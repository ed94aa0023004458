import { clamp, type PointerEvent, Rect, type View } from "../../core.js";
import type { CellCursor } from "./cell-cursor.js";
import type { ColumnWindow } from "./column-window.js";
import type { Column } from "./columns.js";
import type { ListModel } from "./list.js";
import type { Row } from "./rows.js";

/** How far a position lies before a stretch, as a negative number, or after it. */
const beyond = (at: number, start: number, length: number): number => at - clamp(at, start, start + length - 1);

/** Moves a table's cell cursor by the pointer. A gap between two cells counts as the nearer of them. */
export class CellPointer<T> {
  private readonly views = new WeakMap<Row<T>, Map<Column<T>, View>>();
  private isDragging = false;

  constructor(
    private readonly list: ListModel<T>,
    private readonly window: ColumnWindow<T>,
    private readonly cursor: CellCursor<T>,
    /** Whether a press on a view is for the cursor. */
    private readonly takes: (target: View) => boolean,
  ) {}

  register(row: Row<T>, column: Column<T>, view: View): void {
    this.views.set(row, (this.views.get(row) ?? new Map()).set(column, view));
  }

  onPointerDown({ target, x, button, shift, pointerType }: PointerEvent): unknown {
    this.isDragging = false;
    const row = this.takes(target)
      ? this.list.scroller.window.all.find(({ view }) => view?.contains(target))
      : undefined;
    if (!row) return undefined;
    // A popover belongs to the cell that it is written in, whichever it covers.
    const column = this.cellsOf(row).find(([, view]) => view.contains(target))?.[0] ?? this.columnNear(row, x);
    if (!column) return undefined;
    // A finger scrolls.
    this.isDragging = button === "primary" && pointerType !== "touch";
    const keepsRange = button !== "primary" && this.cursor.isInRange(row.index.value, column);
    return keepsRange || this.goTo(row.index.value, this.cursor.columns.value.indexOf(column), shift);
  }

  /** Extends the range. Past an edge, each move takes in one more row or column, and the table scrolls. */
  onPointerMove(event: PointerEvent): unknown {
    this.isDragging &&= event.button === "primary";
    if (!this.isDragging) return undefined;
    const { cursor } = this;
    const { scroller, selection } = this.list;
    const { bounds, direction } = scroller.viewport;
    const [dx, dy] = [beyond(event.x, bounds.x, bounds.width), beyond(event.y, bounds.y, bounds.height)];
    const last = selection.items.value.length - 1;
    const under = scroller.indexAt(event.y - dy);
    const row = scroller.window.at(under < 0 ? last : under);
    const column = row && this.columnNear(row, event.x - dx);
    if (!row || !column) return undefined;
    const index = clamp(row.index.value + Math.sign(dy), 0, last);
    const step = Math.sign(direction === "rtl" ? -dx : dx);
    const position = cursor.columns.value.indexOf(column) + step;
    if (index === selection.index.value && position === cursor.position) return undefined;
    // From here on it is a drag, whose end must not count as a click on a row.
    event.capturePointer();
    return this.goTo(index, position, true);
  }

  private goTo(index: number, position: number, extend: boolean): unknown {
    const { selection } = this.list;
    if (!selection.isEnabled(index)) return undefined;
    return this.cursor.move(extend, () => {
      this.cursor.moveToColumn(position);
      // With marks, Shift and a click mark the rows from where the cursor was.
      return selection.moveTo(index, extend);
    });
  }

  private cellsOf(row: Row<T>): [Column<T>, View][] {
    return [...(this.views.get(row) ?? [])].filter(([, view]) => view.mounted);
  }

  private columnNear(row: Row<T>, x: number): Column<T> | undefined {
    const pinned = this.window.pinned.value;
    const distance = ([column, { bounds }]: [Column<T>, View]): number => {
      const cells = Math.max(0, bounds.x - x, x - Rect.right(bounds) + 1);
      // A frozen cell covers those that have scrolled under it.
      return pinned.includes(column) ? cells - 0.5 : cells;
    };
    return this.cellsOf(row).sort((a, b) => distance(a) - distance(b))[0]?.[0];
  }
}
