import { type Child, type Color, clamp, type Reactive, Rect, read, useLocale } from "../../core.js";
import { fillBars, uprightBar } from "./bars.js";
import { Chart, type ChartProps } from "./chart.js";
import { CrowdedBars } from "./crowded-bars.js";
import { tidy } from "./format.js";
import { isLive, readData } from "./live.js";
import { columnOf, type Model, type Plot } from "./plot.js";
import { type Axis, formatOn, roundSteps } from "./scale.js";
import { checkValues, extentOf, isPlottable, type Values, withZero } from "./series.js";

/** The props of `Histogram`. */
export interface HistogramProps extends ChartProps {
  /** The samples to count. */
  values: Reactive<Values>;
  /** How many equal bins, from 1 to 10,000. Left out, bins have round edges and their number suits the data. */
  bins?: Reactive<number>;
  /** The colour of the bars. Defaults to `"series1"`. */
  barColor?: Reactive<Color>;
}

/** The gap on each side of a bar, in cells. It is too thin for block characters, and shows only in pixels. */
const GAP = 0.06;
const MAX_BINS = 10_000;
/**
 * The most bins that are chosen automatically. With more, each would be thinner than a cell in an ordinary terminal.
 */
const MOST_CHOSEN = 48;

/** A live count is held to its limits, and one that is not a number leaves the choice to the chart. */
function readBins(prop: HistogramProps["bins"]): number | undefined {
  const bins = read(prop) ?? undefined;
  if (bins === undefined || Number.isNaN(bins)) return undefined;
  return isLive(prop) ? clamp(Math.round(bins), 1, MAX_BINS) : bins;
}

/** Each bin holds its lower edge, and the last holds its upper edge too. On a log axis, they are equal as drawn. */
function countInBins(values: Values, axis: Axis, bins: number | undefined): { edges: number[]; counts: number[] } {
  if (bins !== undefined && !(Number.isInteger(bins) && bins >= 1 && bins <= MAX_BINS)) {
    throw new RangeError(`The bins of <Histogram> must be a whole number from 1 to ${MAX_BINS}, not ${bins}.`);
  }
  const log = axis.scale === "log";
  const place = (value: number): number => (log ? Math.log10(value) : value);
  const extent = extentOf([values], log);
  const [min, max] = [Number(axis.min ?? extent.min), Number(axis.max ?? extent.max)];
  if (!(min <= max && Number.isFinite(place(max) - place(min)))) return { edges: [], counts: [] };

  const whole = extent.whole && !log;
  const span = place(max) - place(min) || 1;
  const wanted = Math.min(MOST_CHOSEN, Math.ceil(3 * Math.cbrt(values.length)));
  const width = bins ? span / bins : (roundSteps(span / wanted, whole)[0] as number);
  const start = bins || axis.min !== undefined ? place(min) : Math.floor(place(min) / width + 1e-9) * width;
  // The greatest of some whole numbers gets a bin of its own, or it would be counted with those below it.
  const reach = (place(max) - start) / width;
  const length =
    bins ?? (whole && axis.max === undefined ? Math.floor(reach + 1e-9) + 1 : Math.max(1, Math.ceil(reach - 1e-9)));
  const counts = new Array<number>(length).fill(0);
  for (let index = 0; index < values.length; index++) {
    const value = values[index];
    if (!isPlottable(value, log) || value < min || value > max) continue;
    const bin = clamp(Math.floor((place(value) - start) / width + 1e-9), 0, length - 1);
    counts[bin] = (counts[bin] as number) + 1;
  }
  const edges = Array.from({ length: length + 1 }, (_, bin) =>
    tidy(log ? 10 ** (start + bin * width) : start + bin * width, 15),
  );
  return { edges, counts };
}

/** Bars for how many of some values fall in each range. */
export function Histogram({ values, bins, barColor, ...props }: HistogramProps): Child {
  const { word } = useLocale();
  const model = (xAxis: Axis, yAxis: Axis): Model => {
    const data = readData(values);
    checkValues("<Histogram>", data);
    const { edges, counts } = countInBins(data, xAxis, readBins(bins));
    const color = read(barColor) ?? "series1";
    const sidesOf = (plot: Plot, bin: number): [number, number] => {
      const [left, right] = [columnOf(plot, edges[bin] as number), columnOf(plot, edges[bin + 1] as number)];
      return right - left >= 1 ? [Math.round(left), Math.round(right)] : [left, right];
    };
    const crowdIn = (plot: Plot): CrowdedBars | undefined => {
      const edge = (index: number): number => columnOf(plot, edges[index] as number);
      if (edge(1) - edge(0) >= 1) return undefined;
      return new CrowdedBars(plot, [{ color, ends: counts }], (bin) => (edge(bin) + edge(bin + 1)) / 2);
    };
    return {
      x: { axis: xAxis, extent: extentOf([edges]) },
      y: { axis: yAxis, extent: withZero(extentOf([counts], yAxis.scale === "log"), yAxis) },
      keys: [],
      empty: !counts.some(Boolean),
      draw(painter, plot) {
        const crowd = crowdIn(plot);
        if (crowd) return crowd.draw(painter);
        const bars = counts.map((count, bin) => {
          const [left, right] = sidesOf(plot, bin);
          return uprightBar(plot, left + GAP, right - GAP, 0, count);
        });
        fillBars(painter, plot, bars, color);
      },
      read(point, plot) {
        const bin =
          crowdIn(plot)?.indexAt(point.x) ?? counts.findIndex((_, index) => sidesOf(plot, index)[1] > point.x);
        if (bin < 0) return undefined;
        const [left, right] = sidesOf(plot, bin);
        return {
          title: word("range", (from, to) => `${from} to ${to}`)(
            formatOn(xAxis, edges[bin] as number),
            formatOn(xAxis, edges[bin + 1] as number),
          ),
          entries: [{ color, text: formatOn(yAxis, counts[bin] as number) }],
          band: Rect.of(left, plot.area.y, right - left, plot.area.height),
        };
      },
    };
  };
  return <Chart {...props} widget="Histogram" model={model} />;
}
