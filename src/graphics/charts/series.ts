import type { Color, Reactive } from "../../core.js";
import { isLive, readData } from "./live.js";
import { type Axis, type Extent, LARGEST } from "./scale.js";

/** Numbers, in an array or a typed array. Anything but a finite number is a gap. */
export type Values = ArrayLike<number | null | undefined>;

/** One set of values in a chart. */
export interface Series {
  values: Values;
  /** Where each value lies along the x axis. Defaults to its index. Dates make the axis one of time. */
  x?: ArrayLike<number | Date>;
  /** For the legend and the reading under the pointer. */
  name?: string;
  /** Defaults to the next of the theme's series colours. */
  color?: Color;
  /** For a line: lengths on and off, in cell widths. */
  dash?: readonly number[];
}

export const NO_EXTENT: Extent = { min: Infinity, max: -Infinity, whole: true };

export const colorOf = ({ color }: { color?: Color }, index: number): Color => color ?? `series${(index % 6) + 1}`;

/** Whether a value can be placed on a scale. */
export const isPlottable = (value: unknown, log: boolean): value is number =>
  typeof value === "number" && value < LARGEST && value > (log ? 1 / LARGEST : -LARGEST);

export function extentOf(lists: readonly Values[], log = false): Extent {
  let { min, max } = NO_EXTENT;
  let whole = true;
  for (const values of lists) {
    for (let index = 0; index < values.length; index++) {
      const value = values[index];
      if (!isPlottable(value, log)) continue;
      if (value < min) min = value;
      if (value > max) max = value;
      if (whole && !Number.isInteger(value)) whole = false;
    }
  }
  return { min, max, whole };
}

/** Bars and areas are read by their length, so their axis starts at zero. */
export const withZero = (extent: Extent, { scale }: Axis): Extent =>
  scale === "log"
    ? { ...extent, min: extent.min * 0.999 }
    : { ...extent, min: Math.min(0, extent.min), max: Math.max(0, extent.max) };

/**
 * Rejects values that are strings, as from a CSV file, which would otherwise give an empty chart with no explanation.
 */
export function checkValues(owner: string, values: Values): void {
  if (typeof values !== "object" || typeof values?.length !== "number") {
    throw new TypeError(`The values of ${owner} must be an array of numbers.`);
  }
  for (let index = 0; Array.isArray(values) && index < values.length; index++) {
    const value: unknown = values[index];
    if (typeof value === "number" || value === null || value === undefined) continue;
    throw new TypeError(`Value ${index} of ${owner} is ${describeNonNumber(value)}.`);
  }
}

function describeNonNumber(value: unknown): string {
  if (typeof value === "object") return "an object, not a number. Give values and x as separate arrays";
  const mend = /^\d{4}-\d\d-\d\d/.test(String(value)) ? ". Convert it with new Date(text)" : "";
  return `the ${typeof value} ${String(value).slice(0, 40)}, not a number${mend}`;
}

/** A series with a number for each x. */
export interface Track extends Series {
  x?: ArrayLike<number>;
  color: Color;
  dated: boolean;
}

/** An app may update `values` and `x` in two steps. While their lengths differ, only the complete pairs are shown. */
function paired(series: Series): Series {
  const { values, x } = series ?? {};
  if (!values || !x || x.length === values.length) return series;
  const length = Math.min(values.length, x.length);
  return { ...series, values: Array.from(values).slice(0, length), x: Array.from(x).slice(0, length) };
}

export function tracksOf(kind: string, given: Reactive<readonly Series[]>): Track[] {
  const series = readData(given);
  if (!Array.isArray(series)) throw new TypeError(`The series of <${kind}> must be an array of { values }.`);
  return series.map((each: Series, index) => {
    const one = isLive(given) ? paired(each) : each;
    const owner = `series ${one?.name ? `"${one.name}"` : index} of <${kind}>`;
    if (one?.values === undefined && (typeof one === "number" || "data" in Object(one)))
      throw new TypeError(`The values of ${owner} must be an array of numbers, as in series={[{ values: [1, 2] }]}.`);
    checkValues(owner, one?.values);
    if (one.x && one.x.length !== one.values.length) {
      throw new RangeError(`There are ${one.values.length} values and ${one.x.length} of x in ${owner}.`);
    }
    const dated = one.x?.[0] instanceof Date;
    const x = dated ? Float64Array.from(one.x ?? [], (date) => Number(date ?? Number.NaN)) : (one.x as Track["x"]);
    if (x) checkValues(`x in ${owner}`, x);
    return { ...one, x, dated, color: colorOf(one, index) };
  });
}

/** The x axis of some series, which is one of time if they have dates. */
export const axisFor = (tracks: readonly Track[], axis: Axis): Axis =>
  tracks.some(({ dated }) => dated) ? { ...axis, scale: axis.scale ?? "time" } : axis;

export function xExtentOf(tracks: readonly Track[], log: boolean): Extent {
  const extent = extentOf(
    tracks.map(({ x, values }) => x ?? (values.length > 0 ? [Number(log), values.length - 1] : [])),
    log,
  );
  // A scale starts at a lone zero, which would put a single point against the y axis.
  return extent.min === 0 && extent.max === 0 ? { min: -1, max: 1, whole: true } : extent;
}

/** The two edges of each series when they are piled up by index. Negative values pile downwards. */
export function stack(tracks: readonly Track[]): { from: Float64Array; to: Float64Array }[] {
  const length = Math.max(0, ...tracks.map(({ values }) => values.length));
  const [above, below] = [new Float64Array(length), new Float64Array(length)];
  return tracks.map(({ values }) => {
    const from = new Float64Array(values.length).fill(Number.NaN);
    const to = from.slice();
    for (let index = 0; index < values.length; index++) {
      const value = values[index];
      if (!isPlottable(value, false)) continue;
      const pile = value < 0 ? below : above;
      from[index] = pile[index] as number;
      to[index] = pile[index] = (pile[index] as number) + value;
    }
    return { from, to };
  });
}
