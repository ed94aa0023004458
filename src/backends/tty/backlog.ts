import { ProgramOutput } from "../../text/program-output.js";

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

/** Each line of a program's output turns on its own colours, so it must not leave them on for the next. */
const ended = (line: string): string => (line.includes("\x1b[") ? `${line}\x1b[m\n` : `${line}\n`);

/** In UTF-16 code units. Lines that are together longer than this are no progress display, and are not kept for editing. */
const MOST_EDITABLE = 1024 * 1024;

/** A position in the output for lines that are not ready yet, with the text that was added after it. */
interface Reservation {
  lines: readonly string[] | undefined;
  after: string;
}

/** Holds what an app prints, and what its process writes, until the display can show it. */
export class Backlog {
  /** Whether anything was added since the lines were last taken. */
  changed = false;
  /** Finished lines that are still to be shown. */
  private text = "";
  /** What the process wrote after those, which it may yet write over. */
  private latest = this.startOutput();
  /** The first lines of `latest`, as the display last got them. */
  private readonly shown: string[] = [];
  private readonly withdrawn: string[] = [];
  /** How much was written since the size of `latest` was last checked. */
  private unmeasured = 0;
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
    this.latest.write(text);
    this.unmeasured += text.length;
    if (this.unmeasured <= MOST_EDITABLE) return;
    this.unmeasured = 0;
    if (this.editableLines().join("").length > MOST_EDITABLE) this.latest.keep(1);
  }

  private appendLines(lines: readonly string[]): void {
    if (lines.length === 0) return;
    this.seal();
    this.changed = true;
    this.hold(`${lines.join("\n")}\n`);
  }

  private startOutput(): ProgramOutput {
    const retire = (line: string): void => this.retire(line);
    return new ProgramOutput({ longestLine: MAX_BACKLOG / 2, returnClears: false, retire });
  }

  /** The finished lines that the process can still go back to. */
  private editableLines(): string[] {
    return Array.from({ length: this.latest.length - 1 }, (_, index) => this.latest.at(index));
  }

  /** Takes a line that can no longer change, and holds it for the display unless that shows it already. */
  private retire(line: string): void {
    if (this.shown[0] === line) this.shown.shift();
    else {
      this.withdraw(0);
      this.hold(ended(line));
    }
  }

  private withdraw(from: number): void {
    if (from < this.shown.length) this.withdrawn.push(...this.shown.splice(from));
  }

  /** Ends the process's output so far, so that it cannot go back over what comes next. */
  private seal(): void {
    const { latest } = this;
    for (const line of this.editableLines()) this.retire(line);
    if (this.tail !== "") this.retire(latest.at(latest.length - 1));
    this.withdraw(0);
    this.latest = this.startOutput();
  }

  private hold(text: string): void {
    this.text += text;
    if (this.text.length <= MAX_BACKLOG) return;
    const half = this.text.length - MAX_BACKLOG / 2;
    const lineStart = this.text.indexOf("\n", half) + 1;
    const cut = lineStart > 0 && lineStart < this.text.length ? lineStart : half;
    this.dropped += cut;
    this.text = this.text.slice(cut);
  }

  get isEmpty(): boolean {
    return !this.changed && this.latest.endsLine && this.reservations.length === 0;
  }

  /** The line that is not finished yet. */
  get tail(): string {
    return withoutControls(this.latest.at(this.latest.length - 1));
  }

  /**
   * The last lines of earlier drains that the process has since written over. A display that can do so erases them before
   * it writes `drainLines`, which has their replacements.
   */
  takeWithdrawn(): string[] {
    const lines = this.editableLines();
    const firstChanged = this.shown.findIndex((line, index) => line !== lines[index]);
    if (firstChanged >= 0) this.withdraw(firstChanged);
    return this.withdrawn.splice(0);
  }

  /** The finished lines, ready to write. */
  drainLines(): string {
    this.takeWithdrawn();
    const fresh = this.editableLines().slice(this.shown.length);
    const note = this.dropped > 0 ? `[${this.dropped} characters of earlier output were dropped]\n` : "";
    const lines = note + withoutControls(this.text + fresh.map(ended).join(""));
    this.shown.push(...fresh);
    this.text = "";
    this.dropped = 0;
    this.changed = false;
    return lines.replaceAll("\n", this.newline);
  }

  drainAll(): string {
    this.release(true);
    this.seal();
    return this.drainLines();
  }
}
