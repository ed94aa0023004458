import { EPSILON_MS } from "./ticker.js";
import type { KeyframeEvent, Timeline, Track } from "./timeline.js";

/** A time at which an event fires. It has no keyframe if it is the boundary between two loops. */
export interface Cue {
  readonly time: number;
  readonly loop: number;
  readonly keyframe?: KeyframeEvent;
}

/** After a long gap, such as a laptop's sleep, only this many of the loops that were missed are announced. */
const MOST_LOOPS = 100;

/** A timeline that is repeated some number of times. All times here count from the start of the first loop. */
export class Course {
  readonly duration: number;
  private readonly byTarget = new Map<object, Track[]>();

  constructor(
    private readonly timeline: Timeline,
    private readonly loops: number,
    private readonly alternate: boolean,
  ) {
    this.duration = timeline.duration * loops;
    for (const track of timeline.tracks)
      this.byTarget.set(track.target, [...(this.byTarget.get(track.target) ?? []), track]);
  }

  /**
   * The loop that a time lies in. A time on the boundary between two loops belongs to the one that is being entered.
   */
  loopAt(time: number, direction = 1): number {
    const { duration } = this.timeline;
    const loop = duration === 0 ? this.loops : Math.floor((time + direction * EPSILON_MS) / duration);
    return Math.max(0, Math.min(loop, Math.ceil(this.loops) - 1));
  }

  /**
   * Sets each target from the latest of its tracks that has started. If none has, it gets the starting value of its
   * first track.
   */
  show(time: number, loop = this.loopAt(time)): void {
    const local = this.local(time, loop);
    for (const tracks of this.byTarget.values()) {
      const track = tracks.findLast(({ start }) => start <= local + EPSILON_MS);
      if (!track) tracks[0]?.show(-1);
      else
        track.show(
          local - track.start > track.duration - EPSILON_MS ? track.duration : Math.max(0, local - track.start),
        );
    }
  }

  /**
   * The cues after `from` and up to `to`, in the order in which they are reached. `inclusive` adds those at `from`
   * itself.
   */
  cues(from: number, to: number, direction: number, inclusive: boolean): Cue[] {
    const { duration, marks } = this.timeline;
    const last = this.loopAt(to, direction);
    const first = last - direction * Math.min(Math.abs(last - this.loopAt(from, direction)), MOST_LOOPS);
    const cues: Cue[] = [];
    for (let loop = first; (last - loop) * direction >= 0; loop += direction) {
      if (loop !== first) cues.push({ time: (direction > 0 ? loop : loop + 1) * duration, loop });
      const mirrored = this.mirrors(loop);
      for (const keyframe of mirrored === direction < 0 ? marks : marks.toReversed()) {
        const time = loop * duration + (mirrored ? duration - keyframe.time : keyframe.time);
        const ahead = (time - from) * direction > (inclusive ? -EPSILON_MS : EPSILON_MS);
        // Where it turns round, the keyframe that ended one loop also begins the next.
        const repeats = this.alternate && loop !== first && cues.at(-2)?.keyframe === keyframe;
        if (ahead && !repeats && (to - time) * direction > -EPSILON_MS) cues.push({ time, loop, keyframe });
      }
    }
    return cues;
  }

  /**
   * How many milliseconds can pass from a time before anything needs updating. While a value is changing, that is one
   * `frame`.
   */
  quietFor(time: number, direction: number, frame: number): number {
    const { duration, marks, tracks } = this.timeline;
    const loop = this.loopAt(time, direction);
    const local = this.local(time, loop);
    const way = this.mirrors(loop) ? -direction : direction;
    const near = local + way * EPSILON_MS;
    let quiet = tracks.some((track) => near > track.start && near < track.start + track.duration) ? frame : Infinity;
    const edges = tracks.flatMap((track) => [track.start, track.start + track.duration]);
    for (const moment of [0, duration, ...edges, ...marks.map((mark) => mark.time)]) {
      if ((moment - local) * way > EPSILON_MS) quiet = Math.min(quiet, (moment - local) * way);
    }
    return Math.min(quiet, direction > 0 ? this.duration - time : time);
  }

  private mirrors(loop: number): boolean {
    return this.alternate && loop % 2 === 1;
  }

  private local(time: number, loop: number): number {
    const { duration } = this.timeline;
    return this.mirrors(loop) ? (loop + 1) * duration - time : time - loop * duration;
  }
}
