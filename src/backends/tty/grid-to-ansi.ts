import type { ColorDepth } from "../../contract/common.js";
import type { CellGrid } from "../../core.js";
import { styledLines } from "./output/lines.js";

/** What the terminal that will show the text can do. */
export interface AnsiOptions {
  /** Colours are reduced to this depth. It is `"rgb"` by default. */
  colors?: ColorDepth;
  /** Whether to write links as OSC 8. It is true by default. */
  links?: boolean;
  /** Whether to write the styles and colours of underlines. Unless this is true, every underline is a single one. */
  underlines?: boolean;
  /** With false, other characters are replaced by ASCII ones. It is true by default. */
  unicode?: boolean;
  /**
   * The order of right-to-left text. It is `"logical"` by default, which suits a file or a pipe. With `"visual"` each
   * cell keeps its column, for a terminal or a player that does not reorder text.
   */
  order?: "logical" | "visual";
}

const DEPTHS: readonly ColorDepth[] = ["none", "16", "256", "rgb"];

/** A grid as lines of text with ANSI style codes. No code moves the cursor, and every line ends in the default style. */
export function gridToAnsi(grid: CellGrid, options: AnsiOptions = {}): string {
  const { colors = "rgb", links = true, underlines = false, unicode = true, order = "logical" } = options;
  if (!DEPTHS.includes(colors)) {
    throw new TypeError(`colors must be "none", "16", "256" or "rgb", not ${JSON.stringify(colors)}.`);
  }
  if (order !== "logical" && order !== "visual") {
    throw new TypeError(`order must be "logical" or "visual", not ${JSON.stringify(order)}.`);
  }
  return styledLines(order === "visual" ? grid : grid.inLogicalOrder(), {
    colors,
    links,
    underlines,
    unicode,
    edits: false,
    synchronized: false,
  }).join("\n");
}
