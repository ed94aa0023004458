import type { ComputedStyle } from "../../style/computed.js";
import { type GridPlacement, isTrack, type Track } from "../../style/grid-values.js";
import type { Base, LayoutItem } from "../item.js";
import { type Lines, resolveLines } from "./lines.js";
import { type Area, autoPlace, extentOf, resolveSpan, type Span } from "./placement.js";
import { type RepeatRoom, repeatCount } from "./tracks.js";

/* "Defining the Grid" in CSS Grid Layout: the explicit tracks, and the implicit ones that its items add. */

type AxisName = keyof Area;

/** One axis of a grid: all its tracks, and the span of each item among them. */
export interface GridAxis {
  readonly tracks: readonly Track[];
  readonly spans: readonly Span[];
  /** The lines among `tracks` that an absolute child names. It adds no tracks, so a line that is not there is unset. */
  linesOf(placement: GridPlacement): [start: Base, end: Base];
}

/** Named areas may reach past the listed tracks, so `count` may be more than there are of them. */
interface Explicit extends Lines {
  readonly tracks: readonly Track[];
  readonly implicit: readonly Track[];
  /** Whether a track is dropped if it stays empty. */
  collapses(index: number): boolean;
}

function explicitOf(style: ComputedStyle, axis: AxisName, room: RepeatRoom): Explicit {
  const list = axis === "columns" ? style.gridTemplateColumns : style.gridTemplateRows;
  const repeats = Array.from({ length: repeatCount(list, room) }, () => list.repeated).flat();
  const tracks: Track[] = [];
  const named = new Map<string, number[]>();
  const addName = (name: string, line: number): void => {
    const lines = named.get(name) ?? [];
    const index = lines.findLastIndex((other) => other <= line);
    if (lines[index] !== line) lines.splice(index + 1, 0, line);
    named.set(name, lines);
  };
  for (const entry of [...list.before, ...repeats, ...list.after]) {
    if (isTrack(entry)) tracks.push(entry);
    else for (const name of entry) addName(name, tracks.length);
  }
  for (const [name, area] of style.gridTemplateAreas.named) {
    addName(`${name}-start`, area[axis][0]);
    addName(`${name}-end`, area[axis][1]);
  }
  const firstRepeat = list.before.filter(isTrack).length;
  const afterRepeats = firstRepeat + repeats.filter(isTrack).length;
  return {
    tracks,
    named,
    count: Math.max(tracks.length, style.gridTemplateAreas[axis]),
    implicit: axis === "columns" ? style.gridAutoColumns : style.gridAutoRows,
    collapses: (index) => list.fits && index >= firstRepeat && index < afterRepeats,
  };
}

function axisOf(explicit: Explicit, spans: readonly Span[]): GridAxis {
  const [first, last] = extentOf(spans, explicit.count);
  const used = new Uint8Array(last - first);
  for (const { start, count } of spans) used.fill(1, start - first, start - first + count);
  const tracks: Track[] = [];
  const indexes: number[] = [];
  for (let line = first; line < last; line++) {
    indexes.push(tracks.length);
    if (explicit.collapses(line) && !used[line - first]) continue;
    const pattern = (line < 0 ? line : line - explicit.tracks.length) % explicit.implicit.length;
    tracks.push(explicit.tracks[line] ?? (explicit.implicit.at(pattern) as Track));
  }
  indexes.push(tracks.length);
  const indexOf = (line: Base): Base => (line === undefined ? undefined : indexes[line - first]);
  return {
    tracks,
    spans: spans.map(({ start, count }) => ({ start: indexOf(start) as number, count })),
    linesOf(placement) {
      const [start, end] = resolveLines(placement, explicit);
      return [indexOf(start), indexOf(end)];
    },
  };
}

/** Places a grid's children, and lists the tracks that result. */
export function axesOf(
  style: ComputedStyle,
  children: readonly LayoutItem[],
  rooms: Record<AxisName, RepeatRoom>,
): Record<AxisName, GridAxis> {
  const columns = explicitOf(style, "columns", rooms.columns);
  const rows = explicitOf(style, "rows", rooms.rows);
  const areas = children.map((child) => ({
    columns: resolveSpan(child.style.gridColumn, columns),
    rows: resolveSpan(child.style.gridRow, rows),
  }));
  autoPlace(areas, style.gridAutoFlow, (style.gridAutoFlow.startsWith("row") ? columns : rows).count);
  const spansOn = (axis: AxisName): Span[] => areas.map((area) => area[axis]);
  return { columns: axisOf(columns, spansOn("columns")), rows: axisOf(rows, spansOn("rows")) };
}
