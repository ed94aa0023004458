import type { Point, Size } from "../../../core.js";
import type { DisplayContext } from "../display.js";
import { type Drawn, knownReflow, measureReflow, type Reflow, rowsAboveCursor } from "./reflow.js";

/** Asks the terminal where an inline app's rows are: after the screen has scrolled, and after a resize. */
export class Locator {
  /** The row of the screen that the app starts on, as the terminal last said. */
  origin: number | undefined;
  private asked = false;
  /**
   * Where the terminal said that the cursor was after the latest resize. The next frame uses it to find the rows to
   * erase.
   */
  private resizedCursor: Point | undefined;
  /** Set from a resize until the terminal confirms its width, or has had time to. */
  private timer: NodeJS.Timeout | undefined;
  private seenToWrap = false;
  private identity = "";
  private known = knownReflow("");

  constructor(private readonly context: DisplayContext) {}

  /** Whether a resize is still being measured. Rows that were drawn meanwhile would be counted wrongly. */
  get measuring(): boolean {
    return this.timer !== undefined;
  }

  /** What the terminal is known to do, by its own word or from an earlier resize. */
  get reflow(): Reflow {
    const { name, attributes } = this.context.probe;
    if (this.identity !== (name || attributes)) {
      this.identity = name || attributes;
      this.known = knownReflow(this.identity);
    }
    const { known } = this;
    return this.seenToWrap && known.kind === "cut" ? { kind: "wrap" } : known;
  }

  /** The screen has scrolled, or may have. */
  moved(): void {
    this.asked = false;
  }

  /** Returns a query for the origin if that is out of date, to write with the cursor on a row of the app. */
  query(cursorRow: number): string {
    const { terminal } = this.context;
    if (this.asked || !terminal.canQueryPosition) return "";
    this.asked = true;
    return terminal.position(({ y }) => {
      this.origin = y - cursorRow;
    });
  }

  /**
   * Asks where the cursor is after a resize. It also measures the width, because the window may have changed again
   * since its size was reported.
   */
  measure(size: Size): void {
    const { terminal, app } = this.context;
    this.resizedCursor = undefined;
    if (!terminal.canQueryPosition) return;
    const finish = (): void => {
      this.stop();
      app.requestFrame();
    };
    clearTimeout(this.timer);
    const timer = setTimeout(finish, terminal.replyTimeoutMs);
    this.timer = timer;
    let cursor: Point;
    const whereNow = terminal.position((cell) => {
      cursor = cell;
    });
    const howWide = terminal.position(({ x }) => {
      if (this.timer !== timer || x + 1 !== size.width) return;
      this.resizedCursor = cursor;
      finish();
    });
    terminal.write(`${whereNow}\x1b7\x1b[9999C${howWide}\x1b8`);
  }

  stop(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
  }

  /** How far up from the cursor the drawn rows start, in a window that may have changed size since. */
  rowsAbove(drawn: Drawn, size: Size): number {
    const { origin, resizedCursor: to } = this;
    this.resizedCursor = undefined;
    const movement = to && this.asked && origin !== undefined && { fromRow: origin + drawn.cursor.y, to };
    const measured = movement ? measureReflow(drawn, size, this.reflow, movement) : undefined;
    this.seenToWrap ||= measured === "wrap";
    return rowsAboveCursor(drawn, size, measured === "cut" ? { kind: "cut" } : this.reflow, to?.y);
  }
}
