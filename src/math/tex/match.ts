// Morphs one formula into another, so that each character travels to its like.

import { Point, Rect } from "../../core.js";
import { boundsOf, type Figure, type Group } from "../../graphics/shapes/model.js";
import { morph, partsOf } from "../../graphics/shapes/morph.js";

type Pair = readonly [from: Figure | undefined, to: Figure | undefined];

function placeOf(glyph: Figure): Point {
  return glyph.kind === "label" ? { x: -glyph.anchor.x, y: -glyph.anchor.y } : Rect.center(boundsOf(glyph));
}

/** For each of the fewer glyphs, the nearest of the many that keeps their order. */
function partnersOf(few: readonly Figure[], many: readonly Figure[]): Figure[] {
  const places = many.map(placeOf);
  let next = 0;
  return few.map((glyph, index) => {
    const place = placeOf(glyph);
    const distances = places
      .slice(next, many.length - few.length + index + 1)
      .map((other) => Point.distance(place, other));
    next += Math.max(0, distances.indexOf(Math.min(...distances))) + 1;
    return many[next - 1] as Figure;
  });
}

function pairsOf(from: Group, to: Group): Pair[] {
  const kinds = new Map<string | undefined, [Figure[], Figure[]]>();
  for (const [side, group] of [from, to].entries()) {
    for (const glyph of partsOf(group)) {
      const sides = kinds.get(glyph.options.glyph) ?? [[], []];
      kinds.set(glyph.options.glyph, sides);
      // What a morph that was cut short had all but faded out is dropped, so that glyphs do not pile up.
      if (side === 1 || (glyph.options.opacity ?? 1) > 0.02) sides[side]?.push(glyph);
    }
  }
  return [...kinds.values()].flatMap(([before, after]) => {
    const grows = before.length <= after.length;
    const [few, many] = grows ? [before, after] : [after, before];
    const partners = partnersOf(few, many);
    return many.map((glyph): Pair => {
      const partner = few[partners.indexOf(glyph)];
      return grows ? [partner, glyph] : [glyph, partner];
    });
  });
}

/** A character cannot be faint in every terminal, so it is there for the nearer half of the morph. */
function faded(glyph: Figure, visible: number): Figure {
  const share = glyph.kind === "label" ? Number(visible > 0.5) : Math.max(0, Math.min(1, visible * 2 - 1));
  return { ...glyph, options: { ...glyph.options, opacity: (glyph.options.opacity ?? 1) * share } };
}

function between(from: Figure, to: Figure, share: number): Figure {
  if (from.kind !== "outline" || to.kind !== "outline") return morph(from, to, share);
  const isAlike =
    from.contours.length === to.contours.length &&
    from.contours.every(({ length }, index) => length === to.contours[index]?.length);
  if (!isAlike) return morph(from, to, share);
  // The same glyph has the same points, so they need no resampling, which would round its corners.
  const contours = from.contours.map((points, index) =>
    points.map((value, at) => value + ((to.contours[index]?.[at] as number) - value) * share),
  );
  return { ...to, contours, fading: { from: { options: from.options }, share } };
}

/** Matching glyphs travel. The others fade out in the first half, and in during the second. */
export function morphGlyphs(from: Group, to: Group, share: number): Figure[] {
  return pairsOf(from, to).map(([start, end]) => {
    if (start && end) return between(start, end, share);
    return start ? faded(start, 1 - share) : faded(end as Figure, share);
  });
}
