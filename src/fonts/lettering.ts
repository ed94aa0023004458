import type { CellMetrics, Context2D, Glyph, Typeface } from "../contract/pixels.js";
import { Rect } from "../geometry/rect.js";
import { hasJoiningLetters } from "../raster/glyphs/scripts.js";
import type { Lettering } from "../raster/glyphs/typeface.js";
import { graphemes, textWidth } from "../text/width.js";
import { drawAt, type Synthesis } from "./draw-shape.js";
import type { Shape } from "./font.js";

/** A word with its font's own spacing. */
export const shapedLettering = (context: Context2D, shape: Shape, synthesis: Synthesis, size: number): Lettering => ({
  width: shape.advance * size,
  draw: (x, y, narrowed) => drawAt(context, shape, { ...synthesis, size }, { x, y }, narrowed),
});

/** A word that a typeface draws in cells of some size. */
export function cellLettering(context: Context2D, typeface: Typeface, word: Glyph, cell: CellMetrics): Lettering {
  const pieces = hasJoiningLetters(word.cluster) ? [word.cluster] : [...graphemes(word.cluster)];
  return joinLettering(
    pieces.map((cluster) => {
      const width = textWidth(cluster) * cell.width;
      const draw: Lettering["draw"] = (x, baseline, narrowed) => {
        const box = Rect.of(x, baseline - cell.baseline, width * narrowed, cell.height);
        if (width > 0) typeface(context, { ...word, cluster }, box, cell);
      };
      return { width, draw };
    }),
  );
}

/** Some pieces, one after another from the left. */
export const joinLettering = (pieces: readonly Lettering[]): Lettering => ({
  width: pieces.reduce((sum, { width }) => sum + width, 0),
  draw(left, baseline, narrowed) {
    let x = left;
    for (const piece of pieces) {
      piece.draw(x, baseline, narrowed);
      x += piece.width * narrowed;
    }
  },
});
