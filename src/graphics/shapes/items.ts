import { type Color, clamp, type Painter, type Point, Rect } from "../../core.js";
import { CELL_ASPECT, type Contour, dashed } from "../curves.js";
import {
  boundsOf,
  type Figure,
  inherit,
  type Label,
  labelBox,
  type Outline,
  type ShapeOptions,
  type ShapeStyle,
  strokeOf,
} from "./model.js";

/** A shape or a group, with a key that stays the same when the shapes are made again. */
export interface Owner {
  readonly key: string;
  readonly options: ShapeOptions;
}

/** An outline or a label in cells, with the paint of its groups. */
export interface Item {
  readonly shape: Outline | Label;
  readonly outer: ShapeStyle;
  /** Itself, then the groups around it. */
  readonly owners: readonly Owner[];
}

const STROKE_WIDTH = 0.22;
const HEAD = { length: 1.8, spread: 0.45 };
/** The pointer is known only to a cell, so a line is hit from this many cell widths away. */
const REACH = 1;

export function itemsOf(shapes: readonly Figure[], outer: ShapeStyle = {}, around: readonly Owner[] = []): Item[] {
  return shapes.flatMap((shape, index) => {
    const { options } = shape;
    const owners = [
      { key: options.id === undefined ? `${around[0]?.key}/${index}` : `#${options.id}`, options },
      ...around,
    ];
    return shape.kind === "group" ? itemsOf(shape.shapes, inherit(outer, options), owners) : [{ shape, outer, owners }];
  });
}

type Paint = Required<Omit<ShapeStyle, "dash">> & Pick<ShapeStyle, "dash">;

function paintOf(painter: Painter, { options, fading }: Pick<Outline, "options" | "fading">, outer: ShapeStyle): Paint {
  const { fill, stroke, strokeWidth = STROKE_WIDTH, opacity = 1, dash } = inherit(outer, options);
  const own = {
    fill: fill ?? "transparent",
    stroke: stroke ?? (fill === undefined ? painter.color : "transparent"),
    strokeWidth,
    opacity,
    dash,
  };
  if (!fading) return own;
  const [from, share] = [paintOf(painter, fading.from, outer), clamp(fading.share, 0, 1)];
  return {
    fill: painter.mix(from.fill, own.fill, share),
    stroke: painter.mix(from.stroke, own.stroke, share),
    strokeWidth: from.strokeWidth + (strokeWidth - from.strokeWidth) * share,
    opacity: from.opacity + (opacity - from.opacity) * share,
    dash: share < 0.5 ? from.dash : dash,
  };
}

/** The two barbs at the end of a line. */
function headOf([fromX = 0, fromY = 0, x = 0, y = 0]: Contour, strokeWidth: number): Contour {
  const back = Math.atan2((fromY - y) * CELL_ASPECT, fromX - x);
  const length = HEAD.length + strokeWidth;
  const barb = (angle: number): number[] => [
    x + Math.cos(angle) * length,
    y + (Math.sin(angle) * length) / CELL_ASPECT,
  ];
  return [...barb(back - HEAD.spread), x, y, ...barb(back + HEAD.spread)];
}

function cellsOfLabel(label: Label): Rect {
  const { x, y, width } = labelBox(label, 1);
  return Rect.of(Math.round(x), Math.round(y), width, 1);
}

export function drawItem(painter: Painter, { shape, outer }: Item): void {
  const { fill, stroke, strokeWidth, opacity, dash } = paintOf(painter, shape, outer);
  if (opacity <= 0) return;
  if (shape.kind === "label") {
    const { x, y } = cellsOfLabel(shape);
    const color: Color = painter.mix("transparent", fill, Math.max(0.01, opacity));
    if (Number.isFinite(x + y)) painter.text(x, y, shape.text, { color, bold: shape.options.bold, only: shape.only });
    return;
  }
  const { only } = shape;
  if (shape.paint) shape.paint(painter, shape, opacity);
  else if (fill !== "transparent") painter.path(shape.contours, { fill, opacity, only });
  if (stroke === "transparent") return;
  const lines = shape.contours.map((points) => strokeOf(points, shape.closed));
  const [line = []] = lines;
  const ends = shape.heads
    ? [line.slice(-4), ...(shape.heads === "both" ? [[...line.slice(2, 4), ...line.slice(0, 2)]] : [])]
    : [];
  const strokes = dash ? lines.flatMap((points) => dashed(points, dash)) : lines;
  painter.path([...strokes, ...ends.map((end) => headOf(end, strokeWidth))], { stroke, strokeWidth, opacity, only });
}

/** Whether a point, in cells, is on an item's text, in its fill but not in a hole, or near its stroke. */
export function isHit({ shape, outer }: Item, point: Point): boolean {
  if (shape.kind === "label") return Rect.contains(cellsOfLabel(shape), point);
  const { fill, stroke, strokeWidth = 0 } = inherit(outer, shape.options);
  const reach = stroke !== undefined || fill === undefined ? Math.max(REACH, strokeWidth / 2) : 0;
  // A glyph is thinner than the cell to which the pointer is known, so its whole box is hit.
  if (shape.only) return Rect.contains(Rect.roundOut(boundsOf(shape)), point);
  let inside = false;
  for (const points of shape.contours) {
    for (let at = 0; at + 1 < points.length; at += 2) {
      const next = (at + 2) % points.length;
      const [x0, y0] = [(points[at] as number) - point.x, ((points[at + 1] as number) - point.y) * CELL_ASPECT];
      const [x1, y1] = [(points[next] as number) - point.x, ((points[next + 1] as number) - point.y) * CELL_ASPECT];
      const [dx, dy] = [x1 - x0, y1 - y0];
      if (y0 > 0 !== y1 > 0 && x0 - (y0 / dy) * dx > 0) inside = !inside;
      const t = clamp(-(x0 * dx + y0 * dy) / (dx * dx + dy * dy) || 0, 0, 1);
      if (reach > 0 && (next > 0 || shape.closed) && Math.hypot(x0 + t * dx, y0 + t * dy) <= reach) return true;
    }
  }
  return inside && fill !== undefined;
}
