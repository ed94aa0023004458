import { type Child, type Color, type Painter, type Point, type Reactive, Rect, read, textWidth } from "../../core.js";
import { Chart, type ChartProps } from "../../graphics/charts/chart.js";
import { localNumber, tidy } from "../../graphics/charts/format.js";
import { readData } from "../../graphics/charts/live.js";
import type { Model, Plot, Reading } from "../../graphics/charts/plot.js";
import { extentsOf, type Path, sample } from "../../graphics/charts/sample.js";
import { type Axis, formatOn, type Scale, tightScale } from "../../graphics/charts/scale.js";
import { colorOf } from "../../graphics/charts/series.js";
import { strokeLines } from "../../graphics/charts/trace.js";
import { arcPoints, CELL_ASPECT, dashed, radians } from "../../graphics/curves.js";

/** A radius for each angle, which is in radians anticlockwise from the right. */
export interface PolarCurve {
  radius: (angle: number) => number;
  /** The angles that it runs over. Defaults to 0 to 2π. */
  range?: readonly [from: number, to: number];
  /** Puts it in the legend. */
  name?: string;
  /** Defaults to the next of the theme's series colours. */
  color?: Color;
  /** Lengths on and off, in cell widths. Defaults to solid. */
  dash?: readonly number[];
}

/** The props of `PolarPlot`. */
export interface PolarPlotProps extends Omit<ChartProps, "xAxis" | "yAxis"> {
  /** A signal that a function reads redraws the plot. */
  curves: Reactive<readonly PolarCurve[]>;
  /** The radius of the outer ring, and how radii are written. By default, it fits the curves. */
  radiusAxis?: Reactive<Pick<Axis, "format"> & { max?: number }>;
  /** How angles are labelled. Defaults to degrees. */
  angles?: Reactive<"degrees" | "radians">;
}

/** Where the rings lie. `reach` is the radius of the outer one, in columns. */
interface Disc extends Point {
  readonly reach: number;
  readonly scale: Scale;
}

const STEPS = 1440;
const LABEL_COLUMNS = 6;
const IN_RADIANS = ["0", "π/4", "π/2", "3π/4", "π", "5π/4", "3π/2", "7π/4"];
const GRID = { stroke: "muted", strokeWidth: 0.08, opacity: 0.45, only: "pixels" } as const;

const placeOn = ({ x, y }: Disc, columns: number, angle: number): [number, number] => [
  x + Math.cos(angle) * columns,
  y - (Math.sin(angle) * columns) / CELL_ASPECT,
];

function drawGrid(painter: Painter, disc: Disc): void {
  const ring = (columns: number): number[] => arcPoints(disc.x, disc.y, columns, columns / CELL_ASPECT, 0, 360);
  const rings = disc.scale.ticks.map(({ value }) => ring((value / disc.scale.max) * disc.reach));
  const spokes = IN_RADIANS.map((_, index) => [disc.x, disc.y, ...placeOn(disc, disc.reach, radians(index * 45))]);
  painter.path([...rings, ring(disc.reach), ...spokes], GRID);
  // In braille, a whole grid would hide the curves.
  const dotted = spokes.flatMap((spoke, index) => (index % 2 ? [] : dashed(spoke, [0, 2])));
  painter.path([ring(disc.reach), ...dotted], { stroke: "border", only: "cells" });
}

function drawLabels(painter: Painter, disc: Disc, inRadians: boolean): void {
  for (const [index, name] of IN_RADIANS.entries()) {
    const [angle, text] = [radians(index * 45), inRadians ? name : `${index * 45}°`];
    const [x, y] = placeOn(disc, disc.reach + CELL_ASPECT, angle);
    const side = Math.round(Math.cos(angle));
    painter.text(Math.floor(x - ((1 - side) * (textWidth(text) - 1)) / 2), Math.floor(y), text, { color: "muted" });
  }
  let free = disc.x;
  for (const { value, label } of disc.scale.ticks) {
    const x = Math.floor(disc.x + (value / disc.scale.max) * disc.reach) - textWidth(label);
    if (x > free) free = x + painter.text(x, Math.floor(disc.y) + 1, label, { color: "muted" });
  }
}

