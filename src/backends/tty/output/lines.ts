import type { CellGrid } from "../../../core.js";
import { WORDS } from "../../cell-words.js";
import type { Capabilities } from "../capabilities.js";
import { asciiStandIn } from "./ascii.js";
import { contentEnd, glyphWidth } from "./compare.js";
import { Pen, type PenOutput } from "./pen.js";

/** Each row of a grid as text and style codes, with no cursor movement. Each ends with the pen at its defaults. */
export function styledLines(grid: CellGrid, capabilities: Capabilities): string[] {
  // This builds strings rather than `Bytes`, so that it also works in a browser.
  let line = "";
  const out: PenOutput = {
    ascii(text) {
      line += text;
    },
    byte: (value) => out.ascii(String.fromCharCode(value)),
    number: (value, before) => out.ascii(before ? String.fromCharCode(before) + value : String(value)),
  };
  const pen = new Pen(out, capabilities);
  return grid.rows.map((row, y) => {
    line = "";
    for (let x = 0, end = contentEnd(grid, y); x < end; x += glyphWidth(row, x)) {
      pen.setFor(grid, row, x);
      const glyph = row[x * WORDS] as number;
      const text = grid.glyphText(glyph);
      line += glyph < 0x80 || capabilities.unicode ? text : asciiStandIn(text, glyphWidth(row, x));
    }
    pen.reset();
    return line;
  });
}
