import { Signal } from "../state/reactive.js";
import type { Easing } from "../style/easing.js";
import { locate, spread } from "../style/stops.js";
import { type Animatable, checkValue, curveOf, milliseconds, paceOf, type Timing, valueBetween } from "./values.js";

/** A value in an animation, with options such as its time and easing. */
export interface Keyframe<T> {
  value: T;
  /** When it is reached, from 0 to 1 of the duration. Those without are spread evenly. */
  at?: number;
  /** For the stretch from here to the next. */
  easing?: Easing;
  /** For `onKeyframe` to know it by. */
  name?: string;
}

/** A keyframe that an animation has just reached. */
export interface KeyframeEvent {
  /** Its place in the list given to `keyframes`. */
  readonly index: number;
  readonly name: string | undefined;
  readonly value: Animatable;
  /** Milliseconds from the start of the timeline. */
  readonly time: number;
}

/** One list of keyframes, at its place in a timeline. */
export interface Track {
  readonly target: object;
  readonly start: number;
  readonly duration: number;
  /** Sets the target to its value at some milliseconds from the track's start. */
  show(elapsed: number): void;
}

/** What happens when. It holds no state, and does nothing until `useAnimation` plays it. */
export interface Timeline {
  /** In milliseconds. */
  readonly duration: number;
  /** @internal Both are in order of time. */
  readonly tracks: readonly Track[];
  /** @internal */
  readonly marks: readonly KeyframeEvent[];
}

type KeyframeTarget<T> = Signal<T> | ((value: T) => void);

/** Takes a signal, or a function that is called with each value, through some numbers or colours. */
export function keyframes(
  target: KeyframeTarget<number>,
  frames: readonly (number | Keyframe<number>)[],
  timing?: Timing,
): Timeline;
export function keyframes(
  target: KeyframeTarget<string>,
  frames: readonly (string | Keyframe<string>)[],
  timing?: Timing,
): Timeline;
export function keyframes(
  target: KeyframeTarget<number> | KeyframeTarget<string>,
  given: readonly (Animatable | Keyframe<Animatable>)[],
  timing: Timing = {},
): Timeline {
  if (typeof target !== "function" && !(target instanceof Signal)) {
    throw new TypeError("keyframes takes a signal or a function to give its values to.");
  }
  if (!Array.isArray(given) || given.length < 2) throw new TypeError("keyframes needs a list of two values or more.");
  const { duration, delay, curve } = paceOf("keyframes", timing);
  const frames: Keyframe<Animatable>[] = given.map((frame) => (frame?.value === undefined ? { value: frame } : frame));
  const values = frames.map(({ value }) => value);
  let earliest = 0;
  for (const { value, at = earliest } of frames) {
    checkValue("keyframes", value, values[0] as Animatable);
    if (!(at >= earliest && at <= 1))
      throw new RangeError(`Each keyframe's "at" must rise from 0 to 1, but one is ${at}.`);
    earliest = at;
  }
  const offsets = spread(frames.map(({ at }) => at));
  const curves = frames.map(({ easing }) => (easing === undefined ? curve : curveOf("keyframes", easing)));

  const show = (elapsed: number): void => {
    const place = elapsed >= duration ? 1 : elapsed / duration;
    const { index, share } = locate(offsets, place);
    const eased = share === 1 ? 1 : place < (offsets[0] as number) ? 0 : (curves[index] ?? curve)(share);
    const value = valueBetween(values[index] as Animatable, values[index + 1] as Animatable, eased) as never;
    if (typeof target === "function") target(value);
    else target.value = value;
  };
  return {
    duration: delay + duration,
    tracks: [{ target, start: delay, duration, show }],
    marks: frames.map(({ name, value }, index) => ({
      index,
      name,
      value,
      time: delay + duration * (offsets[index] as number),
    })),
  };
}

function join(placed: readonly (readonly [start: number, part: Timeline])[]): Timeline {
  const tracks = placed.flatMap(([at, part]) => part.tracks.map((track) => ({ ...track, start: at + track.start })));
  const marks = placed.flatMap(([at, part]) => part.marks.map((mark) => ({ ...mark, time: at + mark.time })));
  return {
    duration: placed.reduce((end, [at, part]) => Math.max(end, at + part.duration), 0),
    tracks: tracks.sort((a, b) => a.start - b.start),
    marks: marks.sort((a, b) => a.time - b.time),
  };
}

export function checkTimeline(caller: string, part: Timeline): Timeline {
  if (Array.isArray(part?.tracks)) return part;
  throw new TypeError(`${caller} takes what keyframes, sequence and parallel return.`);
}

/** Plays its parts one after another. A number is a pause of that many milliseconds. */
export function sequence(...parts: (Timeline | number)[]): Timeline {
  let end = 0;
  return join(
    parts.map((given) => {
      const part =
        typeof given === "number"
          ? { duration: milliseconds("sequence", "pause", given), tracks: [], marks: [] }
          : checkTimeline("sequence", given);
      const start = end;
      end += part.duration;
      return [start, part];
    }),
  );
}

/** Plays its parts at once, and lasts as long as the longest. */
export const parallel = (...parts: Timeline[]): Timeline =>
  join(parts.map((part) => [0, checkTimeline("parallel", part)]));
