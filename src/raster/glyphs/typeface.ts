import type { Rect } from "../../geometry/rect.js";
import type { CellMetrics } from "../metrics.js";
import type { Context2D } from "../surface.js";
import { fitToCells } from "./fit.js";
import { type Script, scriptOf } from "./scripts.js";

/** What is drawn as one piece. */
export interface Glyph {
  /** One cluster or, in a script whose letters join, a whole word in logical order. */
  readonly cluster: string;
  readonly bold: boolean;
  readonly italic: boolean;
}

/** Draws a glyph in the context's fill colour. `box` is the pixels of its cells. */
export type Typeface = (context: Context2D, glyph: Glyph, box: Rect, cell: CellMetrics) => void;

/** How much wider than its cells a glyph may be before it is made smaller. */
export const OVERHANG = 1.15;

/** Draws text of a complex script in the context's font. Its parts above and below the baseline are scaled apart. */
function fillFitted(context: Context2D, text: string, script: Script, box: Rect, cell: CellMetrics): void {
  const {
    width: advance,
    actualBoundingBoxAscent: ascent,
    actualBoundingBoxDescent: descent,
  } = context.measureText(text);
  const { left, baseline, across, above, below } = fitToCells({ advance, ascent, descent }, script, box, cell);
  for (const [top, scale] of [
    [baseline - box.height, above],
    [baseline, below],
  ] as const) {
    context.save();
    context.beginPath();
    context.rect(box.x - cell.width, top, box.width + cell.width * 2, box.height);
    context.clip();
    context.transform(across, 0, 0, scale, left, baseline);
    context.fillText(text, 0, 0);
    context.restore();
  }
}

/** Draws with the context's own text engine, in a CSS list of font families. */
export const cssTypeface =
  (families: string): Typeface =>
  (context, { cluster, bold, italic }, box, cell) => {
    const setSize = (size: number): void => {
      context.font = `${italic ? "italic " : ""}${bold ? "bold " : ""}${size}px ${families}`;
    };
    // A canvas can inherit a page's right-to-left direction, which would align glyphs to the right and mirror brackets.
    context.direction = "ltr";
    const script = scriptOf(cluster);
    setSize(cell.fontSize * (script?.size ?? 1));
    if (script) return fillFitted(context, cluster, script, box, cell);
    let { width } = context.measureText(cluster);
    if (width > box.width * OVERHANG) {
      setSize((cell.fontSize * box.width) / width);
      width = box.width;
    }
    context.fillText(cluster, box.x + Math.round((box.width - width) / 2), box.y + cell.baseline);
  };
