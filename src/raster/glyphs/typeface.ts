import type { Rect } from "../../geometry/rect.js";
import type { CellMetrics } from "../metrics.js";
import type { Context2D } from "../surface.js";

/** One cluster to draw. */
export interface Glyph {
  readonly cluster: string;
  readonly bold: boolean;
  readonly italic: boolean;
}

/** Draws a glyph in the context's fill colour. `box` is the pixels of its cells. */
export type Typeface = (context: Context2D, glyph: Glyph, box: Rect, cell: CellMetrics) => void;

/** How much wider than its cells a glyph may be before it is made smaller. */
export const OVERHANG = 1.15;

/** Draws with the context's own text engine, in a CSS list of font families. */
export const cssTypeface =
  (families: string): Typeface =>
  (context, { cluster, bold, italic }, box, cell) => {
    const setSize = (size: number): void => {
      context.font = `${italic ? "italic " : ""}${bold ? "bold " : ""}${size}px ${families}`;
    };
    setSize(cell.fontSize);
    let { width } = context.measureText(cluster);
    if (width > box.width * OVERHANG) {
      setSize((cell.fontSize * box.width) / width);
      width = box.width;
    }
    context.fillText(cluster, box.x + Math.round((box.width - width) / 2), box.y + cell.baseline);
  };
