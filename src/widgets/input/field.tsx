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
  onLayout,
  type Painter,
  type Point,
  plainText,
  type Reactive,
  type ReadonlySignal,
  read,
  Signal,
  type Size,
  signal,
  useAfterTyping,
  useApp,
  useContext,
  type View,
  type ViewProps,
  withTextRuns,
} from "../../core.js";
import { callRef } from "../call-ref.js";
import { forwarding } from "../key-claims.js";
import type { useCompletion } from "./completion.js";
import type { CompletionSource } from "./completion-source.js";
import { drawPlaceholder, drawText, type StyledRange } from "./draw-text.js";
import { Editor, type TextEditor } from "./editor.js";
import { useInputHistory } from "./input-history.js";
import { editingKeys } from "./keys.js";
import { LengthLimit } from "./length-limit.js";
import { fieldLook } from "./look.js";
import { selectingPointer } from "./pointer.js";
import { Viewport, type Wrapping, wrapMode } from "./viewport.js";

/** The props that all text fields share. */
export interface TextFieldProps extends ViewProps {
  /** The text. A signal is kept in sync with it. Empty by default. */
  value?: Reactive<string>;
  /** Called after the user changes the text. */
  onChange?: (text: string) => unknown;
  /** Shown while there is no text. None by default. */
  placeholder?: Reactive<string>;
  /** The text can be selected and copied, but not changed. Defaults to false. */
  readOnly?: Reactive<boolean>;
  /**
   * The most characters, as the user sees them, that edits may bring the text to. A paste is cut to fit. No limit by
   * default.
   */
  maxLength?: Reactive<number | undefined>;
  /** Styles for parts of the text. Where they overlap, the later wins. None by default. */
  ranges?: Reactive<readonly StyledRange[]>;
  /**
   * Shows a dot for each character. The text is then never drawn, copied, kept or told to a screen reader. Defaults to
   * false.
   */
  secret?: Reactive<boolean | undefined>;
  /** Sources of completions to offer at the caret, such as commands after `/`. None by default. */
  completions?: Reactive<readonly CompletionSource[]>;
  /**
   * Earlier entries for Up and Down, oldest first. What is submitted is added to a signal, and with `true` the field
   * keeps a list of its own. None by default.
   */
  history?: boolean | Reactive<readonly string[]>;
  /** Gets the editor, to read or move the selection and to insert text. */
  editorRef?: (editor: TextEditor) => void;
}

interface Traits {
  readonly multiline: boolean;
  readonly wraps: () => Wrapping;
  /** Whether the text is masked even without `secret`. */
  readonly masked?: () => boolean;
  readonly tabSize?: () => number;
  /** Styles that those of `ranges` are drawn over. */
  readonly decorations?: () => readonly StyledRange[];
  /** Whether the widget's user gave an `onChange`, which must hear of each key. */
  readonly reportsChanges: boolean;
  /** Makes the list for `completions`. It is passed in so that a field which has none, such as a prompt, loads no list. */
  readonly useCompletion?: typeof useCompletion;
}

