import { type Color, clamp, type Painter, Rect, textWidth } from "../../core.js";
import { tightScale } from "../../graphics/charts/scale.js";
import { CELL_ASPECT } from "../../graphics/curves.js";
import type { Part, Projected, Solid } from "../../graphics/solids/solid.js";
import type { Vector } from "../../graphics/solids/vector.js";

/** One axis in space. */
export interface Axis3D {
  /** Defaults to -1. */
  min?: number;
  /** Defaults to 1. */
  max?: number;
  /** Stands at its tip. Defaults to its own letter. */
  title?: string;
  /** Writes its ticks. They are round numbers by default. */
  format?: (value: number) => string;
}

/** What `axes3D` takes. */
export interface Axes3DOptions {
  x?: Axis3D;
  y?: Axis3D;
  z?: Axis3D;
  /** Of the lines and the numbers. Defaults to `"muted"`. */
  color?: Color;
  /** Numbers along each axis. On unless false. */
  ticks?: boolean;
}

/** A line is drawn in this many pieces, so that a solid can hide a part of it. */
const PIECES = 24;
/** An axis runs this share of its length past its `max`, to make room for its arrowhead. */
const OVERHANG = 0.12;
const COLUMNS_PER_TICK = 8;

/** Writes labels where they fit, and leaves out one that would touch another. */
function labeller(painter: Painter): (at: Projected, text: string, color: Color) => Part[] {
  const taken: Rect[] = [];
  return ({ x, y, depth }, text, color) => {
    const box = Rect.of(Math.round(x - textWidth(text) / 2), Math.floor(y), textWidth(text), 1);
    if (taken.some((other) => Rect.intersects(other, box))) return [];
    taken.push(Rect.of(box.x - 1, box.y, box.width + 2, 1));
    return [{ depth, draw: () => void painter.text(box.x, box.y, text, { color }) }];
  };
}

/** Three axes through the origin for a `Scene3D`, with arrowheads, titles and numbered ticks. */
export function axes3D({ color = "muted", ticks = true, ...given }: Axes3DOptions = {}): Solid {
  const axes = (["x", "y", "z"] as const).map((name, index) => {
    const { min = -1, max = 1, title = name, format } = given[name] ?? {};
    if (!(min < max && Number.isFinite(max - min)))
      throw new RangeError(`The ${name} axis needs a finite min below its max, not ${min} and ${max}.`);
    const at = (value: number): Vector => [index === 0 ? value : 0, index === 1 ? value : 0, index === 2 ? value : 0];
    return { min, max, title, format, at, end: max + (max - min) * OVERHANG };
  });

  const parts: Solid["parts"] = (painter, project) => {
    const label = labeller(painter);
    const stroke = (depth: number, points: number[]): Part => ({
      depth,
      draw: () => painter.path([points], { stroke: color, strokeWidth: 0.14 }),
    });
    const drawn = axes.flatMap(({ min, max, title, format, at, end }) => {
      const points = Array.from({ length: PIECES + 1 }, (_, step) => project(at(min + ((end - min) * step) / PIECES)));
      const [tail, tip] = [points[0], points.at(-1)];
      const line = points.flatMap((to, step) => {
        const from = points[step - 1];
        return from && to ? stroke((from.depth + to.depth) / 2, [from.x, from.y, to.x, to.y]) : [];
      });
      if (!tail || !tip) return { line, numbers: () => [] };

      const angle = Math.atan2((tip.y - tail.y) * CELL_ASPECT, tip.x - tail.x);
      const moved = (from: Projected, turn: number, by: number): Projected => ({
        ...from,
        x: from.x + Math.cos(angle + turn) * by,
        y: from.y + (Math.sin(angle + turn) * by) / CELL_ASPECT,
      });
      const through = (...places: Projected[]): number[] => places.flatMap(({ x, y }) => [x, y]);
      const head = stroke(tip.depth, through(moved(tip, 0.4, -1.3), tip, moved(tip, -0.4, -1.3)));
      // A title stays inside the picture and in front of everything, since it tells which way the scene is turned.
      const beyond = moved(tip, 0, 1.5 + (textWidth(title) / 2) * Math.abs(Math.cos(angle)));
      const { width, height } = painter.size;
      const x = clamp(beyond.x, textWidth(title) / 2, width - textWidth(title) / 2);
      const name = label({ ...beyond, x, y: clamp(beyond.y, 0, height - 1), depth: 0 }, title, painter.color);

      const count = Math.hypot(tip.x - tail.x, (tip.y - tail.y) * CELL_ASPECT) / COLUMNS_PER_TICK;
      const side = Math.cos(angle) >= 0 ? Math.PI / 2 : -Math.PI / 2;
      const numbers = (): Part[] =>
        tightScale({ min, max, format }, { min, max }, clamp(count, 2, 20)).ticks.flatMap(({ value, label: text }) => {
          const place = project(at(value));
          if (!place || value === 0) return [];
          const mark = stroke(place.depth, through(moved(place, side, -0.4), moved(place, side, 0.4)));
          return [
            mark,
            ...label(moved(place, side, 2 + (textWidth(text) / 2) * Math.abs(Math.sin(angle))), text, color),
          ];
        });
      return { line: [...line, head, ...name], numbers };
    });
    // Titles have taken their places by now, so a number never pushes one out.
    return drawn.flatMap(({ line, numbers }) => (ticks ? [...line, ...numbers()] : line));
  };
  return {
    vertices: axes.flatMap(({ at, min, max, end }) => [at(min), at(end + (max - min) * OVERHANG * 0.5)]),
    faces: [],
    parts,
  };
}
