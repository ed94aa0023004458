import { type BidiRun, type Color, lineStarts, type Painter, Rect, textWidth, truncate } from "../../core.js";
import { clusterCeiling } from "./boundaries.js";
import { HINT } from "./look.js";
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

/** A range, with its ends as indexes into what a line shows. */
interface Span {
  readonly range: StyledRange;
  readonly from: number;
  readonly to: number;
}

function spansOf({ line, layout }: VisibleRow, ranges: readonly StyledRange[]): Span[] {
  // A cluster takes the style of its first character.
  const indexOf = (offset: number): number => clusterCeiling(layout.shown, layout.indexOf(offset - line.start));
  return ranges
    .filter(({ start, end }) => start <= line.end && end > line.start)
    .map((range) => ({ range, from: indexOf(range.start), to: indexOf(range.end) }));
}

/** Cuts the text between two indexes wherever a span starts or ends. */
function piecesOf(
  first: number,
  last: number,
  spans: readonly Span[],
): { from: number; to: number; covering: Span[] }[] {
  const inner = spans.flatMap(({ from, to }) => [from, to]).filter((index) => index > first && index < last);
  const edges = [...new Set([first, ...inner, last])].sort((a, b) => a - b);
  return edges.slice(1).map((to, at) => {
    const from = edges[at] as number;
    return { from, to, covering: spans.filter((span) => span.from <= from && from < span.to) };
  });
}

/** Writes text in the styles of the spans that cover it, and returns its width. */
function write(painter: Painter, x: number, y: number, text: string, covering: readonly Span[], run?: BidiRun): number {
  // Highlighted code has hundreds of pieces on screen, nearly all under one span, which needs no merging.
  const style: Partial<StyledRange> =
    covering.length > 1 ? Object.assign({}, ...covering.map(({ range }) => range)) : (covering[0]?.range ?? {});
  const { color, background, bold, dim, italic, inverse, strikethrough } = style;
  if (background !== undefined) painter.fill(Rect.of(x, y, textWidth(text), 1), background);
  const underline = style.underline ? "single" : undefined;
  return painter.text(x, y, text, { color, bold, dim, italic, inverse, strikethrough, underline, run });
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
  const { width } = painter.size;
  const isRtl = painter.direction === "rtl";
  const spans = spansOf(shown, ranges);
  const reordered = layout.bidiRow(row);
  let last = layout.rowEnd(row);
  let endColumn: number;
  if (reordered) {
    const origin = isRtl ? width - 1 + left - reordered.width : -left;
    for (const run of reordered.between(-origin, width - origin)) {
      for (const { from, to, covering } of piecesOf(run.start, run.end, spans)) {
        const part = reordered.part(run, from, to);
        write(painter, origin + part.x, y, layout.shown.slice(from, to), covering, part);
      }
    }
    endColumn = isRtl ? origin - 1 : origin + reordered.width;
  } else {
    const first = layout.seek(row, left);
    last = layout.seek(row, left + width).index;
    let x = first.x - left;
    if (spans.length === 0) {
      painter.text(x, y, layout.shown.slice(first.index, last));
      return;
    }
    for (const { from, to, covering } of piecesOf(first.index, last, spans)) {
      x += write(painter, x, y, layout.shown.slice(from, to), covering);
    }
    // In a right-to-left field, only an empty line comes this way.
    endColumn = isRtl ? width - 2 + left : x;
  }
  // A line ending shows as a space, so that a selected empty line can be seen.
  const overEnding = spans.filter(({ range }) => range === selection && range.end > line.end);
  if (last === layout.shown.length && overEnding.length > 0) write(painter, endColumn, y, " ", overEnding);
}

/** What decides how the text of a field is drawn, besides its viewport. */
export interface TextLook {
  /** Where they overlap, the later wins. */
  readonly ranges: readonly StyledRange[];
  /** It is drawn over the ranges. */
  readonly selection: StyledRange | undefined;
  /** Where a line that is too long is shortened, if it is to be. */
  readonly ellipsis: "start" | "middle" | "end" | undefined;
}

/** Draws the visible rows. */
export function drawText(painter: Painter, viewport: Viewport, { ranges, selection, ellipsis }: TextLook): void {
  const rows = viewport.rows.value;
  const [from, to] = [rows[0]?.line.start ?? 0, rows.at(-1)?.line.end ?? 0];
  const inSight = ranges.concat(selection ?? []).filter(({ start, end }) => start <= to && end > from && end > start);
  const { width } = painter.size;
  for (const [y, row] of rows.entries()) {
    if (ellipsis && row.layout.rows.length === 1 && row.layout.lastRowWidth >= width) {
      painter.text(0, y, truncate(row.layout.shown, width, ellipsis));
    } else drawRow(painter, y, viewport.leftOf(row) - (ellipsis ? viewport.left.value : 0), row, inSight, selection);
  }
}

/** Draws a placeholder. `alignment` is the share of a row's free columns that lies before its text. */
export function drawPlaceholder(
  painter: Painter,
  text: string,
  mode: "word" | "char" | "prose" | "none",
  alignment: number,
): void {
  const starts = lineStarts(text, painter.size.width, mode);
  for (const [y, start] of starts.entries()) {
    const line = text.slice(start, starts[y + 1]);
    const free = painter.size.width - 1 - textWidth(line.trimEnd());
    const inset = Math.floor(Math.max(0, free) * alignment);
    if (painter.direction === "ltr") painter.text(inset, y, line, HINT);
    else painter.text(free - inset, y, line.trimEnd(), HINT);
  }
}
