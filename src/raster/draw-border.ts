import { Rect } from "../geometry/rect.js";
import type { BorderOp } from "../paint/display-list.js";
import type { BorderStyle } from "../style/computed.js";
import type { Radii } from "../style/radius.js";
import { type CellMetrics, frameRect, pixelRect } from "./metrics.js";
import { cornerRadii, cssColor, fitRadius, type Surface, setLineWidth } from "./surface.js";

/** Where a border lies, in pixels. A side that is not drawn is undefined. */
interface BorderShape extends Record<"top" | "right" | "bottom" | "left", BorderStyle | undefined> {
  readonly outer: Rect;
  /** Along the middles of its lines. */
  readonly frame: Rect;
  /** The largest of `radii`, which go clockwise from the top left. */
  readonly radius: number;
  readonly radii: Radii;
  /** The heights between which the sides down run. As in cells, the sides across own the corners. */
  readonly from: number;
  readonly to: number;
}

/** The pixels along which the sides and corners of a border run. */
export function borderShape(op: BorderOp, cell: CellMetrics): BorderShape {
  const [top, right, below, left] = op.sides.map((side) => (side === "none" ? undefined : side));
  const bottom = top && op.rect.height === 1 ? undefined : below;
  const outer = pixelRect(op.rect, cell);
  const frame = frameRect(op.rect, cell);
  const radius = fitRadius(op.radius * cell.width, frame);
  const radii = cornerRadii(op, (own) => fitRadius(own * cell.width, frame));
  // Corners end on whole pixels, so that no seam shows where the sides down take over.
  const reach = Math.min(Math.max(radius, cell.heavy / 2), frame.height / 2 || cell.height / 2);
  const from = top ? Math.ceil(frame.y + reach) : outer.y;
  const to = bottom ? Math.max(from, Math.floor(Rect.bottom(frame) - reach)) : Rect.bottom(outer);
  return { top, right, bottom, left, outer, frame, radius, radii, from, to };
}

/** Strokes what `trace` adds, once for each rail. It is told how far inside the middle of the line the rail lies. */
function strokeSide({ context, metrics }: Surface, style: BorderStyle, trace: (inset: number) => void): void {
  const { line, heavy, dash, width } = metrics;
  context.beginPath();
  for (const inset of style === "double" ? [-line, line] : [0]) trace(inset);
  setLineWidth(context, style === "heavy" ? heavy : line);
  context.setLineDash(style === "ascii" ? [dash, width - dash] : []);
  context.stroke();
}

/** A side runs to the rectangle's edge where it meets no other. */
export function drawBorder(surface: Surface, op: BorderOp): void {
  const { context, metrics, palette } = surface;
  const { top, right, bottom, left, outer, frame, radii, from, to } = borderShape(op, metrics);
  context.strokeStyle = cssColor(op.color, palette, "foreground");

  const across = (style: BorderStyle, middle: number, inwards: number, end: number): void =>
    strokeSide(surface, style, (inset) => {
      const y = middle + inset * inwards;
      const [x0, x1] = [frame.x + inset, Rect.right(frame) - inset];
      const corner = (radius: number, x: number, nextX: number, nextY: number): void =>
        radius > Math.max(0, inset) ? context.arcTo(x, y, nextX, nextY, radius - inset) : context.lineTo(x, y);
      context.moveTo(left ? x0 : outer.x, left ? end : y);
      if (left) corner(radii[inwards > 0 ? 0 : 3], x0, x1, y);
      if (right) corner(radii[inwards > 0 ? 1 : 2], x1, x1, end);
      context.lineTo(right ? x1 : Rect.right(outer), right ? end : y);
    });
  const down = (style: BorderStyle, middle: number): void =>
    strokeSide(surface, style, (inset) => {
      context.moveTo(middle + inset, from);
      context.lineTo(middle + inset, to);
    });

  if (top) across(top, frame.y, 1, from);
  if (bottom) across(bottom, Rect.bottom(frame), -1, to);
  if (left) down(left, frame.x);
  if (right) down(right, Rect.right(frame));
}
