import { batch, clamp, effect, type Point, type ReadonlySignal, type Signal, signal, untracked } from "../../core.js";
import { snap, stepCluster } from "./boundaries.js";
import { TextBuffer } from "./buffer.js";
import { carrySelection } from "./carry-selection.js";
import { type Change, difference, type EditKind, EditLog, type TextSelection } from "./edits.js";
import type { LengthLimit } from "./length-limit.js";

/** The editing state of a `TextInput`, a `TextArea` or a `CodeEditor`, as `editorRef` gives it. */
export interface TextEditor {
  readonly selection: ReadonlySignal<TextSelection>;
  /** The caret's line, and its offset in that line, both from 0. Reading it subscribes. */
  readonly position: { readonly line: number; readonly offset: number };
  /** The caret's cell, from the app's top left corner, or undefined while it is scrolled out of the field. Reading it subscribes. */
  readonly caret: Point | undefined;
  /** Selects from `anchor` to `head`, or with one offset puts the caret there, and scrolls to it. */
  select(anchor: number, head?: number): void;
  /** Replaces the selection, as a step that can be undone. */
  insert(text: string): void;
  undo(): void;
  redo(): void;
}

const caretAt = (offset: number): TextSelection => ({ anchor: offset, head: offset });

/** The one editing model: a text, a selection and their history, kept in sync with a signal. */
export class Editor implements TextEditor {
  readonly buffer: Signal<TextBuffer>;
  readonly selection = signal(caretAt(0));
  readonly log = new EditLog();
  /** The kind of the last edit, and the selection that it left. */
  readonly lastEdit = signal<{ kind: EditKind; selection: TextSelection } | undefined>(undefined);
  /** Finds the caret on screen. The field that shows the text sets it. */
  locateCaret: () => Point | undefined = () => undefined;
  /** The very string that the signal holds. Comparing with an equal copy would read all of both. */
  private known = "";
  /** How many writes are under way. An edit that is made during one is logged as a part of it. */
  private offering = 0;
  /** False while it takes in the text that it starts with. */
  private isStarted = false;

  constructor(
    private readonly value: Signal<string>,
    readonly multiline: boolean,
    private readonly limit: LengthLimit,
    /** Whether the user is at the field and can type in it. */
    private readonly isEditing: () => boolean = () => false,
  ) {
    this.buffer = signal(TextBuffer.of("", multiline));
    effect(() => {
      void value.value;
      untracked(() => this.catchUp());
    });
    this.isStarted = true;
  }

  get head(): number {
    return this.selection.value.head;
  }

  get caret(): Point | undefined {
    return this.locateCaret();
  }

  get range(): [from: number, to: number] {
    const { anchor, head } = this.selection.value;
    return anchor < head ? [anchor, head] : [head, anchor];
  }

  get position(): TextEditor["position"] {
    const { index, start } = this.buffer.value.lineAt(this.head);
    return { line: index, offset: this.head - start };
  }

  select(anchor: number, head = anchor): void {
    if (Number.isNaN(anchor) || Number.isNaN(head)) throw new RangeError("select takes offsets, not NaN.");
    this.catchUp();
    const buffer = this.buffer.peek();
    const place = (offset: number): number => snap(buffer, clamp(Math.floor(offset), 0, buffer.length));
    this.selection.value = { anchor: place(anchor), head: place(head) };
    this.log.open = false;
  }

  insert(text: string, kind: EditKind = "other"): void {
    untracked(() => {
      this.catchUp();
      this.replace(...this.range, this.withLineEndings(text), kind);
    });
  }

  /** Gives new lines the ending of the first line. */
  withLineEndings(text: string): string {
    const buffer = this.buffer.peek();
    const usesCrlf = text.includes("\n") && buffer.lineCount > 1 && buffer.line(1).start - buffer.line(0).end === 2;
    return usesCrlf ? text.replace(/\r?\n/g, "\r\n") : text;
  }

  replace(from: number, to: number, text: string, kind: EditKind = "other"): void {
    const inserted = this.limit.fit(this.buffer.peek(), from, to, text);
    if (from === to && inserted === "") return;
    const before = this.selection.peek();
    // Whatever follows the text must find the edit in the log already.
    batch(() => {
      const change = this.apply({ from, removed: this.buffer.peek().slice(from, to), inserted });
      if (!change || this.offering > 0) return;
      this.log.add({ from: change.from, removed: change.removed, inserted: change.inserted, kind, before });
      this.lastEdit.value = { kind, selection: this.selection.peek() };
    });
  }

  undo(): void {
    this.catchUp();
    const edit = this.log.done.at(-1);
    if (!edit || !this.travel({ from: edit.from, removed: edit.inserted, inserted: edit.removed })) return;
    this.log.undone.push(...this.log.done.splice(-1));
    this.select(edit.before.anchor, edit.before.head);
  }

  redo(): void {
    this.catchUp();
    const edit = this.log.undone.at(-1);
    if (edit && this.travel(edit)) this.log.done.push(...this.log.undone.splice(-1));
  }

  /** A binding that alters an old text on its way back leaves the other steps with nothing to apply to. */
  private travel(change: Change): boolean {
    const made = this.apply(change);
    if (made && made !== change) this.log.clear();
    this.log.open = false;
    return made === change;
  }

  /** Offers a change to the signal, and returns the change that it took: a binding may alter or refuse it. */
  private apply(change: Change): Change | undefined {
    const old = this.buffer.peek();
    const offered = old.replace(change.from, change.from + change.removed.length, change.inserted);
    const end = change.from + change.inserted.length;
    const [before, selection] = [this.known, this.selection.peek()];
    return batch(() => {
      // Shown first, so that `onChange` finds the caret after the edit, and can make an edit of its own.
      this.known = offered.text;
      this.show(offered, end);
      this.offering++;
      try {
        this.value.value = offered.text;
      } finally {
        this.offering--;
      }
      const [shown, taken] = [this.known, this.value.peek()];
      this.known = taken;
      if (taken === before && taken !== shown) [this.buffer.value, this.selection.value] = [old, selection];
      else if (taken !== shown)
        this.show(TextBuffer.of(taken, this.multiline), this.selection.peek().head + taken.length - shown.length);
      return taken === offered.text ? change : taken === before ? undefined : difference(before, taken);
    });
  }

  /** Takes in a text that was written from outside. A document that the user is not yet editing opens at its top. */
  private catchUp(): void {
    const text = this.value.peek();
    if (typeof text !== "string") throw new TypeError(`A text field's value must be a string, not ${typeof text}.`);
    const before = this.known;
    this.known = text;
    if (text === before) return;
    const opensAtTop =
      before === "" && this.multiline && (!this.isStarted || (!this.isEditing() && text.includes("\n")));
    const { anchor, head } = opensAtTop ? caretAt(0) : carrySelection(before, text, this.selection.peek());
    this.log.clear();
    batch(() => {
      const buffer = TextBuffer.of(text, this.multiline);
      this.show(buffer, head);
      if (anchor !== head) this.selection.value = { anchor: snap(buffer, anchor), head: this.selection.peek().head };
    });
  }

  /** An edit can join the clusters on its two sides. The caret then goes after the whole. */
  private show(buffer: TextBuffer, caret: number): void {
    const offset = clamp(caret, 0, buffer.length);
    // Looking inside a text that has just been joined makes the engine copy it, which typing at the end can do without.
    const start = offset === buffer.length ? offset : snap(buffer, offset);
    this.buffer.value = buffer;
    this.selection.value = caretAt(start === offset ? offset : stepCluster(buffer, start, 1));
  }
}
