import {
  alphaOf,
  type BorderOp,
  type BorderStyle,
  type FillOp,
  rgbOf,
  type ShadowOp,
} from "../../../contract/common.js";
import { borderShape, fillShape, gradientLine, pixelRect, shadowShape } from "../../../contract/pixels.js";
import { Rect } from "../../../core.js";
import { quadColor } from "./batch.js";
import { BORDER, ROUNDED, SHADOW, SOLID } from "./layout.js";
import type { Target } from "./target.js";

export function addFill({ batch, cell, palette }: Target, op: FillOp): void {
  const { gradient, rect, clip } = op;
  const color = quadColor(op.color, palette, "background");
  // The backgrounds of text come this way, up to one for each cell.
  if (!gradient && !op.radius && !op.framed) {
    const left = Math.round(Math.max(rect.x, clip.x) * cell.width);
    const top = Math.round(Math.max(rect.y, clip.y) * cell.height);
    const right = Math.round(Math.min(rect.x + rect.width, clip.x + clip.width) * cell.width);
    const bottom = Math.round(Math.min(rect.y + rect.height, clip.y + clip.height) * cell.height);
    if (right > left && bottom > top) batch.add(left, top, right, bottom, color, SOLID);
    return;
  }
  const { box, radii } = fillShape(op, cell);
  if (!batch.shape(ROUNDED, box, pixelRect(clip, cell), color)) return;
  batch.edges(box);
  batch.entry(...radii);
  batch.entry(gradient?.stops.length ?? 0, gradient?.radial ? 1 : 0);
  if (!gradient) return;
  const whole = pixelRect(rect, cell);
  const { x, y, width, height } = whole;
  const { radial } = gradient;
  if (radial) batch.entry(x + radial.x * width, y + radial.y * height, radial.radiusX * width, radial.radiusY * height);
  else batch.entry(...gradientLine(gradient.angle, whole));
  for (const stop of gradient.stops) {
    const rgb = rgbOf(stop.color, palette, "background");
    const alpha = alphaOf(stop.color);
    const channel = (shift: number): number => (((rgb >> shift) & 255) / 255) * alpha;
    batch.entry(stop.offset);
    batch.entry(channel(16), channel(8), channel(0), alpha);
  }
}

export function addShadow({ batch, cell, palette }: Target, op: ShadowOp): void {
  const { box, radii, blur } = shadowShape(op, cell);
  const color = quadColor(op.color, palette, "background");
  if (Rect.isEmpty(box) || !batch.shape(SHADOW, Rect.outset(box, blur), pixelRect(op.clip, cell), color)) return;
  batch.edges(box);
  batch.entry(...radii);
  batch.entry(blur);
}

/** Each side is a quad that shows the outline of a rounded box, whose other edges are moved out of view. */
export function addBorder({ batch, cell, palette }: Target, op: BorderOp): void {
  const { top, right, bottom, left, outer, frame, radius, radii, from, to } = borderShape(op, cell);
  const color = quadColor(op.color, palette, "foreground");
  const clip = pixelRect(op.clip, cell);
  const away = Rect.outset(outer, radius + cell.height);
  const [x0, x1] = [left ? frame.x : away.x, right ? Rect.right(frame) : Rect.right(away)];

  const side = (style: BorderStyle, quad: Rect, outline: Rect, dashStart: number, axis: 0 | 1): void => {
    if (!batch.shape(BORDER, quad, clip, color)) return;
    batch.edges(outline);
    batch.entry(...radii);
    batch.entry(style === "heavy" ? cell.heavy : cell.line, style === "double" ? cell.line : 0);
    batch.entry(style === "ascii" ? cell.dash : 0, cell.width, dashStart, axis);
  };
  const across = (style: BorderStyle, y0: number, y1: number, outline: Rect, corner: number): void =>
    side(style, Rect.fromEdges(outer.x, y0, Rect.right(outer), y1), outline, left ? x0 - corner : outer.x, 0);
  const down = (style: BorderStyle, x: number, outline: Rect): void =>
    side(style, Rect.of(x, from, cell.width, to - from), outline, from, 1);

  const [y0, y1] = [frame.y, Rect.bottom(frame)];
  // A double line's inner rail lies past the corner's reach.
  const rail = Math.ceil(cell.line * 1.5);
  if (top)
    across(
      top,
      outer.y,
      Math.max(from, Math.floor(y0 + rail)),
      Rect.fromEdges(x0, y0, x1, Rect.bottom(away)),
      from - y0,
    );
  if (bottom)
    across(bottom, Math.min(to, Math.ceil(y1 - rail)), Rect.bottom(outer), Rect.fromEdges(x0, away.y, x1, y1), y1 - to);
  if (left) down(left, outer.x, Rect.fromEdges(x0, away.y, Rect.right(away), Rect.bottom(away)));
  if (right) down(right, Rect.right(outer) - cell.width, Rect.fromEdges(away.x, away.y, x1, Rect.bottom(away)));
}
