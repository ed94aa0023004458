import { Rect } from "../geometry/rect.js";
import type { Background } from "../style/background.js";
import { opaque, type PackedColor, packPalette, TRANSPARENT } from "../style/color.js";
import type { ComputedStyle } from "../style/computed.js";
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
  for (let node = owner; node.kind !== "text"; node = node.parent as ViewNode) {
    if (node.kind === "span" && node.style.background !== TRANSPARENT) return node.style.background;
  }
  return TRANSPARENT;
}

function paintRun(node: ViewNode, run: Run, left: number, y: number, clip: Rect, ops: Op[]): void {
  const { x, text, width, span } = run;
  const { owner, codes } = span;
  const first = ops.length;
  const background = backgroundOf(span);
  if (background !== TRANSPARENT) ops.push(fillOp(Rect.of(left + x, y, width, 1), background, clip));
  ops.push(asRun(codedOp(left + x, y, text, width, owner.style, codes, clip), run));
  for (let inner = owner; inner !== node; inner = inner.parent as ViewNode) {
    if (inner.kind === "span" && inner.style.opacity < 1)
      fadeOps(ops, first, inner.style.opacity, node.style.theme.palette);
  }
}

/** Adds the rows of a Text that lie inside the clip. */
export function paintText(node: ViewNode, x: number, y: number, clip: Rect, ops: Op[]): void {
  const { box } = node;
  const flow = flowOf(node);
  const left = x + box.contentX;
  const top = y + box.contentY;
  if (box.contentWidth === 0) return;
  const end = Math.min(flow.lines.length, box.contentHeight, clip.y + clip.height - top);
  for (let line = Math.max(0, clip.y - top); line < end; line++) {
    for (const run of flow.row(line)) paintRun(node, run, left, top + line, clip, ops);
  }
}
