import { clamp } from "../geometry/clamp.js";
import { didYouMean } from "../text/suggest.js";

/** Checks a value that a user gave and returns it as the engine keeps it. It throws what it expected. */
export type Parser<T> = (value: unknown) => T;

export interface Percent {
  readonly percent: number;
}

/** Cells, or a share of the parent's content box. */
export type Length = number | Percent;

/** The cells that a length comes to. A keyword, or a percentage of an unknown size, has none. */
export function cellsOf(length: Length | string, base: number | undefined): number | undefined {
  if (typeof length === "number") return length;
  return typeof length === "string" || base === undefined ? undefined : (length.percent * base) / 100;
}

export function oneOf<const T extends string>(...words: T[]): Parser<T> {
  return (value) => {
    if (words.includes(value as T)) return value as T;
    throw new Error(`expected one of ${words.join(", ")}.${didYouMean(String(value), words)}`);
  };
}

export const NUMERIC = /^[+-]?(\d+\.?\d*|\.\d+)$/;
const toNumber = (value: unknown): unknown =>
  typeof value === "string" && NUMERIC.test(value) ? Number(value) : value;

export function numberFrom(least: number): Parser<number> {
  return (value) => {
    const number = toNumber(value) as number;
    if (Number.isFinite(number) && number >= least) return number;
    throw new Error(least === -Infinity ? "expected a number." : `expected a number, ${least} or more.`);
  };
}

/** From 0 to 1, or a percentage. */
export function share(value: unknown): number {
  const isPercent = typeof value === "string" && value.endsWith("%");
  const number = toNumber(isPercent ? value.slice(0, -1) : value) as number;
  // A spring overshoots, so what is out of range is brought back and not refused.
  if (Number.isFinite(number)) return clamp(isPercent ? number / 100 : number, 0, 1);
  throw new Error("expected a number from 0 to 1.");
}

/** The limit is that of kitty's text sizing protocol. */
export function textScale(value: unknown): number {
  const number = toNumber(value) as number;
  if (typeof number === "number" && number >= 0.25 && number <= 7) return number;
  throw new Error("expected a number from 0.25 to 7.");
}

export function wholeCellsOrPercent(value: unknown): Length {
  if (typeof value === "string" && value.endsWith("%")) return lengthFrom(0)(value);
  const number = toNumber(value) as number;
  if (Number.isInteger(number) && number >= 0) return number;
  throw new Error("expected a whole number of cells, 0 or more, or a percentage.");
}

export function lengthFrom<const K extends string = never>(least: number, ...keywords: K[]): Parser<Length | K> {
  return (value) => {
    if (keywords.includes(value as K)) return value as K;
    const isPercent = typeof value === "string" && value.endsWith("%");
    const number = toNumber(isPercent ? value.slice(0, -1) : value) as number;
    if (Number.isFinite(number) && number >= least) return isPercent ? { percent: number } : number;
    const kinds = [least === 0 ? "cells (0 or more)" : "cells", "a percentage", ...keywords.map((word) => `"${word}"`)];
    throw new Error(`expected ${kinds.join(" or ")}.`);
  };
}

export function flag(value: unknown): boolean {
  if (typeof value === "boolean") return value;
  throw new Error("expected true or false.");
}

export function text(value: unknown): string {
  if (typeof value === "string" || typeof value === "number") return String(value);
  throw new Error("expected a string.");
}

/** For a property that takes a keyword, or true and false as short for two of them. */
export function flagOr<const T extends string>(whenTrue: T, whenFalse: T, ...others: T[]): Parser<T> {
  const keyword = oneOf(whenTrue, whenFalse, ...others);
  return (value) => (typeof value === "boolean" ? (value ? whenTrue : whenFalse) : keyword(value));
}
