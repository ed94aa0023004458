import { Rect } from "../geometry/rect.js";
import { TRANSPARENT } from "../style/color.js";
import type { ComputedStyle } from "../style/computed.js";
import { truncate } from "../text/truncate.js";
import { textWidth } from "../text/width.js";
import type { ViewNode } from "../view/node.js";
import type { Op, TextOp } from "./display-list.js";
import { textOp } from "./paint-text.js";

/** The radius of a round border in the rich look, in cell widths. */
const ROUND = 1;
/** A title keeps a corner and a piece of line on each side, and a space on each side of its text. */
const TITLE_MARGIN = 2;

function titleOf(style: ComputedStyle, rect: Rect, clip: Rect): TextOp | undefined {
  const room = rect.width - TITLE_MARGIN * 2;
  if (style.title === "" || style.borderTop === "none" || room < 3) return undefined;
  const text = ` ${truncate(style.title, room - 2)} `;
  const width = textWidth(text);
  const shift = style.titleAlign === "left" ? 0 : style.titleAlign === "right" ? room - width : (room - width) >> 1;
  return textOp(rect.x + TITLE_MARGIN + shift, rect.y, text, width, style, clip);
}

/** Adds what lies behind and around a view's content: its background, border and title. */
export function paintBox({ style, box }: ViewNode, x: number, y: number, clip: Rect, ops: Op[]): void {
  const { background, borderTop, borderRight, borderBottom, borderLeft } = style;
  const bare = borderTop === "none" && borderRight === "none" && borderBottom === "none" && borderLeft === "none";
  if ((bare && background === TRANSPARENT) || box.width === 0 || box.height === 0) return;

  const rect = Rect.of(x, y, box.width, box.height);
  const sides = [borderTop, borderRight, borderBottom, borderLeft];
  const radius = sides.includes("round") ? ROUND : 0;
  if (background !== TRANSPARENT) {
    const framed = !sides.includes("none");
    ops.push({ kind: "fill", clip, rect, color: background, radius: framed ? radius : 0, framed });
  }
  if (bare) return;
  const title = titleOf(style, rect, clip);
  const color = style.borderColor === TRANSPARENT ? style.theme.border : style.borderColor;
  ops.push({ kind: "border", clip, rect, color, sides, radius, gap: title && { x: title.x, width: title.width } });
  if (title) ops.push(title);
}
