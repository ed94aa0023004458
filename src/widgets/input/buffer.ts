import { difference } from "./edits.js";

/** One line of a buffer, without its line ending. */
export interface Line {
  readonly index: number;
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** Whole lines. Every block but the last ends in a line feed. */
interface Block {
  readonly text: string;
  /** Where each of its lines starts. */
  readonly starts: readonly number[];
}

const BLOCK_SIZE = 16_384;

function toBlocks(text: string, isLast: boolean): Block[] {
  const blocks: Block[] = [];
  let from = 0;
  let starts = [0];
  for (let feed = text.indexOf("\n"); feed >= 0; feed = text.indexOf("\n", feed + 1)) {
    const next = feed + 1;
    if (next === text.length && !isLast) break;
    // A short remainder stays, or typing in a full block would shed a tiny one at every key.
    if (next - from < BLOCK_SIZE || text.length - next < BLOCK_SIZE / 2) starts.push(next - from);
    else {
      blocks.push({ text: text.slice(from, next), starts });
      from = next;
      starts = [0];
    }
  }
  blocks.push({ text: text.slice(from), starts });
  return blocks;
}

/** The index of the last of some ascending numbers that is at most `value`, or 0. */
export function floorIndex(sorted: readonly number[], value: number): number {
  let [low, high] = [0, sorted.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if ((sorted[middle] as number) <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** Text that never changes, held in blocks so that an edited copy costs one block and not the whole. */
export class TextBuffer {
  /** All of it. Engines join strings lazily, so nothing is copied until something looks inside. */
  readonly text: string = "";
  readonly lineCount: number = 0;
  private readonly offsets: number[] = [];
  private readonly firstLines: number[] = [];

  private constructor(
    /** A block that an edit did not touch is the same object in the edited copy. */
    readonly blocks: readonly Block[],
    private readonly multiline: boolean,
  ) {
    for (const block of blocks) {
      this.offsets.push(this.text.length);
      this.firstLines.push(this.lineCount);
      this.text += block.text;
      this.lineCount += block.starts.length;
    }
  }

  /** Without `multiline`, a line feed is a character like any other. */
  static of(text: string, multiline = true): TextBuffer {
    return new TextBuffer(multiline ? toBlocks(text, true) : [{ text, starts: [0] }], multiline);
  }

  get length(): number {
    return this.text.length;
  }

  line(index: number): Line {
    const at = floorIndex(this.firstLines, index);
    return this.lineIn(at, index - (this.firstLines[at] as number));
  }

  lineAt(offset: number): Line {
    const at = floorIndex(this.offsets, offset);
    return this.lineIn(at, floorIndex((this.blocks[at] as Block).starts, offset - (this.offsets[at] as number)));
  }

  slice(from: number, to: number): string {
    let text = "";
    for (let at = floorIndex(this.offsets, from); (this.offsets[at] ?? Infinity) < to; at++) {
      const offset = this.offsets[at] as number;
      text += (this.blocks[at] as Block).text.slice(Math.max(0, from - offset), to - offset);
    }
    return text;
  }

  replace(from: number, to: number, text: string): TextBuffer {
    if (from === this.length && !text.includes("\n")) return this.append(text);
    const [first, last] = [floorIndex(this.offsets, from), floorIndex(this.offsets, to)];
    const before = this.slice(this.offsets[first] as number, from);
    const after = this.slice(to, this.offsets[last + 1] ?? this.length);
    if (!this.multiline) return TextBuffer.of(before + text + after, false);
    const changed = toBlocks(before + text + after, last === this.blocks.length - 1);
    return new TextBuffer(this.blocks.slice(0, first).concat(changed, this.blocks.slice(last + 1)), true);
  }

  /** The one change that led here from another buffer: its text from `from` up to `to` gave way to `length` code units. */
  changeSince(older: TextBuffer): { from: number; to: number; length: number } {
    const most = Math.min(this.blocks.length, older.blocks.length) - 1;
    let [head, tail] = [0, 0];
    while (head < most && this.blocks[head] === older.blocks[head]) head++;
    while (head + tail < most && this.blocks.at(-1 - tail) === older.blocks.at(-1 - tail)) tail++;
    const start = this.offsets[head] as number;
    const middle = (buffer: TextBuffer): string =>
      buffer.slice(start, buffer.offsets[buffer.blocks.length - tail] ?? buffer.length);
    const { from, removed, inserted } = difference(middle(older), middle(this));
    return { from: start + from, to: start + from + removed.length, length: inserted.length };
  }

  /** Adds to the last line without reading it, so that typing at the end costs the same however long that line is. */
  private append(text: string): TextBuffer {
    const last = this.blocks.at(-1) as Block;
    return new TextBuffer(this.blocks.with(-1, { text: last.text + text, starts: last.starts }), this.multiline);
  }

  private lineIn(at: number, row: number): Line {
    const { text, starts } = this.blocks[at] as Block;
    const from = starts[row] as number;
    let to = starts[row + 1] ?? text.length;
    if (this.multiline && to > from && text[to - 1] === "\n") to -= text[to - 2] === "\r" ? 2 : 1;
    const offset = this.offsets[at] as number;
    const index = (this.firstLines[at] as number) + row;
    return { index, start: offset + from, end: offset + to, text: text.slice(from, to) };
  }
}
