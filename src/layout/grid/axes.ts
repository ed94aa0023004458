import type { ComputedStyle } from "../../style/computed.js";
import type { Track } from "../../style/grid-values.js";
import type { LayoutItem } from "../item.js";
import { type Area, autoPlace, extentOf, resolveSpan, type Span } from "./placement.js";
import { repeatCount } from "./tracks.js";

type AxisName = keyof Area;

/** One axis of a grid: all its tracks, and the span of each item among them. */
export interface Axis {
  readonly tracks: readonly Track[];
  readonly spans: readonly Span[];
}

interface Explicit {
  readonly tracks: readonly Track[];
  /** Named areas may reach past the listed tracks. */
  readonly count: number;
  readonly implicit: readonly Track[];
  /** Whether a track is dropped if it stays empty. */
  collapses(index: number): boolean;
}

function explicitOf(style: ComputedStyle, axis: AxisName, room: number | undefined, gap: number): Explicit {
  const list = axis === "columns" ? style.gridTemplateColumns : style.gridTemplateRows;
  const repeats = Array.from({ length: repeatCount(list, room, gap) }, () => list.repeated).flat();
  const tracks = [...list.before, ...repeats, ...list.after];
  return {
    tracks,
    count: Math.max(tracks.length, style.gridTemplateAreas[axis]),
    implicit: axis === "columns" ? style.gridAutoColumns : style.gridAutoRows,
    collapses: (index) => list.fits && index >= list.before.length && index < list.before.length + repeats.length,
  };
}

function axisOf(explicit: Explicit, spans: readonly Span[]): Axis {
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
  return { tracks, spans: spans.map(({ start, count }) => ({ start: indexes[start - first] as number, count })) };
}

/** The size that automatic repeats fill on each axis, if it is known, and the gap. */
export type Rooms = Record<AxisName, { readonly size: number | undefined; readonly gap: number }>;

/** Places a grid's children, and lists the tracks that result. */
export function axesOf(style: ComputedStyle, children: readonly LayoutItem[], rooms: Rooms): Record<AxisName, Axis> {
  const columns = explicitOf(style, "columns", rooms.columns.size, rooms.columns.gap);
  const rows = explicitOf(style, "rows", rooms.rows.size, rooms.rows.gap);
  const { named } = style.gridTemplateAreas;
  const areas = children.map((child) => ({
    columns: resolveSpan(child.style.gridColumn, columns.count, (area) => named.get(area)?.columns),
    rows: resolveSpan(child.style.gridRow, rows.count, (area) => named.get(area)?.rows),
  }));
  autoPlace(areas, style.gridAutoFlow, (style.gridAutoFlow.startsWith("row") ? columns : rows).count);
  return {
    columns: axisOf(
      columns,
      areas.map((area) => area.columns),
    ),
    rows: axisOf(
      rows,
      areas.map((area) => area.rows),
    ),
  };
}
