import { type Color, Rect } from "../../core.js";
import type { PlotLayer } from "../../graphics/charts/function-plot.js";
import type { Plot } from "../../graphics/charts/plot.js";
import { valueAt } from "../../graphics/charts/scale.js";
import { inside, strokeLines } from "../../graphics/charts/trace.js";
import { CELL_ASPECT } from "../../graphics/curves.js";

/** How an implicit curve is drawn. */
export interface ImplicitCurveOptions {
  /** Puts it in the legend. */
  name?: string;
  /** Defaults to the next of the theme's series colours. */
  color?: Color;
  /** Lengths on and off, in cell widths. Defaults to solid. */
  dash?: readonly number[];
  /** The values along which it is drawn. Several make a contour map. Defaults to `[0]`. */
  levels?: readonly number[];
}

/** A function of a place on the screen, in cells. */
type Field = (column: number, row: number) => number;

/** A place where the curve crosses an edge of the grid, with the crossings that it is joined to. */
interface Crossing {
  readonly point: readonly [number, number];
  readonly links: Crossing[];
}

/** The squares of the grid are as large as braille dots. */
const SQUARES_PER_COLUMN = 2;
const HALVINGS = 10;

/** Where a field is zero between two places. There is no such place if it changes sign at a pole or a jump. */
function rootBetween(
  field: Field,
  [x0, y0]: readonly [number, number],
  [x1, y1]: readonly [number, number],
): Crossing | undefined {
  const at = (share: number): [number, number] => [x0 + (x1 - x0) * share, y0 + (y1 - y0) * share];
  let [low, high, first, last] = [0, 1, field(x0, y0), field(x1, y1)];
  const step = Math.abs(last - first);
  for (let count = 0; count < HALVINGS; count++) {
    const middle = (low + high) / 2;
    const value = field(...at(middle));
    if (value > 0 === first > 0) [low, first] = [middle, value];
    else [high, last] = [middle, value];
  }
  return Math.abs(last - first) < step / 2 ? { point: at((low + high) / 2), links: [] } : undefined;
}

/** Joins crossings into lines, starting from loose ends so that an open line comes out whole. */
function linesThrough(crossings: readonly Crossing[]): number[][] {
  const lines: number[][] = [];
  for (const start of [...crossings.filter(({ links }) => links.length === 1), ...crossings]) {
    const points = [...start.point];
    for (let here = start, next = here.links.pop(); next; here = next, next = here.links.pop()) {
      next.links.splice(next.links.indexOf(here), 1);
      points.push(...next.point);
    }
    if (points.length > 2) lines.push(points);
  }
  return lines;
}

/** The lines along which a field has each of some values, by marching squares. */
export function contourLines(field: Field, area: Rect, levels: readonly number[]): number[][] {
  const columns = Math.ceil(area.width * SQUARES_PER_COLUMN);
  const rows = Math.ceil(area.height * SQUARES_PER_COLUMN * CELL_ASPECT);
  const stride = columns + 1;
  const placeOf = (node: number): [number, number] => [
    area.x + (area.width * (node % stride)) / columns,
    area.y + (area.height * Math.floor(node / stride)) / rows,
  ];
  const values = Float64Array.from({ length: stride * (rows + 1) }, (_, node) => field(...placeOf(node)));

  return levels.flatMap((level) => {
    const offset: Field = (x, y) => field(x, y) - level;
    const isAbove = (node: number): boolean => (values[node] as number) > level;
    const edges = new Map<number, Crossing | undefined>();
    const crossing = (from: number, to: number): Crossing | undefined => {
      if (isAbove(from) === isAbove(to)) return undefined;
      const edge = from * 2 + Number(to > from + 1);
      if (!edges.has(edge)) edges.set(edge, rootBetween(offset, placeOf(from), placeOf(to)));
      return edges.get(edge);
    };
    const link = (a: Crossing | undefined, b: Crossing | undefined): void => {
      if (!a || !b) return;
      a.links.push(b);
      b.links.push(a);
    };
    for (let node = 0; node < stride * rows; node++) {
      if (node % stride === columns) continue;
      const [right, below, opposite] = [node + 1, node + stride, node + stride + 1];
      const sides = [
        crossing(node, right),
        crossing(right, opposite),
        crossing(below, opposite),
        crossing(node, below),
      ];
      const found = sides.filter((side) => side !== undefined);
      if (found.length < 4) {
        link(found[0], found[1]);
        continue;
      }
      // Two lines pass through this square, and its middle tells which corners they cut off.
      const [[x0, y0], [x1, y1]] = [placeOf(node), placeOf(opposite)];
      const joinsOpposite = offset((x0 + x1) / 2, (y0 + y1) / 2) > 0 === isAbove(node);
      link(found[0], found[joinsOpposite ? 1 : 3]);
      link(found[2], found[joinsOpposite ? 3 : 1]);
    }
    return linesThrough([...edges.values()].filter((found) => found !== undefined));
  });
}

/** The place in a plot's own units that lies at a place in cells. */
export const unitsAt = ({ x, y, area }: Plot, column: number, row: number): [x: number, y: number] => [
  valueAt(x, (column - area.x) / area.width),
  valueAt(y, (Rect.bottom(area) - row) / area.height),
];

/** The curve on which a function of x and y is zero, for the `curves` of a `FunctionPlot`. */
export function implicitCurve(
  value: (x: number, y: number) => number,
  { name, color, dash, levels = [0] }: ImplicitCurveOptions = {},
): PlotLayer {
  if (typeof value !== "function") throw new TypeError("An implicit curve needs a function of x and y.");
  return {
    kind: "layer",
    name,
    color,
    draw(painter, plot, stroke) {
      const { area } = plot;
      const lines = contourLines((column, row) => value(...unitsAt(plot, column, row)), area, levels);
      const within = (at: number, index: number): number =>
        inside(at, index % 2 ? Rect.bottom(area) : Rect.right(area));
      strokeLines(
        painter,
        lines.map((points) => points.map(within)),
        stroke,
        dash,
      );
    },
    read(x, y, format) {
      const found = value(x, y);
      return Number.isFinite(found) ? format(found) : undefined;
    },
  };
}
