import { ambientMedia } from "../state/media.js";
import { batch } from "../state/reactive.js";
import type { Scope } from "../state/scope.js";
import { ambientClock, type Clock } from "./clock.js";

/** The time between steps of whatever is moving. */
export const FRAME_MS = 16;

/**
 * Times this close together count as equal, so that rounding errors do not leave an animation just short of its end.
 */
export const EPSILON_MS = 1e-6;

/** Something that changes with time. */
export interface Mover {
  /**
   * Updates it to a time. Returns the milliseconds until it next needs an update, or undefined once it has finished.
   */
  step(now: number): number | undefined;
}

/** Updates all the animations of one clock on a single timer. The timer is set only while one of them is unfinished. */
export class Ticker {
  /** Whether the code that is running was called by a step. */
  ticking = false;
  private readonly movers = new Set<Mover>();
  private cancel: (() => void) | undefined;
  private due = Infinity;

  constructor(readonly clock: Clock) {}

  /** Ticks a mover within `wait` milliseconds. After that, each tick returns the wait until its next one. */
  add(mover: Mover, wait: number): void {
    this.movers.add(mover);
    this.wake(wait);
  }

  remove(mover: Mover): void {
    if (this.movers.delete(mover) && this.movers.size === 0) this.sleep();
  }

  tick(): void {
    if (this.movers.size === 0) return;
    this.sleep();
    const now = this.clock.now();
    let least = Infinity;
    this.ticking = true;
    batch(() => {
      for (const mover of [...this.movers]) {
        if (!this.movers.has(mover)) continue;
        const wait = mover.step(now);
        if (wait === undefined) this.remove(mover);
        else least = Math.min(least, wait);
      }
    });
    this.ticking = false;
    if (this.movers.size > 0) this.wake(least - (this.clock.now() - now));
  }

  private wake(wait: number): void {
    // A timer cannot be set for longer, and the movers will ask again.
    const delay = Math.min(Math.max(0, wait), 2 ** 31 - 1);
    const due = this.clock.now() + delay;
    if (due >= this.due) return;
    this.cancel?.();
    this.due = due;
    this.cancel = this.clock.after(delay, () => this.tick());
  }

  private sleep(): void {
    this.cancel?.();
    this.cancel = undefined;
    this.due = Infinity;
  }
}

/** Apps on the real clock share its ticker, so that a server with hundreds of them still has one timer. */
export const tickers = /* @__PURE__ */ new WeakMap<Clock, Ticker>();

/** What motion needs of the app that a scope is in. */
export interface Timekeeper {
  readonly ticker: Ticker;
  /** Whether animations should jump to their end, because the user prefers reduced motion or the output is not live. */
  still(): boolean;
}

export function timekeeperOf(scope: Scope, caller: string): Timekeeper {
  const { clock, media } = scope.run(() => ({ clock: ambientClock.use(caller), media: ambientMedia.use(caller) }));
  const ticker = tickers.get(clock) ?? new Ticker(clock);
  tickers.set(clock, ticker);
  return { ticker, still: () => media.environment.value.reducedMotion || !media.environment.value.interactive };
}
