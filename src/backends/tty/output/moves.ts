import type { Rect } from "../../../geometry/rect.js";
import { type CellGrid, COVERED, WORDS } from "../../../paint/cells/grid.js";
import type { Scroll } from "../../../paint/display-list.js";
import { differingGlyphs } from "./compare.js";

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
const FARTHEST_SHIFT = 40;

function rowDistance(next: CellGrid, y: number, shown: CellGrid, from: number, limit: number): number {
  const count = Math.max(next.ends[y] as number, shown.ends[from] as number);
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

/**
 * How far the rest of a row has moved to the right from column `x`, or 0. The ends are those of each row's content.
 * A shift never cuts a wide glyph, which terminals handle in different ways.
 */
export function findShift(next: Int32Array, nextEnd: number, shown: Int32Array, shownEnd: number, x: number): number {
  const by = nextEnd - shownEnd;
  const count = Math.min(nextEnd, shownEnd) - x;
  if (by === 0 || count < MANY || Math.abs(by) > FARTHEST_SHIFT) return 0;
  if (shown[x * WORDS] === COVERED || (by < 0 && shown[(x - by) * WORDS] === COVERED)) return 0;
  const moved = differingGlyphs(next, x + Math.max(0, by), shown, x + Math.max(0, -by), count, MANY);
  return moved < MANY && differingGlyphs(next, x, shown, x, count, moved + MANY) >= moved + MANY ? by : 0;
}
