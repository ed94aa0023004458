import type { Point } from "../geometry/point.js";
import { Rect } from "../geometry/rect.js";
import type { Background } from "../style/background.js";
import { opaque, type PackedColor, packPalette, TRANSPARENT } from "../style/color.js";
import { type ComputedStyle, physicalAlign } from "../style/computed.js";
import { UNDERLINES } from "../text/attributes.js";
import { BidiParagraph, type BidiRun, type Direction } from "../text/bidi.js";
import { type CodeColor, type Codes, NO_COLOR, RGB } from "../text/sgr.js";
import type { Span } from "../text/styled.js";
import type { ViewNode } from "../view/tree/node.js";
import { flowOf, type Run } from "../view/tree/text-flow.js";
import { type Op, TextAttribute, type TextOp } from "./display-list.js";
import { fadeOps } from "./fade.js";
import { fillOp } from "./fill-op.js";

/** The part of a style that text is drawn with. */
export type Pen = Pick<
  ComputedStyle,
  "color" | "bold" | "dim" | "italic" | "inverse" | "strikethrough" | "underline" | "underlineColor" | "href"
>;

const attributesOf = (pen: Pen): number =>
  (pen.bold ? TextAttribute.bold : 0) |
  (pen.dim ? TextAttribute.dim : 0) |
  (pen.italic ? TextAttribute.italic : 0) |
  (pen.inverse ? TextAttribute.inverse : 0) |
  (pen.strikethrough ? TextAttribute.strikethrough : 0) |
  (pen.underline === "none" ? 0 : (UNDERLINES.indexOf(pen.underline) + 1) << TextAttribute.underlineShift);

export function textOp(x: number, y: number, text: string, width: number, pen: Pen, clip: Rect): TextOp {
  const { color, underlineColor, href } = pen;
  return { kind: "text", clip, x, y, text, width, color, attributes: attributesOf(pen), underlineColor, href };
}

/** An op as one run of its line. It is the same op if the line was not reordered. */
export function asRun(op: TextOp, { rtl, shift }: Partial<Pick<BidiRun, "rtl" | "shift">>): TextOp {
  if (rtl) return { ...op, rtl, shift: shift ?? 0 };
  return shift === undefined ? op : { ...op, shift };
}

/** Adds an op that holds a whole line, as one op for each of its runs if it has to be reordered. */
export function addLine(op: TextOp, direction: Direction, ops: Op[]): void {
  const paragraph = BidiParagraph.of(op.text, direction);
  if (!paragraph) {
    ops.push(op);
    return;
  }
  for (const run of paragraph.runs()) {
    ops.push(asRun({ ...op, x: op.x + run.x, text: op.text.slice(run.start, run.end), width: run.width }, run));
  }
}

function colorOf(code: CodeColor, otherwise: PackedColor): PackedColor {
  if (code === NO_COLOR) return otherwise;
  return code < RGB ? packPalette(code) : opaque(code - RGB);
}

/** An op in a view's pen, with the colour and link codes of its text laid over that. */
function codedOp(x: number, y: number, text: string, width: number, pen: Pen, codes: Codes, clip: Rect): TextOp {
  const color = colorOf(codes.color, pen.color);
  const underlineColor = colorOf(codes.underlineColor, pen.underlineColor);
  const { underlineMask } = TextAttribute;
  const own = attributesOf(pen);
  const attributes = codes.attributes | (codes.attributes & underlineMask ? own & ~underlineMask : own);
  return { kind: "text", clip, x, y, text, width, color, attributes, underlineColor, href: codes.href || pen.href };
}

/** The Text's own background is already filled. That of a span shows behind the spans inside it. */
function backgroundOf({ owner, codes }: Span<ViewNode>): Background {
  if (codes.background !== NO_COLOR) return colorOf(codes.background, TRANSPARENT);
  for (let node = owner; node.kind !== "text"; node = node.parentNode as ViewNode) {
    if (node.kind === "span" && node.style.background !== TRANSPARENT) return node.style.background;
  }
  return TRANSPARENT;
}

const runOp = (run: Run, x: number, y: number, width: number, clip: Rect): TextOp =>
  asRun(codedOp(x, y, run.text, width, run.span.owner.style, run.span.codes, clip), run);

