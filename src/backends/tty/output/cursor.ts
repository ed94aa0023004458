import type { Capabilities } from "../capabilities.js";
import type { Bytes } from "./bytes.js";

export const UNKNOWN = -1;
/** Stands for the number of bytes of a move that cannot be made. */
const IMPOSSIBLE = 1000;

/** The bytes in a control sequence with one parameter. A count of 0 needs no sequence, and 1 no parameter. */
const cost = (count: number): number =>
  count < 2 ? count * 3 : count < 10 ? 4 : count < 100 ? 5 : count < 1000 ? 6 : 7;

/** Knows where the terminal's cursor is, and moves it in the fewest bytes. */
export class Cursor {
  x = UNKNOWN;
  y = UNKNOWN;

  /** Without `absolute`, row 0 is wherever the app began, so the cursor can move only relative to a known row. */
  constructor(
    private readonly out: Bytes,
    private readonly capabilities: Capabilities,
    private readonly absolute: boolean,
  ) {}

  moveTo(x: number, y: number): void {
    const { out } = this;
    const down = y - this.y;
    const back = this.x - x;
    if (down === 0 && back === 0) return;
    const toColumn = x > 0 && this.capabilities.edits;
    const stepping = this.x === UNKNOWN ? IMPOSSIBLE : back > 0 && back < 4 ? back : cost(Math.abs(back));
    const across = Math.min(stepping, toColumn ? cost(x + 1) : 1 + cost(x));
    const bySteps = cost(Math.abs(down)) + across;
    // A bare line feed may or may not return the carriage, depending on the terminal's driver, so one always goes first.
    const byFeeds = down > 0 && down < 4 ? 1 + down + cost(x) : IMPOSSIBLE;
    const jump = x === 0 ? cost(y + 1) : Math.max(4, cost(y + 1)) + cost(x + 1) - 2;

    if (this.absolute && (this.y === UNKNOWN || jump < Math.min(byFeeds, bySteps))) {
      out.byte(0x1b);
      if (x > 0 || y > 0) out.number(y + 1, 0x5b);
      else out.byte(0x5b);
      if (x > 0) out.number(x + 1, 0x3b);
      out.byte(0x48);
    } else if (byFeeds < bySteps) {
      out.byte(0x0d);
      for (let step = 0; step < down; step++) out.byte(0x0a);
      if (x > 0) out.csi(x, "C");
    } else {
      if (down !== 0) out.csi(Math.abs(down), down > 0 ? "B" : "A");
      if (stepping > across && toColumn) out.csi(x + 1, "G");
      else if (stepping > across) {
        out.byte(0x0d);
        if (x > 0) out.csi(x, "C");
      } else if (back < 0) out.csi(-back, "C");
      else if (back > 3) out.csi(back, "D");
      else for (let step = 0; step < back; step++) out.byte(0x08);
    }
    this.x = x;
    this.y = y;
  }
}
