import { type ComputedStyle, UNSET } from "./computed.js";
import { numberFrom } from "./values.js";

/** The radii of the top left, top right, bottom right and bottom left corners, in cell widths. */
export type Radii = readonly [number, number, number, number];

export const CORNERS = ["radiusTopLeft", "radiusTopRight", "radiusBottomRight", "radiusBottomLeft"] as const;

/** As in CSS, a corner that is left out takes the value of the one opposite. */
export function parseRadius(value: unknown): number | Radii {
  const parts = (typeof value === "string" ? value.trim().split(/\s+/) : [value]).map(numberFrom(0));
  if (parts.length > 4) throw new Error("expected at most 4 values.");
  const [first = 0, second = first, third = first, fourth = second] = parts;
  return parts.length === 1 ? first : [first, second, third, fourth];
}

export const mapRadii = (radii: number | Radii, change: (radius: number, corner: number) => number): Radii =>
  (typeof radii === "number" ? [radii, radii, radii, radii] : radii).map(change) as unknown as Radii;

/** The radius of each corner: its own, or else its part of `radius`. It is a number where no corner has its own. */
export function radiiOf(style: ComputedStyle): number | Radii {
  const { radiusTopLeft, radiusTopRight, radiusBottomRight, radiusBottomLeft } = style;
  if (Math.max(radiusTopLeft, radiusTopRight, radiusBottomRight, radiusBottomLeft) === UNSET) return style.radius;
  return mapRadii(style.radius, (shared, corner) => {
    const own = style[CORNERS[corner] as (typeof CORNERS)[number]];
    return own === UNSET ? shared : own;
  });
}
