import type { Capabilities } from "../capabilities.js";
import type { Bytes } from "./bytes.js";

export const UNKNOWN = -1;

const digits = (value: number): number => (value < 10 ? 1 : value < 100 ? 2 : value < 1000 ? 3 : 4);

/** The length of a control sequence with one parameter, or nothing for a count of 0. */
const cost = (count: number): number => (count === 0 ? 0 : count === 1 ? 3 : 3 + digits(count));

/** Knows where the terminal's cursor is, and moves it in the fewest bytes. */
export class Cursor {
  x = UNKNOWN;
  y = UNKNOWN;

  /** Without `absolute`, row 0 is wherever the app began, so rows are reached only from a known one. */
  constructor(
    private readonly out: Bytes,
    private readonly capabilities: Capabilities,
    private readonly absolute: boolean,
  ) {}

  moveTo(x: number, y: number): void {
    const { out } = this;
    const down = y - this.y;
    if (down === 0 && x === this.x) return;
    const jump = 3 + (x === 0 && y === 0 ? 0 : digits(y + 1)) + (x === 0 ? 0 : 1 + digits(x + 1));
    // A bare line feed may or may not return the carriage, depending on the terminal's driver, so one always goes first.
    const byFeeds = down > 0 && down < 4 ? 1 + down + cost(x) : Infinity;
    const bySteps = cost(Math.abs(down)) + this.columnCost(x);

    if (this.absolute && (this.y === UNKNOWN || jump < Math.min(byFeeds, bySteps))) {
      out.ascii("\x1b[");
      if (x > 0 || y > 0) out.number(y + 1);
      if (x > 0) {
        out.byte(0x3b);
        out.number(x + 1);
      }
      out.byte(0x48);
    } else if (byFeeds < bySteps) {
      out.byte(0x0d);
      for (let step = 0; step < down; step++) out.byte(0x0a);
      if (x > 0) out.csi(x, "C");
    } else {
      if (down !== 0) out.csi(Math.abs(down), down > 0 ? "B" : "A");
      this.moveAcross(x);
    }
    this.x = x;
    this.y = y;
  }

  private stepCost(x: number): number {
    if (this.x === UNKNOWN) return Infinity;
    return x < this.x ? Math.min(this.x - x, cost(this.x - x)) : cost(x - this.x);
  }

  private columnCost(x: number): number {
    return Math.min(this.stepCost(x), x > 0 && this.capabilities.edits ? cost(x + 1) : 1 + cost(x));
  }

  private moveAcross(x: number): void {
    const { out } = this;
    const back = this.x - x;
    if (this.stepCost(x) > this.columnCost(x)) {
      if (x > 0 && this.capabilities.edits) out.csi(x + 1, "G");
      else {
        out.byte(0x0d);
        if (x > 0) out.csi(x, "C");
      }
    } else if (back < 0) out.csi(-back, "C");
    else if (back > 3) out.csi(back, "D");
    else for (let step = 0; step < back; step++) out.byte(0x08);
  }
}
