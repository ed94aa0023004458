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
import { columnWidths, type Needs, needsOf } from "./column-widths.js";
import { each } from "./each.js";
import { type Inline, shownText, spansOf } from "./runs.js";

interface MarkdownTableProps {
  /** The first row is the header. All rows are equally long. */
  rows: () => readonly (readonly Cell[])[];
  inline: Inline;
}

const GAP = 2;
const HEADER: Defaults = { role: "columnheader", bold: true, borderBottom: "single", borderColor: "border" };

/** The columns from `from` up to `to`, which are placed side by side. */
interface Band {
  readonly from: number;
  readonly to: number;
}

/** Parts the columns into bands that each fit a width. */
function bandsOf(columns: readonly Needs[], width: number): Band[] {
  const bands: Band[] = [];
  let from = 0;
  let used = 0;
  for (const [index, { least }] of columns.entries()) {
    if (index > from && used + least > width) {
      bands.push({ from, to: index });
      from = index;
      used = 0;
    }
    used += least + GAP;
  }
  return [...bands, { from, to: columns.length }];
}

/** Places the cells, which come row by row. Where nobody can scroll, the columns that do not fit go below the others. */
function placeCells(cells: readonly LayoutChild[], columns: readonly Needs[], width: number, scrolls: boolean): void {
  let y = 0;
  for (const { from, to } of scrolls ? [{ from: 0, to: columns.length }] : bandsOf(columns, width)) {
    const wanted = columnWidths(columns.slice(from, to), width, GAP);
    const widths = scrolls ? wanted : wanted.map((cells) => Math.min(cells, width));
    for (let first = 0; first < cells.length; first += columns.length) {
      const row = cells.slice(first + from, first + to);
      const height = Math.max(...row.map((cell, column) => cell.measure(widths[column]).height));
      let x = 0;
      for (const [column, cell] of row.entries()) {
        cell.place(x, y, widths[column], height);
        x += (widths[column] as number) + GAP;
      }
      y += height;
    }
    y++;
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
  const layout: CustomLayout = (cells, { width }) => {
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
