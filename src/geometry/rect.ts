import { Insets } from "./insets.js";
import { lerp } from "./lerp.js";
import { Point } from "./point.js";
import { Size } from "./size.js";

/** An area. It holds its top and left edges, and not its right and bottom ones. */
export interface Rect extends Point, Size {}

const fromEdges = (left: number, top: number, right: number, bottom: number): Rect => ({
  x: left,
  y: top,
  width: Math.max(0, right - left),
  height: Math.max(0, bottom - top),
});

const sides = (by: Insets | number): Insets => (typeof by === "number" ? Insets.of(by) : by);

/** Operations on rectangles. One with a zero or negative size is empty: it holds nothing and adds nothing to a union. */
export const Rect = {
  of: (x: number, y: number, width: number, height: number): Rect => ({ x, y, width, height }),
  /** Edges that have crossed give an empty rectangle. */
  fromEdges,
  /** The rectangle between two opposite corners, given in any order. */
  between: (a: Point, b: Point): Rect =>
    fromEdges(Math.min(a.x, b.x), Math.min(a.y, b.y), Math.max(a.x, b.x), Math.max(a.y, b.y)),
  right: (rect: Rect): number => rect.x + rect.width,
  bottom: (rect: Rect): number => rect.y + rect.height,
  center: (rect: Rect): Point => ({ x: rect.x + rect.width / 2, y: rect.y + rect.height / 2 }),
  isEmpty: (rect: Rect): boolean => Size.isEmpty(rect),
  equals: (a: Rect, b: Rect): boolean => Point.equals(a, b) && Size.equals(a, b),

  /** Whether a point, or the whole of a rectangle that is not empty, lies inside. */
  contains(rect: Rect, inner: Point | Rect): boolean {
    if (inner.x < rect.x || inner.y < rect.y) return false;
    if (!("width" in inner)) return inner.x < Rect.right(rect) && inner.y < Rect.bottom(rect);
    return !Rect.isEmpty(inner) && Rect.right(inner) <= Rect.right(rect) && Rect.bottom(inner) <= Rect.bottom(rect);
  },

  intersects: (a: Rect, b: Rect): boolean => !Rect.isEmpty(Rect.intersect(a, b)),

  intersect: (a: Rect, b: Rect): Rect =>
    fromEdges(
      Math.max(a.x, b.x),
      Math.max(a.y, b.y),
      Math.min(a.x + a.width, b.x + b.width),
      Math.min(a.y + a.height, b.y + b.height),
    ),

  union(a: Rect, b: Rect): Rect {
    if (Rect.isEmpty(a)) return b;
    if (Rect.isEmpty(b)) return a;
    const right = Math.max(Rect.right(a), Rect.right(b));
    return fromEdges(Math.min(a.x, b.x), Math.min(a.y, b.y), right, Math.max(Rect.bottom(a), Rect.bottom(b)));
  },

  inset(rect: Rect, by: Insets | number): Rect {
    const { top, right, bottom, left } = sides(by);
    return fromEdges(rect.x + left, rect.y + top, Rect.right(rect) - right, Rect.bottom(rect) - bottom);
  },

  outset: (rect: Rect, by: Insets | number): Rect => Rect.inset(rect, Insets.scale(sides(by), -1)),
  translate: (rect: Rect, dx: number, dy: number): Rect => Rect.of(rect.x + dx, rect.y + dy, rect.width, rect.height),

  /** Scales about the origin. A negative factor mirrors. */
  scale(rect: Rect, sx: number, sy: number = sx): Rect {
    const corner = { x: rect.x + Math.max(0, rect.width), y: rect.y + Math.max(0, rect.height) };
    return Rect.between(Point.scale(rect, sx, sy), Point.scale(corner, sx, sy));
  },

  lerp: (a: Rect, b: Rect, t: number): Rect =>
    Rect.of(lerp(a.x, b.x, t), lerp(a.y, b.y, t), lerp(a.width, b.width, t), lerp(a.height, b.height, t)),

  /** The largest rectangle of whole cells inside. */
  roundIn: (rect: Rect): Rect =>
    fromEdges(Math.ceil(rect.x), Math.ceil(rect.y), Math.floor(Rect.right(rect)), Math.floor(Rect.bottom(rect))),

  /** The smallest rectangle of whole cells around. An empty one stays empty. */
  roundOut(rect: Rect): Rect {
    const x = Math.floor(rect.x);
    const y = Math.floor(rect.y);
    if (Rect.isEmpty(rect)) return Rect.of(x, y, 0, 0);
    return fromEdges(x, y, Math.ceil(Rect.right(rect)), Math.ceil(Rect.bottom(rect)));
  },
};
