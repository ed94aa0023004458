import type { Scroll } from "../../../contract/common.js";
import type { CellGrid, Rect } from "../../../core.js";
import { BACKGROUND, COVERED, endOfBlanks, startOfBlanks, WORDS } from "../../cell-words.js";
import { comparedWidth, differingGlyphs, endOfDifferences } from "./compare.js";

/*
 * Finds content that has only moved, so that the terminal can move it. These are guesses that save bytes: whatever they
 * get wrong, the comparison of cells that follows puts right.
 */

/** A row with this many changed glyphs is worth moving into place, and one with a quarter as many is in place. */
const MANY = 12;
const FEW = MANY / 4;
/** About the bytes that a scroll takes. */
const SCROLL_COST = 16;
const PROBES = 3;

function rowDistance(next: CellGrid, y: number, shown: CellGrid, from: number, limit: number): number {
  const count = Math.max(next.tails[y] as number, shown.tails[from] as number);
  return differingGlyphs(next.rows[y] as Int32Array, 0, shown.rows[from] as Int32Array, 0, count, limit);
}

/** The best run of rows to move by some distance, if it saves more than it costs. */
function bestRun(next: CellGrid, shown: CellGrid, top: number, bottom: number, by: number): Scroll | undefined {
  let best: Scroll | undefined;
  let bestGain = SCROLL_COST;
  let start = Math.max(top, top - by);
  let gain = 0;
  for (let y = start; y < Math.min(bottom, bottom - by); y++) {
    const staying = rowDistance(next, y, shown, y, MANY);
    gain += staying - rowDistance(next, y, shown, y + by, MANY * 4);
    if (gain < 0) {
      start = y + 1;
      gain = 0;
    } else if (gain > bestGain) {
      bestGain = gain;
      best = { top: Math.min(start, start + by), bottom: Math.max(y, y + by) + 1, by };
    }
  }
  return best;
}

/** Looks in a band for a few of its changed rows among those shown, nearest first. */
export function findScroll(next: CellGrid, shown: CellGrid, band: Rect): Scroll | undefined {
  const top = band.y;
  const bottom = top + band.height;
  for (let probe = 1; probe <= PROBES; probe++) {
    const y = top + Math.floor((band.height * probe) / (PROBES + 1));
    if (rowDistance(next, y, shown, y, MANY) < MANY) continue;
    for (let step = 2; step < band.height * 2; step++) {
      const by = step % 2 ? -(step >> 1) : step >> 1;
      if (y + by < top || y + by >= bottom || rowDistance(next, y, shown, y + by, FEW + 1) > FEW) continue;
      const scroll = bestRun(next, shown, top, bottom, by);
      if (scroll) return scroll;
      break;
    }
  }
  return undefined;
}

/** Blanks to insert at a cell, or cells to delete there if `by` is negative. The rest of the row moves along. */
export interface RowEdit {
  readonly x: number;
  readonly y: number;
  readonly by: number;
  /** The background that the blanks which come in should have. */
  readonly background: number;
}

const backgroundAt = (row: Int32Array, x: number): number => row[x * WORDS + BACKGROUND] as number;

/**
 * How far the cells of a row between two columns have moved to the right, or 0. Content that moves opens a gap at one
 * end and closes one at the other, so the lengths of the blanks at each end are the distances worth trying.
 */
function shiftDistance(next: CellGrid, shown: CellGrid, y: number, from: number, to: number): number {
  const row = next.rows[y] as Int32Array;
  const old = shown.rows[y] as Int32Array;
  const distances = [
    to - startOfBlanks(old, to, from, backgroundAt(old, to - 1)),
    startOfBlanks(row, to, from, backgroundAt(row, to - 1)) - to,
    endOfBlanks(next, y, from, to, backgroundAt(row, from)) - from,
    from - endOfBlanks(shown, y, from, to, backgroundAt(old, from)),
  ];
  for (const by of distances) {
    const count = to - from - Math.abs(by);
    if (by === 0 || count < MANY) continue;
    const wrong = differingGlyphs(row, from + Math.max(0, by), old, from + Math.max(0, -by), count, MANY);
    if (wrong < MANY && differingGlyphs(row, from, old, from, to - from, wrong + MANY) >= wrong + MANY) return by;
  }
  return 0;
}

/**
 * The edits that move the content of a row sideways, given the first column that differs. Where something stays still
 * to the right of it, such as a border, a deletion at one end of the content makes up for an insertion at the other.
 * The deletion must be made first, or the insertion would push that border off the screen.
 */
export function findShift(next: CellGrid, shown: CellGrid, y: number, from: number): RowEdit[] {
  const row = next.rows[y] as Int32Array;
  const old = shown.rows[y] as Int32Array;
  const to = endOfDifferences(row, old, from, comparedWidth(next, shown, y));
  const by = to - from > MANY ? shiftDistance(next, shown, y, from, to) : 0;
  if (by === 0) return [];

  // An edit has the same effect anywhere in a run of blanks. The outer ends of the runs tend to line up from row to row,
  // which makes the cursor's moves short.
  const [opened, closed] = by > 0 ? [row, old] : [old, row];
  const gap = backgroundAt(opened, from);
  const isGap = endOfBlanks(by > 0 ? next : shown, y, from, next.width, gap) >= from + Math.abs(by);
  const left = isGap ? startOfBlanks(old, from, 0, gap) : from;
  const right = endOfBlanks(shown, y, to, next.width, backgroundAt(closed, to - 1));

  // Terminals differ on what becomes of a wide glyph that an edit cuts.
  const cuts = [left, by > 0 ? right - by : left - by, right];
  if (cuts.some((x) => x < next.width && old[x * WORDS] === COVERED)) return [];

  const background = by > 0 ? gap : backgroundAt(row, right - 1);
  const edit = { x: left, y, by, background };
  return right === next.width ? [edit] : [edit, { x: right - Math.abs(by), y, by: -by, background }];
}
