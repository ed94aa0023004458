import { clamp } from "../geometry/clamp.js";
import { alphaOf, type PackedColor, type Palette, packRgb, rgbOf } from "./color.js";

/** Which of the terminal's own colours "default" means. */
export type Ground = "foreground" | "background";

/**
 * The colour a share of the way from one to another. Each counts by its alpha, as in CSS, so that a fade to transparent
 * does not pass through grey. The ends are returned as they are, and so stay palette entries.
 */
export function mixColors(
  from: PackedColor,
  to: PackedColor,
  share: number,
  palette: Palette,
  ground: Ground,
): PackedColor {
  if (share <= 0 || from === to) return from;
  if (share >= 1) return to;
  const start = rgbOf(from, palette, ground);
  const end = rgbOf(to, palette, ground);
  const startWeight = alphaOf(from) * (1 - share);
  const endWeight = alphaOf(to) * share;
  const alpha = startWeight + endWeight;
  const channel = (shift: number): number =>
    Math.round((((start >> shift) & 255) * startWeight + ((end >> shift) & 255) * endWeight) / alpha);
  return packRgb(channel(16), channel(8), channel(0), clamp(alpha, 0, 1));
}
