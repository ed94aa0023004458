import { Rect } from "../geometry/rect.js";
import { TRANSPARENT } from "../style/color.js";
import { type BorderStyle, type ComputedStyle, lineColor, physicalAlign, UNSET } from "../style/computed.js";
import type { Shadow } from "../style/shadow.js";
import { truncate } from "../text/truncate.js";
import { textWidth } from "../text/width.js";
import { insideBorder } from "../view/tree/geometry.js";
import type { ViewNode } from "../view/tree/node.js";
import type { BorderOp, Op, ShadowOp, TextOp } from "./display-list.js";
import { fillOp } from "./fill-op.js";
import { addLine, textOp } from "./paint-text.js";

/** The radius of a round border in the rich look, in cell widths. */
const ROUND = 1;
/** A title keeps a corner and a piece of line on each side, and a space on each side of its text. */
const TITLE_MARGIN = 2;
const SIDE_COLORS = ["borderTopColor", "borderRightColor", "borderBottomColor", "borderLeftColor"] as const;

type Side = BorderStyle | "none";

function titleOf(style: ComputedStyle, rect: Rect, clip: Rect): TextOp | undefined {
  const room = rect.width - TITLE_MARGIN * 2;
  if (style.title === "" || style.borderTop === "none" || room < 3) return undefined;
  const text = ` ${truncate(style.title, room - 2)} `;
  const width = textWidth(text);
  const align = physicalAlign(style.titleAlign, style.direction);
  const shift = align === "left" ? 0 : align === "right" ? room - width : (room - width) >> 1;
  return textOp(rect.x + TITLE_MARGIN + shift, rect.y, text, width, style, clip);
}

function shadowOp({ x, y, blur, color }: Shadow, rect: Rect, radius: number, framed: boolean, clip: Rect): ShadowOp {
  // It is cast by the fill, which stops at the line of a border.
  const inset = framed ? 0.5 : 0;
  const cast = Rect.of(rect.x + x + inset, rect.y + y + inset, rect.width - 2 * inset, rect.height - 2 * inset);
  return { kind: "shadow", clip, rect: cast, color, radius, blur };
}

const rounded = (side: Side, radius: number): Side => (side === "single" && radius > 0 ? "round" : side);

function outlineOp(style: ComputedStyle, { x, y, width, height }: Rect, clip: Rect): BorderOp {
  const side = rounded(style.outline, style.radius);
  const rect = Rect.of(x - 1, y - 1, width + 2, height + 2);
  const radius = side === "round" ? fitRadius(style.radius + ROUND, rect, true) : 0;
  return {
    kind: "border",
    clip,
    rect,
    color: lineColor(style, "outlineColor"),
    sides: [side, side, side, side],
    radius,
  };
}

/** No more than half of the shorter side. A row is two cell widths. */
const fitRadius = (radius: number, { width, height }: Rect, framed: boolean): number =>
  Math.min(radius, (width - Number(framed)) / 2, height - Number(framed));

/**
 * Sides of different colours are the one border drawn through four clips. The corners go with the top and bottom,
 * unless only the left and right have colours of their own. A wide curve runs inside the box, so each clip does too.
 */
function addBorder(style: ComputedStyle, border: BorderOp, ops: Op[]): void {
  if (SIDE_COLORS.every((name) => style[name] === UNSET)) {
    ops.push(border);
    return;
  }
  const outer = border.rect;
  const inner = insideBorder(outer, style);
  const uprights = style.borderTopColor === UNSET && style.borderBottomColor === UNSET;
  const curve = Math.max(0, Math.ceil(border.radius - 0.5) - 1);
  const left = inner.x + (style.borderLeft === "none" ? 0 : curve);
  const right = Rect.right(inner) - (style.borderRight === "none" ? 0 : curve);
  const across = uprights ? Rect.fromEdges(left, 0, right, 0) : outer;
  const down = uprights ? outer : inner;
  const parts = [
    Rect.fromEdges(across.x, outer.y, Rect.right(across), inner.y),
    Rect.fromEdges(right, down.y, Rect.right(outer), Rect.bottom(down)),
    Rect.fromEdges(across.x, Rect.bottom(inner), Rect.right(across), Rect.bottom(outer)),
    Rect.fromEdges(outer.x, down.y, left, Rect.bottom(down)),
  ];
  for (const [index, name] of SIDE_COLORS.entries()) {
    const clip = Rect.intersect(border.clip, parts[index] as Rect);
    if (!Rect.isEmpty(clip)) ops.push({ ...border, clip, color: lineColor(style, name) });
  }
}

/** Adds what lies behind and around a view's content: its shadow, outline, background, border and title. */
export function paintBox({ style, box }: ViewNode, x: number, y: number, clip: Rect, ops: Op[]): void {
  const { borderTop, borderRight, borderBottom, borderLeft, shadow } = style;
  const bare = borderTop === "none" && borderRight === "none" && borderBottom === "none" && borderLeft === "none";
  const plain = bare && style.background === TRANSPARENT && shadow === "none" && style.outline === "none";
  if (plain || box.width === 0 || box.height === 0) return;

  const rect = Rect.of(x, y, box.width, box.height);
  let sides = [borderTop, borderRight, borderBottom, borderLeft];
  const framed = !sides.includes("none");
  let radius = sides.includes("round") ? ROUND : 0;
  if (style.radius > 0) {
    sides = sides.map((side) => rounded(side, style.radius));
    radius = fitRadius(style.radius, rect, framed);
  }
  const title = titleOf(style, rect, clip);
  // A fill that stopped at the line would leave half of the title outside, so that of a titled box covers its cells whole.
  const stopsAtLine = framed && !title;
  const fillRadius = framed && title && radius > 0 ? radius + 0.5 : framed || bare ? radius : 0;
  // A shadow lies under the whole box, so something has to cover it.
  const background = style.background === TRANSPARENT && shadow !== "none" ? style.theme.surface : style.background;
  if (shadow !== "none") ops.push(shadowOp(shadow, rect, fillRadius, stopsAtLine, clip));
  if (style.outline !== "none") ops.push(outlineOp(style, rect, clip));
  if (background !== TRANSPARENT) ops.push(fillOp(rect, background, clip, fillRadius, stopsAtLine));
  if (bare) return;
  const gap = title && { x: title.x, width: title.width };
  addBorder(style, { kind: "border", clip, rect, color: lineColor(style, "borderColor"), sides, radius, gap }, ops);
  if (title) addLine(title, style.direction, ops);
}
