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

/** A typeface that may also know font families by name. */
export interface FamilyTypeface extends Typeface {
  /**
   * Lays out left-to-right text in the first of a CSS list of families that can draw it, at a size in pixels. Where this
   * is missing or gives nothing, the text is drawn a cell at a time.
   */
  readonly inFamily?: (context: Context2D, text: Glyph, families: string, size: number) => Lettering | undefined;
}

/** Text with its font's own spacing. */
export interface Lettering {
  /** In pixels. */
  readonly width: number;
  /** Draws it in the context's fill colour from the left end of its baseline, narrowed by a factor. */
  draw(x: number, baseline: number, narrowed: number): void;
}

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

const cssFont = ({ bold, italic }: Glyph, size: number, families: string): string =>
  `${italic ? "italic " : ""}${bold ? "bold " : ""}${size}px ${families}`;

/** Draws with the context's own text engine, in a CSS list of font families. */
export function cssTypeface(families: string): Typeface {
  const inFamily: FamilyTypeface["inFamily"] = (context, text, wanted, size) => {
    // Chromium on Linux takes `sans-serif` for Arial, and passes over it where that is not installed.
    const list = wanted.replace(/sans-serif\s*$/, "sans-serif, system-ui");
    const setFont = (): void => {
      context.direction = "ltr";
      // A context ignores a list that it cannot parse, and then keeps the first of these.
      context.font = cssFont(text, size, families);
      context.font = cssFont(text, size, `${list}, ${families}`);
    };
    setFont();
    const { width } = context.measureText(text.cluster);
    const draw = (x: number, baseline: number, narrowed: number): void => {
      setFont();
      context.fillText(text.cluster, x, baseline, width * narrowed);
    };
    return { width, draw };
  };
  return Object.assign(inCells(families), { inFamily });
}

const inCells =
  (families: string): Typeface =>
  (context, glyph, box, cell) => {
    const { cluster } = glyph;
    const setSize = (size: number): void => {
      context.font = cssFont(glyph, size, families);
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
