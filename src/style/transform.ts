import type { ComputedStyle } from "./computed.js";
import { wordsOf } from "./split.js";
import { NUMERIC } from "./values.js";

const DEGREES: Record<string, number> = { deg: 1, turn: 360, grad: 0.9, rad: 180 / Math.PI };

/** The degrees of an angle that is written with its unit. */
export function degreesOf(word: string): number | undefined {
  const [, amount, unit = "deg"] = /^([+-]?(?:\d+\.?\d*|\.\d+))(deg|turn|grad|rad)$/.exec(word) ?? [];
  return amount ? Number(amount) * (DEGREES[unit] as number) : undefined;
}

export function parseRotation(value: unknown): number {
  const word = value === "none" ? "0" : String(value);
  const degrees = typeof value === "number" ? value : NUMERIC.test(word) ? Number(word) : degreesOf(word);
  if (Number.isFinite(degrees)) return degrees as number;
  throw new Error('expected degrees, or an angle such as "0.25turn".');
}

/** Nothing of use is left to see beyond this, and the bound keeps the products of nested scales finite. */
const LARGEST_SCALE = 1000;

export function parseScale(value: unknown): number {
  const word = value === "none" ? "1" : String(value);
  const factor = word.endsWith("%") ? Number(word.slice(0, -1) || Number.NaN) / 100 : Number(word || Number.NaN);
  if (Math.abs(factor) <= LARGEST_SCALE) return factor;
  throw new Error(`expected a number from -${LARGEST_SCALE} to ${LARGEST_SCALE}, or a percentage.`);
}

const PLACES: Record<string, string> = { left: "0%", top: "0%", center: "50%", right: "100%", bottom: "100%" };

/** A position as CSS writes it, such as `"top left"` or `"25% 2"`, as a length across and a length down. */
export function splitPosition(value: unknown): string[] {
  const [first = "", second = "center", extra] = wordsOf(String(value));
  const isVertical = (word: string): boolean => word === "top" || word === "bottom";
  const isHorizontal = (word: string): boolean => word === "left" || word === "right";
  const [x, y] = isVertical(first) || isHorizontal(second) ? [second, first] : [first, second];
  if (extra || isVertical(x) || isHorizontal(y))
    throw new Error('expected a position, such as "top left" or "25% 50%".');
  return [x, y].map((word) => (Object.hasOwn(PLACES, word) ? (PLACES[word] as string) : word));
}

export const isTransformed = (style: ComputedStyle): boolean =>
  style.rotate !== 0 || style.scaleX !== 1 || style.scaleY !== 1;
