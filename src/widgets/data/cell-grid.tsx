import {
  type Child,
  computed,
  effect,
  type KeyEvent,
  type KeyHandler,
  type KeyMap,
  keyHandler,
  type PointerEvent,
  type Signal,
  signal,
  untracked,
  useApp,
  useLocale,
  type ViewProps,
} from "../../core.js";
import { mirrorKeys } from "../direction.js";
import { claiming, wouldTake } from "../key-claims.js";
import { useToast } from "../overlay/toast.js";
import { CellCursor } from "./cell-cursor.js";
import { CellEditing, CellEditor } from "./cell-editor.js";
import { CellPointer } from "./cell-pointer.js";
import type { ColumnWindow } from "./column-window.js";
import type { Column } from "./columns.js";
import type { ListModel } from "./list.js";
import { selectionLook } from "./row-view.js";
import type { Row } from "./rows.js";
import { cell } from "./table-cell.js";
import { whenReadable } from "./when-readable.js";

/** What `cellCursor` adds to a table: its keys, its clicks and its editing. Make it while a component runs. */
export class CellGrid<T> {
  readonly cursor: CellCursor<T>;
  readonly pointer: CellPointer<T>;
  private readonly editing = signal<CellEditing<T> | undefined>(undefined);
  /** The last edit whose cell went before its text was submitted. */
  private readonly lost = signal<CellEditing<T> | undefined>(undefined);
  private readonly app = useApp();
  /** Whether the last key was a Ctrl+C that copied. */
  private hasCopied = false;

  constructor(
    private readonly list: ListModel<T>,
    private readonly window: ColumnWindow<T>,
    activeId: Signal<string | undefined>,
    private readonly isOn: () => boolean,
  ) {
    this.cursor = new CellCursor(list.selection, window.columns, activeId);
    this.pointer = new CellPointer(
      list,
      window,
      this.cursor,
      (target) => isOn() && !this.editing.value?.field?.contains(target),
    );
    const hasRows = computed(() => list.selection.items.value.length > 0);
    // Any of these can put the current cell out of view without a scroll by the user.
    const causes = [this.cursor.column, window.columns, window.pinned, hasRows, this.app.size];
    whenReadable(
      () => isOn() && [causes.map((cause) => cause.value), this.editing.value?.column.editorWidth.value],
      (isShown) => isShown && this.reveal(),
    );
    const [toast, { word }] = [useToast(), useLocale()];
    // This is an effect so that nothing is said when the whole table goes.
    effect(() => {
      const text = this.lost.value?.text.peek();
      if (text === undefined) return;
      const message = () => word("editLost", (typed) => `The cell has gone, so "${typed}" was not saved.`)(text);
      untracked(() => toast(message, { variant: "warning", duration: Infinity }));
    });
  }

  /** The keys that go before those of the list. */
  keyHandler(): KeyHandler {
    const { cursor, list } = this;
    const { own } = list.keys;
    const moves: Record<string, (event: KeyEvent) => unknown> = {
      left: () => cursor.moveToColumn(cursor.position - 1),
      right: () => cursor.moveToColumn(cursor.position + 1),
      home: () => cursor.moveToColumn(0),
      end: () => cursor.moveToColumn(Infinity),
      "ctrl+home": (event) => own.home?.(event),
      "ctrl+end": (event) => own.end?.(event),
    };
    for (const key of ["up", "down", "pageup", "pagedown"]) moves[key] = (event) => own[key]?.(event);
    const hasRange = (): boolean => cursor.range.value !== undefined;
    const keys: KeyMap = {
      "enter f2": claiming(
        () => cursor.column.value?.spec.value.edit !== undefined,
        () => this.edit(),
      ),
      escape: claiming(hasRange, () => hasRange() && cursor.collapse()),
      // A second Ctrl+C is passed on, so that it still ends the app.
      "ctrl+c": () => {
        this.hasCopied = !this.hasCopied && this.copy();
        return this.hasCopied;
      },
      "meta+c alt+w ctrl+insert": () => this.copy(),
    };
    if (!list.selection.marked) keys["ctrl+a"] = () => cursor.selectAll();
    for (const [chord, move] of Object.entries(moves)) {
      const go = (extend: boolean) => (event: KeyEvent) => {
        this.reveal();
        return cursor.move(extend, () => move(event));
      };
      keys[chord] = go(false);
      keys[`shift+${chord}`] = go(true);
    }
    const onKey = keyHandler(mirrorKeys(keys));
    return claiming(
      (probe) => this.isOn() && wouldTake(onKey, probe),
      (event) => {
        if (event.key !== "ctrl+c") this.hasCopied = false;
        return this.isOn() && onKey(event);
      },
    );
  }

  /** A cell that shows the cursor, takes the pointer, and turns into a field while it is edited. */
  cell(column: Column<T>, row: Row<T>): Child {
    const { cursor } = this;
    const isCurrent = computed(() => row.active.value && cursor.column.value === column);
    const isSelected = computed(() => isCurrent.value || cursor.isInRange(row.index.value, column));
    const props: ViewProps = {
      ...selectionLook(
        () => isCurrent.value,
        () => isSelected.value,
        this.list.look,
      ),
      selected: isSelected,
      selectable: false,
      defaults: {
        ref: (view) => this.pointer.register(row, column, view),
        onPointerDown: () => {
          this.hasCopied = false;
        },
        onClick: (event: PointerEvent) => {
          if (event.clicks === 2 && isCurrent.value && this.edit()) event.preventDefault();
        },
      },
    };
    if (!column.isLive && !column.spec.peek().edit) return cell(column, row, props);
    const editing = computed(() => {
      const now = this.editing.value;
      return now?.row === row && now.column === column ? now : undefined;
    });
    const onTab = (step: number): void => cursor.moveToColumn(cursor.position + step);
    return () =>
      editing.value ? <CellEditor editing={editing.value} onTab={onTab} /> : untracked(() => cell(column, row, props));
  }

  private reveal(): void {
    this.window.reveal(this.cursor.column.value);
    this.list.scroller.placeAgain();
  }

  private copy(): boolean {
    const text = this.cursor.text();
    if (text === undefined || !this.app.copy) return false;
    this.app.copy(text);
    return true;
  }

  /** Opens the field of the current cell. Returns false if that cell cannot be edited. */
  private edit(): boolean {
    const { selection, scroller } = this.list;
    const open = this.editing.value;
    // Text that was refused stays open until the user mends it or gives it up.
    if (open) {
      open.field?.focus();
      return true;
    }
    const column = this.cursor.column.value;
    const index = selection.index.value;
    if (!column?.spec.value.edit || index < 0) return false;
    scroller.reveal(index);
    const row = scroller.rowAt(index);
    if (!row) return false;
    this.cursor.collapse();
    const editing = new CellEditing(row, column, (isLost) => {
      if (isLost) this.lost.value = editing;
      column.isEdited.value = false;
      if (editing.field?.focused) this.list.focus();
      this.editing.value = undefined;
    });
    column.isEdited.value = true;
    this.editing.value = editing;
    return true;
  }
}
