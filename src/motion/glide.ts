import type { Scope } from "../state/scope.js";
import type { Curve } from "../style/easing.js";
import { EPSILON_MS, FRAME_MS, type Mover, type Ticker } from "./ticker.js";

export interface Pace {
  readonly duration: number;
  readonly delay: number;
  readonly curve: Curve;
}

/** Animates from 0 to 1 once. On each tick `show` gets the eased progress, and whether that tick is the last. */
export class Glide implements Mover {
  private readonly start: number;

  constructor(
    private readonly ticker: Ticker,
    private readonly scope: Scope,
    private readonly pace: Pace,
    private readonly show: (share: number, done: boolean) => void,
  ) {
    this.start = ticker.clock.now() + pace.delay;
    ticker.add(this, pace.delay > 0 ? pace.delay : Math.min(FRAME_MS, pace.duration + pace.delay));
  }

  /** The eased share at a time. */
  shareAt(now: number): number {
    const { duration, curve } = this.pace;
    const elapsed = now - this.start;
    return elapsed < -EPSILON_MS ? 0 : elapsed >= duration - EPSILON_MS ? 1 : curve(Math.max(0, elapsed) / duration);
  }

  step(now: number): number | undefined {
    if (now < this.start - EPSILON_MS) return this.start - now;
    const left = this.start + this.pace.duration - now;
    const done = left <= EPSILON_MS;
    let shown = false;
    // The easing function may be the app's own, and an error in it must not stop the other animations.
    this.scope.guard(() => {
      this.show(this.shareAt(now), done);
      shown = true;
    });
    return done || !shown ? undefined : Math.min(FRAME_MS, left);
  }

  stop(): void {
    this.ticker.remove(this);
  }
}
