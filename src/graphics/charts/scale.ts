import type { Locale } from "../../core.js";
import { localNumber, tickFormat, tidy } from "./format.js";
import { formatTime, timeTicks } from "./time.js";

/** How a chart shows one of its dimensions. */
export interface Axis {
  /** `time` is milliseconds or dates in local time, and `utc` the same in UTC. `log` leaves out values of 0 or less. */
  scale?: "linear" | "log" | "time" | "utc";
  /** Left out, it follows the data. */
  min?: number | Date;
  max?: number | Date;
  /** Writes ticks, and the value under the pointer. */
  format?: (value: number) => string;
  title?: string;
  /** Leaves out the line and its labels. */
  hidden?: boolean;
  /** @internal The chart adds its locale, for the labels. */
  locale?: Locale;
}

export interface Tick {
  readonly value: number;
  readonly label: string;
}

/** The range of some data. With none, `min` is above `max`. */
export interface Extent {
  readonly min: number;
  readonly max: number;
  /** Every value is a whole number, so ticks are too. */
  readonly whole?: boolean;
}

export interface Scale extends Extent {
  readonly log: boolean;
  readonly ticks: readonly Tick[];
}

/**
 * Larger values are treated as gaps, since arithmetic on them could overflow. They can only be stand-ins for infinity.
 */
export const LARGEST = 1e150;
const SCALES = ["linear", "log", "time", "utc"];
const isTime = ({ scale }: Axis): boolean => scale === "time" || scale === "utc";

export const formatOn = (axis: Axis, value: number): string =>
  axis.format?.(value) ??
  (isTime(axis) ? formatTime(value, axis.scale === "utc", axis.locale) : localNumber(value, axis.locale));

/** How far along a scale a value is, from 0 to 1. */
export const shareOf = ({ min, max, log }: Scale, value: number): number =>
  log ? Math.log(value / min) / Math.log(max / min) : (value - min) / (max - min);

export const valueAt = ({ min, max, log }: Scale, share: number): number =>
  log ? min * (max / min) ** share : min + (max - min) * share;

/** The range to show: the data's, unless the axis gives its own, and never a single value. */
function rangeOf(axis: Axis, extent: Extent): Extent {
  const log = axis.scale === "log";
  if (axis.scale !== undefined && !SCALES.includes(axis.scale)) {
    throw new TypeError(`An axis has the scale "${axis.scale}". Use one of ${SCALES.join(", ")}.`);
  }
  const [low, high] = [axis.min, axis.max].map((end) => (end === undefined ? undefined : Number(end)));
  if ([low, high].some((end) => end !== undefined && !(Number.isFinite(end) && (!log || end > 0)))) {
    throw new RangeError(`The ends of an axis must be finite${log ? " and above 0" : ""}, not ${low} and ${high}.`);
  }
  if (low !== undefined && high !== undefined && low > high) {
    throw new RangeError(`An axis has a min of ${low}, which is above its max of ${high}.`);
  }
  const known = extent.min <= extent.max;
  let min = low ?? Math.min(known ? extent.min : Number(log), high ?? Infinity);
  let max = high ?? Math.max(known ? extent.max : 1, min);
  if (max - min <= Math.max(Math.abs(max) * 1e-13, log ? 0 : 1 / LARGEST)) {
    const room = isTime(axis) ? 60_000 : Math.max(Math.abs(max) / 10, extent.whole || Math.abs(max) < 1e-100 ? 1 : 0);
    if (low === undefined && (min !== 0 || high !== undefined)) min = log ? min / 10 : min - room;
    if (high === undefined || low !== undefined) max = log ? max * 10 : max + room;
  }
  return { min, max, whole: extent.whole };
}

/** 1, 2 and 5 times the powers of ten, from `least` up. */
export function roundSteps(least: number, whole = false): number[] {
  const power = 10 ** Math.floor(Math.log10(whole ? Math.max(1, least) : least));
  return [1, 2, 5, 10, 20, 50, 100, 200, 500]
    .map((multiple) => tidy(multiple * power))
    .filter((step) => step >= least * 0.999);
}

