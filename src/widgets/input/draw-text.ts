import { type Color, type Painter, Rect, textWidth } from "../../core.js";
import { clusterCeiling } from "./boundaries.js";
import type { Viewport, VisibleRow } from "./viewport.js";

/** A stretch of text in a style of its own, from the offset `start` up to `end`. */
export interface StyledRange {
  readonly start: number;
  readonly end: number;
  readonly color?: Color;
  readonly background?: Color;
  readonly bold?: boolean;
  readonly dim?: boolean;
  readonly italic?: boolean;
  readonly inverse?: boolean;
  readonly strikethrough?: boolean;
  readonly underline?: boolean;
}

function drawRow(
  painter: Painter,
  y: number,
  left: number,
  shown: VisibleRow,
  ranges: readonly StyledRange[],
  selection?: StyledRange,
): void {
  const { line, layout, row } = shown;
  const first = layout.seek(row, left);
  const last = layout.seek(row, left + painter.size.width).index;
  const touching = ranges.filter(({ start, end }) => start <= line.end && end > line.start);
  if (touching.length === 0) {
    painter.text(first.x - left, y, layout.shown.slice(first.index, last));
    return;
  }
  // A cluster takes the style of its first character.
  const indexOf = (offset: number): number => clusterCeiling(layout.shown, layout.indexOf(offset - line.start));
  const spans = touching.map((range) => ({ range, from: indexOf(range.start), to: indexOf(range.end) }));
  const inner = spans.flatMap(({ from, to }) => [from, to]).filter((index) => index > first.index && index < last);
  const edges = [...new Set([first.index, ...inner, last])].sort((a, b) => a - b);

  let x = first.x - left;
  const write = (text: string, covering: typeof spans): void => {
    const { start, end, background, underline, ...style }: StyledRange = Object.assign(
      {},
      ...covering.map(({ range }) => range),
    );
    if (background !== undefined) painter.fill(Rect.of(x, y, textWidth(text), 1), background);
    x += painter.text(x, y, text, { ...style, underline: underline ? "single" : undefined });
  };
  for (let at = 1; at < edges.length; at++) {
    const from = edges[at - 1] as number;
    const covering = spans.filter((span) => span.from <= from && from < span.to);
    write(layout.shown.slice(from, edges[at]), covering);
  }
  // A line ending shows as a space, so that a selected empty line can be seen.
  const overEnding = spans.filter(({ range }) => range === selection && range.end > line.end);
  if (last === layout.shown.length && overEnding.length > 0) write(" ", overEnding);
}

/** Draws the rows in sight. Where ranges overlap, the later wins, and the selection comes last. */
export function drawText(
  painter: Painter,
  viewport: Viewport,
  ranges: readonly StyledRange[],
  selection?: StyledRange,
): void {
  const rows = viewport.rows.value;
  const [from, to] = [rows[0]?.line.start ?? 0, rows.at(-1)?.line.end ?? 0];
  const inSight = ranges.concat(selection ?? []).filter(({ start, end }) => start <= to && end > from && end > start);
  for (const [y, row] of rows.entries()) drawRow(painter, y, viewport.left.value, row, inSight, selection);
}
