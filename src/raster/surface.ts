import type { Rect } from "../geometry/rect.js";
import { alphaOf, type PackedColor, type Palette, rgbOf } from "../style/color.js";
import { mapRadii, type Radii } from "../style/radius.js";
import type { CellMetrics } from "./metrics.js";

/** The standard 2D context: a page's, an `OffscreenCanvas`'s, or that of a canvas package. */
export type Context2D = CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D;

/** Makes a transparent canvas, and gives its context. */
export type CreateContext = (width: number, height: number) => Context2D;

/** What every op of a picture is drawn with. */
export interface Surface {
  readonly context: Context2D;
  readonly metrics: CellMetrics;
  readonly palette: Palette;
  readonly createContext: CreateContext;
}

export const hexColor = (rgb: number): string => `#${rgb.toString(16).padStart(6, "0")}`;

/** A colour as CSS writes it. `role` says which of the palette's own colours `DEFAULT_COLOR` means. */
export function cssColor(color: PackedColor, palette: Palette, role: "foreground" | "background"): string {
  const rgb = rgbOf(color, palette, role);
  const alpha = alphaOf(color);
  return alpha === 1 ? hexColor(rgb) : `rgba(${rgb >> 16},${(rgb >> 8) & 255},${rgb & 255},${alpha})`;
}

/** Skia draws a stroke of just one pixel by a rougher method, with faint corners. The least bit more avoids that. */
export function setLineWidth(context: Context2D, width: number): void {
  context.lineWidth = Math.max(1.001, width);
}

export const fillRect = (context: Context2D, { x, y, width, height }: Rect): void =>
  context.fillRect(x, y, width, height);

/** A radius no larger than a rectangle has room for. */
export const fitRadius = (radius: number, { width, height }: Rect): number =>
  Math.max(0, Math.min(radius, width / 2, height / 2));

/** The radius of each corner of an op, as `inPixels` makes it from cell widths. */
export const cornerRadii = (
  { radius = 0, radii }: { radius?: number; radii?: Radii },
  inPixels: (radius: number) => number,
): Radii => mapRadii(radii ?? radius, inPixels);
