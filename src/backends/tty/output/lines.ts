import type { CellGrid } from "../../../core.js";
import { WORDS } from "../../cell-words.js";
import type { Capabilities } from "../capabilities.js";
import { asciiStandIn } from "./ascii.js";
import { attachesLeft, isBrahmicCluster, withoutJoiners } from "./clusters.js";
import { contentEnd, glyphWidth } from "./compare.js";
import { Pen, type PenOutput } from "./pen.js";

/**
 * Each row of a grid as text and style codes. Each ends with the pen at its defaults. The cursor is moved only with
 * `onTerminal`, and only around the letters that some terminals draw narrower than others, so that columns stay in line.
 */
export function styledLines(grid: CellGrid, capabilities: Capabilities, onTerminal = false): string[] {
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
  const aligns = onTerminal && capabilities.edits;
  return grid.rows.map((row, y) => {
    line = "";
    for (let x = 0, end = contentEnd(grid, y); x < end; x += glyphWidth(row, x)) {
      pen.setFor(grid, row, x);
      const glyph = row[x * WORDS] as number;
      const text = aligns && capabilities.multiplexer ? withoutJoiners(grid.glyphText(glyph)) : grid.glyphText(glyph);
      const width = glyphWidth(row, x);
      if (glyph < 0x80) line += text;
      else if (!capabilities.unicode) line += asciiStandIn(text, width);
      else if (aligns && ((width > 1 && isBrahmicCluster(grid, glyph)) || attachesLeft(grid, row, x))) {
        const after = x + width < end ? `\x1b[${x + width + 1}G` : "";
        line += `${" ".repeat(width)}\x1b[${x + 1}G${text}${after}`;
      } else line += text;
    }
    pen.reset();
    return line;
  });
}
