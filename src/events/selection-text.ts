import type { Point } from "../geometry/point.js";
import { Rect } from "../geometry/rect.js";
import { drawText } from "../paint/cells/draw-text.js";
import { CellGrid, WORDS } from "../paint/cells/grid.js";
import type { ReadingOrder } from "../paint/cells/reading-order.js";
import type { TextOp } from "../paint/display-list.js";
import { textBox } from "../paint/op-geometry.js";
import { paint } from "../paint/paint.js";
import { walk } from "../paint/walk.js";
import { isTranslucent, TRANSPARENT } from "../style/color.js";
import { endsInSoftHyphen, lineEnd } from "../text/wrap.js";
import { insidePadding } from "../view/tree/geometry.js";
import type { ViewNode } from "../view/tree/node.js";
import { flowOf } from "../view/tree/text-flow.js";
import type { Tree } from "../view/tree/tree.js";

/** The text between two cells, and for each of its rows the stretches to highlight, from left to right. */
export interface Selected {
  readonly text: string;
  readonly rows: readonly { readonly y: number; readonly stretches: readonly Rect[] }[];
}

const WORD = /[\p{L}\p{N}\p{M}_\-./:@~%#?&=+]/u;

/** What a cell adds to a copy: its text, a space that keeps indentation and columns, or nothing. */
const Copied = { text: 0, space: 1, nothing: 2 } as const;
type Copied = (typeof Copied)[keyof typeof Copied];

/**
 * How a view's cells are copied. The nearest ancestor that sets `selectable`, or is a decorative leaf or span, decides.
 * A decorative box with children hides its text only from screen readers.
 */
function copiedAs(node: ViewNode): Copied {
  const isDecoration = ({ attributes, inText, children }: ViewNode): boolean =>
    attributes.decorative === true && (inText || children.length === 0);
  const decider = node.closest((each) => each.attributes.selectable !== undefined || isDecoration(each));
  if (!decider || decider.attributes.selectable) return Copied.text;
  return decider.attributes.selectable === false ? Copied.nothing : Copied.space;
}

/** The most rows that a line of large text has. */
const TALLEST_LINE = 7;

/** A cell of a panel, moved up to the first row of the line of large text that it is on or beside. */
export function onFirstRow(tree: Tree, panel: Rect, { x, y }: Point): Point {
  const rows = Rect.intersect(panel, Rect.of(panel.x, y + 1 - TALLEST_LINE, panel.width, TALLEST_LINE));
  const distance = (box: Rect): number => Math.max(0, box.x - x, x + 1 - Rect.right(box));
  const [nearest] = paint(tree, [rows])
    .flatMap((op) => (op.kind === "text" ? Rect.intersect(textBox(op), op.clip) : []))
    .filter((box) => Rect.bottom(box) > y)
    .sort((a, b) => distance(a) - distance(b));
  return { x, y: nearest?.y ?? y };
}

/**
 * The text that shows in some rows of a panel, without borders or decoration. It takes and gives cells of the screen, but
 * its private methods count columns in logical order.
 */
export class SelectableText {
  private readonly grid: CellGrid;
  /** For each row that has reordered text, its reading order, and its columns on the screen in that order. */
  private readonly reordered = new Map<number, { order: ReadingOrder; columns: readonly number[] }>();
  /** The content boxes of the texts whose direction is right to left. */
  private readonly rtlBoxes: Rect[] = [];
  /** A `Copied` for each cell of the area, row by row. */
  private readonly copied: Uint8Array;
  /**
   * For each row whose line wraps onto the next: the columns of its view, and the spaces that were dropped at the
   * break.
   */
  private readonly wraps = new Map<number, { from: number; to: number; gap: string }>();
  /** The rows of large text after its first. The grid holds each of its clusters as one wide glyph in that first row. */
  private readonly lowerRows = new Set<number>();

  constructor(
    tree: Tree,
    private readonly area: Rect,
  ) {
    this.grid = new CellGrid({ width: tree.root.box.width, height: area.height });
    this.copied = new Uint8Array(area.width * area.height);
    for (const op of paint(tree, [area])) {
      if (op.kind === "text") this.draw(op);
      else if (op.kind === "fill" && !isTranslucent(op.color)) this.blank(Rect.intersect(op.rect, op.clip));
    }
    for (const [y, row] of this.grid.rows.entries()) {
      const order = this.grid.orders?.get(row);
      if (order) this.reordered.set(area.y + y, { order, columns: order.columns() });
    }
    this.grid = this.grid.inLogicalOrder();
    walk(tree.root, 0, 0, area, (node, x, y, clip) => {
      const rect = Rect.of(x, y, node.box.width, node.box.height);
      const copied = copiedAs(node);
      // Views come in paint order, so a popup that lies over a gutter takes those cells back.
      const covers = node.kind === "text" || node.style.background !== TRANSPARENT || node.attributes.selectable;
      if (copied !== Copied.text || covers) this.mark(Rect.intersect(rect, clip), copied);
      if (node.kind !== "text") return true;
      const content = insidePadding(rect, node.box);
      if (node.style.direction === "rtl") this.rtlBoxes.push(Rect.intersect(content, clip));
      if (node.children.length > 0) this.markSpans(node, content, clip);
      if (copied === Copied.text) this.noteWraps(node, content, clip);
      return true;
    });
  }

  /** From one cell to another, both included, in reading order. A paragraph that was wrapped is one line again. */
  between(first: Point, final: Point): Selected {
    const { area } = this;
    const [start, end] = this.logicalRange(first, final);
    const rows: Selected["rows"][number][] = [];
    const lines: { from: number; indent: number; text: string }[] = [];
    let gap: string | undefined;
    let wrapped: { from: number; to: number } | undefined;
    for (let y = start.y; y <= end.y; y++) {
      let from = y === start.y ? start.x : area.x;
      let to = y === end.y ? end.x + 1 : Rect.right(area);
      while (from > area.x && this.textAt(from, y) === "") from--;
      while (to < Rect.right(area) && this.textAt(to, y) === "") to++;
      while (to > from && this.textAt(to - 1, y) === " ") to--;
      while (from < to && this.textAt(from, y) === " ") from++;
      let text = "";
      const stretches = this.stretches(from, to, y);
      for (const stretch of stretches) for (let x = stretch.x; x < Rect.right(stretch); x++) text += this.textAt(x, y);
      rows.push({ y, stretches: this.onScreen(stretches, y) });
      if (!text && this.lowerRows.has(y)) continue;
      // The room to the left of right-to-left text is not indentation.
      const indent = this.stretches(area.x, this.rtlBoxAt({ x: from, y })?.x ?? from, y).reduce(
        (sum, { width }) => sum + width,
        0,
      );
      const last = lines.at(-1);
      if (last && gap !== undefined && wrapped && from >= wrapped.from && to <= wrapped.to) last.text += gap + text;
      else lines.push({ from, indent, text });
      const wrap = this.wraps.get(y);
      wrapped = wrap;
      gap = wrap && to <= wrap.to ? wrap.gap : undefined;
    }
    const margin = lines.reduce((least, { indent, text }) => (text ? Math.min(least, indent) : least), Infinity);
    const indented = lines.map(({ from, indent, text }, index) =>
      text && (index > 0 || from > start.x) ? " ".repeat(indent - margin) + text : text,
    );
    return { text: indented.join("\n").replace(/^\n+|\n+$/g, ""), rows };
  }

  /** The first and last columns of the word, path or address at a cell. */
  wordAt(cell: Point): [number, number] {
    const { y } = cell;
    const x = this.logicalColumn(cell);
    const inWord = (column: number): boolean => {
      const text = this.textAt(column, y);
      return text === "" ? inWord(column - 1) : WORD.test(text);
    };
    let [first, last] = [x, x];
    if (!inWord(x)) return [cell.x, cell.x];
    while (first > this.area.x && inWord(first - 1)) first--;
    while (last + 1 < Rect.right(this.area) && inWord(last + 1)) last++;
    while (last > x && /[.:?]/.test(this.textAt(last, y))) last--;
    const shown = this.onScreen([Rect.of(first, y, last - first + 1, 1)], y).reduce(Rect.union);
    return [shown.x, Rect.right(shown) - 1];
  }

  private draw(op: TextOp): void {
    const { area } = this;
    const { x, y, width, height: scale } = textBox(op);
    const top = Math.max(y, op.clip.y);
    for (let row = top + 1; row < Math.min(y + scale, Rect.bottom(op.clip)); row++) this.lowerRows.add(row);
    const clip = Rect.translate(op.clip, 0, -area.y);
    drawText(this.grid, { ...op, x, y: top - area.y, width, shift: op.shift && op.shift * scale, clip }, scale);
  }

  private rtlBoxAt(cell: Point): Rect | undefined {
    return this.rtlBoxes.findLast((box) => Rect.contains(box, cell));
  }

  private logicalColumn({ x, y }: Point): number {
    return this.reordered.get(y)?.columns.indexOf(x) ?? x;
  }

  /** Within one row, the range is the least that holds every cell that was dragged over. */
  private logicalRange(start: Point, end: Point): [Point, Point] {
    const { y } = start;
    if (y !== end.y) return [this.logicalPoint(start), this.logicalPoint(end)];
    const columns = this.reordered.get(y)?.columns;
    if (!columns) return [start, end];
    const isCovered = (x: number): boolean => x >= start.x && x <= end.x;
    return [
      { x: columns.findIndex(isCovered), y },
      { x: columns.findLastIndex(isCovered), y },
    ];
  }

  /** In a right-to-left paragraph, the room to the left of a line comes after it, and that to its right before it. */
  private logicalPoint(cell: Point): Point {
    const { x, y } = cell;
    const box = this.rtlBoxAt(cell);
    const order = this.reordered.get(y)?.order;
    if (!box || !order || order.isReordered(x)) return { x: this.logicalColumn(cell), y };
    let next = x;
    while (next < Rect.right(box) && !order.isReordered(next)) next++;
    return { x: next < Rect.right(box) ? Rect.right(box) - 1 : box.x, y };
  }

  /** The cells that show some stretches of a row, from left to right. */
  private onScreen(stretches: Rect[], y: number): Rect[] {
    const columns = this.reordered.get(y)?.columns;
    if (!columns) return stretches;
    const found: Rect[] = [];
    for (const x of stretches.flatMap((each) => columns.slice(each.x, Rect.right(each))).sort((a, b) => a - b)) {
      const last = found.at(-1);
      if (last && Rect.right(last) === x) found[found.length - 1] = { ...last, width: last.width + 1 };
      else found.push(Rect.of(x, y, 1, 1));
    }
    return found;
  }

  private copiedAt(column: number, y: number): number {
    const { area } = this;
    const x = this.reordered.get(y)?.columns[column] ?? column;
    return this.copied[(y - area.y) * area.width + x - area.x] ?? Copied.text;
  }

  /** The parts of a row between two columns that are not left out. */
  private stretches(from: number, to: number, y: number): Rect[] {
    const found: Rect[] = [];
    for (let x = from; x < to; x++) {
      const start = x;
      while (x < to && this.copiedAt(x, y) !== Copied.nothing) x++;
      if (x > start) found.push(Rect.of(start, y, x - start, 1));
    }
    return found;
  }

  private mark(rect: Rect, copied: Copied): void {
    const { area } = this;
    const { x, y, width, height } = Rect.intersect(rect, area);
    for (let row = y; row < y + height; row++) {
      const start = (row - area.y) * area.width + x - area.x;
      this.copied.fill(copied, start, start + width);
    }
  }

  private markSpans(node: ViewNode, content: Rect, clip: Rect): void {
    const flow = flowOf(node);
    const { first, end } = flow.linesBetween(clip.y - content.y, Rect.bottom(clip) - content.y);
    for (let line = first; line < end; line++) {
      for (const run of flow.row(line)) {
        this.mark(Rect.intersect(flow.boundsOf(run, line, content), clip), copiedAs(run.span.owner));
      }
    }
  }

  private textAt(x: number, y: number): string {
    if (this.copiedAt(x, y) !== Copied.text) return " ";
    return this.grid.glyphText(this.grid.rows[y - this.area.y]?.[x * WORDS] ?? 0);
  }

  private blank(rect: Rect): void {
    for (let y = rect.y; y < Rect.bottom(rect); y++) {
      const row = this.grid.rows[y - this.area.y];
      if (!row) continue;
      row.fill(0, rect.x * WORDS, Rect.right(rect) * WORDS);
      this.grid.orders?.get(row)?.forget(rect.x, Rect.right(rect));
    }
  }

  private noteWraps(node: ViewNode, content: Rect, clip: Rect): void {
    const flow = flowOf(node);
    const { text, lines } = flow;
    const { first, end } = flow.linesBetween(clip.y - content.y, Rect.bottom(clip) - content.y);
    for (let line = first; line < Math.min(end, lines.length - 1); line++) {
      const y = Math.max(clip.y, content.y + flow.topOf(line));
      const gap = text.slice(lineEnd(text, lines, line), lines[line + 1]);
      if (gap !== "\n") this.wraps.set(y, { from: content.x, to: Rect.right(content), gap });
      // The hyphen that shows where a word was broken is no part of the word.
      const hyphen = endsInSoftHyphen(text, lines, line) && flow.row(line).find((run) => run.text === "-");
      if (hyphen) this.mark(Rect.intersect(flow.boundsOf(hyphen, line, content), clip), Copied.nothing);
    }
  }
}
