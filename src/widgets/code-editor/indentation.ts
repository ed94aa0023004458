import type { KeyMap } from "../../core.js";
import type { TextBuffer } from "../input/buffer.js";
import type { Editor } from "../input/editor.js";
import { grammarName } from "../rich-text/languages.js";
import { CLOSERS, OPENERS } from "./brackets.js";

/** A text's indentation is judged from this many indented lines, among its first `MOST_LINES`. */
const SAMPLES = 40;
const MOST_LINES = 1000;

const leadingSpace = (text: string): string => (/^[ \t]*/.exec(text) as RegExpExecArray)[0];

/** One level of a text's indentation: a tab, or the most common step between the spaces of two lines. */
export function detectIndent(buffer: TextBuffer, language: string | undefined): string {
  const votes = new Map<string, number>();
  let [previous, samples] = [0, 0];
  for (let index = 0; index < Math.min(buffer.lineCount, MOST_LINES) && samples < SAMPLES; index++) {
    const { text } = buffer.line(index);
    const space = leadingSpace(text);
    // The stars of a block comment are aligned, which says nothing about indentation.
    if (space === text || text[space.length] === "*") continue;
    const step = space.length - previous;
    const unit = space[0] === "\t" ? "\t" : step > 1 && step <= 8 ? " ".repeat(step) : undefined;
    if (unit) votes.set(unit, (votes.get(unit) ?? 0) + 1);
    if (space !== "") samples++;
    previous = space.length;
  }
  const grammar = grammarName(language);
  const usual = grammar === "make" || grammar === "go" ? "\t" : grammar === "py" ? "    " : "  ";
  return [...votes].sort((a, b) => b[1] - a[1])[0]?.[0] ?? usual;
}

export interface IndentContext {
  readonly editor: Editor;
  /** One level of indentation. */
  readonly unit: () => string;
  readonly tabSize: () => number;
  readonly language: () => string | undefined;
  /** The offset of the bracket that a closing one would match at an offset. */
  readonly openerOf: (offset: number, closer: string) => number | undefined;
}

/** Changes the indentation of each selected line, as one step that keeps the selection on the same text. */
function reindent(editor: Editor, change: (space: string, text: string) => string): void {
  const buffer = editor.buffer.value;
  const [from, to] = editor.range;
  const first = buffer.lineAt(from);
  // A selection that ends at the start of a line does not include that line.
  const last = buffer.lineAt(to > from && buffer.lineAt(to).start === to ? to - 1 : to);
  const { anchor, head } = editor.selection.value;
  const ends = [anchor, head].map((offset) => ({ offset, moved: offset }));
  let result = "";
  for (let index = first.index; index <= last.index; index++) {
    const { start, end, text } = buffer.line(index);
    const space = leadingSpace(text);
    const next = change(space, text);
    result += next + buffer.slice(start + space.length, index < last.index ? buffer.line(index + 1).start : end);
    for (const each of ends) {
      if (each.offset > start) each.moved += Math.max(next.length - space.length, start - each.offset);
    }
  }
  if (result === buffer.slice(first.start, last.end)) return;
  editor.replace(first.start, last.end, result);
  if (editor.buffer.value !== buffer) editor.select(ends[0]?.moved as number, ends[1]?.moved);
}

/** The keys that indent, outdent and keep the indentation of new lines. */
export function indentKeys({ editor, unit, tabSize, language, openerOf }: IndentContext): KeyMap {
  /** The caret's line, cut at the selection. */
  const around = (): { start: number; before: string; after: string } => {
    const [buffer, [from, to]] = [editor.buffer.value, editor.range];
    const { start } = buffer.lineAt(from);
    return { start, before: buffer.slice(start, from), after: buffer.slice(to, buffer.lineAt(to).end) };
  };
  const hasSelection = (): boolean => editor.range[0] < editor.range[1];
  const outdented = (space: string, level: string): string => {
    if (space.endsWith("\t")) return space.slice(0, -1);
    const size = level === "\t" ? tabSize() : level.length;
    const spaces = space.length - space.lastIndexOf("\t") - 1;
    return space.slice(0, Math.max(0, space.length - (spaces % size || size)));
  };
  const keys: KeyMap = {
    tab() {
      const level = unit();
      if (hasSelection()) return reindent(editor, (space, text) => (text === "" ? "" : space + level));
      editor.insert(level === "\t" ? level : level.slice(around().before.length % level.length));
    },
    "shift+tab"() {
      const level = unit();
      reindent(editor, (space) => outdented(space, level));
    },
    "enter shift+enter ctrl+j"() {
      const { start, before, after } = around();
      const space = leadingSpace(before);
      const lastSign = before.trimEnd().at(-1) ?? " ";
      const opens =
        OPENERS.includes(lastSign) || (lastSign === ":" && /^(py|yaml)$/.test(grammarName(language()) ?? ""));
      const inner = editor.withLineEndings(`\n${space}${opens ? unit() : ""}`);
      const isBetweenPair = opens && after !== "" && after[0] === CLOSERS[OPENERS.indexOf(lastSign)];
      // A line that would be left with nothing but its indentation is left empty.
      const from = space === before ? start : editor.range[0];
      editor.replace(from, editor.range[1], isBetweenPair ? inner + editor.withLineEndings(`\n${space}`) : inner);
      if (isBetweenPair) editor.select(from + inner.length);
    },
    backspace() {
      const { start, before } = around();
      if (hasSelection() || !/^ +$/.test(before)) return false;
      return editor.replace(start + outdented(before, unit()).length, editor.head, "", "erasing");
    },
  };
  for (const closer of CLOSERS) {
    keys[closer] = () => {
      const { start, before } = around();
      const opener = hasSelection() || before.trim() !== "" ? undefined : openerOf(editor.head, closer);
      if (opener === undefined) return false;
      return editor.replace(start, editor.head, leadingSpace(editor.buffer.value.lineAt(opener).text) + closer);
    };
  }
  return keys;
}

/** Where Home goes: to the end of the line's indentation, and from there to the start of the line. */
export function homeOf(editor: Editor): number {
  const { start, text } = editor.buffer.value.lineAt(editor.head);
  const code = start + leadingSpace(text).length;
  return editor.head === code ? start : code;
}
