import { type Color, clamp, type Painter } from "../core.js";

/** Each is lighter than the last, so the order survives colour blindness and a grey screen. */
export const DEFAULT_RAMP: readonly Color[] = ["#2a1f5e", "#2f5c9e", "#1f9a9a", "#6fce6a", "#f7e85a"];

/** The colour that is `share` of the way along some evenly spaced ones. */
export function rampColor(painter: Painter, colors: readonly Color[], share: number): Color {
  const position = clamp(share, 0, 1) * (colors.length - 1);
  const [from = "transparent", to = from] = colors.slice(Math.floor(position));
  return painter.mix(from, to, position % 1);
}
