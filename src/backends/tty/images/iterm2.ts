import { imagePixels } from "../../../contract/common.js";
import { encodePng } from "../../../platform/media/png.js";
import { cellPixels, type Protocol } from "./piece.js";

/** iTerm2's inline images, which WezTerm and mintty also show. */
export const iterm2 = (): Protocol => ({
  scales: true,
  inCells: true,
  // Even noise then stays under the 1 MiB that one sequence may hold.
  largest: { width: 1000, height: 180 },
  draw({ op, cells }, cell) {
    const png = encodePng(imagePixels(op, cells, cellPixels(op, cell)), "photograph");
    const keys = `inline=1;size=${png.length};width=${cells.width};height=${cells.height};preserveAspectRatio=0`;
    return { text: `\x1b]1337;File=${keys}:${png.toString("base64")}\x07` };
  },
});
