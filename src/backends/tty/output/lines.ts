import { type CellGrid, WORDS } from "../../../paint/cells/grid.js";
import type { Capabilities } from "../capabilities.js";
import { asciiStandIn } from "./ascii.js";
import { Bytes } from "./bytes.js";
import { contentEnd, glyphWidth } from "./compare.js";
import { Pen } from "./pen.js";

/** Each row of a grid as text and style codes, with no cursor movement. Each ends with the pen at its defaults. */
export function styledLines(grid: CellGrid, capabilities: Capabilities): string[] {
  const out = new Bytes();
  const pen = new Pen(out, capabilities);
  return grid.rows.map((row, y) => {
    for (let x = 0, end = contentEnd(grid, y); x < end; x += glyphWidth(row, x)) {
      pen.setFor(grid, row, x);
      const glyph = row[x * WORDS] as number;
      if (glyph < 0x80) out.byte(glyph || 0x20);
      else
        out.text(
          capabilities.unicode ? grid.glyphText(glyph) : asciiStandIn(grid.glyphText(glyph), glyphWidth(row, x)),
        );
    }
    pen.reset();
    return out.drain().toString();
  });
}