function polarModel(given: readonly PolarCurve[], axis: Axis, inRadians: boolean): Model {
  const curves = given.map((curve, index) => {
    if (typeof curve?.radius !== "function") throw new TypeError("A curve of <PolarPlot> needs the function radius.");
    const [from, to] = curve.range ?? [0, Math.PI * 2];
    const polar: Path = (share) => [from + (to - from) * share, curve.radius(from + (to - from) * share)];
    return { ...curve, polar, color: colorOf(curve, index) };
  });
  const radii = curves.map(({ polar }) => extentsOf(polar, false, false)[1]).filter(({ min, max }) => min <= max);
  const largest = Math.max(0, ...radii.flatMap(({ min, max }) => [-min, max])) || 1;
  const max = Number(axis.max) > 0 ? Number(axis.max) : tidy(largest, 3);

  const discOf = ({ area }: Plot): Disc => {
    const rows = Math.floor((area.height - 1) / 2);
    const reach = Math.max(1, Math.min(area.width / 2 - LABEL_COLUMNS, (rows - 1) * CELL_ASPECT));
    const scale = tightScale({ ...axis, min: 0, max }, { min: 0, max }, Math.max(2, reach / 6));
    return { x: Math.floor(area.x + area.width / 2) + 0.5, y: area.y + rows + 0.5, reach, scale };
  };
  const readNearest = (point: Point, plot: Plot): Reading | undefined => {
    const disc = discOf(plot);
    let nearest = Infinity;
    let reading: Reading | undefined;
    for (const { polar, name, color } of curves) {
      for (let step = 0; step <= STEPS; step++) {
        const [angle, radius] = polar(step / STEPS);
        const [x, y] = placeOn(disc, (radius / max) * disc.reach, angle);
        const distance = Math.hypot(x - point.x, (y - point.y) * CELL_ASPECT);
        if (!(distance < nearest)) continue;
        nearest = distance;
        const degrees = `${localNumber(Math.round((angle * 180) / Math.PI), axis.locale)}°`;
        const title = inRadians ? `${localNumber(tidy(angle / Math.PI, 3), axis.locale)}π` : degrees;
        reading = { title, entries: [{ name, color, text: formatOn(axis, radius) }], marks: [{ x, y, color }] };
      }
    }
    return reading;
  };

  const hidden = { axis: { hidden: true }, extent: { min: -1, max: 1 } };
  return {
    x: hidden,
    y: hidden,
    keys: curves,
    empty: radii.length === 0,
    read: readNearest,
    draw(painter, plot) {
      const disc = discOf(plot);
      const { x, y, reach } = disc;
      const across = { ...disc.scale, min: -max };
      const area = Rect.of(x - reach, y - reach / CELL_ASPECT, reach * 2, (reach * 2) / CELL_ASPECT);
      drawGrid(painter, disc);
      for (const { polar, color, dash } of curves) {
        const path: Path = (share) => {
          const [angle, radius] = polar(share);
          // What runs past the outer ring is left out.
          return Math.abs(radius) > max * 1.01
            ? [Number.NaN, Number.NaN]
            : [radius * Math.cos(angle), radius * Math.sin(angle)];
        };
        strokeLines(painter, sample(path, { ...plot, x: across, y: across, area }, STEPS), color, dash);
      }
      drawLabels(painter, disc, inRadians);
    },
  };
}

/** Functions of an angle, on rings and spokes. */
export function PolarPlot({ curves, radiusAxis, angles, ...props }: PolarPlotProps): Child {
  return (
    <Chart
      {...props}
      widget="PolarPlot"
      yAxis={radiusAxis}
      model={(_, axis) => polarModel(readData(curves), axis, read(angles) === "radians")}
    />
  );
}
