import type { Clock } from "../motion/clock.js";

/** Decides when to draw. It has no timer unless a frame has been requested, and frames never queue up. */
export class Pacer {
  private requested = false;
  private waiting = false;
  private cancelTimer: (() => void) | undefined;
  private lastAt = -Infinity;
  /**
   * How many reasons there are not to draw now: input is being handled, a frame is being drawn, or the renderer is
   * behind. A request that comes meanwhile is served when the last hold is released.
   */
  private holds = 0;

  constructor(
    private readonly clock: Clock,
    private readonly intervalMs: number,
    private readonly draw: () => void | Promise<void>,
  ) {}

  /** Asks for a frame: when the running code has finished, or when the frame rate next allows. */
  request(): void {
    this.requested = true;
    if (this.holds > 0 || this.waiting || this.cancelTimer) return;
    const delay = this.lastAt + this.intervalMs - this.clock.now();
    if (delay > 0) {
      this.cancelTimer = this.clock.after(delay, () => this.now());
      return;
    }
    this.waiting = true;
    void Promise.resolve().then(() => {
      this.waiting = false;
      this.now();
    });
  }

  /** Draws at once if a frame has been requested and nothing holds frames back. */
  now(): void {
    this.cancel();
    if (!this.requested || this.holds > 0) return;
    this.holds++;
    const drawing = this.draw();
    if (this.intervalMs > 0) this.lastAt = this.clock.now();
    if (drawing) void drawing.then(() => this.release(false));
    else if (--this.holds === 0 && this.requested) this.request();
  }

  /**
   * Called once the views have settled, because the frame now covers every request so far. A request that comes later,
   * from paint or from the renderer, needs another frame.
   */
  clearRequest(): void {
    this.requested = false;
  }

  /** Holds frames back until the matching call of `release`. */
  hold(): void {
    this.holds++;
  }

  release(urgent: boolean): void {
    this.holds--;
    if (urgent) this.now();
    else if (this.requested) this.request();
  }

  stop(): void {
    this.hold();
    this.cancel();
  }

  private cancel(): void {
    this.cancelTimer?.();
    this.cancelTimer = undefined;
  }
}
