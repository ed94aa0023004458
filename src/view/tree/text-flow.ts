import { clamp } from "../../geometry/clamp.js";
import type { Point } from "../../geometry/point.js";
import { Rect } from "../../geometry/rect.js";
import { type ComputedStyle, physicalAlign } from "../../style/computed.js";
import { BidiParagraph, type Direction, hasRightToLeft, reorder } from "../../text/bidi.js";
import { type Span, type StyledText, sharedLinesLength, TextBuilder, updateStyledText } from "../../text/styled.js";
import { ELLIPSIS, elide } from "../../text/truncate.js";
import { fitStart, textWidth } from "../../text/width.js";
import { addLineStarts, endsInSoftHyphen, lineEnd, type WrapMode } from "../../text/wrap.js";
import type { InlineRoom, InlineViews } from "./inline-views.js";
import type { ViewNode } from "./node.js";

/** A piece of one line in one style. `x` counts from the left of the content box. It and `width` are in cells. */
export interface Run {
  x: number;
  readonly text: string;
  width: number;
  readonly span: Span<ViewNode>;
  /** These are set in a row that was reordered, as on a `TextOp`. */
  readonly rtl?: boolean;
  readonly shift?: number;
}

/** The ellipsis in a shortened row, or the hyphen in one that ends inside a word, with the offsets of what follows it. */
interface Tail {
  readonly mark: string;
  readonly from: number;
  readonly to: number;
}

/** More than a screen has rows, so that the visible paragraphs are ordered only once. */
const PARAGRAPHS_KEPT = 256;

/** Exact widths carry rounding errors, which must not cost a cell. */
const wholeColumns = (width: number): number => Math.max(0, Math.floor(width + 1e-6));

export const wrapMode = (style: ComputedStyle): WrapMode => (style.ellipsis === "none" ? style.wrap : "none");

const NO_TEXT: StyledText<ViewNode> = { text: "", simple: true, spans: [] };

/** The text of one Text view, with that of the spans inside it, and the lines it breaks into. Get it from `flowOf`. */
export class TextFlow {
  /** Set when the first `Inline` is mounted in it. */
  inlines: InlineViews | undefined = undefined;
  private styled = NO_TEXT;
  /** The string that `styled` was made from. It is empty where the view has spans. */
  private source = "";
  private isStale = true;

  private starts: number[] = [];
  private wrappedAt = -1;
  private wrappedBy: WrapMode = "none";
  /** The offset of the first paragraph that has changed since the text was wrapped, if one has. */
  private rewrapFrom: number | undefined = 0;

  /** How much of the text, in whole paragraphs, looks as it did at the last call of `drainChangedRow`. */
  private unchangedLength = 0;

  /** False only if there is no right-to-left text. */
  private mayReorder = false;
  /** The paragraphs that were last shown, by their offsets. */
  private ordered: { direction: Direction; paragraphs: Map<number, BidiParagraph | undefined> } | undefined;

  constructor(private readonly node: ViewNode) {}

  get text(): string {
    return this.styled.text;
  }

  get spans(): readonly Span<ViewNode>[] {
    return this.styled.spans;
  }

  /** How many cells each character takes each way. */
  get scale(): number {
    // A spring can carry a transition past the limits.
    return clamp(Math.ceil(this.node.style.textScale), 1, 7);
  }

  /** Says that the view's content has changed. */
  invalidate(): void {
    this.isStale = true;
  }

  /** Says that every line may look different, though the text is the same. */
  markAllChanged(): void {
    this.unchangedLength = 0;
  }

  /** The first row of the content box that may have changed since the last call. It is undefined if any may have. */
  drainChangedRow(): number | undefined {
    const { unchangedLength } = this;
    this.unchangedLength = this.text.length;
    return unchangedLength === 0
      ? undefined
      : this.topOf(this.lines.findLastIndex((start) => start <= unchangedLength));
  }

  /** Reads the view's content if it has changed. The lines before the first change are neither read nor wrapped again. */
  refresh(): void {
    if (!this.isStale) return;
    const { node, styled: old } = this;
    let kept: number;
    if (node.children.length === 0) {
      ({ styled: this.styled, kept } = updateStyledText(old, this.source, node.content, node));
      this.source = node.content;
      this.unchangedLength = Math.min(this.unchangedLength, kept);
    } else {
      this.styled = gather(node, this.inlines, this.scale);
      this.source = "";
      kept = sharedLinesLength(old.text, this.styled.text);
      // The same characters may now belong to other spans.
      this.unchangedLength = 0;
    }
    this.rewrapFrom = Math.min(kept, this.rewrapFrom ?? kept);
    this.mayReorder = !this.styled.simple && ((kept > 0 && this.mayReorder) || hasRightToLeft(this.text.slice(kept)));
    this.ordered = undefined;
    this.isStale = false;
  }

  /** Measures the inline views in some room, and gives each that many cells in the text. */
  fitInlines(room: InlineRoom): void {
    this.inlines?.fit(room);
    this.invalidate();
    this.refresh();
  }

