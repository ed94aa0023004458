// Terminals measure clusters in different ways. Some add up their code points, some give each cluster one or two cells,
// and kitty 0.26 gives no cell to any mark. Layout leaves room for the widest of these, and the rest is padding.

import type { CellGrid } from "../../../core.js";
import { CLUSTER, COVERED, WORDS } from "../../cell-words.js";

const ZERO_WIDTH_JOINER = "\u200d";
/** Devanagari's block, before which no script has marks that take a cell. */
const FIRST_INDIC = 0x900;

// Built on first use, because an engine checks the property classes of a literal as it loads the file.
let spacingMark: RegExp | undefined;
const SPACING_MARK = "^\\p{Mc}";

/** Terminals disagree on how far clusters and emoji advance. They agree on alphabets and on Chinese, Japanese and Korean. */
export const isDisputed = (glyph: number, width: number): boolean => glyph >= 0x1f000 || (width > 1 && glyph < 0x2e80);

/** The column at which the glyph before a column starts. */
export function previousGlyph(row: Int32Array, x: number): number {
  let start = x - 1;
  while (start > 0 && row[start * WORDS] === COVERED) start--;
  return start;
}

export const endsInJoiner = (text: string): boolean => text.endsWith(ZERO_WIDTH_JOINER);

/**
 * Whether some terminals put a glyph into the cell before its own. kitty does so with one that starts with a mark, as
 * some do in Myanmar, and tmux with one that follows a zero-width joiner, as in Sinhala.
 */
export function attachesLeft(grid: CellGrid, row: Int32Array, x: number): boolean {
  const glyph = row[x * WORDS] ?? 0;
  if (x === 0 || glyph < FIRST_INDIC || (glyph >= 0x2000 && glyph < 0xa800)) return false;
  spacingMark ??= new RegExp(SPACING_MARK, "u");
  if (spacingMark.test(grid.glyphText(glyph))) return true;
  const before = row[previousGlyph(row, x) * WORDS] as number;
  return before >= CLUSTER && endsInJoiner(grid.glyphText(before));
}

/** Whether a glyph is a cluster in one of the scripts of South and Southeast Asia, from Devanagari to Balinese. */
export const isBrahmicCluster = (grid: CellGrid, glyph: number): boolean =>
  glyph >= CLUSTER && /^[\u0900-\u109f\u1700-\u1cff]/.test(grid.glyphText(glyph));

/**
 * Text as tmux must get it. tmux takes whatever follows a joiner for a part of the same cell, and then disagrees with
 * the terminal around it. Only emoji, which do join into one, keep theirs.
 */
export const withoutJoiners = (text: string): string => text.replace(/\u200d(?=[\u0900-\u1cff]|$)/g, "");
