import { type Color, type Painter, type Point, Rect, type Size, textWidth, truncate } from "../../core.js";
import { CELL_ASPECT } from "../curves.js";
import { type Axis, type Extent, rowScale, type Scale, shareOf, type Tick, tightScale } from "./scale.js";

/** The content of a chart's tooltip, which describes the data under the pointer. */
export interface Reading {
  readonly title: string;
  readonly entries: readonly { readonly color: Color; readonly name?: string; readonly text: string }[];
  /** Points to mark, in cells. */
  readonly marks?: readonly (Point & { readonly color: Color })[];
  /** Cells to light up. */
  readonly band?: Rect;
}

export interface Dimension {
  readonly axis: Axis;
  readonly extent: Extent;
  /** Names for equal bands, which take the place of a scale. Band `n` runs from `n` to `n + 1`. */
  readonly bands?: readonly string[];
}

/** A chart's data and how to draw it, at any size. */
export interface Model {
  readonly x: Dimension;
  readonly y: Dimension;
  readonly keys: readonly { readonly name?: string; readonly color: Color }[];
  readonly empty: boolean;
  /** A unit is as long across as it is up. */
  readonly square?: boolean;
  /** Has no lines along its axes. */
  readonly bare?: boolean;
  /** Takes the place of the legend, in one row. */
  legend?(painter: Painter, row: Rect): void;
  draw(painter: Painter, plot: Plot): void;
  read(point: Point, plot: Plot): Reading | undefined;
}

/** Where the parts of a chart lie at one size. */
export interface Plot {
  readonly x: Scale;
  readonly y: Scale;
  /** From one end of each scale to the other. Its edges need not be whole cells. */
  readonly area: Rect;
  /** The whole cells inside the axes. */
  readonly cells: Rect;
  readonly showsX: boolean;
  readonly showsY: boolean;
  readonly legend: readonly (Point & { readonly name: string; readonly color: Color })[];
  /** Rows that the legend and the title of the y axis take at the top. */
  readonly header: number;
}

export const columnOf = ({ x, area }: Plot, value: number): number => area.x + shareOf(x, value) * area.width;
export const rowOf = ({ y, area }: Plot, value: number): number => Rect.bottom(area) - shareOf(y, value) * area.height;

/** Below these sizes an axis would leave no room for the data. */
const LEAST_WIDTH = 12;
const LEAST_HEIGHT = 4;

const widest = (ticks: readonly Tick[]): number =>
  ticks.reduce((most, { label }) => Math.max(most, textWidth(label)), 0);

/** Shrinks a length so that all bands get the same number of cells, unless that would waste too much room. */
function evenly(room: number, bands: readonly string[] | undefined, bare = false): number {
  const even = bands ? room - (room % bands.length) : room;
  return even >= room * (bare ? 0.6 : 0.85) ? even : room;
}

function bandScale(bands: readonly string[], downwards: boolean): Scale {
  const ticks = bands.map((label, index) => ({ value: index + 0.5, label }));
  return { min: downwards ? bands.length : 0, max: downwards ? 0 : bands.length, log: false, ticks };
}

function layOutLegend({ keys }: Model, left: number, { width, height }: Size): Plot["legend"] {
  let [x, y] = [left, 0];
  return keys.flatMap(({ name: full, color }) => {
    if (!full) return [];
    const name = truncate(full, Math.max(1, width - 2));
    if (x > 0 && x + textWidth(name) + 2 > width) [x, y] = [0, y + 1];
    const key = { x, y, name, color };
    x += textWidth(name) + 4;
    return y < height / 4 ? [key] : [];
  });
}

/** A scale with as many ticks as fit without their labels touching. */
function columnScale({ axis, extent }: Dimension, columns: number): Scale {
  for (let count = Math.max(1, columns / 7); ; count = Math.max(1, count / 1.4)) {
    const scale = tightScale(axis, extent, count);
    if (count === 1 || (scale.ticks.length - 1) * (widest(scale.ticks) + 3) <= columns) return scale;
  }
}

/** Widens an extent about its middle, until it spans at least `length`. */
function widen({ axis, extent }: Dimension, length: number): Dimension {
  const [min, max] = [Number(axis.min ?? extent.min), Number(axis.max ?? extent.max)];
  const more = Math.max(0, length - (max - min)) / 2;
  return { axis: { ...axis, min: undefined, max: undefined }, extent: { min: min - more, max: max + more } };
}

const spanOf = (dimension: Dimension): number => widen(dimension, 0).extent.max - widen(dimension, 0).extent.min;

export function layOut(model: Model, size: Size, showsLegend: boolean): Plot {
  const { width, height } = size;
  const roomy = height > LEAST_HEIGHT;
  const title = roomy && !model.y.axis.hidden ? model.y.axis.title : undefined;
  const legend = showsLegend && roomy ? layOutLegend(model, title ? textWidth(title) + 3 : 0, size) : [];
  const header = Math.max((legend.at(-1)?.y ?? -1) + 1, title || (showsLegend && roomy && model.legend) ? 1 : 0);
  const showsX = !model.x.axis.hidden && height - header >= LEAST_HEIGHT;
  const showsY = !model.y.axis.hidden && width >= LEAST_WIDTH && height - header > 1;
  const lined = showsX && !model.bare;
  const footer = showsX ? Number(lined) + 1 + (model.x.axis.title && height - header > LEAST_HEIGHT + 1 ? 1 : 0) : 0;
  const rows = evenly(height - header - footer, model.y.bands, model.bare);

  // Ticks lie in the middles of rows, and the lowest in the row of the x axis.
  const centred = !model.y.bands && (showsY || lined);
  const span = centred && !lined ? rows - 1 : rows;
  const unit = model.square ? spanOf(model.x) / Math.max(1, width - 8) : 0;
  const vertical = model.square ? widen(model.y, unit * span * CELL_ASPECT) : model.y;
  const y = model.y.bands
    ? { ...bandScale(model.y.bands, true), rows: span }
    : showsY
      ? rowScale(vertical.axis, vertical.extent, span)
      : { ...tightScale(vertical.axis, vertical.extent, 1), ticks: [], rows: span };

  const left = showsY ? Math.min(widest(y.ticks), Math.floor(width / 3)) + (model.bare ? 1 : 2) : 0;
  const columns = evenly(width - left, model.x.bands, model.bare);
  const across = model.square ? widen(model.x, ((y.max - y.min) / y.rows / CELL_ASPECT) * columns) : model.x;
  const x = model.x.bands ? bandScale(model.x.bands, false) : columnScale(across, columns);
  const bottom = header + span + (centred ? 0.5 : 0);
  const top = Math.floor(bottom - y.rows + 1e-6);
  const area = Rect.of(left, bottom - y.rows, columns, y.rows);
  return {
    x,
    y,
    area,
    cells: Rect.fromEdges(left, top, left + columns, header + rows),
    showsX,
    showsY,
    legend,
    header,
  };
}
