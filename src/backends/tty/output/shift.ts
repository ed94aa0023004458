import type { CellGrid } from "../../../core.js";
import { BACKGROUND, COVERED, endOfBlanks, startOfBlanks, WORDS } from "../../cell-words.js";
import { comparedWidth, differingGlyphs, endOfDifferences } from "./compare.js";

/*
 * Finds the part of a row that has only moved sideways, so that the terminal can move it. This is a guess that saves
 * bytes: the comparison of cells that follows corrects whatever it gets wrong.
 */

/** A shift is worth making if it puts this many more glyphs in place, and leaves fewer than this many wrong. */
const MANY = 12;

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
  if ((shown.tails[y] as number) - from < MANY) return [];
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
