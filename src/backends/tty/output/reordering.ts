import type { CellGrid, Frame } from "../../../core.js";
import { TextAttribute } from "../../../core.js";
import { CLUSTER, STYLE, WORDS } from "../../cell-words.js";
import type { Reordering } from "../capabilities.js";

/*
 * A grid holds right-to-left text in visual order, which is right for a terminal that leaves cells where they are put.
 * Some terminals reorder by themselves. Each right-to-left word is sent to those in logical order, in the cells where it
 * belongs, so that their reordering restores it. A terminal that would also move whole words, and so mix up the views on a
 * row, is kept from that by a left-to-right mark after each word.
 */

const LEFT_TO_RIGHT_MARK = "\u200e";
const RIGHT_TO_LEFT_BLOCK = /^[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefe\ud802\ud803\ud83a\ud83b]/;
/** The digits and separators in the Arabic block, which UAX 9 does not reverse. */
const ARABIC_NUMBER = /^[\u0600-\u060a\u060c\u0660-\u066c\u06f0-\u06f9]/;
const FONT_BITS = TextAttribute.bold | TextAttribute.italic;

type CellKind = "letter" | "number" | "other";

function kindAt(grid: CellGrid, row: Int32Array, x: number): CellKind {
  const text = grid.glyphText(row[x * WORDS] ?? 0);
  if (!RIGHT_TO_LEFT_BLOCK.test(text) || (row[(x + 1) * WORDS] ?? 0) < 0) return "other";
  return ARABIC_NUMBER.test(text) ? "number" : "letter";
}

/** Reverses the order of some cells, moving the first `words` words of each. */
function reverseCells(row: Int32Array, from: number, to: number, words: number): void {
  const before = row.slice(from * WORDS, to * WORDS);
  for (let at = 0; at < to - from; at++)
    row.set(before.subarray(at * WORDS, at * WORDS + words), (to - 1 - at) * WORDS);
}

function prepareRow(grid: CellGrid, row: Int32Array, reordering: "words" | "lines"): void {
  const font = (x: number): number => (row[x * WORDS + STYLE] as number) & FONT_BITS;
  for (let from = 0, to = 1; from < grid.width; from = to++) {
    const kind = kindAt(grid, row, from);
    if (kind === "other") continue;
    if (reordering === "words") {
      // Here it is the font shaper that reverses, so it does so to digits too, stops where the font changes, and leaves
      // each cell its colours.
      while (kindAt(grid, row, to) !== "other" && font(to) === font(from)) to++;
      reverseCells(row, from, to, 1);
      continue;
    }
    while (kindAt(grid, row, to) === kind) to++;
    if (kind === "letter") reverseCells(row, from, to, WORDS);
    const last = (to - 1) * WORDS;
    row[last] = CLUSTER + grid.strings.idOf(grid.glyphText(row[last] as number) + LEFT_TO_RIGHT_MARK);
  }
}

/** Changes the rows that a frame has just drawn, so that they look right once the terminal has reordered them. */
export function prepareForReordering(grid: CellGrid, { ops }: Frame, reordering: Reordering = "none"): void {
  if (reordering === "none") return;
  let rows: Set<number> | undefined;
  for (const op of ops) {
    if (op.kind !== "text" || (op.shift === undefined && !op.rtl)) continue;
    if (op.y >= op.clip.y && op.y < op.clip.y + op.clip.height) rows = (rows ?? new Set()).add(op.y);
  }
  if (!rows) return;
  if (reordering === "logical") {
    const logical = grid.inLogicalOrder();
    for (const y of rows) grid.rows[y]?.set(logical.rows[y] as Int32Array);
  } else for (const y of rows) prepareRow(grid, grid.rows[y] as Int32Array, reordering);
}

/** The column to put the cursor in, so that it shows at a cell. A terminal that reorders lines moves it with its letter. */
export function cursorColumn(grid: CellGrid, x: number, y: number, reordering: Reordering = "none"): number {
  const row = grid.rows[y];
  if (reordering === "logical" && row) return grid.orders?.get(row)?.columns().indexOf(x) ?? x;
  if (reordering !== "lines" || !row || kindAt(grid, row, x) !== "letter") return x;
  let [first, last] = [x, x];
  while (kindAt(grid, row, first - 1) === "letter") first--;
  while (kindAt(grid, row, last + 1) === "letter") last++;
  return first + last - x;
}
