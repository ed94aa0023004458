import { type Child, clamp, type Point, type Reactive, Rect, read } from "../../core.js";
import { reversed } from "../curves.js";
import { Chart, type SeriesChartProps } from "./chart.js";
import { fillToAxis } from "./fill.js";
import { columnOf, type Model, type Plot, type Reading, rowOf } from "./plot.js";
import { type Axis, formatOn, valueAt } from "./scale.js";
import {
  axisFor,
  extentOf,
  isPlottable,
  stack,
  type Track,
  tracksOf,
  type Values,
  withZero,
  xExtentOf,
} from "./series.js";
import { strokeLines, trace } from "./trace.js";

/** The props of `LineChart`. */
export interface LineChartProps extends SeriesChartProps {}

/** The props of `AreaChart`. */
export interface AreaChartProps extends SeriesChartProps {
  /** Piles each series on those before it, value by value. Defaults to false. */
  stacked?: Reactive<boolean>;
}

const AREA_OPACITY = 0.22;
const STACKED_OPACITY = 0.4;

/**
 * The index of the point to describe at a column: the nearest one or, where many share the column, the most extreme.
 */
function pick({ x: xs }: Track, tops: Values, plot: Plot, column: number): number {
  const xAt = (position: number): number => valueAt(plot.x, (position - plot.area.x) / plot.area.width);
  const [from, middle, to] = [xAt(column - 0.5), xAt(column), xAt(column + 0.5)];
  let [nearest, distance, lowAt, highAt, sum, count] = [-1, Infinity, -1, -1, 0, 0];
  for (let index = 0; index < tops.length; index++) {
    const x = xs ? xs[index] : index;
    const value = tops[index];
    if (!isPlottable(x, plot.x.log) || x < plot.x.min || x > plot.x.max) continue;
    if (Math.abs(x - middle) < distance) {
      nearest = index;
      distance = Math.abs(x - middle);
    }
    if (x < from || x > to || !isPlottable(value, plot.y.log)) continue;
    if (lowAt < 0 || value < (tops[lowAt] as number)) lowAt = index;
    if (highAt < 0 || value > (tops[highAt] as number)) highAt = index;
    sum += value;
    count++;
  }
  if (count < 3) return nearest;
  return (tops[highAt] as number) - sum / count >= sum / count - (tops[lowAt] as number) ? highAt : lowAt;
}

function readLines(tracks: Track[], tops: Values[], axes: [Axis, Axis], point: Point, plot: Plot): Reading | undefined {
  const picks = tracks.flatMap((track, series) => {
    const index = pick(track, tops[series] as Values, plot, point.x);
    const x = track.x?.[index] ?? index;
    const y = rowOf(plot, tops[series]?.[index] ?? Number.NaN);
    return index < 0 ? [] : [{ track, tops: tops[series] as Values, index, at: x, x: columnOf(plot, x), y }];
  });
  // Every series is described at the same x. It is taken from the nearest column, and from the series nearest the
  // pointer.
  const away = ({ x, y }: Point): number =>
    Math.round(Math.abs(x - point.x)) * 1e6 + (Number.isFinite(y) ? Math.abs(y - point.y) : 1e5);
  const [lead] = [...picks].sort((a, b) => away(a) - away(b));
  if (!lead) return undefined;
  const found = picks.flatMap(({ track, tops, index, x }) => {
    const shared = lead.index < tops.length && (track.x?.[lead.index] ?? lead.index) === lead.at;
    if (!shared && Math.abs(x - lead.x) > 1) return [];
    const [value, top] = [track.values, tops].map((list) => list[shared ? lead.index : index]);
    const y = isPlottable(top, plot.y.log) ? rowOf(plot, top) : Number.NaN;
    const text = isPlottable(value, false) ? formatOn(axes[1], value) : "–";
    return [{ color: track.color, name: track.name, text, x: shared ? lead.x : x, y }];
  });
  return {
    title: formatOn(axes[0], lead.at),
    entries: found,
    marks: found.filter(({ y }) => y >= plot.cells.y && y <= Rect.bottom(plot.area)),
    band: Rect.of(lead.x - 0.1, plot.area.y, 0.2, plot.area.height),
  };
}

function lineModel(tracks: Track[], givenX: Axis, yAxis: Axis, fill?: "overlaid" | "stacked"): Model {
  const xAxis = axisFor(tracks, givenX);
  const piles = fill === "stacked" ? stack(tracks) : undefined;
  const tops = tracks.map(({ values }, index) => piles?.[index]?.to ?? values);
  const extent = extentOf(tops, yAxis.scale === "log");
  return {
    x: { axis: xAxis, extent: xExtentOf(tracks, xAxis.scale === "log") },
    y: { axis: yAxis, extent: fill ? withZero(extent, yAxis) : extent },
    keys: tracks,
    empty: extent.min > extent.max,
    read: (point, plot) => readLines(tracks, tops, [xAxis, yAxis], point, plot),
    draw(painter, plot) {
      const { area, y } = plot;
      const lines = tracks.map(({ x }, index) => trace(plot, tops[index] as Values, x));
      const base = y.log ? Rect.bottom(area) : clamp(rowOf(plot, 0), area.y, Rect.bottom(area));
      for (const [index, { x, color }] of fill ? tracks.entries() : []) {
        const pile = piles?.[index];
        // The lower edge has the same gaps as the upper, so their contours pair off.
        const lower = pile?.from.map((value, at) =>
          isPlottable(pile.to[at], y.log) ? Math.max(value, y.min) : Number.NaN,
        );
        const floors = lower && trace(plot, lower, x);
        const shapes = (lines[index] ?? []).map((points, part) => {
          const floor = floors?.[part] ?? [points[0] as number, base, points.at(-2) as number, base];
          return [...points, ...reversed(floor)].map((value, at) =>
            at % 2 ? Math.min(value, Rect.bottom(area)) : value,
          );
        });
        fillToAxis(painter, plot, shapes, color, pile ? STACKED_OPACITY : AREA_OPACITY);
      }
      for (const [index, { color, dash }] of tracks.entries()) strokeLines(painter, lines[index] ?? [], color, dash);
    },
  };
}

/** A line through the values of each series. It stays quick, and keeps every spike, with millions of them. */
export function LineChart({ series, ...props }: LineChartProps): Child {
  return <Chart {...props} widget="LineChart" model={(x, y) => lineModel(tracksOf("LineChart", series), x, y)} />;
}

/** A line chart that is filled down to zero. */
export function AreaChart({ series, stacked, ...props }: AreaChartProps): Child {
  const model = (x: Axis, y: Axis): Model =>
    lineModel(tracksOf("AreaChart", series), x, y, read(stacked) ? "stacked" : "overlaid");
  return <Chart {...props} widget="AreaChart" model={model} />;
}
