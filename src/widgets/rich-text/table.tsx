import {
  Box,
  type Child,
  type CustomLayout,
  computed,
  type Defaults,
  keyHandler,
  type LayoutChild,
  type ReadonlySignal,
  signal,
  Text,
  useApp,
  type View,
  type WheelEvent,
} from "../../core.js";
import { ScrollBar } from "../scroll-bar.js";
import type { Cell } from "./blocks.js";
import { type Needs, needsOf, sizeColumns } from "./column-widths.js";
import { each } from "./each.js";
import { sum } from "./limits.js";
import { type Inline, shownText, spansOf } from "./runs.js";

interface MarkdownTableProps {
  /** The first row is the header. All rows are equally long. */
  rows: () => readonly (readonly Cell[])[];
  inline: Inline;
}

const GAP = 2;
const HEADER: Defaults = { role: "columnheader", bold: true, borderBottom: "single", borderColor: "border" };

/** Places some of the cells in each row, from a top edge, and returns the bottom edge. `lefts` and `widths` are by column. */
function placeRows(rows: readonly LayoutChild[][], top: number, lefts: number[], widths: readonly number[]): number {
  let y = top;
  for (const row of rows) {
    const height = Math.max(...row.map((cell, column) => cell.measure(widths[column]).height));
    for (const [column, cell] of row.entries()) cell.place(lefts[column] as number, y, widths[column], height);
    y += height;
  }
  return y;
}

function leftsOf(widths: readonly number[], left: number): number[] {
  let x = left;
  return widths.map((width) => {
    x += width + GAP;
    return x - width - GAP;
  });
}

/** Places the cells, which come row by row. The columns that do not fit go to the side, or below if nobody can scroll. */
function placeCells(cells: readonly LayoutChild[], columns: readonly Needs[], width: number, scrolls: boolean): void {
  const rows: LayoutChild[][] = [];
  for (let at = 0; at < cells.length; at += columns.length) rows.push(cells.slice(at, at + columns.length));
  const bands = sizeColumns(columns, width, GAP);
  if (scrolls) {
    const widths = bands.flatMap((band) => band.widths);
    const shown = leftsOf(bands[0]?.widths ?? [], 0);
    // The second band starts out of view, because a number that the edge cuts would look like a smaller one.
    const edge = Math.max(
      width,
      sum(widths.slice(0, shown.length), (cells) => cells + GAP),
    );
    placeRows(rows, 0, [...shown, ...leftsOf(widths.slice(shown.length), edge)], widths);
    return;
  }
  let top = 0;
  for (const { first, widths } of bands) {
    const parts = rows.map((row) => row.slice(first, first + widths.length));
    const narrowed = widths.map((cells) => Math.min(cells, width));
    top = placeRows(parts, top, leftsOf(narrowed, 0), narrowed) + 1;
  }
}

function useColumns({ rows, inline }: MarkdownTableProps): ReadonlySignal<Needs[]> {
  // A cell that has not changed is the same object, so a table that grows measures only its new text.
  const measured = new WeakMap<Cell, Needs>();
  return computed(() => {
    const columns: Needs[] = [];
    for (const row of rows()) {
      for (const [index, cell] of row.entries()) {
        const own = measured.get(cell) ?? needsOf(cell.runs.map((run) => shownText(run, inline.color)).join(""));
        measured.set(cell, own);
        const { least, words, whole } = columns[index] ?? own;
        columns[index] = {
          least: Math.max(least, own.least),
          words: Math.max(words, own.words),
          whole: Math.max(whole, own.whole),
        };
      }
    }
    return columns;
  });
}

/** A table in a document. It scrolls sideways when its columns cannot be made narrow enough. */
export function MarkdownTable(props: MarkdownTableProps): Child {
  const { rows, inline } = props;
  const app = useApp();
  const scrolls = app.environment.peek().interactive && !app.isPrinted;
  const columns = useColumns(props);
  const layout: CustomLayout = ([, ...cells], { width }) => {
    if (columns.value.length > 0) placeCells(cells, columns.value, width, scrolls);
  };

  const range = signal({ offset: 0, max: 0 });
  let table: View;
  /** Returns false at the limit, which leaves the key or the wheel to the views around. */
  const scrollBy = (cells: number): boolean => {
    const { x, maxX } = table.scroll;
    const moves = (cells < 0 && x > 0) || (cells > 0 && x < maxX);
    if (moves) table.scrollTo({ x: x + cells });
    return moves;
  };
  const onWheel = (event: WheelEvent): void => {
    if (scrollBy(event.deltaX + (event.shift ? event.deltaY : 0))) event.preventDefault();
  };

  return (
    <Box>
      <Box
        role="table"
        layout={layout}
        overflow="scroll"
        flexShrink={0}
        focusable={() => range.value.max > 0}
        ref={(view) => {
          table = view;
        }}
        onScroll={({ x, maxX }) => {
          range.value = { offset: x, max: maxX };
        }}
        onKey={keyHandler({ left: () => scrollBy(-2), right: () => scrollBy(2) })}
        onWheel={onWheel}
      >
        {/* It is never placed. A layout is offered the widths of its children, and this one stands for the gaps. */}
        <Box width={() => columns.value.length * (GAP + 1)} />
        {each(
          rows,
          (row, index) => () =>
            row.value.map(({ runs, align }) => (
              <Text role="cell" textAlign={align} {...(index.value === 0 && HEADER)}>
                {spansOf(runs, inline)}
              </Text>
            )),
        )}
      </Box>
      <ScrollBar axis="x" range={range} onSeek={(x) => table.scrollTo({ x })} />
    </Box>
  );
}
