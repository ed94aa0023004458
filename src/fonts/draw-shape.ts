import type { CellMetrics, Context2D } from "../contract/pixels.js";
import type { Rect } from "../geometry/rect.js";
import { OVERHANG } from "../raster/glyphs/typeface.js";
import type { Shape } from "./font.js";
import type { Contour } from "./outlines.js";

/** How far an italic leans for each unit of height: 11 degrees, as in DejaVu's own oblique. */
const SLANT = 0.194;

/** How to set a shape in its cells. */
export interface Setting {
  /** Of the em, in pixels. */
  readonly size: number;
  /** The height in ems that goes in the middle of the row. Without one, the shape stands on the baseline. */
  readonly middle?: number;
  /** Moves heights, in ems, before they are scaled. */
  readonly snap?: (y: number) => number;
  /** Make a bold or an italic out of a plain shape. */
  readonly embolden: boolean;
  readonly slant: boolean;
}

/** Between two control points in a row, the outline passes through the point half way. */
function trace(context: Context2D, points: Contour): void {
  const through = (index: number): [number, number] => {
    const [point, next] = [points.at(index), points[(index + 1) % points.length]] as [Contour[0], Contour[0]];
    if (point.on) return [point.x, point.y];
    return next.on ? [next.x, next.y] : [(point.x + next.x) / 2, (point.y + next.y) / 2];
  };
  if (points.length < 2) return;
  context.moveTo(...through(-1));
  points.forEach(({ x, y, on }, index) => {
    if (on) context.lineTo(x, y);
    else context.quadraticCurveTo(x, y, ...through(index));
  });
  context.closePath();
}

export function drawShape(context: Context2D, shape: Shape, setting: Setting, box: Rect, cell: CellMetrics): void {
  const { middle, snap = (y) => y } = setting;
  const tooWide = shape.advance * setting.size > box.width * OVERHANG;
  const size = tooWide ? (box.width * OVERHANG) / shape.advance : setting.size;
  const left = box.x + Math.round((box.width - shape.advance * size) / 2);
  const baseline = box.y + (middle === undefined ? cell.baseline : Math.round(box.height / 2 + middle * size));
  const slant = setting.slant ? SLANT : 0;
  context.beginPath();
  for (const contour of shape.contours) {
    trace(
      context,
      contour.map(({ x, y, on }) => ({ x: left + (x + (y - 0.3) * slant) * size, y: baseline - snap(y) * size, on })),
    );
  }
  context.fill();
  if (!setting.embolden) return;
  context.strokeStyle = context.fillStyle;
  context.lineWidth = size / 28;
  context.lineJoin = "round";
  context.stroke();
}

/** The box that stands for a glyph that no font has. */
export function drawMissing(context: Context2D, box: Rect, { line, baseline }: CellMetrics): void {
  context.beginPath();
  for (const inset of [line, line * 2]) {
    context.rect(box.x + inset, box.y + line + inset, box.width - inset * 2, baseline - inset * 2);
  }
  context.fill("evenodd");
}
