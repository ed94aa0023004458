/**
 * The most text that is held, in UTF-16 code units. Past this the older half is dropped, and a line of output says so.
 */
export const MAX_BACKLOG = 16 * 1024 * 1024;

/**
 * Matches control characters and escape sequences. The first group holds styles and links, which are kept. The rest
 * could move the cursor or change a mode.
 */
const CONTROL =
  /(\x1b\[[\d;:]*m|\x1b\]8;[ -~]*(?:\x07|\x1b\\))|\x1b\[[0-?]*[ -/]*[@-~]?|\x1b[\]PX^_][^\x07\x1b\n]*(?:\x07|\x1b\\)?|\x1b[ -/]*[0-~]?|[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f]/g;

const withoutControls = (text: string): string => text.replace(CONTROL, "$1");

/** A position in the output for lines that are not ready yet, with the text that was added after it. */
interface Reservation {
  lines: readonly string[] | undefined;
  after: string;
}

/** Holds what an app prints, and what its process writes, until the display can show it. */
export class Backlog {
  /** Whether anything was added since the lines were last taken. */
  changed = false;
  private text = "";
  private endsLine = true;
  private dropped = 0;
  private readonly reservations: Reservation[] = [];

  constructor(private readonly newline: string) {}

  /** Adds text as it was written, which may stop in the middle of a line. */
  add(text: string): void {
    const last = this.reservations.at(-1);
    if (!last) this.append(text);
    else last.after += text;
    if (last && last.after.length > MAX_BACKLOG) this.release(true);
  }

  addLines(lines: readonly string[]): void {
    if (this.reservations.length > 0) this.reservations.push({ lines, after: "" });
    else this.appendLines(lines);
  }

  /**
   * Reserves a position for lines that come later, and returns the function that fills it. Later output waits until it
   * is filled.
   */
  reserve(): (lines: readonly string[]) => void {
    const reservation: Reservation = { lines: undefined, after: "" };
    this.reservations.push(reservation);
    return (lines) => {
      reservation.lines = lines;
      if (this.reservations.includes(reservation)) this.release(false);
      else this.addLines(lines);
    };
  }

  /**
   * Appends the text that comes before the first unfilled reservation. With `all`, unfilled reservations are abandoned.
   */
  private release(all: boolean): void {
    const waiting = all ? -1 : this.reservations.findIndex(({ lines }) => !lines);
    for (const { lines = [], after } of this.reservations.splice(0, waiting < 0 ? Infinity : waiting)) {
      this.appendLines(lines);
      this.append(after);
    }
  }

  private append(text: string): void {
    if (text === "") return;
    this.changed = true;
    this.endsLine = text.endsWith("\n");
    this.text += text;
    if (this.text.length <= MAX_BACKLOG) return;
    const half = this.text.length - MAX_BACKLOG / 2;
    const lineStart = this.text.indexOf("\n", half) + 1;
    const cut = lineStart > 0 && lineStart < this.text.length ? lineStart : half;
    this.dropped += cut;
    this.text = this.text.slice(cut);
  }

  private appendLines(lines: readonly string[]): void {
    if (lines.length > 0) this.append(`${this.endsLine ? "" : "\n"}${lines.join("\n")}\n`);
  }

  get isEmpty(): boolean {
    return this.text === "" && this.reservations.length === 0;
  }

  /** The line that is not finished yet. */
  get tail(): string {
    return withoutControls(this.text.slice(this.text.lastIndexOf("\n") + 1));
  }

  /** The finished lines, ready to write. */
  drainLines(): string {
    const end = this.text.lastIndexOf("\n") + 1;
    const note = this.dropped > 0 ? `[${this.dropped} characters of earlier output were dropped]\n` : "";
    const lines = note + withoutControls(this.text.slice(0, end));
    this.text = this.text.slice(end);
    this.dropped = 0;
    this.changed = false;
    return lines.replaceAll("\n", this.newline);
  }

  drainAll(): string {
    this.release(true);
    if (!this.endsLine) this.add("\n");
    return this.drainLines();
  }
}
