import {
  type Child,
  type Color,
  clamp,
  type Locale,
  type Painter,
  type Reactive,
  Rect,
  read,
  textWidth,
  useLocale,
} from "../../core.js";
import { DEFAULT_RAMP, rampColor } from "../ramp.js";
import { Chart, type ChartProps } from "./chart.js";
import { localNumber, tidy } from "./format.js";
import { readData } from "./live.js";
import type { Model } from "./plot.js";
import type { Axis } from "./scale.js";
import { checkValues, extentOf, isPlottable, NO_EXTENT, type Values } from "./series.js";

/** The props of `HeatMap`. Of an axis, it uses `title` and `hidden`. */
export interface HeatMapProps extends ChartProps {
  /** Row by row, from the top. */
  values: Reactive<readonly Values[]>;
  /** The names of the rows, from the top. They are numbered from 1 by default. */
  rowNames?: Reactive<readonly string[]>;
  /** The names of the columns. They are numbered from 1 by default. */
  columnNames?: Reactive<readonly string[]>;
  /** The colours from the least value to the greatest, evenly spaced. Defaults to a built-in ramp. */
  colors?: Reactive<readonly Color[]>;
  /** The value that gets the first colour. Defaults to the least value. */
  min?: Reactive<number>;
  /** The value that gets the last colour. Defaults to the greatest value. */
  max?: Reactive<number>;
  /** Writes a value as text. By default, it is written as a number in the locale. */
  format?: (value: number) => string;
  /** What a cell shows where several values share it. Defaults to the one farthest from the mean of the whole map. */
  aggregate?: Reactive<"extreme" | "mean">;
}

const LEVELS = 64;
const KEY_WIDTH = 16;
/** These are drawn in their background's colour, so they are visible only on a terminal without colour. */
const SHADES = "·░▒▓█";

const namesOf = (length: number, locale: Locale, given: readonly string[] = []): string[] =>
  Array.from({ length }, (_, index) =>
    String(given[index] ?? locale.numberFormat({ useGrouping: false })?.format(index + 1) ?? index + 1),
  );

/** The indexes that fall in a cell, when `count` are spread over `cells`. */
function shareOut(cell: number, cells: number, count: number): [from: number, to: number] {
  const nearest = Math.floor(((cell + 0.5) * count) / cells);
  return count <= cells
    ? [nearest, nearest + 1]
    : [Math.round((cell * count) / cells), Math.round(((cell + 1) * count) / cells)];
}

/** The mean, least and greatest of the values in some columns of some rows. All are NaN if there are only gaps. */
function summarize(rows: readonly Values[], from: number, to: number): Record<"mean" | "least" | "greatest", number> {
  let [sum, count, least, greatest] = [0, 0, Number.NaN, Number.NaN];
  for (const row of rows) {
    for (let index = from; index < to && index < row.length; index++) {
      const value = row[index];
      if (!isPlottable(value, false)) continue;
      sum += value;
      count++;
      if (!(value >= least)) least = value;
      if (!(value <= greatest)) greatest = value;
    }
  }
  return { mean: sum / count, least, greatest };
}

/** A grid of values as colours. Where several share a cell, it shows the most extreme. */
export function HeatMap({
  values,
  rowNames,
  columnNames,
  colors,
  min,
  max,
  format: ownFormat,
  aggregate,
  ...props
}: HeatMapProps): Child {
  const locale = useLocale();
  const format = ownFormat ?? ((value: number): string => localNumber(value, locale));
  const model = (xAxis: Axis, yAxis: Axis): Model => {
    const grid = readData(values);
    if (!Array.isArray(grid)) throw new TypeError("The values of <HeatMap> must be an array of rows.");
    for (const [index, row] of grid.entries()) checkValues(`row ${index} of <HeatMap>`, row);
    const extent = extentOf(grid);
    const endOf = (given: number | undefined, found: number): number => (isPlottable(given, false) ? given : found);
    const [low, high] = [endOf(read(min), extent.min), endOf(read(max), extent.max)];
    const usual = read(aggregate) === "mean" ? undefined : summarize(grid, 0, Infinity).mean;
    const down = namesOf(grid.length, locale, read(rowNames));
    const across = namesOf(
      grid.reduce((most, row) => Math.max(most, row.length), 0),
      locale,
      read(columnNames),
    );
    const ramp = read(colors)?.length ? (read(colors) as readonly Color[]) : DEFAULT_RAMP;
    const levelOf = (value: number): number =>
      Math.round(clamp(high === low ? 0.5 : (value - low) / (high - low), 0, 1) * LEVELS);

    const valueAt = (x: number, y: number, cells: Rect): number => {
      const rows = grid.slice(...shareOut(y, cells.height, down.length));
      const { mean, least, greatest } = summarize(rows, ...shareOut(x, cells.width, across.length));
      if (usual === undefined) return mean;
      return greatest - usual >= usual - least ? greatest : least;
    };
    const strip = (painter: Painter, x: number, y: number, levels: number[]): void => {
      for (let from = 0, to = 1; from < levels.length; from = to++) {
        const level = levels[from] as number;
        while (levels[to] === level) to++;
        if (Number.isNaN(level)) continue;
        const color = rampColor(painter, ramp, level / LEVELS);
        const shade = SHADES[Math.round((level / LEVELS) * (SHADES.length - 1))] as string;
        painter.fill(Rect.of(x + from, y, to - from, 1), color);
        painter.text(x + from, y, shade.repeat(to - from), { color });
      }
    };

    return {
      x: { axis: xAxis, extent: NO_EXTENT, bands: across },
      y: { axis: yAxis, extent: NO_EXTENT, bands: down },
      keys: [],
      bare: true,
      empty: extent.min > extent.max,
      legend(painter, row) {
        const [first, last] = [low, high].map((end) => format(ownFormat ? end : tidy(end, 3))) as [string, string];
        const length = Math.min(KEY_WIDTH, row.width - textWidth(first + last) - 2);
        if (length < 2) return;
        const x = Rect.right(row) - textWidth(last) - 1 - length;
        painter.text(x - 1 - textWidth(first), row.y, first, { color: "muted" });
        for (let step = 0; step < length; step++) {
          painter.text(x + step, row.y, "━", { color: rampColor(painter, ramp, step / (length - 1)) });
        }
        painter.text(x + length + 1, row.y, last, { color: "muted" });
      },
      draw(painter, { cells }) {
        for (let y = 0; y < cells.height; y++) {
          strip(
            painter,
            cells.x,
            cells.y + y,
            Array.from({ length: cells.width }, (_, x) => levelOf(valueAt(x, y, cells))),
          );
        }
      },
      read(point, { cells }) {
        const [x, y] = [Math.floor(point.x - cells.x), Math.floor(point.y - cells.y)];
        const span = (names: string[], [from, to]: [number, number]): string =>
          to - from > 1 ? `${names[from]}–${names[to - 1]}` : `${names[from]}`;
        const value = valueAt(x, y, cells);
        const color = ramp[Math.round((levelOf(value) / LEVELS) * (ramp.length - 1))] ?? "muted";
        return {
          title: `${span(down, shareOut(y, cells.height, down.length))}, ${span(across, shareOut(x, cells.width, across.length))}`,
          entries: [{ color, text: Number.isNaN(value) ? "–" : format(value) }],
        };
      },
    };
  };
  return <Chart {...props} widget="HeatMap" model={model} />;
}
