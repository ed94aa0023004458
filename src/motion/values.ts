import { clamp } from "../geometry/clamp.js";
import { lerp } from "../geometry/lerp.js";
import { type Curve, type Easing, parseEasing } from "../style/easing.js";
import { parseColor } from "../style/parse-color.js";
import type { Pace } from "./glide.js";

/** What can move: a number, or a colour written as a string. */
export type Animatable = number | string;

/** How a motion is spread over time. */
export interface Timing {
  /** In milliseconds. 250 by default, or for a spring as long as it takes to come to rest. */
  duration?: number;
  /** Milliseconds to wait first. */
  delay?: number;
  /** Defaults to `"ease"`. */
  easing?: Easing;
}

const USUAL_MS = 250;

export function milliseconds(caller: string, name: string, value: number): number {
  if (Number.isFinite(value) && value >= 0) return value;
  throw new RangeError(`The ${name} of ${caller} must be 0 milliseconds or more, not ${String(value)}.`);
}

export function curveOf(caller: string, easing: Easing): Curve {
  try {
    return parseEasing(easing);
  } catch (error) {
    throw new TypeError(`Invalid easing for ${caller}: ${(error as Error).message}`);
  }
}

export function paceOf(caller: string, { duration, delay = 0, easing = "ease" }: Timing): Pace {
  const curve = curveOf(caller, easing);
  return {
    duration: milliseconds(caller, "duration", duration ?? curve.duration ?? USUAL_MS),
    delay: milliseconds(caller, "delay", delay),
    curve,
  };
}

/** Checks that a value can move, and that it is of the same kind as another. */
export function checkValue(caller: string, value: Animatable, like: Animatable): void {
  const refuse = (why: string): never => {
    throw new TypeError(`${caller} cannot move to ${typeof value === "string" ? `"${value}"` : String(value)}: ${why}`);
  };
  if (typeof value !== typeof like) refuse("its values must be all numbers or all colours.");
  if (typeof value !== "string" && !Number.isFinite(value)) refuse("expected a finite number or a colour.");
  try {
    if (typeof value === "string") parseColor(value);
  } catch (error) {
    refuse((error as Error).message);
  }
}

/**
 * A colour between two others is written as `color-mix()`, so that each view resolves theme roles with its own theme.
 */
export function valueBetween(from: Animatable, to: Animatable, share: number): Animatable {
  if (from === to) return from;
  if (typeof from === "number") return lerp(from, to as number, share);
  const percent = Math.round(clamp(share, 0, 1) * 1000) / 10;
  return percent === 0 ? from : percent === 100 ? to : `color-mix(in srgb, ${from}, ${to} ${percent}%)`;
}
