import { type Child, clamp, type Reactive, Rect, read, type Widened } from "../../core.js";
import { fillBars, laneOf, lyingBar, uprightBar } from "./bars.js";
import { Chart, type SeriesChartProps } from "./chart.js";
import { CrowdedBars } from "./crowded-bars.js";
import type { Model, Plot } from "./plot.js";
import { type Axis, formatOn } from "./scale.js";
import { extentOf, isPlottable, NO_EXTENT, stack, tracksOf, withZero } from "./series.js";

/** The props of `BarChart`. */
export interface BarChartProps<Wide extends boolean = false> extends Omit<SeriesChartProps, "direction"> {
  /** A name for each index of the values. They are numbered from 1 by default. */
  categories?: Reactive<readonly string[]>;
  /** Piles the series up, rather than setting them side by side. Defaults to false. */
  stacked?: Reactive<boolean>;
  /**
   * `"horizontal"` lays the bars on their sides, which suits long names. The values are then on the x axis. Defaults to
   * `"vertical"`.
   */
  direction?: Widened<
    Wide,
    Reactive<"horizontal" | "vertical">,
    Reactive<"horizontal" | "vertical" | "ltr" | "rtl" | undefined>
  >;
}

/** A bar for each value of each series, grouped by category. */
export function BarChart({ series, categories, stacked, direction, ...props }: BarChartProps<boolean>): Child {
  const model = (xAxis: Axis, yAxis: Axis): Model => {
    const tracks = tracksOf("BarChart", series);
    const lying = read(direction) === "horizontal";
    const piles = read(stacked) ? stack(tracks) : undefined;
    const given = read(categories) ?? [];
    const count = Math.max(given.length, ...tracks.map(({ values }) => values.length));
    const bands = Array.from({ length: count }, (_, index) => String(given[index] ?? index + 1));
    const axis = lying ? xAxis : yAxis;
    const log = axis.scale === "log";
    const extent = extentOf(
      tracks.map(({ values }, index) => piles?.[index]?.to ?? values),
      log,
    );
    const lengths = { axis, extent: withZero(extent, axis) };
    const names = { axis: lying ? yAxis : xAxis, extent: NO_EXTENT, bands };
    const bandsIn = ({ area }: Plot): [start: number, band: number] =>
      lying ? [area.y, area.height / count] : [area.x, area.width / count];
    const crowdIn = (plot: Plot): CrowdedBars | undefined => {
      const [start, band] = bandsIn(plot);
      // Where each category has a cell, its bars can still lie side by side in the halves of that cell.
      if (band >= 1 && (piles || band / tracks.length >= 0.5)) return undefined;
      const runs = tracks.map(({ values, color }, lane) => ({ color, ends: piles?.[lane]?.to ?? values }));
      return new CrowdedBars(plot, runs, (index) => start + (index + 0.5) * band, lying);
    };

    return {
      x: lying ? lengths : names,
      y: lying ? names : lengths,
      keys: tracks,
      empty: extent.min > extent.max,
      draw(painter, plot) {
        const crowd = crowdIn(plot);
        if (crowd) return crowd.draw(painter);
        const [start, band] = bandsIn(plot);
        tracks.forEach(({ values, color }, lane) => {
          const bars = bands.flatMap((_, index) => {
            const to = (piles?.[lane]?.to ?? values)[index];
            if (!isPlottable(to, log)) return [];
            const sides = laneOf(start + index * band, band, piles ? 1 : tracks.length, piles ? 0 : lane);
            return [(lying ? lyingBar : uprightBar)(plot, ...sides, piles?.[lane]?.from[index] ?? 0, to)];
          });
          fillBars(painter, plot, bars, color, lying);
        });
      },
      read(point, plot) {
        const { area } = plot;
        const [start, band] = bandsIn(plot);
        const position = lying ? point.y : point.x;
        const index = crowdIn(plot)?.indexAt(position) ?? clamp(Math.floor((position - start) / band), 0, count - 1);
        const from = start + index * band;
        return {
          title: bands[index] as string,
          entries: tracks.map(({ name, color, values: { [index]: value } }) => ({
            name,
            color,
            text: isPlottable(value, false) ? formatOn(axis, value) : "–",
          })),
          band: lying ? Rect.of(area.x, from, area.width, band) : Rect.of(from, area.y, band, area.height),
        };
      },
    };
  };
  const inline = (): "ltr" | "rtl" | undefined => {
    const value = read(direction);
    return value === "ltr" || value === "rtl" ? value : undefined;
  };
  return <Chart {...props} direction={inline} widget="BarChart" model={model} />;
}
