import {
  bindProp,
  type Child,
  clamp,
  computed,
  createContext,
  type Defaults,
  type Direction,
  Drawing,
  type KeyEvent,
  lineStarts,
  type Painter,
  plainText,
  type Reactive,
  type ReadonlySignal,
  read,
  Signal,
  type Size,
  signal,
  textWidth,
  useAfterTyping,
  useApp,
  useContext,
  type View,
  type ViewProps,
  withTextRuns,
} from "../../core.js";
import { callRef } from "../call-ref.js";
import { drawText, type StyledRange } from "./draw-text.js";
import { Editor, type TextEditor } from "./editor.js";
import { editingKeys } from "./keys.js";
import { LengthLimit } from "./length-limit.js";
import { fieldLook, HINT } from "./look.js";
import { selectingPointer } from "./pointer.js";
import { Viewport } from "./viewport.js";

/** The props that `TextInput` and `TextArea` share. */
export interface TextFieldProps extends ViewProps {
  value?: Reactive<string>;
  /** Called after the user changes the text. */
  onChange?: (text: string) => unknown;
  /** Shown while there is no text. */
  placeholder?: Reactive<string>;
  /** The text can be selected and copied, but not changed. */
  readOnly?: Reactive<boolean>;
  /** The most characters, as the user sees them, that edits may bring the text to. A paste is cut to fit. */
  maxLength?: Reactive<number | undefined>;
  /** Styles for parts of the text. Where they overlap, the later wins. */
  ranges?: Reactive<readonly StyledRange[]>;
  /** Gets the editor, to read or move the selection and to insert text. */
  editorRef?: (editor: TextEditor) => void;
}

interface Traits {
  readonly multiline: boolean;
  readonly wraps: () => boolean | "prose";
  readonly masked: () => boolean;
  /** Whether the widget's user gave an `onChange`, which must hear of each key. */
  readonly reportsChanges: boolean;
}

/** The parts of a text field, for a widget to put together. */
export interface Field {
  readonly editor: Editor;
  readonly viewport: Viewport;
  readonly focused: ReadonlySignal<boolean>;
  /** The view that shows the text and the caret. */
  readonly surface: (props: ViewProps) => Child;
  /** For the root view, which takes focus. */
  readonly defaults: Defaults & { onKey: (event: KeyEvent) => void };
  /** Lets the root view's `onKey` take a long run of printable keys as one edit. */
  readonly takingRuns: (onKey: (event: KeyEvent) => unknown) => (event: KeyEvent) => unknown;
  /** The props that are left for the root view. */
  readonly rest: ViewProps;
}

/** The direction of a field's text, where that differs from the field's own. A signed number is always left to right. */
export const TextDirection = /* @__PURE__ */ createContext<Direction | undefined>(undefined);

const HAS_CONTROL = /[\x00-\x08\x0b-\x1f\x7f-\x9f]/;
const SPOKEN_LENGTH = 2000;

/** Pasted text without escape sequences. On one line, line breaks become spaces, but those at the ends are dropped. */
function cleanPaste(text: string, multiline: boolean): string {
  const clean = HAS_CONTROL.test(text) ? text.split("\t").map(plainText).join("\t") : text;
  if (multiline) return clean;
  const lines = clean.split("\n");
  return lines.filter((line) => line !== "").join(" ");
}

/** A binding may refuse or rewrite each key's edit, and would do something else with a whole run. */
const takesAnyText = (value: TextFieldProps["value"]): boolean =>
  value === undefined || typeof value === "string" || Object.getPrototypeOf(value) === Signal.prototype;

export function useField(props: TextFieldProps, { multiline, wraps, masked, reportsChanges }: Traits): Field {
  const { value, onChange, placeholder = "", readOnly = false, maxLength, ranges = [], editorRef, ...rest } = props;
  const focused = signal(false);
  const limit = new LengthLimit(() => read(maxLength));
  const editor = new Editor(bindProp(value, "", onChange), multiline, limit, () => focused.value && !read(readOnly));
  const size = signal<Size>({ width: 0, height: 0 });
  const view = signal<View | undefined>(undefined);
  const viewport = new Viewport(editor, size, wraps, masked, () => view.value?.direction ?? "ltr");
  const app = useApp();
  const direction = useContext(TextDirection);
  callRef(editorRef, editor);

  const paste = (text: string): void => {
    const clean = cleanPaste(text, multiline);
    if (clean !== "" && !read(readOnly)) editor.insert(clean);
  };
  /** It stays undefined while a bare caret moves, so such a move draws nothing. */
  const highlight = computed((): StyledRange | undefined => {
    const [start, end] = editor.range;
    if (start === end || !focused.value) return undefined;
    const look = app.environment.value.color ? { background: "selection", color: "onSelection" } : { inverse: true };
    return { start, end, ...look };
  });
  const draw = (painter: Painter): void => {
    if (editor.buffer.value.length === 0) {
      const hint = plainText(read(placeholder));
      const starts = lineStarts(hint, painter.size.width, wraps() === "prose" ? "prose" : multiline ? "word" : "none");
      for (const [y, start] of starts.entries()) {
        const line = hint.slice(start, starts[y + 1]);
        if (painter.direction === "ltr") painter.text(0, y, line, HINT);
        else painter.text(painter.size.width - 1 - textWidth(line.trimEnd()), y, line.trimEnd(), HINT);
      }
      return;
    }
    drawText(painter, viewport, masked() ? [] : read(ranges), highlight.value);
  };
  /** A long text is told a line at a time, so that a key does not cost the whole. */
  const editing = useAfterTyping(() => {
    if (masked()) return undefined;
    const buffer = editor.buffer.value;
    let [from, to] = [0, buffer.length];
    if (buffer.length > SPOKEN_LENGTH) {
      const line = buffer.lineAt(editor.head);
      [from, to] = [Math.max(line.start, editor.head - SPOKEN_LENGTH), Math.min(line.end, editor.head + SPOKEN_LENGTH)];
    }
    const [start, end] = editor.range;
    const value = buffer.length > SPOKEN_LENGTH ? buffer.slice(from, to) : buffer.text;
    return { value, start: clamp(start, from, to) - from, end: clamp(end, from, to) - from };
  });

  const surface = (layout: ViewProps): Child => (
    <Drawing
      {...layout}
      direction={direction}
      draw={draw}
      caret={() => viewport.caret}
      ref={(mounted) => {
        view.value = mounted;
      }}
      onResize={(now) => {
        size.value = now;
      }}
    />
  );
  const defaults: Field["defaults"] = {
    ...fieldLook(rest),
    role: "textbox",
    label: () => read(placeholder) || undefined,
    valueText: () => editing.value?.value,
    // A field that is given other words for its value must not tell the real one.
    editing: rest.valueText === undefined ? editing : undefined,
    secret: masked,
    focusable: true,
    cursor: "text",
    ...selectingPointer(editor, viewport, () => view.value as View),
    onKey: editingKeys({ app, editor, viewport, paste, readOnly: () => read(readOnly) }),
    onPaste(event) {
      if (!event.currentTarget.focused) return;
      event.preventDefault();
      paste(event.text);
    },
    onFocus({ currentTarget }) {
      focused.value = currentTarget.focused;
    },
    onBlur() {
      focused.value = false;
    },
  };
  const takingRuns: Field["takingRuns"] = (onKey) =>
    reportsChanges || !takesAnyText(value)
      ? onKey
      : withTextRuns(
          onKey,
          () => !read(readOnly),
          (text) => editor.insert(text, "typing"),
        );
  return { editor, viewport, focused, surface, defaults, takingRuns, rest };
}
