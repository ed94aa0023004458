import type { Clock } from "./clock.js";
import { tickers } from "./ticker.js";

interface Timer {
  readonly due: number;
  readonly callback: () => void;
}

/** A clock that stands still until it is advanced. */
export class VirtualClock implements Clock {
  private time = 0;
  private readonly timers = new Set<Timer>();

  /** How many timers are waiting. */
  get pending(): number {
    return this.timers.size;
  }

  now(): number {
    return this.time;
  }

  after(ms: number, callback: () => void): () => void {
    const timer = { due: this.time + Math.max(0, ms), callback };
    this.timers.add(timer);
    return () => this.timers.delete(timer);
  }

  /** Fires the timers that fall due, each at its own time, and calls `afterEach` between them. */
  advance(ms: number, afterEach?: () => void): void {
    if (!(ms >= 0 && Number.isFinite(ms))) throw new RangeError(`Time can only advance by 0 ms or more, not ${ms}.`);
    const end = this.time + ms;
    for (let timer = this.next(); timer && timer.due <= end; timer = this.next()) {
      this.timers.delete(timer);
      this.time = timer.due;
      timer.callback();
      afterEach?.();
    }
    this.time = end;
    // Motion is stepped a frame at a time, and the end may fall between two frames.
    tickers.get(this)?.tick();
    afterEach?.();
  }

  private next(): Timer | undefined {
    let first: Timer | undefined;
    for (const timer of this.timers) if (!first || timer.due < first.due) first = timer;
    return first;
  }
}