/** Adds a run's op over the background of its span, which fills `box`. */
function paintRun(node: ViewNode, { span }: Run, op: TextOp, box: Rect, ops: Op[]): void {
  const first = ops.length;
  const background = backgroundOf(span);
  if (background !== TRANSPARENT) ops.push(fillOp(box, background, op.clip));
  ops.push(op);
  for (let inner = span.owner; inner !== node; inner = inner.parentNode as ViewNode) {
    if (inner.kind === "span" && inner.style.opacity < 1)
      fadeOps(ops, first, inner.style.opacity, node.style.theme.palette);
  }
}

/** Whether a run must be drawn in its own cells, because they are filled or the pointer can act on them. */
function keepsItsCells(node: ViewNode, { span }: Run): boolean {
  const acts = (inner: ViewNode): boolean => inner === node || Boolean(inner.handlers ?? inner.defaultActions);
  const isLink = (span.codes.href || span.owner.style.href) !== node.style.href;
  return isLink || backgroundOf(span) !== TRANSPARENT || span.owner.closest(acts) !== node;
}

/** Where something starts in some spare room. */
const ALIGNED = { left: 0, center: 0.5, right: 1 };

/** Adds a line whose letters may not fill their cells: one of another size, or with another font in it. */
function paintSizedLine(
  node: ViewNode,
  runs: readonly Run[],
  line: number,
  content: Point,
  clip: Rect,
  ops: Op[],
): void {
  const flow = flowOf(node);
  const { scale } = flow;
  const { textScale: size, textAlign, direction } = node.style;
  const align = physicalAlign(textAlign, direction);
  const text = runs.map((run) => run.text).join("");
  // The plain form is on the middle row, unless the view is too short to show that.
  const down = Math.min((scale - 1) >> 1, node.box.contentHeight - 1 - flow.topOf(line));

  // Runs in one group are drawn side by side, in the cells that they have between them.
  const groups: Run[][] = [];
  for (const run of runs) {
    const last = groups.at(-1)?.at(-1);
    const joins = last && last.x + last.width === run.x && !keepsItsCells(node, last) && !keepsItsCells(node, run);
    if (joins) groups.at(-1)?.push(run);
    else groups.push([run]);
  }
  for (const group of groups) {
    const width = group.reduce((sum, run) => sum + run.width, 0);
    let x = content.x + (group[0] as Run).x + Math.floor((width - width / scale) * ALIGNED[align]);
    const plain = group.map((run) => {
      x += run.width / scale;
      return runOp(run, x - run.width / scale, content.y + flow.topOf(line) + down, run.width / scale, clip);
    });
    const family = group.map((run) => run.span.owner.style.fontFamily);
    const shared = plain.map(({ text, width, attributes, rtl }, at) => ({
      text,
      width,
      attributes,
      rtl,
      family: family[at] as string,
    }));
    const hasFont = size !== scale || family.some(Boolean);
    for (const [index, run] of group.entries()) {
      const box = flow.boundsOf(run, line, content);
      let op = plain[index] as TextOp;
      if (hasFont) op = { ...op, font: { size, align, runs: shared, index } };
      if (scale > 1) {
        const bold = (op.attributes & TextAttribute.bold) !== 0;
        const scaled = { scale, dx: box.x - op.x, dy: box.y - op.y, bold, line: text };
        op = { ...op, attributes: op.attributes | TextAttribute.bold, scaled };
      }
      paintRun(node, run, op, box, ops);
    }
  }
}

const hasFamily = ({ span }: Run): boolean => span.owner.style.fontFamily !== "";

/** Adds the lines of a Text that lie inside the clip. */
export function paintText(node: ViewNode, x: number, y: number, clip: Rect, ops: Op[]): void {
  const { box, style } = node;
  const flow = flowOf(node);
  const content = Rect.of(x + box.contentX, y + box.contentY, box.contentWidth, box.contentHeight);
  if (content.width === 0) return;
  const { first, end } = flow.linesBetween(clip.y - content.y, Rect.bottom(clip) - content.y);
  const inner = flow.scale > 1 ? Rect.intersect(clip, content) : clip;
  for (let line = first; line < end; line++) {
    const runs = flow.row(line);
    if (style.textScale !== 1 || runs.some(hasFamily)) paintSizedLine(node, runs, line, content, inner, ops);
    else {
      for (const run of runs) {
        const cells = flow.boundsOf(run, line, content);
        paintRun(node, run, runOp(run, cells.x, cells.y, run.width, clip), cells, ops);
      }
    }
  }
}
