import { signal } from "../../core.js";
import type { Items } from "./items.js";
import { OpenCodes } from "./open-codes.js";

/** The latest lines of a stream of text, for a `Log`. Reading `length` or `at` subscribes to it. */
export interface LogBuffer extends Items<string> {
  /** How many lines have been dropped or cleared. Add it to an index to count from the start of the stream. */
  readonly dropped: number;
  /** Adds text as a program writes it: in pieces that may end anywhere. A line shows before its newline comes. */
  write(text: string): void;
  /** Adds text and ends the line. */
  writeLine(text: string): void;
  clear(): void;
}

/** In UTF-16 code units. A longer line goes on as the next, so that output without newlines is bounded too. */
const LONGEST_LINE = 65_536;
const LONGEST_CODE = 64;

/** Where to break a line that is too long: outside any escape sequence or surrogate pair. */
function breakAt(line: string): number {
  const code = line.lastIndexOf("\x1b", LONGEST_LINE - 1);
  if (code > LONGEST_LINE - LONGEST_CODE) return code;
  return (line.codePointAt(LONGEST_LINE - 1) as number) > 0xffff ? LONGEST_LINE - 1 : LONGEST_LINE;
}

class Lines implements LogBuffer {
  private changeCount = 0;
  private readonly changes = signal(0);
  /** Line `n` of the stream is at `n % limit`. */
  private ring: string[] = [];
  private start = 0;
  /** How many lines of the stream have ended. */
  private ended = 0;
  private open = "";
  private codes = new OpenCodes();

  constructor(private readonly limit: number) {}

  get dropped(): number {
    void this.changes.value;
    return this.start;
  }

  get length(): number {
    void this.changes.value;
    return this.ended - this.start + (this.open === "" ? 0 : 1);
  }

  at(index: number): string | undefined {
    const { length } = this;
    const line = this.start + (index < 0 ? index + length : index);
    if (line < this.start || line >= this.start + length) return undefined;
    return line === this.ended ? this.codes.prefix + this.open : this.ring[line % this.limit];
  }

  write(text: string): void {
    if (typeof text !== "string") throw new TypeError("A log takes strings. Decode bytes first, with a TextDecoder.");
    let from = 0;
    for (let end = text.indexOf("\n"); end >= 0; end = text.indexOf("\n", from)) {
      this.extend(text.slice(from, end));
      this.end(this.open.endsWith("\r") ? this.open.slice(0, -1) : this.open);
      this.open = "";
      from = end + 1;
    }
    if (from < text.length) this.extend(text.slice(from));
    this.start = Math.max(this.start, this.ended + (this.open === "" ? 0 : 1) - this.limit);
    this.changes.value = ++this.changeCount;
  }

  writeLine(text: string): void {
    this.write(`${text}\n`);
  }

  clear(): void {
    if (this.open !== "") this.ended++;
    this.start = this.ended;
    this.ring = [];
    this.open = "";
    this.codes = new OpenCodes();
    this.changes.value = ++this.changeCount;
  }

  private extend(text: string): void {
    this.open += text;
    while (this.open.length > LONGEST_LINE) {
      // What a carriage return has replaced can go, so a progress bar that runs for days stays one line.
      const replaced = this.open.lastIndexOf("\r", LONGEST_LINE - LONGEST_CODE);
      const cut = replaced > 0 ? replaced : breakAt(this.open);
      if (replaced > 0) this.codes.pass(this.open.slice(0, cut));
      else this.end(this.open.slice(0, cut));
      this.open = this.open.slice(cut);
    }
  }

  private end(line: string): void {
    this.ring[this.ended++ % this.limit] = this.codes.prefix + line;
    this.codes.pass(line);
  }
}

/** Makes an empty buffer for a `Log`. Beyond `limit` lines, 10,000 unless given, the oldest are dropped. */
export function logBuffer({ limit = 10_000 }: { limit?: number } = {}): LogBuffer {
  if (limit >= 1 && (Number.isInteger(limit) || limit === Infinity)) return new Lines(limit);
  throw new RangeError(`The limit of a log must be a whole number of lines above 0, or Infinity, not ${limit}.`);
}
