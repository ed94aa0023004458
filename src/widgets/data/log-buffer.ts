import { signal, untracked } from "../../core.js";
import { ProgramOutput } from "../../text/program-output.js";
import type { Items } from "./items.js";

/** The latest lines of a stream of text, for a `Log`. Reading `length` or `at` subscribes to it. */
export interface LogBuffer extends Items<string> {
  /** How many lines have been dropped or cleared. Add it to an index to count from the start of the stream. */
  readonly dropped: number;
  /**
   * Adds text as a program writes it: in pieces that may end anywhere. A line shows before its newline comes. The moves
   * and erases that progress bars use are followed.
   */
  write(text: string): void;
  /** Adds text and ends the line. */
  writeLine(text: string): void;
  clear(): void;
}

/** In UTF-16 code units. */
const LONGEST_LINE = 65_536;

class Lines implements LogBuffer {
  private changeCount = 0;
  private readonly changes = signal(0);
  /** The lines that can no longer change. Line `n` of the stream is at `n % limit`. */
  private ring: string[] = [];
  private retired = 0;
  private cleared = 0;
  /** The lines after those. */
  private latest = this.startOutput();

  constructor(private readonly limit: number) {}

  get dropped(): number {
    return Math.max(this.cleared, this.total - this.limit);
  }

  get length(): number {
    return this.total - this.dropped;
  }

  at(index: number): string | undefined {
    const { dropped, total } = this;
    const line = index + (index < 0 ? total : dropped);
    if (line < dropped || line >= total) return undefined;
    return line >= this.retired ? this.latest.at(line - this.retired) : this.ring[line % this.limit];
  }

  write(text: string): void {
    if (typeof text !== "string") throw new TypeError("A log takes strings. Decode bytes first, with a TextDecoder.");
    this.latest.write(text);
    this.changes.value = ++this.changeCount;
  }

  writeLine(text: string): void {
    this.write(`${text}\n`);
  }

  clear(): void {
    this.cleared = this.retired = untracked(() => this.total);
    this.ring = [];
    this.latest = this.startOutput();
    this.changes.value = ++this.changeCount;
  }

  /** How many lines the stream has had. Reading it subscribes. */
  private get total(): number {
    void this.changes.value;
    return this.retired + this.latest.length - (this.latest.endsLine ? 1 : 0);
  }

  private startOutput(): ProgramOutput {
    const retire = (line: string): void => {
      this.ring[this.retired++ % this.limit] = line;
    };
    return new ProgramOutput({ longestLine: LONGEST_LINE, returnClears: true, retire });
  }
}

/** Makes an empty buffer for a `Log`. Beyond `limit` lines, 10,000 by default, the oldest are dropped. */
export function logBuffer({ limit = 10_000 }: { limit?: number } = {}): LogBuffer {
  if (limit >= 1 && (Number.isInteger(limit) || limit === Infinity)) return new Lines(limit);
  throw new RangeError(`The limit of a log must be a whole number of lines above 0, or Infinity, not ${limit}.`);
}
