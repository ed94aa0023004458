import type { AutoFlow, GridPlacement } from "../../style/grid-values.js";
import { automaticSpan, type Lines, resolveLines } from "./lines.js";

/* "Placing Grid Items" in CSS Grid Layout. Lines count from 0 at the start of the explicit grid. */

/** The tracks that an item covers on one axis. */
export interface Span {
  start: number;
  readonly count: number;
}

export interface Area {
  readonly columns: Span;
  readonly rows: Span;
}

const UNPLACED = Number.NEGATIVE_INFINITY;

export function resolveSpan(placement: GridPlacement, lines: Lines): Span {
  const [start, end] = resolveLines(placement, lines);
  if (start !== undefined) return { start, count: end === undefined ? 1 : end - start };
  return end === undefined ? { start: UNPLACED, count: automaticSpan(placement) } : { start: end - 1, count: 1 };
}

/** An item as the flow sees it: `along` runs with the flow and is bounded, `across` grows without end. */
interface Flowing {
  readonly along: Span;
  readonly across: Span;
}

class Occupancy {
  private readonly taken = new Map<number, Span[]>();

  isFree(along: number, across: number, item: Flowing): boolean {
    const overlaps = ({ start, count }: Span): boolean => start < along + item.along.count && along < start + count;
    for (let line = across; line < across + item.across.count; line++)
      if (this.taken.get(line)?.some(overlaps)) return false;
    return true;
  }

  occupy(along: number, across: number, item: Flowing): void {
    item.along.start = along;
    item.across.start = across;
    for (let line = across; line < across + item.across.count; line++) {
      if (!this.taken.get(line)?.push(item.along)) this.taken.set(line, [item.along]);
    }
  }
}

const isPlaced = ({ start }: Span): boolean => start !== UNPLACED;

/** The first line of the whole grid on one axis, and the last that placed items or the explicit grid reach. */
export function extentOf(spans: readonly Span[], explicit: number): [first: number, last: number] {
  const placed = spans.filter(isPlaced);
  return [
    placed.reduce((least, { start }) => Math.min(least, start), 0),
    placed.reduce((most, { start, count }) => Math.max(most, start + count), explicit),
  ];
}

/** Gives a start to every span that has none. `explicit` counts the explicit tracks that run with the flow. */
export function autoPlace(areas: readonly Area[], flow: AutoFlow, explicit: number): void {
  const dense = flow.endsWith("dense");
  const items = areas.map(({ columns, rows }) =>
    flow.startsWith("row") ? { along: columns, across: rows } : { along: rows, across: columns },
  );
  const alongs = items.map((item) => item.along);
  const [first] = extentOf(alongs, explicit);
  const [top] = extentOf(
    items.map((item) => item.across),
    0,
  );
  const grid = new Occupancy();
  for (const item of items)
    if (isPlaced(item.along) && isPlaced(item.across)) grid.occupy(item.along.start, item.across.start, item);

  const reached = new Map<number, number>();
  for (const item of items) {
    if (isPlaced(item.along) || !isPlaced(item.across)) continue;
    let along = dense ? first : (reached.get(item.across.start) ?? first);
    while (!grid.isFree(along, item.across.start, item)) along++;
    grid.occupy(along, item.across.start, item);
    reached.set(item.across.start, along + item.along.count);
  }

  const last = alongs.reduce((most, { count }) => Math.max(most, first + count), extentOf(alongs, explicit)[1]);
  const cell = { along: { start: 0, count: 1 }, across: { start: 0, count: 1 } };
  const isFull = (line: number): boolean => {
    for (let at = first; at < last; at++) if (grid.isFree(at, line, cell)) return false;
    return true;
  };
  let [along, across, firstOpen] = [first, top, top];
  for (const item of items) {
    if (isPlaced(item.across)) continue;
    if (dense) {
      // Starting over from the very top for each item would take quadratic time.
      while (isFull(firstOpen)) firstOpen++;
      [along, across] = [first, firstOpen];
    }
    const locked = isPlaced(item.along);
    if (locked && item.along.start < along) across++;
    if (locked) along = item.along.start;
    while (along + item.along.count > last || !grid.isFree(along, across, item)) {
      if (locked) across++;
      else if (along + item.along.count < last) along++;
      else [along, across] = [first, across + 1];
    }
    grid.occupy(along, across, item);
  }
}
