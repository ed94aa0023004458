import { Rect } from "../geometry/rect.js";
import type { Background } from "../style/background.js";
import { TRANSPARENT } from "../style/color.js";
import type { ComputedStyle } from "../style/computed.js";
import { packCodeColor } from "../style/parse-color.js";
import { type Codes, UNDERLINES } from "../text/sgr.js";
import { edgeLeft, edgesX, edgesY, edgeTop } from "../view/geometry.js";
import type { ViewNode } from "../view/node.js";
import { flowOf, type Run } from "../view/text-flow.js";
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

const withCodes = (style: Pen, codes: Codes): Pen => ({
  color: codes.color === undefined ? style.color : packCodeColor(codes.color),
  bold: codes.bold ?? style.bold,
  dim: codes.dim ?? style.dim,
  italic: codes.italic ?? style.italic,
  inverse: codes.inverse ?? style.inverse,
  strikethrough: codes.strikethrough ?? style.strikethrough,
  underline: codes.underline ?? style.underline,
  underlineColor: codes.underlineColor === undefined ? style.underlineColor : packCodeColor(codes.underlineColor),
  href: codes.href ?? style.href,
});

/** The Text's own background is already filled. That of a span shows behind the spans inside it. */
function backgroundOf({ span: { owner, codes } }: Run): Background {
  if (codes?.background !== undefined) return packCodeColor(codes.background);
  for (let node = owner; node.kind !== "text"; node = node.parent as ViewNode) {
    if (node.kind === "span" && node.style.background !== TRANSPARENT) return node.style.background;
  }
  return TRANSPARENT;
}

/** Adds the rows of a Text that lie inside the clip. */
export function paintText(node: ViewNode, x: number, y: number, clip: Rect, ops: Op[]): void {
  const { style, box } = node;
  const flow = flowOf(node);
  const left = x + edgeLeft(style);
  const top = y + edgeTop(style);
  const columns = box.width - edgesX(style);
  if (columns <= 0) return;
  const end = Math.min(flow.lines.length, box.height - edgesY(style), clip.y + clip.height - top);
  for (let line = Math.max(0, clip.y - top); line < end; line++) {
    for (const run of flow.row(line)) {
      const { owner, codes } = run.span;
      const first = ops.length;
      const background = backgroundOf(run);
      if (background !== TRANSPARENT)
        ops.push(fillOp(Rect.of(left + run.x, top + line, run.width, 1), background, clip));
      const pen = codes ? withCodes(owner.style, codes) : owner.style;
      ops.push(textOp(left + run.x, top + line, run.text, run.width, pen, clip));
      for (let span = owner; span !== node; span = span.parent as ViewNode) {
        if (span.kind === "span" && span.style.opacity < 1)
          fadeOps(ops, first, span.style.opacity, style.theme.palette);
      }
    }
  }
}