function multiples(min: number, max: number, step: number): number[] {
  const first = Math.ceil(min / step - 1e-9);
  const length = Math.floor(max / step + 1e-9) - first + 1;
  return Array.from({ length }, (_, index) => tidy((first + index) * step, 15));
}

function linearTicks(min: number, max: number, step: number, locale: Locale | undefined): Tick[] {
  const format = tickFormat(step, Math.max(Math.abs(min), Math.abs(max)), locale);
  return multiples(min, max, step).map((value) => ({ value, label: format(value) }));
}

function logTicks(min: number, max: number, count: number, locale: Locale | undefined, step?: number): Tick[] {
  const [from, to] = [Math.log10(min), Math.log10(max)];
  if (to - from < 1) return linearTicks(min, max, roundSteps((max - min) / count)[0] as number, locale);
  const powers = multiples(Math.floor(from), to, step ?? (roundSteps((to - from) / count, true)[0] as number));
  return powers
    .flatMap((power) => ((to - from) * 3.4 <= count ? [1, 2, 5] : [1]).map((multiple) => tidy(multiple * 10 ** power)))
    .filter((value) => value >= min * 0.999_999 && value <= max * 1.000_001)
    .map((value) => ({
      value,
      label: value === 1000 && !locale?.tag ? "1k" : tickFormat(value, value, locale)(value),
    }));
}

const relabel = ({ format }: Axis, ticks: Tick[]): Tick[] =>
  format ? ticks.map(({ value }) => ({ value, label: format(value) })) : ticks;

/** A scale that ends where its data does, with about `count` ticks or fewer. */
export function tightScale(axis: Axis, extent: Extent, count: number): Scale {
  const { min, max, whole } = rangeOf(axis, extent);
  const log = axis.scale === "log";
  const ticks = isTime(axis)
    ? timeTicks(min, max, count, axis.scale === "utc", axis.locale)
    : log
      ? logTicks(min, max, count, axis.locale)
      : linearTicks(min, max, roundSteps((max - min) / count, whole)[0] as number, axis.locale);
  return { min, max, log, ticks: relabel(axis, ticks) };
}

/**
 * A scale for up to `rows` rows whose ticks are a whole number of rows apart, since a label cannot lie between two.
 * It starts at a tick. Where the axis fixes its top, it may use fewer rows.
 */
export function rowScale(axis: Axis, extent: Extent, rows: number): Scale & { readonly rows: number } {
  const range = rangeOf(axis, extent);
  const log = axis.scale === "log";
  const [low, high] = log ? [Math.log10(range.min), Math.log10(range.max)] : [range.min, range.max];
  const fits = roundSteps((high - low) / rows, log || range.whole).flatMap((step) => {
    const start = axis.min === undefined ? Math.floor(low / step + 1e-9) * step : low;
    const apart = Math.floor((rows * step) / (high - start) + 1e-9);
    if (apart < 1) return [];
    const count = multiples(start, axis.max === undefined ? start + (rows * step) / apart : high, step).length;
    const unused = 1 - ((high - low) * apart) / step / rows;
    const cost = unused * 4 + Math.abs(Math.log(apart / Math.min(4, 1.5 + rows / 8))) * 0.7;
    return count >= 2 ? [{ step, start, apart, cost }] : [];
  });
  const [best] = fits.sort((a, b) => a.cost - b.cost);
  if (!best || isTime(axis) || (log && high - low < 1))
    return { ...tightScale(axis, extent, Math.max(1, rows / 2.5)), rows };

  const { step, start, apart } = best;
  const used = axis.max === undefined ? rows : ((high - start) * apart) / step;
  const end = start + (used * step) / apart;
  const [min, max] = log ? [10 ** start, 10 ** end] : [start, end];
  const ticks = log ? logTicks(min, max, rows / 2, axis.locale, step) : linearTicks(min, max, step, axis.locale);
  return { min, max, log, ticks: relabel(axis, ticks), rows: used };
}
