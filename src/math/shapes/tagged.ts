import type { Rect } from "../../core.js";
import { boundsOf, type Figure, type ShapeOptions } from "../../graphics/shapes/model.js";
import { listOf, type Shape, type Shapes } from "../../graphics/shapes/shape.js";

const namesIn = (tags: ShapeOptions["tags"] = []): string[] =>
  [tags].flat().flatMap((names) => names.match(/\S+/g) ?? []);

/** Whether a shape has every one of some tags. Those of the groups around it count as its own. */
function matcher(tags: string): (has: readonly string[]) => boolean {
  const wanted = typeof tags === "string" ? namesIn(tags) : [];
  if (wanted.length === 0) throw new TypeError(`A tag is a name, not ${JSON.stringify(tags)}.`);
  return (has) => wanted.every((name) => has.includes(name));
}

/** Gives each outermost shape with some tags to `change`, and puts what that returns in its place. */
function mapTagged(shapes: Shapes, tags: string, change: (shape: Figure) => Figure[]): Figure[] {
  const matches = matcher(tags);
  const visit = (shape: Figure, outer: readonly string[]): Figure[] => {
    const has = [...outer, ...namesIn(shape.options.tags)];
    if (matches(has)) return change(shape);
    return [shape.kind === "group" ? { ...shape, shapes: shape.shapes.flatMap((inner) => visit(inner, has)) } : shape];
  };
  return listOf(shapes).flatMap((shape) => visit(shape, []));
}

function find(shapes: Shapes, tags: string): Figure[] {
  const found: Figure[] = [];
  mapTagged(shapes, tags, (shape) => {
    found.push(shape);
    return [];
  });
  return found;
}

/** Paint goes down to every shape of a group, since their own would otherwise win. The rest is the group's alone. */
function restyled(shape: Figure, options: ShapeOptions): Figure {
  const own = { ...shape, options: { ...shape.options, ...options } };
  if (own.kind !== "group") return own;
  const paint = Object.entries(options).filter(([name]) => /^(fill|stroke|strokeWidth|dash)$/.test(name));
  return { ...own, shapes: own.shapes.map((inner) => restyled(inner, Object.fromEntries(paint))) };
}

/** One shape stays one, so that a formula is still a formula to a morph. */
const joined = (shapes: Figure[]): Shape =>
  shapes.length === 1 ? (shapes[0] as Figure) : ({ kind: "group", shapes, options: {} } as Figure);

/** Finds, measures and changes shapes by their `tags`. Several names, with spaces between them, must all be there. */
export const Tagged = {
  /** In the order that they are drawn. A group that is found stands for all that is inside it. */
  find: (shapes: Shapes, tags: string): Shape[] => find(shapes, tags),

  /** The box around all that is found, if anything is. */
  bounds(shapes: Shapes, tags: string): Rect | undefined {
    const found = find(shapes, tags);
    return found.length > 0 ? boundsOf({ kind: "group", shapes: found, options: {} }) : undefined;
  },

  /** All the shapes as one, with new options for those that are found. An option that is undefined changes nothing. */
  restyle(shapes: Shapes, tags: string, options: ShapeOptions): Shape {
    const given = Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
    return joined(mapTagged(shapes, tags, (shape) => [restyled(shape, given)]));
  },

  /** All the shapes as one, with what `change` gives in place of each that is found. False removes it. */
  replace: (shapes: Shapes, tags: string, change: (shape: Shape) => Shapes): Shape =>
    joined(mapTagged(shapes, tags, (shape) => listOf(change(shape)))),
};
