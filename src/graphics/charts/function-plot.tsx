import {
  type Child,
  type Color,
  type Painter,
  type Point,
  type Reactive,
  Rect,
  read,
  type Widened,
} from "../../core.js";
import { CELL_ASPECT } from "../curves.js";
import { Chart, type ChartProps } from "./chart.js";
import { localNumber, tidy } from "./format.js";
import { readData } from "./live.js";
import { columnOf, type Model, type Plot, type Reading, rowOf } from "./plot.js";
import { extentsOf, type Path, sample } from "./sample.js";
import { type Axis, type Extent, formatOn, valueAt } from "./scale.js";
import { colorOf, extentOf, isPlottable } from "./series.js";
import { strokeLines } from "./trace.js";

/** One function in a plot: `y` of x, `x` and `y` of a parameter, or `radius` of an angle in radians. */
export type Curve = (
  | { y: (x: number) => number; x?: undefined; radius?: undefined }
  | { x: (t: number) => number; y: (t: number) => number; radius?: undefined }
  | { radius: (angle: number) => number; x?: undefined; y?: undefined }
) & {
  /** What the argument runs over. Defaults to the x axis for `y` of x, and otherwise 0 to 2π. */
  range?: readonly [from: number, to: number];
  name?: string;
  color?: Color;
  /** Lengths on and off, in cell widths. */
  dash?: readonly number[];
};

/** What a plot shows over its whole area, and not along one path. `triptych-ui/math` makes these. */
export interface PlotLayer {
  readonly name?: string;
  readonly color?: Color;
  /** @internal */
  draw(painter: Painter, plot: Plot, color: Color): void;
  /** @internal What the card beside the pointer says of a place, if anything. */
  read(x: number, y: number, format: (value: number) => string): string | undefined;
  readonly kind: "layer";
}

/** The props of `FunctionPlot`. */
export interface FunctionPlotProps<Wide extends boolean = false> extends ChartProps {
  /** A signal that a function reads redraws the plot. */
  curves: Widened<Wide, Reactive<readonly Curve[]>, Reactive<readonly (Curve | PlotLayer)[]>>;
  /** Makes a unit as long across as up, so that circles are round. It is on unless there is a `y` of x. */
  square?: Reactive<boolean>;
}

const TURN = [0, Math.PI * 2] as const;
const STEPS_PER_COLUMN = 6;
const LEAST_STEPS = 720;

const isExplicit = (curve: Curve): boolean => !curve.x && !curve.radius;

const isLayer = (curve: Curve | PlotLayer): curve is PlotLayer => (curve as PlotLayer)?.kind === "layer";

/** What an axis shows where only layers are plotted. */
const usualExtent = ({ scale }: Axis): Extent => (scale === "log" ? { min: 0.1, max: 10 } : { min: -5, max: 5 });

function pathOf(curve: Curve, xAxis: Axis): Path {
  if (typeof (curve?.radius ?? curve?.y) !== "function") {
    throw new TypeError(
      "A curve of <FunctionPlot> needs the function y, the functions x and y, or the function radius.",
    );
  }
  const log = isExplicit(curve) && xAxis.scale === "log";
  const start = Number(
    xAxis.min ?? (log ? Math.min(0.1, Number(xAxis.max ?? 1) / 100) : Math.min(-10, Number(xAxis.max ?? 10) - 20)),
  );
  const [min, max] =
    curve.range ??
    (isExplicit(curve) ? [start, Number(xAxis.max ?? Math.max(10, log ? start * 100 : start + 10))] : TURN);
  return (share) => {
    const t = valueAt({ min, max, log, ticks: [] }, share);
    if (!curve.radius) return [curve.x ? curve.x(t) : t, curve.y(t)];
    const radius = curve.radius(t);
    return [radius * Math.cos(t), radius * Math.sin(t)];
  };
}