  /** Where each line starts in a content box of this width. The array holds only until the next call. */
  linesAt(width: number): readonly number[] {
    if (this.inlines && this.inlines.room !== width) this.fitInlines(width);
    const mode = wrapMode(this.node.style);
    const columns = mode === "none" ? 0 : wholeColumns(width / this.scale);
    const from = columns === this.wrappedAt && mode === this.wrappedBy ? this.rewrapFrom : 0;
    if (from === undefined) return this.starts;
    while ((this.starts.at(-1) ?? -1) >= from) this.starts.pop();
    addLineStarts(this.starts, this.text, from, columns, mode, this.styled.simple);
    this.wrappedAt = columns;
    this.wrappedBy = mode;
    this.rewrapFrom = undefined;
    return this.starts;
  }

  /** The lines at the width that layout measured, which is never more than the rounded one. */
  get lines(): readonly number[] {
    return this.linesAt(this.node.box.exactContentWidth);
  }

  /** The rows that the text takes in a content box of this width. */
  heightAt(width: number): number {
    const starts = this.linesAt(width);
    return this.inlines?.rowsOf(starts, this.spans, this.scale).tops.at(-1) ?? starts.length * this.scale;
  }

  /** The row after the letters of the first line, in a content box of this width. */
  baselineAt(width: number): number {
    return (this.inlines?.rowsOf(this.linesAt(width), this.spans, this.scale).letters[0] ?? 0) + this.scale;
  }

  /** The row of the content box at which the letters of one of `lines` start. */
  topOf(line: number): number {
    return this.inlines?.rowsOf(this.lines, this.spans, this.scale).letters[line] ?? line * this.scale;
  }

  /** The range of `lines` whose letters lie, even in part, between two rows of the content box. */
  linesBetween(top: number, bottom: number): { first: number; end: number } {
    const { scale } = this;
    const limit = Math.min(bottom, this.node.box.contentHeight);
    if (this.inlines) {
      const { letters } = this.inlines.rowsOf(this.lines, this.spans, scale);
      const before = (row: number): number => letters.findLastIndex((start) => start < row) + 1;
      return { first: before(top + 1 - scale), end: before(limit) };
    }
    return { first: Math.max(0, Math.floor(top / scale)), end: Math.min(this.lines.length, Math.ceil(limit / scale)) };
  }

  /** The cells of a run of one of `lines`, given the corner of the content box. */
  boundsOf(run: Run, line: number, content: Point): Rect {
    return Rect.of(content.x + run.x, content.y + this.topOf(line), run.width, this.scale);
  }

  /** One of `lines`, shortened, ordered and aligned, from left to right. The part that does not fit is left out. */
  row(line: number): Run[] {
    const runs = this.rowWithInlines(line);
    return this.inlines ? runs.filter(({ span }) => !this.isInline(span.owner)) : runs;
  }

  /** Like `row`, with a run in the place of each inline view. */
  rowWithInlines(line: number): Run[] {
    const { style, box } = this.node;
    const { scale } = this;
    const columns = Math.floor(box.contentWidth / scale);
    const start = this.lines[line] as number;
    const whole = this.text.slice(start, this.endOf(line));
    const cut = style.ellipsis === "none" ? undefined : elide(whole, columns, style.ellipsis);
    const fits = cut?.from ?? (this.styled.simple ? Math.min(whole.length, columns) : fitStart(whole, columns).length);
    const end = start + whole.length;
    const isHyphenated = endsInSoftHyphen(this.text, this.starts, line) && textWidth(whole) < columns;
    const hyphen = isHyphenated ? { mark: "-", from: end, to: end } : undefined;
    const tail = cut ? { mark: ELLIPSIS, from: start + cut.to, to: end } : hyphen;
    const reorders = this.mayReorder || style.direction === "rtl";
    const runs = (reorders && this.reorderedRuns(start, start + fits, tail)) || this.runs(start, start + fits, tail);
    if (scale > 1) {
      for (const run of runs) {
        run.x *= scale;
        run.width *= scale;
      }
    }
    const align = physicalAlign(style.textAlign, style.direction);
    const spare = align === "left" ? 0 : Math.max(0, box.contentWidth - widthOf(runs));
    if (spare > 0) for (const run of runs) run.x += align === "right" ? spare : spare >> 1;
    return runs;
  }

  /** Where one of `lines` ends in the text. */
  endOf(line: number): number {
    return lineEnd(this.text, this.starts, line);
  }

  textWithin(node: ViewNode): string {
    if (node === this.node && !this.inlines) return this.text;
    const part = ({ start, owner }: Span<ViewNode>, index: number): string => {
      if (!node.contains(owner)) return "";
      return this.isInline(owner) ? owner.text : this.text.slice(start, this.spans[index + 1]?.start);
    };
    return this.spans.map(part).join("");
  }

