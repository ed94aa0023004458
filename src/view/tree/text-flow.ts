import { Rect } from "../../geometry/rect.js";
import type { ComputedStyle } from "../../style/computed.js";
import { type Span, type StyledText, sharedLinesLength, TextBuilder, updateStyledText } from "../../text/styled.js";
import { ELLIPSIS, elide } from "../../text/truncate.js";
import { fitStart, textWidth } from "../../text/width.js";
import { addLineStarts, lineEnd, type WrapMode } from "../../text/wrap.js";
import { edgesX } from "./geometry.js";
import type { ViewNode } from "./node.js";

/** A piece of one row in one style. `x` counts from the left of the content box. */
export interface Run {
  x: number;
  readonly text: string;
  readonly width: number;
  readonly span: Span<ViewNode>;
}

/** Exact widths carry rounding errors, which must not cost a cell. */
const wholeColumns = (width: number): number => Math.max(0, Math.floor(width + 1e-6));

export const wrapMode = (style: ComputedStyle): WrapMode => (style.ellipsis === "none" ? style.wrap : "none");

const NO_TEXT: StyledText<ViewNode> = { text: "", simple: true, spans: [] };

/** The text of one Text view, with that of the spans inside it, and the lines it breaks into. Get it from `flowOf`. */
export class TextFlow {
  private styled = NO_TEXT;
  /** The string that `styled` was made from. It is empty where the view has spans. */
  private source = "";
  private isStale = true;

  private starts: number[] = [];
  private wrappedAt = -1;
  private wrappedBy: WrapMode = "none";
  /** The offset of the first paragraph that has changed since the text was wrapped, if one has. */
  private rewrapFrom: number | undefined = 0;

  constructor(private readonly node: ViewNode) {}

  get text(): string {
    return this.styled.text;
  }

  get spans(): readonly Span<ViewNode>[] {
    return this.styled.spans;
  }

  /** Says that the view's content has changed. */
  invalidate(): void {
    this.isStale = true;
  }

  /** Reads the view's content if it has changed. The lines before the first change are neither read nor wrapped again. */
  refresh(): void {
    if (!this.isStale) return;
    const { node, styled: old } = this;
    let kept: number;
    if (node.children.length === 0) {
      ({ styled: this.styled, kept } = updateStyledText(old, this.source, node.content, node));
      this.source = node.content;
    } else {
      this.styled = gather(node);
      this.source = "";
      kept = sharedLinesLength(old.text, this.styled.text);
    }
    this.rewrapFrom = Math.min(kept, this.rewrapFrom ?? kept);
    this.isStale = false;
  }

  /** Where each line starts in a content box of this width. The array holds only until the next call. */
  linesAt(width: number): readonly number[] {
    const mode = wrapMode(this.node.style);
    const columns = mode === "none" ? 0 : wholeColumns(width);
    const from = columns === this.wrappedAt && mode === this.wrappedBy ? this.rewrapFrom : 0;
    if (from === undefined) return this.starts;
    while ((this.starts.at(-1) ?? -1) >= from) this.starts.pop();
    addLineStarts(this.starts, this.text, from, columns, mode);
    this.wrappedAt = columns;
    this.wrappedBy = mode;
    this.rewrapFrom = undefined;
    return this.starts;
  }

  /** The lines at the width that layout measured, which is never more than the rounded one. */
  get lines(): readonly number[] {
    return this.linesAt(this.node.box.exactWidth - edgesX(this.node.style));
  }

  /** One of `lines`, shortened and aligned. Nothing is returned for the part past the view's right edge. */
  row(line: number): Run[] {
    const { style, box } = this.node;
    const columns = box.width - edgesX(style);
    const start = this.lines[line] as number;
    const whole = this.text.slice(start, this.endOf(line));
    const cut = style.ellipsis === "none" ? undefined : elide(whole, columns, style.ellipsis);
    const runs: Run[] = [];
    if (cut) {
      this.addRuns(runs, start, start + cut.from);
      addRun(runs, ELLIPSIS, 1, this.spans[this.spanAt(start + cut.from)] as Span<ViewNode>);
      this.addRuns(runs, start + cut.to, start + whole.length);
    } else {
      const fits = this.styled.simple ? Math.min(whole.length, columns) : fitStart(whole, columns).length;
      this.addRuns(runs, start, start + fits);
    }
    const spare = style.textAlign === "left" ? 0 : Math.max(0, columns - widthOf(runs));
    if (spare > 0) for (const run of runs) run.x += style.textAlign === "right" ? spare : spare >> 1;
    return runs;
  }

  /** Where one of `lines` ends in the text. */
  endOf(line: number): number {
    return lineEnd(this.text, this.starts, line);
  }

  textWithin(node: ViewNode): string {
    if (node === this.node) return this.text;
    const part = ({ start, owner }: Span<ViewNode>, index: number): string =>
      node.contains(owner) ? this.text.slice(start, this.spans[index + 1]?.start) : "";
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

  private addRuns(runs: Run[], from: number, to: number): void {
    for (let start = from, index = this.spanAt(from); start < to; index++) {
      const end = Math.min(to, this.spans[index + 1]?.start ?? to);
      const text = this.text.slice(start, end);
      if (text)
        addRun(runs, text, this.styled.simple ? text.length : textWidth(text), this.spans[index] as Span<ViewNode>);
      start = end;
    }
  }
}

function widthOf(runs: readonly Run[]): number {
  const last = runs[runs.length - 1];
  return last ? last.x + last.width : 0;
}

function addRun(runs: Run[], text: string, width: number, span: Span<ViewNode>): void {
  runs.push({ x: widthOf(runs), text, width, span });
}

function gather(root: ViewNode): StyledText<ViewNode> {
  const builder = new TextBuilder<ViewNode>();
  const visit = (node: ViewNode, outer: ViewNode): void => {
    const owner = node.kind === "group" ? outer : node;
    if (node.kind === "span" && node.style.display === "none") return;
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
  for (let line = 0; line < Math.min(content.height, flow.lines.length) && Rect.isEmpty(bounds); line++) {
    for (const run of flow.row(line)) {
      if (span.contains(run.span.owner)) {
        bounds = Rect.union(bounds, Rect.of(content.x + run.x, content.y + line, run.width, 1));
      }
    }
  }
  return bounds;
}
