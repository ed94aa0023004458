import type { Point } from "../geometry/point.js";
import { Rect } from "../geometry/rect.js";
import { drawText } from "../paint/cells/draw-text.js";
import { CellGrid, WORDS } from "../paint/cells/grid.js";
import { paint } from "../paint/paint.js";
import { walk } from "../paint/walk.js";
import { isTranslucent } from "../style/color.js";
import { lineEnd } from "../text/wrap.js";
import { insidePadding } from "../view/geometry.js";
import type { ViewNode } from "../view/node.js";
import { flowOf } from "../view/text-flow.js";
import type { Tree } from "../view/tree.js";

/** Text between two cells: what it says, and a rectangle for each of its rows. */
export interface Selected {
  readonly text: string;
  readonly rows: readonly Rect[];
}

const WORD = /[\p{L}\p{N}\p{M}_\-./:@~%#?&=+]/u;

/** The text that shows in some rows of a panel, without borders or decoration. */
export class Page {
  private readonly grid: CellGrid;
  /** For a row that ends in a wrapped line: the columns of its view, and the spaces that hang off it. */
  private readonly wraps = new Map<number, { from: number; to: number; gap: string }>();

  constructor(
    tree: Tree,
    private readonly area: Rect,
  ) {
    this.grid = new CellGrid({ width: tree.root.box.width, height: area.height });
    for (const op of paint(tree, [area])) {
      if (op.kind === "text")
        drawText(this.grid, { ...op, y: op.y - area.y, clip: Rect.translate(op.clip, 0, -area.y) });
      else if (op.kind === "fill" && !isTranslucent(op.color)) this.blank(Rect.intersect(op.rect, op.clip));
    }
    walk(tree.root, 0, 0, area, (node, x, y, clip) => {
      const rect = Rect.of(x, y, node.box.width, node.box.height);
      if (node.attributes.decorative && node.children.length === 0) this.blank(Rect.intersect(rect, clip));
      else if (node.kind === "text") this.noteWraps(node, insidePadding(rect, node.style), clip);
      return true;
    });
  }

  /** From one cell to another, both included, in reading order. A paragraph that was wrapped is one line again. */
  between(start: Point, end: Point): Selected {
    const { area } = this;
    const rows: Rect[] = [];
    const lines: { indent: number; text: string }[] = [];
    let gap: string | undefined;
    for (let y = start.y; y <= end.y; y++) {
      let from = y === start.y ? start.x : area.x;
      let to = y === end.y ? end.x + 1 : Rect.right(area);
      while (from > area.x && this.textAt(from, y) === "") from--;
      while (to < Rect.right(area) && this.textAt(to, y) === "") to++;
      while (to > from && this.textAt(to - 1, y) === " ") to--;
      while (from < to && this.textAt(from, y) === " ") from++;
      let text = "";
      for (let x = from; x < to; x++) text += this.textAt(x, y);
      rows.push(Rect.of(from, y, to - from, 1));
      const wrapped = this.wraps.get(y - 1);
      const last = lines.at(-1);
      if (last && gap !== undefined && wrapped && from >= wrapped.from && to <= wrapped.to) last.text += gap + text;
      else lines.push({ indent: from, text });
      const wrap = this.wraps.get(y);
      gap = wrap && to <= wrap.to ? wrap.gap : undefined;
    }
    const margin = lines.reduce((least, { indent, text }) => (text ? Math.min(least, indent) : least), Infinity);
    const indented = lines.map(({ indent, text }, index) =>
      text && (index > 0 || indent > start.x) ? " ".repeat(indent - margin) + text : text,
    );
    return { text: indented.join("\n").replace(/^\n+|\n+$/g, ""), rows };
  }

  /** The first and last columns of the word, path or address at a cell. */
  wordAt({ x, y }: Point): [number, number] {
    const inWord = (column: number): boolean => {
      const text = this.textAt(column, y);
      return text === "" ? inWord(column - 1) : WORD.test(text);
    };
    let [first, last] = [x, x];
    if (!inWord(x)) return [x, x];
    while (first > this.area.x && inWord(first - 1)) first--;
    while (last + 1 < Rect.right(this.area) && inWord(last + 1)) last++;
    while (last > x && /[.:?]/.test(this.textAt(last, y))) last--;
    return [first, last];
  }

  private textAt(x: number, y: number): string {
    return this.grid.glyphText(this.grid.rows[y - this.area.y]?.[x * WORDS] ?? 0);
  }

  private blank(rect: Rect): void {
    for (let y = rect.y; y < Rect.bottom(rect); y++) {
      this.grid.rows[y - this.area.y]?.fill(0, rect.x * WORDS, Rect.right(rect) * WORDS);
    }
  }

  private noteWraps(node: ViewNode, content: Rect, clip: Rect): void {
    const { text, lines } = flowOf(node);
    const end = Math.min(lines.length - 1, Rect.bottom(clip) - content.y);
    for (let line = Math.max(0, clip.y - content.y); line < end; line++) {
      const gap = text.slice(lineEnd(text, lines, line), lines[line + 1]);
      if (gap !== "\n") this.wraps.set(content.y + line, { from: content.x, to: Rect.right(content), gap });
    }
  }
}
