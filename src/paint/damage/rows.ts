import { Rect } from "../../geometry/rect.js";
import type { FillOp, Op, Scroll, TextOp } from "../display-list.js";

/*
 * Compares rows of the screen by the ops that draw on them. Equal ops give an equal picture, so this finds the rows
 * that did not change and the rows that only scrolled, whatever happened to the views.
 */

/** The ops that draw on one row, in order. It is undefined where the row's picture is not known. */
export type Row = readonly Op[] | undefined;

/** Scrolling costs about as much as drawing a row, so it must save more than one. */
const LEAST_ROWS_SAVED = 2;
/** How many changed rows of a band are looked for among the old rows. */
const PROBES = 3;

/** Whether a row cuts one rectangle as another row cuts another. All rows more than `corner` from both ends are alike. */
function sameSlice(a: Rect, rowA: number, b: Rect, rowB: number, corner: number): boolean {
  return (
    a.x === b.x &&
    a.width === b.width &&
    Math.min(corner, rowA - a.y) === Math.min(corner, rowB - b.y) &&
    Math.min(corner, a.y + a.height - rowA - 1) === Math.min(corner, b.y + b.height - rowB - 1)
  );
}

/** All that decides how a row of large text, or of text in another font, differs from ordinary text. */
const lettering = ({ y, scaled, font }: TextOp, row: number): string => JSON.stringify([row - y, scaled, font]);

/** Any part of a transformed op may land on any row, so only the whole of it can be compared. */
const sameTransformed = (a: Op, b: Op): boolean =>
  a.kind === b.kind && a.kind !== "image" && a.kind !== "path" && JSON.stringify(a) === JSON.stringify(b);

/** Whether one op draws on one row what another draws on another. Paths, images and gradients never count as equal. */
function sameOnRow(a: Op, rowA: number, b: Op, rowB: number): boolean {
  if (a.transform || b.transform) return rowA === rowB && sameTransformed(a, b);
  if (a.clip.x !== b.clip.x || a.clip.width !== b.clip.width) return false;
  if (a.kind === "text" && b.kind === "text") {
    if ((a.scaled || a.font || b.scaled || b.font) && lettering(a, rowA) !== lettering(b, rowB)) return false;
    const samePen = a.color === b.color && a.attributes === b.attributes && a.underlineColor === b.underlineColor;
    if (a.only !== b.only) return false;
    return samePen && a.x === b.x && a.text === b.text && a.href === b.href && a.rtl === b.rtl && a.shift === b.shift;
  }
  if ((a as FillOp).radii?.join() !== (b as FillOp).radii?.join()) return false;
  if (a.kind === "fill" && b.kind === "fill") {
    const same = a.color === b.color && a.radius === b.radius && a.framed === b.framed && !a.gradient && !b.gradient;
    return same && sameSlice(a.rect, rowA, b.rect, rowB, a.radius || a.framed ? cornerRows(a.radius ?? 0) : 0);
  }
  if (a.kind === "border" && b.kind === "border") {
    const sameGap = a.gap?.x === b.gap?.x && a.gap?.width === b.gap?.width;
    const same = a.color === b.color && a.radius === b.radius && a.sides.every((side, at) => side === b.sides[at]);
    return same && sameGap && sameSlice(a.rect, rowA, b.rect, rowB, cornerRows(a.radius));
  }
  if (a.kind === "shadow" && b.kind === "shadow") {
    const same = a.color === b.color && a.radius === b.radius && a.blur === b.blur;
    return same && sameSlice(a.rect, rowA, b.rect, rowB, cornerRows(a.radius + a.blur));
  }
  return false;
}

/** The most rows that a corner takes. A radius is in cell widths, which are half a row, and a line is half a row inside. */
const cornerRows = (radius: number): number => Math.ceil(radius / 2 + 0.5);

/** Whether row `y` of the new rows looks like row `from` of the old. */
export function sameRow(rows: readonly Row[], y: number, old: readonly Row[], from: number): boolean {
  const a = rows[y];
  const b = old[from];
  if (!a || !b || a.length !== b.length) return false;
  // What lies on top is the most likely to differ.
  for (let index = a.length - 1; index >= 0; index--) {
    if (!sameOnRow(a[index] as Op, y, b[index] as Op, from)) return false;
  }
  return true;
}

/** How far below a new row the nearest old row like it is, within a band. It is 0 if there is none. */
function distanceToMatch(rows: readonly Row[], y: number, old: readonly Row[], band: Rect): number {
  for (let distance = 1; distance < band.height; distance++) {
    if (y + distance < Rect.bottom(band) && sameRow(rows, y, old, y + distance)) return distance;
    if (y - distance >= band.y && sameRow(rows, y, old, y - distance)) return -distance;
  }
  return 0;
}

/** A scroll, and how many fewer rows have to be drawn with it than without. */
interface Saving {
  readonly scroll: Scroll;
  readonly rows: number;
  /** Has a 1 for each row that is unlike the old row that the scroll would put there. */
  readonly differs: Uint8Array;
}

/** The run of rows in a band that it is best to scroll by a given distance. This is the maximum subarray problem. */
function bestRun(rows: readonly Row[], old: readonly Row[], changed: Uint8Array, band: Rect, by: number): Saving {
  let start = band.y + Math.max(0, -by);
  const limit = Rect.bottom(band) - Math.max(0, by);
  const differs = new Uint8Array(changed.length);
  let best = { start, end: start, saved: 0 };
  for (let y = start, saved = 0; y < limit; y++) {
    differs[y] = sameRow(rows, y, old, y + by) ? 0 : 1;
    saved += (changed[y] as number) - (differs[y] as number);
    if (saved < 0) {
      start = y + 1;
      saved = 0;
    } else if (saved > best.saved) best = { start, end: y + 1, saved };
  }
  const scroll = { top: best.start + Math.min(0, by), bottom: best.end + Math.max(0, by), by };
  // The rows that the scroll leaves blank must be drawn, even those that had not changed.
  let { saved } = best;
  for (let y = by > 0 ? best.end : scroll.top, end = y + Math.abs(by); y < end; y++) {
    differs[y] = 1;
    if (changed[y] === 0) saved--;
  }
  return { scroll, rows: saved, differs };
}

/**
 * The one scroll that saves the most drawing, if any is worth it. `changed` has a 1 for each row that must be drawn, and
 * is updated to say which must be drawn after the scroll.
 */
export function findScroll(
  rows: readonly Row[],
  old: readonly Row[],
  changed: Uint8Array,
  bands: readonly Rect[],
): Scroll | undefined {
  let best: Saving | undefined;
  for (const band of bands) {
    if (band.height <= LEAST_ROWS_SAVED) continue;
    const tried = [0];
    for (let probe = 1; probe <= PROBES; probe++) {
      const y = changed.indexOf(1, band.y + Math.floor((band.height * probe) / (PROBES + 1)) - 1);
      const by = y >= band.y && y < Rect.bottom(band) ? distanceToMatch(rows, y, old, band) : 0;
      if (tried.includes(by)) continue;
      tried.push(by);
      const saving = bestRun(rows, old, changed, band, by);
      if (saving.rows >= LEAST_ROWS_SAVED && (!best || saving.rows > best.rows)) best = saving;
      // No other distance can do much better than one that accounts for most of the band.
      if (saving.rows * 2 > band.height) break;
    }
  }
  if (best) changed.set(best.differs.subarray(best.scroll.top, best.scroll.bottom), best.scroll.top);
  return best?.scroll;
}
