import { Rect } from "../../geometry/rect.js";
import { BACKGROUND, type CellGrid, FOREGROUND, GLYPH, STYLE, UNDERLINE, WORDS } from "../../paint/cells/grid.js";
import { type Op, TextAttribute } from "../../paint/display-list.js";
import { DEFAULT_COLOR, opaque, type PackedColor, type Palette, rgbOf } from "../../style/color.js";

/** Resolves a colour to RGB, so that it keeps its meaning when the text colour and the background are swapped. */
export const fixed = (color: PackedColor, palette: Palette, role: "foreground" | "background"): PackedColor =>
  color >> 24 ? color : opaque(rgbOf(color, palette, role));

/** Fills and then text that draw exactly a grid's cells. None of the text is inverse. */
export function terminalOps(grid: CellGrid): Op[] {
  const clip = Rect.of(0, 0, grid.width, grid.height);
  const fills: Op[] = [];
  const runs: Op[] = [];
  grid.rows.forEach((row, y) => {
    const same = (a: number, b: number): boolean =>
      [FOREGROUND, BACKGROUND, STYLE, UNDERLINE].every((word) => row[a * WORDS + word] === row[b * WORDS + word]);
    const glyph = (x: number): number => row[x * WORDS + GLYPH] as number;
    const last = grid.rowEnd(y);
    for (let x = 0, end = 1; x < last; x = end++) {
      // Clusters that were apart in the app could join up in one string, so only plain characters share a run.
      const plain = (at: number): boolean => glyph(at) >= 0 && (glyph(at) < 0x300 || glyph(at) >> 10 === 0x2500 >> 10);
      while (end < last && (glyph(end) < 0 || (plain(x) && plain(end) && same(x, end)))) end++;
      let { color, background, attributes, underlineColor, href } = grid.cell(x, y);
      if (attributes & TextAttribute.inverse) {
        [color, background] = [fixed(background, grid.palette, "background"), fixed(color, grid.palette, "foreground")];
        attributes ^= TextAttribute.inverse;
      }
      const width = end - x;
      if (background !== DEFAULT_COLOR)
        fills.push({ kind: "fill", clip, rect: Rect.of(x, y, width, 1), color: background });
      let text = "";
      for (let at = x; at < end; at++) text += grid.glyphText(glyph(at));
      runs.push({ kind: "text", clip, x, y, text, width, color, attributes, underlineColor, href });
    }
  });
  return fills.concat(runs);
}
