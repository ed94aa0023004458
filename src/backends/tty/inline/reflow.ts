import type { Point } from "../../../geometry/point.js";
import type { CellGrid } from "../../../paint/cells/grid.js";
import { type Env, isBasic } from "../capabilities.js";
import { glyphWidth } from "../output/compare.js";

/**
 * What a terminal does with rows that no longer fit when it narrows.
 *
 *     cut     they lose their ends, and nothing moves
 *     wrap    they wrap, and the cursor stays on its character
 *     push    they wrap from the bottom up, and each row added moves the cursor down, even one below it;
 *             a row that still has the cursor when its turn comes is cut
 */
export type Reflow = "cut" | "wrap" | "push";

/** `name` is what the terminal calls itself, once that is known. xterm.js pushes, and is the guess until then. */
export function reflowOf(name: string | undefined, env: Env): Reflow {
  if (isBasic(env) || name?.startsWith("XTerm(") || /^st(-|$)/.test(env.TERM ?? "")) return "cut";
  if (name === undefined) return /^(tmux|screen)/.test(env.TERM ?? "") ? "wrap" : "push";
  return name.startsWith("xterm.js") ? "push" : "wrap";
}

/** How many rows are added when the first `end` cells of a row wrap at a width. */
function rowsAdded(row: Int32Array, end: number, width: number): number {
  let added = 0;
  for (let x = 0, column = 0; x < end; ) {
    const cells = glyphWidth(row, x);
    if (column > 0 && column + cells > width) {
      added++;
      column = 0;
    }
    column += cells;
    x += cells;
  }
  return added;
}

/** How much further from the top of some rows the cursor is once the terminal has this width. */
export function cursorDrift(shown: CellGrid, cursor: Point, width: number, reflow: Reflow, shorter: boolean): number {
  if (reflow === "cut") return 0;
  // A window that gets shorter may drop the rows below the cursor. Counting too few never costs a row of history.
  const last = reflow === "push" && !shorter ? shown.height - 1 : cursor.y;
  let drift = 0;
  for (let y = last; y >= 0; y--) {
    const end = shown.ends[y] as number;
    const counted = y !== cursor.y || drift > 0 ? end : reflow === "wrap" ? Math.min(end, cursor.x + 1) : 0;
    drift += rowsAdded(shown.rows[y] as Int32Array, counted, width);
  }
  return drift;
}
