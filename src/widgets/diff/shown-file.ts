import { textWidth } from "../../core.js";
import type { CodeToken, Tokenizer } from "../rich-text/highlight.js";
import type { DiffArrays } from "./align.js";
import { cached, type DiffFile, type DiffLine, type Hunk, type Range } from "./model.js";
import { LONGEST_ROW, piecesOf, visibleText } from "./visible-text.js";
import { changedWords } from "./words.js";

/** A hunk is coloured in blocks of this many lines, as they come into view. */
const BLOCK_LINES = 400;
/** A block is read from this many lines before it, so that it knows of a comment or a string that is open. */
const LEAD_LINES = 100;
/** A block with more characters is generated code, which would take long to colour and stays plain. */
const MOST_BLOCK_CHARACTERS = 100_000;
/** Up to this many lines, a change whose sides differ in length is compared as a whole, and otherwise line by line. */
const MOST_LINES_TOGETHER = 30;

/** Removed lines and the added lines that follow them, as indexes into their hunk. */
export interface Change {
  readonly start: number;
  readonly firstAdded: number;
  readonly end: number;
}

/** The change that starts at an index. */
export function changeFrom(lines: readonly DiffLine[], start: number): Change {
  let end = start;
  while (lines[end]?.kind === "removed") end++;
  const firstAdded = end;
  while (lines[end]?.kind === "added") end++;
  return { start, firstAdded, end };
}

/** A file as it is shown. What only the visible rows need is worked out when they ask, and kept. */
export class ShownFile {
  added = 0;
  removed = 0;
  /** The cells that a line's number and its sign take. */
  readonly numberWidth: number;
  readonly signWidth: number;
  /** Whether every line ends in CRLF. That is then said once. Otherwise each carriage return shows. */
  readonly isCrlf: boolean;
  /** Which of its versions have any lines. */
  readonly sides: readonly ("before" | "after")[];
  private readonly texts = new Map<DiffLine, string>();
  private readonly words = new Map<DiffLine, readonly Range[]>();
  private readonly colors = new WeakMap<Tokenizer, Map<DiffLine, readonly CodeToken[]>>();
  private widest: number | undefined;

  /** `id` tells it from the other files, and stays the same when the patch is replaced. */
  constructor(
    readonly source: DiffFile,
    readonly id: string,
    private readonly tabSize: number,
  ) {
    let [lastNumber, crlf, lf] = [0, 0, 0];
    for (const { lines } of source.hunks) {
      for (const { kind, text, before = 0, after = 0, lacksNewline } of lines) {
        if (kind !== "unchanged") this[kind]++;
        lastNumber = Math.max(lastNumber, before, after);
        if (lacksNewline) continue;
        if (text.endsWith("\r")) crlf++;
        else lf++;
      }
    }
    this.numberWidth = String(lastNumber).length;
    this.signWidth = source.hunks[0]?.lines[0]?.sign.length ?? 1;
    this.isCrlf = crlf > 0 && lf === 0;
    const has = (side: "before" | "after"): boolean =>
      source.hunks.some(({ lines }) => lines.some((line) => line[side] !== undefined));
    const isOneSided = source.status === "added" || source.status === "deleted";
    this.sides = (["before", "after"] as const).filter((side) => !isOneSided || has(side));
  }

  /** The extension, or else the name. */
  get language(): string {
    return this.source.path.split(/[./]/).at(-1) as string;
  }

  /** The width of the widest row of text. */
  get width(): number {
    if (this.widest !== undefined) return this.widest;
    let widest = 0;
    for (const { lines } of this.source.hunks) {
      for (const line of lines) {
        const text = this.textOf(line);
        // A code unit takes two cells at most, so most lines need no measuring.
        if (text.length * 2 <= widest) continue;
        for (const { start, end } of piecesOf(text)) widest = Math.max(widest, textWidth(text.slice(start, end)));
      }
    }
    this.widest = widest;
    return widest;
  }

  textOf(line: DiffLine): string {
    const { text, lacksNewline } = line;
    if (!/[^ -~]/.test(text)) return text;
    return cached(this.texts, line, () =>
      visibleText(this.isCrlf && !lacksNewline ? text.slice(0, -1) : text, this.tabSize),
    );
  }

  /** The coloured tokens of a line. Each version of the file is coloured by itself, as it would be read. */
  tokensOf({ lines }: Hunk, index: number, tokenizer: Tokenizer): readonly CodeToken[] | undefined {
    const colors = cached(this.colors, tokenizer, () => new Map<DiffLine, readonly CodeToken[]>());
    const line = lines[index] as DiffLine;
    if (colors.has(line)) return colors.get(line);
    const start = index - (index % BLOCK_LINES);
    const isRemoved = line.kind === "removed";
    const inVersion = (from: number, to: number): DiffLine[] =>
      lines.slice(Math.max(0, from), to).filter(({ kind }) => kind !== (isRemoved ? "added" : "removed"));
    const [lead, block] = [inVersion(start - LEAD_LINES, start), inVersion(start, start + BLOCK_LINES)];
    const isShort = (each: DiffLine): boolean => this.textOf(each).length <= LONGEST_ROW;
    const texts = [...lead, ...block].map((each) => (isShort(each) ? this.textOf(each) : ""));
    const size = texts.reduce((sum, { length }) => sum + length, 0);
    const tokens = size > MOST_BLOCK_CHARACTERS ? [] : tokenizer.lines(texts);
    for (const [place, each] of block.entries()) {
      if ((each.kind === "removed") !== isRemoved) continue;
      colors.set(each, (isShort(each) && tokens[lead.length + place]) || [{ text: this.textOf(each) }]);
    }
    return colors.get(line);
  }

  /** The words in which a line of a change differs from the other side. */
  wordsOf({ lines }: Hunk, index: number, { start, firstAdded, end }: Change, library: DiffArrays): readonly Range[] {
    const line = lines[index] as DiffLine;
    const known = this.words.get(line);
    if (known) return known;
    const asWhole = firstAdded - start !== end - firstAdded && end - start <= MOST_LINES_TOGETHER;
    const place = index - (index < firstAdded ? start : firstAdded);
    const part = (from: number, to: number): DiffLine[] =>
      asWhole ? lines.slice(from, to) : lines.slice(from + place, Math.min(to, from + place + 1));
    const [removed, added] = [part(start, firstAdded), part(firstAdded, end)];
    if (removed.length === 0 || added.length === 0) return [];
    const textsOf = (some: DiffLine[]): string[] => some.map((each) => this.textOf(each));
    const ranges = changedWords(library, textsOf(removed), textsOf(added));
    for (const [at, each] of [...removed, ...added].entries()) this.words.set(each, ranges[at] ?? []);
    return this.words.get(line) ?? [];
  }
}
