import type { ColorDepth } from "../../contract/common.js";
import type { CellGrid } from "../../core.js";
import { styledLines } from "./output/lines.js";

/** What the terminal that will show the text can do. */
export interface AnsiOptions {
  /** Colours are reduced to this depth. It is `"rgb"` unless given. */
  colors?: ColorDepth;
  /** Whether to write links as OSC 8. It is true unless given. */
  links?: boolean;
  /** Whether to write the styles and colours of underlines. Unless this is true, every underline is a single one. */
  underlines?: boolean;
  /** With false, other characters are replaced by ASCII ones. It is true unless given. */
  unicode?: boolean;
}

const DEPTHS: readonly ColorDepth[] = ["none", "16", "256", "rgb"];

/** A grid as lines of text, in logical order, with ANSI style codes. No code moves the cursor, and every line ends in the default style. */
export function gridToAnsi(grid: CellGrid, options: AnsiOptions = {}): string {
  const { colors = "rgb", links = true, underlines = false, unicode = true } = options;
  if (!DEPTHS.includes(colors)) {
    throw new TypeError(`colors must be "none", "16", "256" or "rgb", not ${JSON.stringify(colors)}.`);
  }
  return styledLines(grid.inLogicalOrder(), {
    colors,
    links,
    underlines,
    unicode,
    edits: false,
    synchronized: false,
  }).join("\n");
}
