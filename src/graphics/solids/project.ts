import type { Color, Painter } from "../../core.js";
import { colorOf } from "../charts/series.js";
import { CELL_ASPECT } from "../curves.js";
import { DEFAULT_RAMP, rampColor } from "../ramp.js";
import type { Part, Projected, Solid } from "./solid.js";
import { add, dot, lengthOf, normalOf, scale, turning, type Vector } from "./vector.js";

/** Where a scene is seen from. It always looks at the origin. */
export interface Camera {
  /** Degrees round to the right. */
  readonly yaw: number;
  /** Degrees above the horizon, from -90 to 90. */
  readonly pitch: number;
  /** At 1, the scene's radius just fits. */
  readonly zoom: number;
}

/** In radii of the scene. */
const EYE: Vector = [0, 0, 4];
/** The light comes from the upper left, behind the viewer. */
const LIGHT: Vector = [-0.4, 0.68, 0.615];
/** Shades are kept to a few, so that a terminal is sent fewer colours. */
const SHADES = 32;
/** A solid with more faces than this would be a tangle in braille if its far side showed. */
const SEE_THROUGH = 12;

/** How far the farthest vertex is from the origin. */
export const radiusOf = (solids: readonly Solid[]): number =>
  solids
    .flatMap(({ vertices }) => vertices.map(lengthOf))
    .reduce((most, length) => (Number.isFinite(length) ? Math.max(most, length) : most), 0);

/** Draws faces from the farthest to the nearest. */
export function drawSolids(
  painter: Painter,
  solids: readonly Solid[],
  camera: Camera,
  radius: number,
  wireframe: boolean,
): void {
  const { width, height } = painter.size;
  const [spin, tilt] = [turning([0, -camera.yaw, 0]), turning([camera.pitch, 0, 0])];
  const focal = (Math.min(width, height * CELL_ASPECT) / 2) * camera.zoom * Math.sqrt(EYE[2] ** 2 - 1);
  const project = ([x, y, z]: Vector): number[] => [
    width / 2 + (x * focal) / (EYE[2] - z),
    height / 2 - (y * focal) / (EYE[2] - z) / CELL_ASPECT,
  ];

  const faces = solids.flatMap((solid, order) => {
    const seen = solid.vertices.map((vertex) => tilt(spin(scale(vertex, 1 / radius))));
    const flat = seen.map(project);
    const wired = solid.wireframe ?? wireframe;
    return solid.faces.flatMap((indexes): Part[] => {
      const corners = indexes.map((index) => seen[index] as Vector);
      if (!corners.every(([, , z]) => z < EYE[2] - 0.05)) return [];
      const middle = scale(corners.reduce(add), 1 / corners.length);
      const toEye = add(EYE, scale(middle, -1));
      const normal = normalOf(corners);
      const front = dot(normal, toEye) > 0;
      const shows = front || solid.open;
      if (!shows && !wired) return [];

      const level =
        solid.levels && indexes.reduce((sum, index) => sum + (solid.levels?.[index] as number), 0) / indexes.length;
      const base: Color =
        solid.color === undefined && level !== undefined
          ? rampColor(painter, DEFAULT_RAMP, 0.2 + (Math.round(level * SHADES) / SHADES) * 0.8)
          : colorOf(solid, order);
      const outline = [[...indexes, indexes[0] as number].flatMap((index) => flat[index] as number[])];
      const draw = (): void => {
        if (wired && shows) painter.path(outline, { stroke: base, strokeWidth: 0.14 });
        else if (wired) {
          const only = solid.faces.length > SEE_THROUGH ? "pixels" : undefined;
          painter.path(outline, { stroke: base, strokeWidth: 0.1, opacity: only ? 0.15 : 0.4, only });
        } else {
          const light = Math.round(((dot(normal, LIGHT) * (front ? 1 : -1) + 1) / 2) ** 1.6 * SHADES) / SHADES;
          const fill = painter.mix("#0b0d18", base, 0.22 + 0.78 * light);
          painter.path(outline, { fill });
          // Smoothed edges let the background through where two faces meet, unless they overlap a little.
          painter.path(outline, { stroke: fill, strokeWidth: 0.1, only: "pixels" });
        }
      };
      return [{ depth: lengthOf(toEye), draw }];
    });
  });
  const projected = (place: Vector): Projected | undefined => {
    const seen = tilt(spin(scale(place, 1 / radius)));
    const [x = 0, y = 0] = project(seen);
    if (!(seen[2] < EYE[2] - 0.05)) return undefined;
    return { x, y, depth: lengthOf(add(EYE, scale(seen, -1))), scale: focal / (EYE[2] - seen[2]) / radius };
  };
  const parts = solids.flatMap((solid) => solid.parts?.(painter, projected) ?? []);
  for (const part of [...faces, ...parts].sort((a, b) => b.depth - a.depth)) part.draw();
}
