import { mapBounds } from "../geometry/matrix.js";
import { Point } from "../geometry/point.js";
import { Rect } from "../geometry/rect.js";
import { TRANSPARENT } from "../style/color.js";
import { isTransformed } from "../style/transform.js";
import type { Caret } from "../view/props.js";
import { isUnderSticky, screenClip } from "../view/tree/geometry.js";
import type { ViewNode } from "../view/tree/node.js";
import type { Tree } from "../view/tree/tree.js";
import type { Frame, Op } from "./display-list.js";
import type { DrawingNode } from "./drawing.js";
import { fadeOps } from "./fade.js";
import { joinBorders } from "./join-borders.js";
import { moveOp, topOf } from "./op-geometry.js";
import { paintBox } from "./paint-box.js";
import { paintText } from "./paint-text.js";
import { clipBeforeTransform, cornerMask, maskOps, matrixOf, screenMatrix, transformOps } from "./transform.js";
import { type Visitor, walk } from "./walk.js";

/** The ops of all of a Text's lines, as they were painted with its corner at a point. */
interface PaintCache extends Point {
  readonly ops: readonly Op[];
}

/** A Text that has only moved, as all do when they scroll, need not be split into runs again. */
function paintCachedText(node: ViewNode, x: number, y: number, clip: Rect, ops: Op[]): void {
  const cache = node.paintCache as PaintCache | undefined;
  if (cache) {
    const dy = y - cache.y;
    for (let index = 0; index < cache.ops.length; index++) {
      const op = cache.ops[index] as Op;
      // Every op of a Text of the usual size lies on one row. As in `paintText`, rows outside the clip give no ops.
      const row = topOf(op) + dy;
      if (row >= clip.y && row < Rect.bottom(clip)) ops.push(moveOp(op, x - cache.x, dy, clip));
    }
    return;
  }
  const first = ops.length;
  paintText(node, x, y, clip, ops);
  // Only the lines inside the clip are painted, so a Text that it cuts has nothing whole to keep.
  // Large text has a clip of its own, which moving its ops would lose.
  if (y >= clip.y && y + node.box.height <= Rect.bottom(clip) && node.style.textScale <= 1)
    node.paintCache = { x, y, ops: ops.slice(first) };
}

function paintContent(node: ViewNode, x: number, y: number, clip: Rect, ops: Op[]): void {
  if (node.kind === "text") paintCachedText(node, x, y, clip, ops);
  else if (node.isDrawing) (node as DrawingNode).paint(x, y, clip, ops);
}

/** A visitor for what is inside a view, but not for the view itself. */
const skipping =
  (node: ViewNode, visit: Visitor): Visitor =>
  (inner, ...place) =>
    inner === node || visit(inner, ...place);

/** The ops that draw some areas of a tree that is laid out. Only with `rich` do they have transforms. */
export function paint(tree: Tree, areas: readonly Rect[], rich = false): Op[] {
  const ops: Op[] = [];
  /** The translucent view whose ops are being gathered, to be faded together. */
  let fading: ViewNode | undefined;
  /** Whether the ops of a view with `joinBorders` are being gathered. The outermost such view joins them all. */
  let joining = false;
  /** The innermost view whose ops are being gathered to be transformed. */
  let transforming: ViewNode | undefined;
  const visit: Visitor = (node, x, y, clip) => {
    const { opacity, theme } = node.style;
    if (rich && node !== transforming && isTransformed(node.style)) {
      const first = ops.length;
      const matrix = matrixOf(node, x, y);
      transforming = node;
      walk(node, x, y, clipBeforeTransform(matrix, clip), visit);
      transforming = undefined;
      transformOps(ops, first, matrix, clip);
      return false;
    }
    if (opacity < 1 && node !== fading) {
      const first = ops.length;
      fading = node;
      if (opacity > 0) walk(node, x, y, clip, visit);
      fading = undefined;
      fadeOps(ops, first, opacity, theme.palette);
      return false;
    }
    if (node.style.joinBorders && !joining) {
      const first = ops.length;
      joining = true;
      walk(node, x, y, clip, visit);
      joining = false;
      joinBorders(ops, first, theme);
      return false;
    }
    paintBox(node, x, y, clip, ops, rich);
    const first = ops.length;
    paintContent(node, x, y, clip, ops);
    if (!rich || !node.style.clipCorners) return true;
    walk(node, x, y, clip, skipping(node, visit));
    maskOps(ops, first, cornerMask(node, x, y));
    return false;
  };
  for (const area of areas) walk(tree.root, 0, 0, area, visit);
  return ops;
}

type ShownCaret = Pick<Frame, "caret" | "caretColor" | "caretTransform">;

/** The caret of the focused view, unless it is scrolled or clipped out of view, or lies under a sticky view. */
export function findCaret({ carets, focused, hasTransforms }: Tree, rich = false): ShownCaret | undefined {
  if (!focused) return undefined;
  for (const node of carets) {
    if (!node.hasFocusedCaret) continue;
    const { shape = "bar", ...offset } = node.attributes.caret as Caret;
    const { x, y } = node.contentBounds;
    const point = Point.translate(offset, x, y);
    const clip = screenClip(node.enclosingBox());
    if (!Rect.contains(clip, point) || isUnderSticky(node, point)) continue;
    const { caretColor } = node.style;
    const matrix = rich && hasTransforms ? screenMatrix(node) : undefined;
    // The caret may lie on a wide character.
    const area = matrix && mapBounds(matrix, Rect.of(point.x, point.y, 2, 1));
    return {
      caret: { ...point, shape },
      ...(caretColor !== TRANSPARENT && { caretColor }),
      ...(area && { caretTransform: { matrix, clip, masks: [], area } }),
    };
  }
  return undefined;
}
