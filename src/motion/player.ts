import { clamp } from "../geometry/clamp.js";
import { batch, signal, untracked } from "../state/reactive.js";
import type { Scope } from "../state/scope.js";
import type { Animation, AnimationOptions } from "./animation.js";
import { Course } from "./course.js";
import { EPSILON_MS, FRAME_MS, type Mover, type Ticker } from "./ticker.js";
import type { Timeline } from "./timeline.js";

/** Plays a `Course` in time with the clock, and fires the events that it passes. */
export class Player implements Animation, Mover {
  readonly time = signal(0);
  readonly playing = signal(false);
  readonly duration: number;
  private readonly course: Course;
  private rate = 1;
  /** The clock's time when `time` was last updated. */
  private since = 0;
  /** True until the animation leaves its start, which means that the first keyframe's event has yet to fire. */
  private fresh = true;
  private still = false;
  private stepping = false;
  /**
   * Counts the calls of controls such as `pause` and `seek`, so that a tick can tell when an event handler has made
   * one.
   */
  private controlCalls = 0;

  constructor(
    timeline: Timeline,
    private readonly options: AnimationOptions,
    private readonly ticker: Ticker,
    private readonly scope: Scope,
  ) {
    const { loop = false, alternate = false, speed = 1 } = options;
    const loops = typeof loop === "boolean" ? (loop ? Infinity : 1) : loop;
    if (!(loops > 0)) throw new RangeError(`An animation's loop must be true, false or above 0, not ${loop}.`);
    if (loops !== 1 && timeline.duration === 0) throw new RangeError("An animation that takes no time cannot loop.");
    this.course = new Course(timeline, loops, alternate);
    this.duration = this.course.duration;
    this.speed = speed;
    this.show(speed < 0 && loops < Infinity ? this.duration : 0);
  }

  get speed(): number {
    return this.rate;
  }

  set speed(speed: number) {
    if (!Number.isFinite(speed)) throw new RangeError(`An animation's speed must be a finite number, not ${speed}.`);
    this.control(() => {
      this.rate = speed;
    });
  }

  readonly play = (): void =>
    this.control(() => {
      const start = this.rate < 0 ? this.duration : 0;
      if (!this.playing.peek() && this.atEnd(this.time.peek()) && start < Infinity) {
        this.show(start);
        this.fresh = true;
      }
      this.playing.value = true;
    });

  readonly pause = (): void =>
    this.control(() => {
      this.playing.value = false;
    });

  readonly seek = (ms: number): void => {
    if (!Number.isFinite(ms)) throw new RangeError(`An animation can seek to a finite time, not ${ms}.`);
    this.control(() => {
      this.show(clamp(ms, 0, this.duration));
      this.fresh = ms <= 0;
    });
  };

  /**
   * Turns reduced motion on or off. While it is on, a finite animation jumps to its end, and an endless one stays where
   * it is.
   */
  setStill(still: boolean): void {
    if (still === this.still) return;
    this.control(() => {
      this.still = still;
    });
  }

  step(now: number): number | undefined {
    this.stepping = true;
    this.scope.guard(() => {
      try {
        this.advance(now);
      } catch (error) {
        this.playing.value = false;
        throw error;
      }
    });
    this.stepping = false;
    return this.wait();
  }

  private get direction(): number {
    return this.rate < 0 ? -1 : 1;
  }

  private get end(): number {
    return this.rate < 0 ? 0 : this.duration;
  }

  private get moving(): boolean {
    return this.playing.peek() && this.rate !== 0 && !(this.still && this.end === Infinity) && !this.scope.disposed;
  }

  private atEnd(time: number): boolean {
    return (this.end - time) * this.direction <= EPSILON_MS;
  }

  private wait(): number | undefined {
    if (!this.moving) return undefined;
    // An animation that ends at once, and that its `onEnd` plays again, must not become a busy loop.
    const instant = this.still || this.duration === 0;
    if (instant && this.ticker.ticking) return Math.max(FRAME_MS, this.duration < Infinity ? this.duration : 0);
    if (this.fresh || instant) return 0;
    const pace = Math.abs(this.rate);
    return this.course.quietFor(this.time.peek(), this.direction, FRAME_MS * pace) / pace;
  }

  /** Catches up with the clock, makes a change, and goes on from there. */
  private control(change: () => void): void {
    const now = this.ticker.clock.now();
    const apply = (): void => {
      if (this.moving && !this.stepping && now > this.since) this.step(now);
      this.controlCalls++;
      this.since = now;
      change();
      // The first frame must already show the end. The events follow with the next tick.
      if (this.still && this.moving) this.course.show(this.end);
    };
    untracked(() => batch(apply));
    const wait = this.wait();
    if (wait === undefined) this.ticker.remove(this);
    else this.ticker.add(this, wait);
  }

  private advance(now: number): void {
    const { controlCalls, direction, fresh } = this;
    const { onKeyframe, onLoop, onEnd } = this.options;
    const from = this.time.peek();
    const reached = from + (now - this.since) * this.rate;
    const ends = this.still || this.atEnd(reached);
    const to = ends ? this.end : reached;
    this.since = now;
    this.fresh = false;
    for (const { time, loop, keyframe } of onKeyframe || onLoop ? this.course.cues(from, to, direction, fresh) : []) {
      this.show(time, loop);
      this.scope.guard(() => (keyframe ? onKeyframe?.(keyframe) : onLoop?.(loop)));
      if (controlCalls !== this.controlCalls) return;
    }
    this.show(to);
    if (!ends) return;
    this.playing.value = false;
    if (onEnd) this.scope.guard(onEnd);
  }

  private show(time: number, loop = this.course.loopAt(time, this.direction)): void {
    this.time.value = time;
    this.course.show(time, loop);
  }
}
