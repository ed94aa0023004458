import type { Clock } from "../motion/clock.js";

/** Decides when to draw. It holds no timer unless a frame is owed, and no frame waits behind another. */
export class Pacer {
  private owed = false;
  private waiting = false;
  private cancelTimer: (() => void) | undefined;
  private lastAt = -Infinity;
  /** While above zero, somebody is going to call `now` or `request`, or the renderer is behind. */
  private holds = 0;

  constructor(
    private readonly clock: Clock,
    private readonly intervalMs: number,
    private readonly draw: () => void | Promise<void>,
  ) {}

  /** Asks for a frame: when the running code has finished, or when the frame rate next allows. */
  request(): void {
    this.owed = true;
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

  /** Draws at once if a frame is owed, unless the renderer is behind. */
  now(): void {
    this.cancel();
    if (!this.owed || this.holds > 0) return;
    this.holds++;
    const drawing = this.draw();
    if (this.intervalMs > 0) this.lastAt = this.clock.now();
    if (drawing) void drawing.then(() => this.release(false));
    else if (--this.holds === 0 && this.owed) this.request();
  }

  /** The frame being drawn holds all requests so far. One from paint or the renderer needs another. */
  paid(): void {
    this.owed = false;
  }

  /** Puts off frames until `release`. */
  hold(): void {
    this.holds++;
  }

  release(urgent: boolean): void {
    this.holds--;
    if (urgent) this.now();
    else if (this.owed) this.request();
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
