import { batch, computed, type LogBuffer, logBuffer, signal } from "triptych-ui";
import { Reader, type ReaderOptions } from "./reader.js";

/** How many lines to keep. A file that will not grow, and that fits in memory, can have more than a stream. */
export const defaultLimit = (bytes = Infinity): number => (bytes <= 500_000_000 ? 10_000_000 : 1_000_000);

/** The most bytes that are highlighted, or shown as Markdown. */
const MOST_RICH = 1_000_000;

/** What the viewer shows: the lines of a file or a pipe, as its bytes come. */
export class ViewedFile {
  readonly lines: LogBuffer;
  readonly limit: number;
  readonly size = signal(0);
  readonly format = signal("");
  readonly ended = signal(false);
  readonly error = signal<string | undefined>(undefined);
  private readonly reader: Reader;

  /** All of it, once it has ended, if it is text of a modest size with no colours of its own. Otherwise nothing. */
  readonly source = computed(() => {
    if (!this.ended.value || this.isBinary || this.size.value > MOST_RICH || this.lines.dropped > 0) return "";
    const text = Array.from({ length: this.lines.length }, (_, index) => this.lines.at(index)).join("\n");
    return text.includes("\x1b") ? "" : text;
  });

  constructor(
    readonly name: string,
    options: ReaderOptions & { limit?: number } = {},
  ) {
    this.limit = options.limit ?? defaultLimit();
    this.lines = logBuffer({ limit: this.limit });
    this.reader = new Reader(options);
  }

  get isBinary(): boolean {
    return this.format.value === "binary" || this.reader.isBinary;
  }

  add(bytes: Uint8Array, last = false): void {
    batch(() => {
      this.lines.write(this.reader.read(bytes, last));
      this.size.value += bytes.length;
      this.format.value = this.reader.format;
      this.ended.value = last;
    });
  }

  /** Reads a stream to its end. If it fails, what came before stays. */
  async readFrom(pieces: AsyncIterable<Uint8Array>): Promise<void> {
    try {
      for await (const piece of pieces) this.add(piece);
    } catch (error) {
      this.error.value = (error as Error).message;
    }
    this.add(new Uint8Array(0), true);
  }
}
