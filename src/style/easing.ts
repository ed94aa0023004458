import bezier from "bezier-easing";
import { lerp } from "../geometry/lerp.js";
import { memoize } from "../text/memo.js";
import { didYouMean } from "../text/suggest.js";
import { itemsOf, wordsOf } from "./split.js";
import { springCurve } from "./spring.js";
import { locate, spread } from "./stops.js";
import { NUMERIC } from "./values.js";

/** Maps the share of the time that has passed to the share of the way that is covered. */
export interface Curve {
  (time: number): number;
  /** The milliseconds that it takes by its own nature, as a spring does. */
  readonly duration?: number;
}

const NAMED = {
  linear: "linear(0, 1)",
  ease: "cubic-bezier(0.25, 0.1, 0.25, 1)",
  "ease-in": "cubic-bezier(0.42, 0, 1, 1)",
  "ease-out": "cubic-bezier(0, 0, 0.58, 1)",
  "ease-in-out": "cubic-bezier(0.42, 0, 0.58, 1)",
  "step-start": "steps(1, start)",
  "step-end": "steps(1, end)",
  spring: "spring()",
};

/** A CSS easing, `spring(mass stiffness damping velocity)`, or a function from 0..1 to 0..1. */
export type Easing =
  keyof typeof NAMED | `${"cubic-bezier" | "steps" | "linear" | "spring"}(${string})` | ((time: number) => number);

const numberOf = (word: string): number => (NUMERIC.test(word) ? Number(word) : Number.NaN);

function cubicBezier(items: string[]): Curve {
  const [x1 = 0, y1 = 0, x2 = 0, y2 = 0] = items.map(numberOf);
  if (items.length === 4 && x1 >= 0 && x1 <= 1 && x2 >= 0 && x2 <= 1 && !Number.isNaN(y1 + y2)) {
    return bezier(x1, y1, x2, y2);
  }
  throw new Error("expected cubic-bezier(x1, y1, x2, y2), with each x from 0 to 1.");
}

function steps([given = "", position = "end", ...rest]: string[]): Curve {
  const count = numberOf(given);
  const jumps = count + (position === "jump-both" ? 1 : position === "jump-none" ? -1 : 0);
  const known = /^((jump-)?(start|end)|jump-(both|none))$/.test(position);
  if (!known || rest.length > 0 || !Number.isInteger(count) || Math.min(count, jumps) < 1) {
    throw new Error("expected steps(count), and optionally jump-start, jump-end, jump-both or jump-none.");
  }
  const head = /start|both/.test(position) ? 1 : 0;
  return (time) => Math.min(jumps, Math.floor(time * count + 1e-9) + head) / jumps;
}

function linear(items: string[]): Curve {
  const points = items.flatMap((item) => {
    const [value = "", ...places] = wordsOf(item);
    const times = places.map((place) => (place.endsWith("%") ? numberOf(place.slice(0, -1)) / 100 : Number.NaN));
    return (times.length > 0 ? times : [undefined]).map((time) => ({ time, value: numberOf(value) }));
  });
  if (points.length < 2 || points.some(({ time = 0, value }) => Number.isNaN(time + value))) {
    throw new Error("expected linear() with two numbers or more, each with an optional percentage.");
  }
  const times = spread(points.map(({ time }) => time));
  return (time) => {
    const { index, share } = locate(times, time);
    return lerp(points[index]?.value as number, points[index + 1]?.value as number, share);
  };
}

function spring(items: string[]): Curve {
  const numbers = items.flatMap(wordsOf).map(numberOf);
  const [mass = 1, stiffness = 170, damping = 18, velocity = 0] = numbers;
  if (numbers.length <= 4 && mass > 0 && stiffness > 0 && damping > 0 && Number.isFinite(velocity)) {
    return springCurve(mass, stiffness, damping, velocity);
  }
  throw new Error("expected spring(mass stiffness damping velocity), with the first three above 0.");
}

const FUNCTIONS = { "cubic-bezier": cubicBezier, steps, linear, spring };

export const EASING_NAMES: readonly string[] = /* @__PURE__ */ Object.keys(NAMED);

const fromString = /* @__PURE__ */ memoize(256, (source): Curve => {
  const text = source.trim().toLowerCase();
  const call = Object.hasOwn(NAMED, text) ? NAMED[text as keyof typeof NAMED] : text;
  const [, name = text, inside] = /^([\w-]+)\((.*)\)$/s.exec(call) ?? [];
  if (inside !== undefined && Object.hasOwn(FUNCTIONS, name)) {
    return FUNCTIONS[name as keyof typeof FUNCTIONS](itemsOf(inside));
  }
  throw new Error(`"${source}" is not an easing.${didYouMean(name, [...EASING_NAMES, ...Object.keys(FUNCTIONS)])}`);
});

export const parseEasing = (value: unknown): Curve =>
  typeof value === "function" ? (value as Curve) : fromString(String(value));
