import {
  Box,
  type Child,
  clamp,
  effect,
  type FocusEvent,
  type KeyEvent,
  onCleanup,
  Show,
  signal,
  Text,
  type View,
} from "../../core.js";
import { keepInside } from "../input/look.js";
import { TextArea } from "../input/text-area.js";
import { claiming } from "../key-claims.js";
import { Popover } from "../overlay/popover.js";
import { type CellEdit, type Column, widthOfText } from "./columns.js";
import type { Row } from "./rows.js";
import { textOfCell } from "./table-text.js";

/** A column widens for the text that is typed in it, up to this many cells. */
const WIDEST = 40;
const MOST_ROWS = 5;
const SHORTCUT = /^(ctrl\+|meta\+|f\d)/;

const editOf = <T,>({ spec }: Column<T>): CellEdit<T> | undefined => {
  const { edit } = spec.value;
  return typeof edit === "function" ? { onSubmit: edit } : edit;
};

/** One edit of one cell, from when its field opens until it closes. */
export class CellEditing<T> {
  readonly text = signal("");
  /** Why the text was refused. */
  readonly error = signal<string | undefined>(undefined);
  /** Whether an `onSubmit` that returned a promise is still at work. */
  readonly isSaving = signal(false);
  field: View | undefined;
  private readonly original: string;
  private isClosed = false;

  constructor(
    readonly row: Row<T>,
    readonly column: Column<T>,
    private readonly onClose: (isLost: boolean) => void,
  ) {
    const item = row.item.value;
    const text = editOf(column)?.text?.(item) ?? textOfCell(column.spec.value, item, row.index.value, column.locale);
    this.original = this.text.value = text.replace(/\r\n?/g, "\n");
  }

  close(isLost = false): void {
    if (this.isClosed) return;
    this.isClosed = true;
    this.onClose(isLost);
  }

  /** Closes because its row or its column has gone. */
  abandon(): void {
    this.close(this.text.peek() !== this.original && !this.isSaving.peek());
  }

  /** Gives the text to the app, and closes unless it is refused. Tells whether it has closed, or promises to tell. */
  submit(): boolean | Promise<boolean> {
    if (this.isSaving.value) return false;
    const [edit, item, text] = [editOf(this.column), this.row.item.value, this.text.value];
    const accept = (): boolean => {
      this.close();
      return true;
    };
    const refuse = (error: unknown): boolean => {
      this.error.value = error instanceof Error ? error.message : String(error);
      return false;
    };
    if (this.isClosed || !edit || text === this.original) return accept();
    try {
      const problem = edit.validate?.(text, item);
      if (problem) return refuse(problem);
      const result = edit.onSubmit(item, text);
      if (!(result instanceof Promise)) return accept();
      this.isSaving.value = true;
      return result.then(accept, refuse).finally(() => (this.isSaving.value = false));
    } catch (error) {
      return refuse(error);
    }
  }
}

interface CellEditorProps<T> {
  editing: CellEditing<T>;
  /** Moves the cursor to the next column or the one before. */
  onTab: (step: 1 | -1) => void;
}

/** The field that takes the place of a cell while it is edited. */
export function CellEditor<T>({ editing, onTab }: CellEditorProps<T>): Child {
  const { column, text, error } = editing;
  effect(() => {
    column.editorWidth.value = clamp(widthOfText(text.value) + 1, 4, WIDEST);
  });
  onCleanup(() => {
    column.editorWidth.value = 0;
    editing.abandon();
  });

  /** Gets the keys that the field leaves. */
  const onKey = claiming(
    ({ key }) => !SHORTCUT.test(key),
    (event: KeyEvent): unknown => {
      const { key } = event;
      const isTab = key === "tab" || key === "shift+tab";
      const isShortcut = SHORTCUT.test(key) && key !== "ctrl+c";
      // A shortcut such as Ctrl+S goes on to the app, which must have the edit by then.
      const result = key === "escape" ? editing.close() : isTab || isShortcut ? editing.submit() : undefined;
      if (isTab && result === true) onTab(key === "tab" ? 1 : -1);
      if (!(isShortcut && result === true) && key !== "ctrl+c") event.preventDefault();
      return result;
    },
  );
  const onBlur = ({ currentTarget }: FocusEvent): unknown => currentTarget.mounted && editing.submit();

  return (
    <Box role="gridcell" {...column.sizing} textAlign="start" selectable defaults={{ ...keepInside, onKey }}>
      <TextArea
        autoFocus
        ref={(view) => (editing.field = view)}
        editorRef={(editor) => editor.select(0, text.peek().length)}
        label={() => column.spec.value.title}
        value={text}
        readOnly={editing.isSaving}
        rows={1}
        maxRows={MOST_ROWS}
        wrap={false}
        width="100%"
        paddingX={0}
        borderInlineStart="none"
        focusWithinStyle={{ borderInlineStart: "none" }}
        underline
        onChange={() => (error.value = undefined)}
        onSubmit={() => editing.submit()}
        onBlur={onBlur}
      />
      <Show when={error}>
        <Popover anchor={() => editing.field} borderColor="danger" paddingX={1}>
          <Text role="alert" color="danger">
            {error}
          </Text>
        </Popover>
      </Show>
    </Box>
  );
}
