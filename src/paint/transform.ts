import { IDENTITY, invert, type Matrix, mapBounds, multiply } from "../geometry/matrix.js";
import type { Point } from "../geometry/point.js";
import { Rect } from "../geometry/rect.js";
import { mapRadii } from "../style/radius.js";
import { isTransformed } from "../style/transform.js";
import { cellsOf } from "../style/values.js";
import { insideBorder } from "../view/tree/geometry.js";
import type { ViewNode } from "../view/tree/node.js";
import type { Mask, Op } from "./display-list.js";
import { extentOf } from "./op-geometry.js";
import { cornersOf } from "./paint-box.js";

/*
 * A transformed view is painted where layout put it, and each of its ops is then given a `Transform`. The same ops
 * therefore serve cells, which ignore that, and the rich look.
 */

/** A view that is scaled down shows its content up to this many columns, and half as many rows, beyond its clip. */
const REACH = 1024;

/** The map of a view's own `scale` and `rotate`, with its corner at a point. A row is two cell widths. */
export function matrixOf({ style, box }: ViewNode, x: number, y: number): Matrix {
  const { scaleX, scaleY } = style;
  const radians = ((style.rotate % 360) * Math.PI) / 180;
  // Rounding makes quarter turns exact, so that their edges stay on whole pixels.
  const [cos = 1, sin = 0] = [Math.cos(radians), Math.sin(radians)].map((value) => Math.round(value * 1e12) / 1e12);
  const originX = x + (cellsOf(style.transformOriginX, box.width) as number);
  const originY = y + (cellsOf(style.transformOriginY, box.height) as number);
  const aboutOrigin: Matrix = [cos * scaleX, (sin * scaleX) / 2, -sin * scaleY * 2, cos * scaleY, originX, originY];
  return multiply(aboutOrigin, [1, 0, 0, 1, -originX, -originY]);
}

/** The map from a view's layout to the screen, if it or any view that lays it out is transformed. */
export function screenMatrix(node: ViewNode): Matrix | undefined {
  let matrix: Matrix | undefined;
  for (let view: ViewNode | undefined = node.enclosingBox(); view; view = view.box.host) {
    if (!isTransformed(view.style)) continue;
    const { x, y } = view.bounds;
    matrix = multiply(matrixOf(view, x, y), matrix ?? IDENTITY);
  }
  return matrix;
}

/** Whether the rich look draws an op away from its cells, and does not merely mask it. */
export const isMoved = ({ transform }: Op): boolean =>
  transform?.matrix.some((value, index) => value !== IDENTITY[index]) === true;

/** The cells of a transformed view that show inside a clip in either look. */
export function clipBeforeTransform(matrix: Matrix, clip: Rect): Rect {
  const inverse = invert(matrix);
  if (!inverse) return clip;
  const reach = Rect.of(clip.x - REACH, clip.y - REACH / 2, clip.width + REACH * 2, clip.height + REACH);
  return Rect.union(clip, Rect.intersect(Rect.outset(mapBounds(inverse, clip), 1), reach));
}

/** Transforms the ops from `first` on, inside the clip of the view around them. Those that neither look shows are dropped. */
export function transformOps(ops: Op[], first: number, matrix: Matrix, outer: Rect): void {
  const isFlat = !invert(matrix);
  for (const op of ops.splice(first)) {
    const inner = op.transform;
    const own = inner?.area ?? extentOf(op, op.clip);
    // A glyph may lean out of its cell.
    const drawn = op.kind === "text" ? Rect.of(own.x - 0.5, own.y, own.width + 1, own.height) : own;
    const area = isFlat || Rect.isEmpty(own) ? Rect.of(0, 0, 0, 0) : Rect.intersect(mapBounds(matrix, drawn), outer);
    const clip = Rect.intersect(op.clip, outer);
    if (Rect.isEmpty(area) && Rect.isEmpty(extentOf(op, clip))) continue;
    // The inner area is no longer a rectangle of the screen, so it goes on clipping as a mask.
    const masks = (inner ? [...inner.masks, { rect: inner.area, matrix: IDENTITY }] : []).map((mask) => ({
      ...mask,
      matrix: multiply(matrix, mask.matrix),
    }));
    const transform = {
      matrix: multiply(matrix, inner?.matrix ?? IDENTITY),
      clip: inner?.clip ?? op.clip,
      masks,
      area,
    };
    ops.push({ ...op, clip, transform });
  }
}

/** The shape to which `clipCorners` cuts a view's content. Inside a border it is concentric with the line. */
export function cornerMask({ style, box }: ViewNode, x: number, y: number): Mask {
  const outer = Rect.of(x, y, box.width, box.height);
  const rect = insideBorder(outer, style);
  const inset = Rect.equals(rect, outer) ? 0 : 0.5;
  const most = Math.min(rect.width / 2, rect.height);
  const radii = mapRadii(cornersOf(style, outer), (radius) => Math.min(most, Math.max(0, radius - inset)));
  return { rect, radii, matrix: IDENTITY };
}

/** Whether a point, in a mask's own coordinates, is inside it or on its edge. */
export function isInsideMask({ rect, radii }: Mask, { x, y }: Point): boolean {
  const center = Rect.center(rect);
  const radius = radii?.[y < center.y ? Number(x >= center.x) : 2 + Number(x < center.x)] ?? 0;
  const across = Math.abs(x - center.x) - rect.width / 2 + radius;
  const down = 2 * Math.abs(y - center.y) - rect.height + radius;
  return Math.hypot(Math.max(0, across), Math.max(0, down)) <= radius;
}

/** Gives a mask to those of the ops from `first` on that reach outside it. */
export function maskOps(ops: Op[], first: number, mask: Mask): void {
  for (let index = first; index < ops.length; index++) {
    const op = ops[index] as Op;
    const area = op.transform?.area ?? extentOf(op, op.clip);
    const isWithin = (x: number): boolean => [area.y, Rect.bottom(area)].every((y) => isInsideMask(mask, { x, y }));
    if (Rect.isEmpty(area) || [area.x, Rect.right(area)].every(isWithin)) continue;
    const { matrix = IDENTITY, clip = op.clip, masks = [] } = op.transform ?? {};
    ops[index] = { ...op, transform: { matrix, clip, masks: [...masks, mask], area } };
  }
}
