import { type Child, Rect } from "../../core.js";
import { CELL_ASPECT, dotPoints } from "../curves.js";
import { Chart, type SeriesChartProps } from "./chart.js";
import { columnOf, type Model, type Plot, type Reading, rowOf } from "./plot.js";
import { type Axis, type Extent, formatOn } from "./scale.js";
import { axisFor, extentOf, isPlottable, type Track, tracksOf, xExtentOf } from "./series.js";
import { DOT_WIDTH, inside } from "./trace.js";

/** The props of `ScatterChart`. */
export interface ScatterChartProps extends SeriesChartProps {}

/** Each cell width is divided into this many spots, and points on the same spot are drawn once. */
const SPOTS = 4;
/** How near the pointer must be to read a point, in cell widths. */
const REACH = 6;

function eachPoint({ x: xs, values }: Track, plot: Plot, visit: (x: number, y: number, index: number) => void): void {
  const [right, bottom] = [Rect.right(plot.area), Rect.bottom(plot.area)];
  for (let index = 0; index < values.length; index++) {
    const across = xs ? xs[index] : index;
    const up = values[index];
    if (!isPlottable(across, plot.x.log) || !isPlottable(up, plot.y.log)) continue;
    const x = inside(columnOf(plot, across), right);
    const y = inside(rowOf(plot, up), bottom);
    if (x >= plot.area.x && x < right && y >= plot.area.y - 1e-6 && y < bottom) visit(x, y, index);
  }
}

/** Keeps the outermost dots off the edges. */
function padded({ min, max, whole }: Extent, log: boolean): Extent {
  const room = log ? (max / min) ** 0.02 : (max - min) * 0.02;
  return log ? { min: min / room, max: max * room } : { min: min - room, max: max + room, whole };
}

function scatterModel(tracks: Track[], givenX: Axis, yAxis: Axis): Model {
  const xAxis = axisFor(tracks, givenX);
  const extent = extentOf(
    tracks.map(({ values }) => values),
    yAxis.scale === "log",
  );
  return {
    x: { axis: xAxis, extent: padded(xExtentOf(tracks, xAxis.scale === "log"), xAxis.scale === "log") },
    y: { axis: yAxis, extent },
    keys: tracks,
    empty: extent.min > extent.max,
    draw(painter, plot) {
      const { width, height } = painter.size;
      for (const track of tracks) {
        const taken = new Uint8Array(width * height * SPOTS * SPOTS * CELL_ASPECT);
        const dots: number[][] = [];
        eachPoint(track, plot, (x, y) => {
          const spot = Math.floor(y * SPOTS * CELL_ASPECT) * width * SPOTS + Math.floor(x * SPOTS);
          if (!taken[spot]) dots.push(dotPoints(x, y));
          taken[spot] = 1;
        });
        painter.path(dots, { stroke: track.color, strokeWidth: DOT_WIDTH });
      }
    },
    read(point, plot) {
      let nearest = REACH ** 2;
      let found: { track: Track; index: number; x: number; y: number } | undefined;
      for (const track of tracks) {
        eachPoint(track, plot, (x, y, index) => {
          const distance = (x - point.x) ** 2 + ((y - point.y) * CELL_ASPECT) ** 2;
          if (distance >= nearest) return;
          nearest = distance;
          found = { track, index, x, y };
        });
      }
      if (!found) return undefined;
      const { track, index, x, y } = found;
      const entry = { color: track.color, name: track.name, text: formatOn(yAxis, track.values[index] as number) };
      return {
        title: formatOn(xAxis, track.x?.[index] ?? index),
        entries: [entry],
        marks: [{ x, y, color: track.color }],
      } satisfies Reading;
    },
  };
}

/** A dot for each value, at its `x`. */
export function ScatterChart({ series, ...props }: ScatterChartProps): Child {
  return (
    <Chart {...props} widget="ScatterChart" model={(x, y) => scatterModel(tracksOf("ScatterChart", series), x, y)} />
  );
}
