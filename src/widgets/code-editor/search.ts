import { computed, type ReadonlySignal, signal } from "../../core.js";
import { floorIndex, type TextBuffer } from "../input/buffer.js";
import type { Editor } from "../input/editor.js";

export interface Match {
  readonly start: number;
  readonly end: number;
}

const NAME_PART = String.raw`[\p{L}\p{N}_]`;

/** The matches in a text of whole lines. None spans two lines, and none is empty. */
function matchesIn(text: string, pattern: RegExp): Match[] {
  const matches: Match[] = [];
  let offset = 0;
  for (const line of text.split("\n")) {
    const bare = line.endsWith("\r") ? line.slice(0, -1) : line;
    pattern.lastIndex = 0;
    for (let found = pattern.exec(bare); found; found = pattern.exec(bare)) {
      if (found[0] !== "") matches.push({ start: offset + found.index, end: offset + pattern.lastIndex });
      else pattern.lastIndex += (bare.codePointAt(found.index) ?? 0) > 0xffff ? 2 : 1;
    }
    offset += line.length + 1;
  }
  return matches;
}

/** All the matches in a buffer, in order. They are kept by block, so an edit searches only the block that it changed. */
class Matches {
  count = 0;
  private readonly offsets: number[] = [];
  /** How many matches come before each block. */
  private readonly before: number[] = [];
  private readonly lists: Match[][] = [];

  constructor(buffer: TextBuffer, pattern: RegExp, known: WeakMap<object, Match[]>) {
    let offset = 0;
    for (const block of buffer.blocks) {
      const list = known.get(block) ?? matchesIn(block.text, pattern);
      known.set(block, list);
      this.offsets.push(offset);
      this.before.push(this.count);
      this.lists.push(list);
      offset += block.text.length;
      this.count += list.length;
    }
  }

  at(index: number): Match | undefined {
    const block = floorIndex(this.before, index);
    const [match, offset] = [
      this.lists[block]?.[index - (this.before[block] as number)],
      this.offsets[block] as number,
    ];
    return match && { start: offset + match.start, end: offset + match.end };
  }

  /** How many matches start before an offset. */
  countBefore(offset: number): number {
    const block = floorIndex(this.offsets, offset);
    const list = this.lists[block] as Match[];
    const index = list.findIndex(({ start }) => start >= offset - (this.offsets[block] as number));
    return (this.before[block] as number) + (index < 0 ? list.length : index);
  }
}

/** Find and replace in an editor. The current match is the one that is selected. */
export class Search {
  readonly isOpen = signal(false);
  readonly query = signal("");
  readonly replacement = signal("");
  readonly matchCase = signal(false);
  readonly wholeWord = signal(false);
  readonly regex = signal(false);

  /** It is undefined while there is nothing to look for, and null for a regular expression that is not valid. */
  private readonly pattern = computed(() => {
    if (!this.isOpen.value || this.query.value === "") return undefined;
    const source = this.isRegex ? this.query.value : this.query.value.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
    try {
      const whole = this.wholeWord.value ? `(?<!${NAME_PART})(?:${source})(?!${NAME_PART})` : source;
      return { expression: new RegExp(whole, this.matchCase.value ? "gu" : "giu"), known: new WeakMap() };
    } catch {
      return null;
    }
  });
  private readonly matches = computed(() => {
    const pattern = this.pattern.value;
    return pattern ? new Matches(this.editor.buffer.value, pattern.expression, pattern.known) : undefined;
  });
  /** The index of the selected match, or -1. */
  readonly current: ReadonlySignal<number> = computed(() => {
    const [[from, to], matches] = [this.editor.range, this.matches.value];
    const index = matches?.countBefore(from) ?? -1;
    const match = matches?.at(index);
    return match?.start === from && match.end === to ? index : -1;
  });

  constructor(
    private readonly editor: Editor,
    readonly allowsRegex: () => boolean,
  ) {}

  get count(): number {
    return this.matches.value?.count ?? 0;
  }

  get isInvalid(): boolean {
    return this.pattern.value === null;
  }

  private get isRegex(): boolean {
    return this.regex.value && this.allowsRegex();
  }

  /** The matches that start between two offsets. */
  between(from: number, to: number): Match[] {
    const matches = this.matches.value;
    if (!matches) return [];
    const first = matches.countBefore(from);
    return Array.from({ length: matches.countBefore(to) - first }, (_, index) => matches.at(first + index) as Match);
  }

  /** Selects the next or the previous match, going round at the ends. With 0, a match at the selection's start counts. */
  step(direction: 1 | 0 | -1): void {
    const [[from, to], matches] = [this.editor.range, this.matches.value];
    if (!matches?.count) return;
    const index = direction < 0 ? matches.countBefore(from) - 1 : matches.countBefore(direction > 0 ? to : from);
    const { start, end } = matches.at((index + matches.count) % matches.count) as Match;
    this.editor.select(start, end);
  }

  /** Replaces the current match, if there is one, and goes to the next. */
  replace(): void {
    const match = this.matches.value?.at(this.current.value);
    if (match) this.editor.replace(match.start, match.end, this.replacer()(match));
    this.step(1);
  }

  /** Replaces every match, as one step. The caret stays by the text that it was at. */
  replaceAll(): void {
    const buffer = this.editor.buffer.value;
    const all = this.between(0, buffer.length);
    if (!all[0]) return;
    const [from, head, replacementOf] = [all[0].start, this.editor.head, this.replacer()];
    let [text, done, caret] = ["", from, head];
    for (const match of all) {
      text += buffer.slice(done, match.start) + replacementOf(match);
      done = match.end;
      if (match.start < head) caret = from + text.length + Math.max(0, head - done);
    }
    this.editor.replace(from, done, text);
    this.editor.select(caret);
  }

  /** Gives the text that replaces a match. After a regular expression, `$1` and its kin are filled in. */
  private replacer(): (match: Match) => string {
    const [template, expression] = [this.replacement.value, this.pattern.value?.expression];
    if (!this.isRegex || !expression || !template.includes("$")) return () => template;
    const sticky = new RegExp(expression, expression.flags.replace("g", "y"));
    return ({ start, end }) => {
      const line = this.editor.buffer.value.lineAt(start);
      sticky.lastIndex = start - line.start;
      const replaced = line.text.replace(sticky, template);
      return replaced.slice(start - line.start, replaced.length - (line.end - end));
    };
  }
}
