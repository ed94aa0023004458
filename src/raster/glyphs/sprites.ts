import { Rect } from "../../geometry/rect.js";
import { TextAttribute } from "../../paint/display-list.js";
import type { CellMetrics } from "../metrics.js";
import { type Context2D, type CreateContext, hexColor } from "../surface.js";
import { drawGeometric } from "./geometry.js";
import type { Typeface } from "./typeface.js";

/** The most pixels of glyphs that are kept: 16 MB. */
const BUDGET = 4 << 20;
/** As in cells, a letter under a heap of accents keeps this many code units. */
const LONGEST = 32;

/** A cluster without the marks that are too many to draw. */
export const shortened = (cluster: string): string =>
  cluster.length > LONGEST ? [...cluster.slice(0, LONGEST)].slice(0, -1).join("") : cluster;

/** Glyphs that have been drawn once, each in one colour, since copying a glyph is far quicker than drawing it. */
export class Sprites {
  /** The room to each side of a glyph's cells, into which an italic leans. */
  readonly margin: number;
  private readonly kept = new Map<string, Context2D["canvas"]>();
  private pixels = 0;

  constructor(
    private readonly cell: CellMetrics,
    private readonly typeface: Typeface,
    private readonly createContext: CreateContext,
  ) {
    this.margin = Math.ceil(cell.width / 3);
  }

  /** The picture of a cluster, or of a word whose letters join. */
  get(cluster: string, columns: number, attributes: number, rgb: number): Context2D["canvas"] {
    const bold = (attributes & TextAttribute.bold) !== 0;
    const italic = (attributes & TextAttribute.italic) !== 0;
    const key = `${rgb * 4 + (bold ? 2 : 0) + (italic ? 1 : 0)} ${cluster}`;
    const kept = this.kept.get(key);
    if (kept) return kept;

    const { cell, margin } = this;
    const box = Rect.of(margin, 0, columns * cell.width, cell.height);
    const context = this.createContext(box.width + margin * 2, box.height);
    context.fillStyle = hexColor(rgb);
    if (!drawGeometric(context, cluster, margin, 0, cell)) this.typeface(context, { cluster, bold, italic }, box, cell);
    if (this.pixels > BUDGET) {
      this.kept.clear();
      this.pixels = 0;
    }
    this.pixels += context.canvas.width * box.height;
    this.kept.set(key, context.canvas);
    return context.canvas;
  }
}
