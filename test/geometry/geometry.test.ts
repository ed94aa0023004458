import { Insets, Point, Rect, Size } from "triptych-ui";
import { expect, test } from "vitest";

const a = Rect.of(0, 0, 4, 4);
const negative = Rect.of(3, 3, -2, 5);

test("intersections, of which an empty one has no negative size", () => {
  expect(Rect.intersect(a, Rect.of(2, 1, 9, 2))).toEqual(Rect.of(2, 1, 2, 2));
  expect(Rect.intersect(a, Rect.of(9, 9, 1, 1))).toMatchObject({ width: 0, height: 0 });
  expect(Rect.intersects(a, Rect.of(4, 0, 1, 1))).toBe(false);
  expect(Rect.intersects(a, negative)).toBe(false);
});

test("an empty rectangle adds nothing to a union", () => {
  expect(Rect.union(a, Rect.of(5, -1, 1, 1))).toEqual(Rect.of(0, -1, 6, 5));
  expect(Rect.union(negative, a)).toEqual(a);
  expect(Rect.union(a, Rect.of(50, 50, 0, 3))).toEqual(a);
});

test("a rectangle holds its top and left edges only", () => {
  expect([Point.zero, { x: 4, y: 0 }, { x: 3, y: 3 }].map((point) => Rect.contains(a, point))).toEqual([
    true,
    false,
    true,
  ]);
  expect([a, Rect.of(1, 1, 4, 1), negative].map((inner) => Rect.contains(a, inner))).toEqual([true, false, false]);
  expect(Rect.contains(negative, { x: 3, y: 3 })).toBe(false);
});

test("insets", () => {
  expect(Insets.of(1, 2)).toEqual({ top: 1, right: 2, bottom: 1, left: 2 });
  expect(Rect.inset(a, Insets.of(1, 0, 0, 2))).toEqual(Rect.of(2, 1, 2, 3));
  expect(Rect.isEmpty(Rect.inset(a, 3))).toBe(true);
  expect(Rect.outset(a, 1)).toEqual(Rect.of(-1, -1, 6, 6));
  expect(Insets.lerp(Insets.of(0), Insets.add(Insets.of(1), Insets.of(3)), 0.5)).toEqual(Insets.of(2));
});

test("moving, scaling and interpolating", () => {
  expect(Rect.translate(a, 1, -1)).toEqual(Rect.of(1, -1, 4, 4));
  expect(Rect.scale(Rect.of(1, 1, 2, 2), -1, 2)).toEqual(Rect.of(-3, 2, 2, 4));
  expect(Rect.isEmpty(Rect.scale(negative, 2))).toBe(true);
  expect(Rect.lerp(a, Rect.of(2, 2, 0, 0), 0.5)).toEqual(Rect.of(1, 1, 2, 2));
  expect(Point.distance(Point.zero, Point.lerp(Point.zero, { x: 6, y: 8 }, 0.5))).toBe(5);
  expect(Size.lerp(Size.zero, Size.scale({ width: 1, height: 2 }, 4), 0.25)).toEqual({ width: 1, height: 2 });
});

test("rounding in and out", () => {
  const rough = Rect.of(0.5, -1.5, 3, 3);
  expect(Rect.roundIn(rough)).toEqual(Rect.of(1, -1, 2, 2));
  expect(Rect.roundOut(rough)).toEqual(Rect.of(0, -2, 4, 4));
  expect(Rect.isEmpty(Rect.roundOut(Rect.of(0.5, 0.5, 0, 2)))).toBe(true);
});