  spanAt(offset: number): number {
    let low = 0;
    let high = this.spans.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((this.spans[middle] as Span<ViewNode>).start <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  private isInline(owner: ViewNode): boolean {
    return this.inlines !== undefined && owner !== this.node && !owner.isBoxless;
  }

  /** The span that an ellipsis or a hyphen takes its style from. An inline view has none to give, so there it is the Text's. */
  private markSpan(offset: number): Span<ViewNode> {
    const span = this.spans[this.spanAt(offset)] as Span<ViewNode>;
    return this.isInline(span.owner) ? { ...span, owner: this.node } : span;
  }

  /** The text between two offsets. If there is a `tail`, its mark and its text follow. */
  private runs(from: number, to: number, tail: Tail | undefined): Run[] {
    const head = this.runsBetween(from, to, 0);
    if (!tail) return head;
    const mark = { x: widthOf(head), text: tail.mark, width: 1, span: this.markSpan(to) };
    return [...head, mark, ...this.runsBetween(tail.from, tail.to, mark.x + 1)];
  }

  /** Like `runs`, but in visual order. It is undefined if the row's paragraph needs no reordering. */
  private reorderedRuns(from: number, to: number, tail: Tail | undefined): Run[] | undefined {
    const offset = from === 0 ? 0 : this.text.lastIndexOf("\n", from - 1) + 1;
    const paragraph = this.paragraphAt(offset);
    if (!paragraph) return undefined;
    const piecesOf = (start: number, end: number, endsLine: boolean): (Run & { level: number })[] =>
      paragraph
        .levelRuns(start - offset, end - offset, endsLine)
        .flatMap(({ level, start, end }) =>
          this.runs(offset + start, offset + end, undefined).map((run) => ({ ...run, level })),
        );
    const head = piecesOf(from, to, !tail);
    if (!tail) return reorder(head);
    // The ellipsis goes where the text that it stands for would have gone on from what is kept.
    const level = paragraph.levelAt((to > from ? to : tail.from - 1) - offset);
    const ellipsis = { x: 0, text: tail.mark, width: 1, span: this.markSpan(to), level };
    return reorder([...head, ellipsis, ...piecesOf(tail.from, tail.to, true)]);
  }

  private paragraphAt(offset: number): BidiParagraph | undefined {
    const { direction } = this.node.style;
    if (this.ordered?.direction !== direction || this.ordered.paragraphs.size > PARAGRAPHS_KEPT) {
      this.ordered = { direction, paragraphs: new Map() };
    }
    const { paragraphs } = this.ordered;
    if (!paragraphs.has(offset)) {
      const end = this.text.indexOf("\n", offset);
      const text = this.text.slice(offset, end < 0 ? undefined : end);
      paragraphs.set(offset, BidiParagraph.of(this.inlines?.neutral(text) ?? text, direction));
    }
    return paragraphs.get(offset);
  }

  /** The text between two offsets, with its left end at the column `left`. */
  private runsBetween(from: number, to: number, left: number): Run[] {
    const { text: whole, spans, simple } = this.styled;
    let runs: Run[] | undefined;
    for (let start = from, x = left, index = this.spanAt(from); start < to; index++) {
      const end = Math.min(to, spans[index + 1]?.start ?? to);
      const text = whole.slice(start, end);
      start = end;
      if (text === "") continue;
      const run = { x, text, width: simple ? text.length : textWidth(text), span: spans[index] as Span<ViewNode> };
      x += run.width;
      // Most lines are one run, and the first push onto an empty array would make room for 17.
      if (runs) runs.push(run);
      else runs = [run];
    }
    return runs ?? [];
  }
}

function widthOf(runs: readonly Run[]): number {
  const last = runs.at(-1);
  return last ? last.x + last.width : 0;
}

function gather(root: ViewNode, inlines: InlineViews | undefined, scale: number): StyledText<ViewNode> {
  const builder = new TextBuilder<ViewNode>();
  const visit = (node: ViewNode, outer: ViewNode): void => {
    const owner = node.kind === "group" ? outer : node;
    const { display, position } = node.style;
    if (node.kind === "span" && display === "none") return;
    if (inlines && node !== root && !node.isBoxless) {
      const takesRoom = display !== "none" && position !== "absolute" && position !== "fixed" && node.isLaidOutInPlace;
      if (takesRoom) builder.append(inlines.placeholder(node, scale), node);
      return;
    }
    builder.append(node.content, owner);
    for (const child of node.children) visit(child, owner);
  };
  visit(root, root);
  return builder.finish();
}

export function flowOf(node: ViewNode): TextFlow {
  node.flow ??= new TextFlow(node);
  node.flow.refresh();
  return node.flow;
}

/** Where a span's first row lies on the screen. */
export function spanBounds(span: ViewNode): Rect {
  const text = span.enclosingBox();
  const flow = flowOf(text);
  const content = text.contentBounds;
  let bounds = Rect.of(0, 0, 0, 0);
  const { end } = flow.linesBetween(0, content.height);
  for (let line = 0; line < end && Rect.isEmpty(bounds); line++) {
    for (const run of flow.row(line)) {
      if (span.contains(run.span.owner)) {
        bounds = Rect.union(bounds, flow.boundsOf(run, line, content));
      }
    }
  }
  return bounds;
}