function functionModel(
  all: readonly (Curve | PlotLayer)[],
  square: boolean | undefined,
  xAxis: Axis,
  yAxis: Axis,
): Model {
  const curves = all.flatMap((curve, index) =>
    isLayer(curve) ? [] : { curve, path: pathOf(curve, xAxis), name: curve.name, color: colorOf(curve, index) },
  );
  const layers = all.flatMap((layer, index) => (isLayer(layer) ? { layer, color: colorOf(layer, index) } : []));
  const given = curves.map(({ curve }) => curve);
  const [logX, logY] = [xAxis.scale === "log", yAxis.scale === "log"];
  const extents = curves.map(({ path }) => extentsOf(path, logX, logY));
  const along = (axis: 0 | 1): Extent => ({
    ...(curves.length === 0 && layers.length > 0
      ? usualExtent(axis === 0 ? xAxis : yAxis)
      : extentOf(extents.map(({ [axis]: { min, max } }) => [min, max]))),
    whole: false,
  });

  const readExplicit = (point: Point, plot: Plot): Reading | undefined => {
    const x = tidy(valueAt(plot.x, (point.x - plot.area.x) / plot.area.width), 4);
    const entries = curves.flatMap(({ curve, name, color }) => {
      if (!isExplicit(curve) || (curve.range && (x < Math.min(...curve.range) || x > Math.max(...curve.range))))
        return [];
      const y = curve.y?.(x);
      const real = isPlottable(y, false);
      return [
        {
          name,
          color,
          text: real ? formatOn(yAxis, y) : "–",
          x: columnOf(plot, x),
          y: real ? rowOf(plot, y) : Number.NaN,
        },
      ];
    });
    const marks = entries.filter(({ y }) => y >= plot.cells.y && y <= Rect.bottom(plot.area));
    return entries.length > 0 ? { title: formatOn(xAxis, x), entries, marks } : undefined;
  };
  const readNearest = (point: Point, plot: Plot): Reading | undefined => {
    let nearest = Infinity;
    let reading: Reading | undefined;
    for (const { path, name, color } of curves) {
      for (let step = 0; step <= LEAST_STEPS; step++) {
        const [x, y] = path(step / LEAST_STEPS);
        const mark = { x: columnOf(plot, x), y: rowOf(plot, y), color };
        const distance = Math.hypot(mark.x - point.x, (mark.y - point.y) * CELL_ASPECT);
        if (!(distance < nearest)) continue;
        nearest = distance;
        reading = { title: formatOn(xAxis, x), entries: [{ name, color, text: formatOn(yAxis, y) }], marks: [mark] };
      }
    }
    return reading;
  };
  const readLayers = (point: Point, { x: across, y: up, area }: Plot): Reading | undefined => {
    const x = tidy(valueAt(across, (point.x - area.x) / area.width), 3);
    const y = tidy(valueAt(up, (Rect.bottom(area) - point.y) / area.height), 3);
    const entries = layers.flatMap(({ layer, color }) => {
      const text = layer.read(x, y, (value) => localNumber(value, xAxis.locale));
      return text === undefined ? [] : { name: layer.name, color, text };
    });
    return entries.length > 0 ? { title: `${formatOn(xAxis, x)}, ${formatOn(yAxis, y)}`, entries } : undefined;
  };

  return {
    x: { axis: xAxis, extent: along(0) },
    y: { axis: yAxis, extent: along(1) },
    keys: all.map((curve, index) => ({ name: curve.name, color: colorOf(curve, index) })),
    empty: along(1).min > along(1).max || along(0).min > along(0).max,
    square: !logX && !logY && (square ?? !given.some(isExplicit)),
    read: (point, plot) =>
      (given.every(isExplicit) ? readExplicit : readNearest)(point, plot) ?? readLayers(point, plot),
    draw(painter, plot) {
      const { area } = plot;
      const [x, y] = [columnOf(plot, 0), rowOf(plot, 0)];
      const origin = [
        [x, area.y, x, Rect.bottom(area)],
        [area.x, y, Rect.right(area), y],
      ];
      if (!logX && !logY) painter.path(origin, { stroke: "muted", strokeWidth: 0.08, opacity: 0.5, only: "pixels" });
      for (const { layer, color } of layers) layer.draw(painter, plot, color);
      for (const { curve, path, color } of curves) {
        strokeLines(
          painter,
          sample(path, plot, Math.max(LEAST_STEPS, area.width * STEPS_PER_COLUMN)),
          color,
          curve.dash,
        );
      }
    },
  };
}

/** Explicit, parametric and polar functions. A line breaks where its function jumps or has no value. */
export function FunctionPlot({ curves, square, ...props }: FunctionPlotProps<boolean>): Child {
  return (
    <Chart {...props} widget="FunctionPlot" model={(x, y) => functionModel(readData(curves), read(square), x, y)} />
  );
}
