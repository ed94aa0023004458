import type { TextOp } from "../../../contract/common.js";
import { type Frame, type Op, Rect, type Size } from "../../../core.js";
import { type Capabilities, type Env, isBasic } from "../capabilities.js";
import type { Terminal } from "../terminal.js";
import { blockLetters } from "./block-letters.js";
import { SizedGlyphs } from "./sized-glyphs.js";

/** What large text needs of the session that it is in. */
export interface LargeTextHost {
  readonly env: Env;
  readonly capabilities: Capabilities;
  readonly terminal: Terminal;
  readonly size: Size;
  /** Whether the terminal may be sent a query now. */
  readonly canAsk: boolean;
  readonly display: { invalidate?(): void };
  readonly app: { repaint(): void };
}

const isLarge = (op: Op): op is TextOp => op.kind === "text" && op.scaled !== undefined;

/** Draws large text in the best way that a terminal has. It is loaded by the first frame that has any. */
export class LargeText {
  /** Set once the terminal has shown that it has the text sizing protocol. */
  glyphs: SizedGlyphs | undefined;
  /** Whether frames must be whole. A character that the terminal draws cannot be changed a row at a time. */
  needsWholeFrames = false;

  constructor(private readonly host: LargeTextHost) {
    this.ask();
  }

  /** A frame with ordinary text in place of its large text. */
  lower(frame: Frame): Frame {
    const { glyphs, host } = this;
    const hasLarge = frame.ops.some(isLarge);
    const fallback = (op: TextOp): TextOp[] =>
      (host.capabilities.unicode && blockLetters(op, !isBasic(host.env))) || [op];
    if (!glyphs)
      return hasLarge
        ? { ...frame, ops: frame.ops.flatMap((op): Op | Op[] => (isLarge(op) ? fallback(op) : op)) }
        : frame;

    this.needsWholeFrames = hasLarge;
    if (frame.whole) {
      const damage = [Rect.of(0, 0, frame.size.width, frame.size.height)];
      return { ...frame, damage, ops: glyphs.lower({ ...frame, damage }, fallback) };
    }
    if (!hasLarge) return frame;
    // Large text has come back, and is left to the whole frame that follows at once.
    queueMicrotask(() => host.app.repaint());
    return { ...frame, ops: frame.ops.filter((op) => !isLarge(op)) };
  }

  /**
   * The protocol's own test: a space two cells wide and then one of twice the size must each move the cursor by two. It
   * writes on the screen, so only a fullscreen app asks, and then draws everything again.
   */
  private ask(): void {
    const { terminal, canAsk, size, display, app } = this.host;
    if (!canAsk || !terminal.modes.screen || size.width < 5 || size.height < 2) return;
    const columns: number[] = [];
    const position = (): string =>
      terminal.position(({ x }) => {
        if (columns.push(x) < 3 || columns.some((column, index) => column !== (columns[0] as number) + index * 2))
          return;
        this.glyphs = new SizedGlyphs();
        this.needsWholeFrames = true;
        app.repaint();
      });
    terminal.write(`\x1b[H${position()}\x1b]66;w=2; \x07${position()}\x1b]66;s=2; \x07${position()}`);
    display.invalidate?.();
  }
}
