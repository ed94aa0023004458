import type { Color, Painter, Point } from "../../core.js";
import { add, turning, type Vector } from "./vector.js";

/** What any solid can be given. */
export interface SolidOptions {
  /** Where its middle is. */
  at?: Vector;
  /** Degrees about x, then y, then z. */
  rotate?: Vector;
  /** Defaults to the next of the theme's series colours. */
  color?: Color;
  /** Draws its edges only. Defaults to the scene's setting. */
  wireframe?: boolean;
  /** How many faces run round a curve, or along a side of a surface: 3 to 128. */
  segments?: number;
}

/** A body for a `Scene3D`. It never changes. */
export interface Solid {
  readonly vertices: readonly Vector[];
  /** Indexes of vertices, anticlockwise as seen from outside. */
  readonly faces: readonly (readonly number[])[];
  readonly color?: Color;
  readonly wireframe?: boolean;
  /** Both sides of its faces show. */
  readonly open?: boolean;
  /** @internal For each vertex, how high it is from 0 to 1. Without a `color`, this chooses one. */
  readonly levels?: readonly number[];
  /** @internal What it shows besides its faces, such as labels. `project` gives nothing for a place behind the eye. */
  readonly parts?: (painter: Painter, project: (place: Vector) => Projected | undefined) => Part[];
}

/** Where a place in space is seen, in cells. */
export interface Projected extends Point {
  /** Its distance from the eye. */
  readonly depth: number;
  /** The columns that a unit takes there. */
  readonly scale: number;
}

/** A face, or anything else that is drawn in its turn from the farthest to the nearest. */
export interface Part {
  readonly depth: number;
  draw(): void;
}

type Mesh = Pick<Solid, "vertices" | "faces">;
type Range = readonly [from: number, to: number];

const MAX_SEGMENTS = 128;
const TURN = Math.PI * 2;

export function segmentsOf({ segments }: SolidOptions, usual: number): number {
  if (segments === undefined || (Number.isInteger(segments) && segments >= 3 && segments <= MAX_SEGMENTS))
    return segments ?? usual;
  throw new RangeError(`A solid has from 3 to ${MAX_SEGMENTS} segments, not ${segments}.`);
}

/** A solid may be written out by hand. */
export function checkedSolid(solid: Solid, index: number): Solid {
  const name = `Solid ${index} of <Scene3D>`;
  if (!Array.isArray(solid?.vertices) || !Array.isArray(solid.faces)) {
    throw new TypeError(`${name} needs vertices and faces. Make one with Solid.box or the like.`);
  }
  const bad = solid.faces.find((face) => !(face.length > 0 && face.every((at: number) => solid.vertices[at])));
  if (bad) throw new RangeError(`${name} has ${solid.vertices.length} vertices, and cannot have the face [${bad}].`);
  return solid;
}

export function place(
  { vertices, faces }: Mesh,
  { at = [0, 0, 0], rotate = [0, 0, 0], color, wireframe }: SolidOptions,
): Solid {
  const turn = turning(rotate);
  return { vertices: vertices.map((vertex) => add(turn(vertex), at)), faces, color, wireframe };
}

/** Quadrilaterals between rows of vertices. With `wraps`, the last of each row joins the first. */
function sheet(rows: readonly (readonly Vector[])[], wraps: boolean): Mesh {
  const width = rows[0]?.length ?? 0;
  const faces = rows.slice(1).flatMap((_, row) =>
    Array.from({ length: wraps ? width : width - 1 }, (_, column) => {
      const [here, next] = [row * width + column, row * width + ((column + 1) % width)];
      return [here, next, next + width, here + width];
    }),
  );
  return { vertices: rows.flat(), faces };
}

/** Spins a profile, from the bottom up, about the y axis. `capped` closes each end that is off the axis. */
export function lathe(
  profile: readonly (readonly [radius: number, y: number])[],
  segments: number,
  capped = false,
): Mesh {
  const ring = Array.from({ length: segments }, (_, index) => index);
  const angle = (index: number): number => (index * TURN) / segments;
  const { vertices, faces } = sheet(
    profile.map(([radius, y]) =>
      ring.map((index): Vector => [radius * Math.sin(angle(index)), y, radius * Math.cos(angle(index))]),
    ),
    true,
  );
  const top = profile.at(-1)?.[0] ? [ring.map((index) => vertices.length - segments + index)] : [];
  return { vertices, faces: capped ? [...faces, ring.toReversed(), ...top] : faces };
}

const steps = (count: number): number[] => Array.from({ length: count + 1 }, (_, step) => step / count);

/** Makes solids. Each is centred on the origin, and stands along y, unless it is placed or turned. */
export const Solid = {
  box(width: number, height: number, depth: number, options: SolidOptions = {}): Solid {
    const { vertices, faces } = lathe(
      [
        [1, -0.5],
        [1, 0.5],
      ],
      4,
      true,
    );
    return place(
      { faces, vertices: vertices.map(([x, y, z]) => [((x + z) * width) / 2, y * height, ((z - x) * depth) / 2]) },
      options,
    );
  },

  sphere(radius: number, options: SolidOptions = {}): Solid {
    const segments = segmentsOf(options, 20);
    const profile = steps(Math.ceil(segments / 2)).map(
      (t) => [radius * Math.sin(t * Math.PI), -radius * Math.cos(t * Math.PI)] as const,
    );
    return place(lathe(profile, segments), options);
  },

  cylinder: (radius: number, height: number, options: SolidOptions = {}): Solid =>
    place(
      lathe(
        [
          [radius, -height / 2],
          [radius, height / 2],
        ],
        segmentsOf(options, 20),
        true,
      ),
      options,
    ),

  cone: (radius: number, height: number, options: SolidOptions = {}): Solid =>
    place(
      lathe(
        [
          [radius, -height / 2],
          [0, height / 2],
        ],
        segmentsOf(options, 20),
        true,
      ),
      options,
    ),

  /** `radius` reaches the middle of the tube. */
  torus(radius: number, tubeRadius: number, options: SolidOptions = {}): Solid {
    const segments = segmentsOf(options, 24);
    const around = steps(Math.max(3, Math.ceil(segments / 2)));
    return place(
      lathe(
        around.map((t) => [radius + tubeRadius * Math.cos(t * TURN), tubeRadius * Math.sin(t * TURN)]),
        segments,
      ),
      options,
    );
  },

  /** The height of a function over x and z, each from -1 to 1 by default. It has a hole where there is no value. */
  surface(
    height: (x: number, z: number) => number,
    { x = [-1, 1], z = [-1, 1], ...options }: SolidOptions & { x?: Range; z?: Range } = {},
  ): Solid {
    const along = ([from, to]: Range): number[] => steps(segmentsOf(options, 24)).map((t) => from + (to - from) * t);
    const mesh = sheet(
      along(z).map((depth) => along(x).map((across): Vector => [across, height(across, depth), depth])),
      false,
    );
    const heights = mesh.vertices.map((vertex) => vertex[1]);
    const known = heights.filter(Number.isFinite);
    const [low, high] = [Math.min(...known), Math.max(...known)];
    const faces = mesh.faces.filter((face) => face.every((index) => Number.isFinite(heights[index])));
    return {
      ...place({ ...mesh, faces }, options),
      open: true,
      levels: heights.map((y) => (y - low) / (high - low) || 0),
    };
  },
};
