import { Rect } from "../geometry/rect.js";
import { TRANSPARENT } from "../style/color.js";
import { type BorderStyle, type ComputedStyle, lineColor, physicalAlign, UNSET } from "../style/computed.js";
import { mapRadii, type Radii, radiiOf } from "../style/radius.js";
import { type Shadow, shadowList } from "../style/shadow.js";
import { truncate } from "../text/truncate.js";
import { textWidth } from "../text/width.js";
import { insideBorder } from "../view/tree/geometry.js";
import type { ViewNode } from "../view/tree/node.js";
import type { BorderOp, FillOp, Op, ShadowOp, TextOp } from "./display-list.js";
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

const largest = (radii: number | Radii): number => (typeof radii === "number" ? radii : Math.max(...radii));

const each = (radii: number | Radii, change: (radius: number) => number): number | Radii =>
  typeof radii === "number" ? change(radii) : mapRadii(radii, change);

function withRadii<Shape extends FillOp | BorderOp | ShadowOp>(op: Shape, radii: number | Radii): Shape {
  if (typeof radii === "number") return radii === op.radius ? op : { ...op, radius: radii };
  const radius = largest(radii);
  return radii.every((own) => own === radius) ? { ...op, radius } : { ...op, radius, radii };
}

function shadowOp({ x, y, blur, color }: Shadow, rect: Rect, framed: boolean, clip: Rect): ShadowOp {
  // It is cast by the fill, which stops at the line of a border.
  const inset = framed ? 0.5 : 0;
  const cast = Rect.of(rect.x + x + inset, rect.y + y + inset, rect.width - 2 * inset, rect.height - 2 * inset);
  return { kind: "shadow", clip, rect: cast, color, radius: 0, blur };
}

const rounded = (side: Side, radius: number): Side => (side === "single" && radius > 0 ? "round" : side);

/** The lines of a view's border, clockwise from the top. */
function sidesOf(style: ComputedStyle): Side[] {
  const radius = largest(radiiOf(style));
  return [style.borderTop, style.borderRight, style.borderBottom, style.borderLeft].map((side) =>
    rounded(side, radius),
  );
}

function outlineOp(style: ComputedStyle, { x, y, width, height }: Rect, clip: Rect): BorderOp {
  const radii = radiiOf(style);
  const side = rounded(style.outline, largest(radii));
  const rect = Rect.of(x - 1, y - 1, width + 2, height + 2);
  const color = lineColor(style, "outlineColor");
  const op: BorderOp = { kind: "border", clip, rect, color, sides: [side, side, side, side], radius: 0 };
  if (side !== "round") return op;
  const isRound = (radius: number): boolean => radius > 0 || style.outline === "round";
  return withRadii(
    op,
    each(radii, (radius) => (isRound(radius) ? fitRadius(radius + ROUND, rect, true) : 0)),
  );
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

const hasSide = (style: ComputedStyle, side: Side): boolean =>
  style.borderTop === side || style.borderRight === side || style.borderBottom === side || style.borderLeft === side;

/** The radii of a view's border, or of its box if it has none. A round border has one even where none is given. */
export function cornersOf(style: ComputedStyle, rect: Rect): number | Radii {
  const radii = radiiOf(style);
  if (largest(radii) === 0) return hasSide(style, "round") ? ROUND : 0;
  return each(radii, (radius) => fitRadius(radius, rect, !hasSide(style, "none")));
}

/** Adds the ops of a view's `backgroundImage`, in the shape of a fill. */
type ImagePainter = (node: ViewNode, shape: FillOp, ops: Op[], rich: boolean) => void;

let paintImage: ImagePainter | undefined;

/** Whatever makes an `ImageUrl` calls this, so that an app which has none does not bundle the decoders. */
export function setImagePainter(painter: ImagePainter): void {
  paintImage = painter;
}

/** Adds what lies behind and around a view's content: its shadows, outline, background, border and title. */
export function paintBox(node: ViewNode, x: number, y: number, clip: Rect, ops: Op[], rich: boolean): void {
  const { style, box } = node;
  const { borderTop, borderRight, borderBottom, borderLeft, shadow } = style;
  const bare = borderTop === "none" && borderRight === "none" && borderBottom === "none" && borderLeft === "none";
  const plain = bare && style.background === TRANSPARENT && shadow === "none" && style.outline === "none";
  if ((plain && style.backgroundImage === "none") || box.width === 0 || box.height === 0) return;

  const rect = Rect.of(x, y, box.width, box.height);
  const sides = sidesOf(style);
  const framed = !sides.includes("none");
  const radii = cornersOf(style, rect);
  const title = titleOf(style, rect, clip);
  // A fill that stopped at the line would leave half of the title outside, so that of a titled box covers its cells whole.
  const stopsAtLine = framed && !title;
  let fillRadii = framed || bare ? radii : 0;
  if (framed && title) fillRadii = each(radii, (radius) => (radius > 0 ? radius + 0.5 : 0));
  // A shadow lies under the whole box, so something has to cover it.
  const background = style.background === TRANSPARENT && shadow !== "none" ? style.theme.surface : style.background;
  if (shadow !== "none") {
    for (const cast of shadowList(shadow).toReversed())
      ops.push(withRadii(shadowOp(cast, rect, stopsAtLine, clip), fillRadii));
  }
  if (style.outline !== "none") ops.push(outlineOp(style, rect, clip));
  if (background !== TRANSPARENT || style.backgroundImage !== "none") {
    const fill = withRadii(fillOp(rect, background, clip, largest(fillRadii), stopsAtLine), fillRadii);
    if (background !== TRANSPARENT) ops.push(fill);
    if (style.backgroundImage !== "none") paintImage?.(node, fill, ops, rich);
  }
  if (bare) return;
  const gap = title && { x: title.x, width: title.width };
  const color = lineColor(style, "borderColor");
  addBorder(style, withRadii({ kind: "border", clip, rect, color, sides, radius: largest(radii), gap }, radii), ops);
  if (title) addLine(title, style.direction, ops);
}