/** The parts of a text field, for a widget to put together. */
export interface Field {
  readonly editor: Editor;
  readonly viewport: Viewport;
  readonly focused: ReadonlySignal<boolean>;
  /** The view that shows the text and the caret. */
  readonly surface: (props: ViewProps) => Child;
  readonly focus: () => void;
  readonly masked: () => boolean;
  /** The completion list, to be put inside the root view. */
  readonly popup: Child;
  /** Handles the keys of the history and those that move and edit. */
  readonly onKey: (event: KeyEvent) => unknown;
  /** Adds the text to the history, and returns it. */
  readonly submit: () => string;
  /** The defaults of the root view, which takes focus. The widget's `onKey` gets the keys that the completion list leaves. */
  readonly rootDefaults: (own: Defaults & { onKey: (event: KeyEvent) => unknown }) => Defaults;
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
  value === undefined ||
  typeof value === "string" ||
  [Signal.prototype, Object.getPrototypeOf(signal())].includes(Object.getPrototypeOf(value));

/** The share of a row's free columns that lies before its text. */
function alignmentOf(align: string | undefined, direction: Direction): number {
  if (align === "center") return 0.5;
  return align === "end" || align === (direction === "rtl" ? "left" : "right") ? 1 : 0;
}

/** Merges defaults. Of a style the later wins, but a handler or a `ref` is added in front of the earlier one. */
function layered(earlier: Defaults, later: Defaults = {}): Defaults {
  const merged: Record<string, unknown> = { ...earlier, ...later };
  for (const [name, second] of Object.entries(earlier)) {
    const first: unknown = Reflect.get(later, name);
    if (!/^(on[A-Z]|ref$)/.test(name) || typeof second !== "function") continue;
    merged[name] =
      typeof first !== "function"
        ? second
        : (event: { defaultPrevented?: boolean }) => {
            const results = [first(event), !event.defaultPrevented && second(event)];
            return results.some((result) => result instanceof Promise) ? Promise.all(results) : undefined;
          };
  }
  return merged;
}

export function useField(props: TextFieldProps, traits: Traits): Field {
  const { multiline, wraps, tabSize, decorations, reportsChanges } = traits;
  const { value, onChange, placeholder = "", readOnly = false, maxLength, ranges = [], editorRef, ...others } = props;
  const { secret = props.defaults?.secret, completions, history, ...rest } = others;
  const masked = (): boolean => Boolean(traits.masked?.() || read(secret));
  const focused = signal(false);
  const limit = new LengthLimit(() => read(maxLength));
  const editor = new Editor(bindProp(value, "", onChange), multiline, limit, () => focused.value && !read(readOnly));
  const size = signal<Size>({ width: 0, height: 0 });
  const view = signal<View | undefined>(undefined);
  const textDirection = (): Direction => view.value?.direction ?? "ltr";
  const alignment = (): number => alignmentOf(read(rest.textAlign), textDirection());
  const viewport = new Viewport(editor, size, wraps, masked, textDirection, { alignment, tabSize });
  const app = useApp();
  const direction = useContext(TextDirection);

  /** The text's top left cell in the last layout. It is undefined while the field is hidden. */
  const origin = signal<Point | undefined>(undefined);
  if (editorRef || completions) {
    onLayout(() => {
      const [bounds, last] = [view.peek()?.bounds, origin.peek()];
      if (!bounds?.width) origin.value = undefined;
      else if (bounds.x !== last?.x || bounds.y !== last.y) origin.value = { x: bounds.x, y: bounds.y };
    });
  }
  const onScreen = (cell: Point | undefined): Point | undefined =>
    cell && origin.value && { x: origin.value.x + cell.x, y: origin.value.y + cell.y };
  editor.locateCaret = () => onScreen(viewport.caret);
  callRef(editorRef, editor);

  const assists = (): boolean => focused.value && !masked() && !read(readOnly);
  const list =
    completions && traits.useCompletion?.(completions, editor, (at) => onScreen(viewport.cellOf(at)), assists);
  const recall = history ? useInputHistory(history, editor, viewport, assists) : undefined;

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
      const mode = multiline || wraps() ? wrapMode(wraps()) : "none";
      drawPlaceholder(painter, plainText(read(placeholder)), mode, alignment());
      return;
    }
    // The whole text must be within reach of the caret, so it is shortened only while the field has no focus.
    const shortens = read(rest.ellipsis) || "none";
    const ellipsis = shortens === "none" || focused.value ? undefined : shortens === true ? "end" : shortens;
    const styles = masked() ? [] : (decorations?.() ?? []).concat(read(ranges));
    drawText(painter, viewport, { ranges: styles, selection: highlight.value, ellipsis });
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
  let root: View | undefined;
  const defaults: Defaults = {
    ...fieldLook(rest),
    role: "textbox",
    label: () => read(placeholder) || undefined,
    valueText: () => editing.value?.value,
    // A field that is given other words for its value must not tell the real one.
    editing: rest.valueText === undefined ? editing : undefined,
    secret: masked,
    focusable: true,
    ref(mounted) {
      root = mounted;
    },
    cursor: "text",
    ...selectingPointer(editor, viewport, () => view.value as View),
    ...(list && { role: multiline ? "textbox" : "combobox", expanded: list.shown }),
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
  const edit = editingKeys({ app, editor, viewport, paste, readOnly: () => read(readOnly) });
  const onKey = forwarding([recall?.onKey, edit], (event) => {
    recall?.onKey(event);
    if (!event.defaultPrevented) edit(event);
  });
  const submit = (): string => {
    const { text } = editor.buffer.value;
    recall?.record(text);
    return text;
  };
  const rootDefaults: Field["rootDefaults"] = (own) => {
    // A widget that does not tell which keys it takes is assumed to take the field's.
    const handle = forwarding([list?.onKey, "takes" in own.onKey ? own.onKey : onKey], (event) => {
      const result = list?.onKey(event);
      return event.defaultPrevented ? result : own.onKey(event);
    });
    const insertRun = (text: string): void => editor.insert(text, "typing");
    const takesRuns = !reportsChanges && takesAnyText(value);
    const handler = takesRuns ? withTextRuns(handle, () => !read(readOnly), insertRun) : handle;
    return { ...layered(layered(defaults, { ...own, onKey: handler }), rest.defaults), secret: masked };
  };
  const focus = (): void => root?.focus();
  return { editor, viewport, focused, focus, masked, surface, popup: list?.view, onKey, submit, rootDefaults, rest };
}
