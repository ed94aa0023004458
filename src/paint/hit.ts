import { invert, mapPoint } from "../geometry/matrix.js";
import type { Point } from "../geometry/point.js";
import { Rect } from "../geometry/rect.js";
import { isTransformed } from "../style/transform.js";
import { insideBorder, insidePadding } from "../view/tree/geometry.js";
import type { ViewNode } from "../view/tree/node.js";
import { flowOf } from "../view/tree/text-flow.js";
import { cornerMask, isInsideMask, matrixOf, screenMatrix } from "./transform.js";
import { walk } from "./walk.js";

function spanAt(node: ViewNode, content: Rect, point: Point): ViewNode {
  if (node.children.length === 0 || !Rect.contains(content, point)) return node;
  const flow = flowOf(node);
  const { first: line, end } = flow.linesBetween(point.y - content.y, point.y - content.y + 1);
  if (line >= end) return node;
  const column = point.x - content.x;
  const owner = flow.row(line).find((run) => column >= run.x && column < run.x + run.width)?.span.owner;
  // A string among other children is held by a group, which is no view to aim an event at.
  return owner?.closest(({ kind }) => kind !== "group") ?? node;
}

/** A cell, and where in it the pointer is if that is known. */
export interface PointerPlace extends Point {
  /** From the cell's corner, in shares of its size. It defaults to the middle, and matters only under a transform. */
  readonly offset?: Point;
}

export const exactPoint = ({ x, y, offset }: PointerPlace): Point => ({
  x: x + (offset?.x ?? 0.5),
  y: y + (offset?.y ?? 0.5),
});
const cellOf = ({ x, y }: Point): Rect => Rect.of(Math.floor(x), Math.floor(y), 1, 1);

/** The cell of a view's layout that is drawn under the pointer. It is the pointer's own unless the view is transformed. */
export function layoutCell(node: ViewNode, place: PointerPlace): Point {
  const matrix = node.tree.isRich && node.tree.hasTransforms && screenMatrix(node);
  const inverse = matrix && invert(matrix);
  const { x, y } = inverse ? cellOf(mapPoint(inverse, exactPoint(place))) : place;
  return { x, y };
}

/** The topmost view that takes the pointer, or the wheel, at a place. */
export function hitTest(
  root: ViewNode,
  place: PointerPlace,
  input: "pointer" | "wheel" = "pointer",
): ViewNode | undefined {
  const { isRich } = root.tree;
  let hit: ViewNode | undefined;
  /** Walks a view with the pointer in the coordinates of its layout. */
  const search = (top: ViewNode, topX: number, topY: number, point: Point): void => {
    const cell = cellOf(point);
    walk(top, topX, topY, cell, (node, x, y) => {
      const { style } = node;
      const { pointerEvents } = style;
      if (pointerEvents === "none" || (pointerEvents === "no-wheel" && input === "wheel")) return false;
      if (isRich && node !== top && isTransformed(style)) {
        const inverse = invert(matrixOf(node, x, y));
        if (inverse) search(node, x, y, mapPoint(inverse, point));
        return false;
      }
      const rect = Rect.of(x, y, node.box.width, node.box.height);
      const isCut = isRich && style.clipCorners && !isInsideMask(cornerMask(node, x, y), point);
      // A border's cells are outside the mask, and still belong to the view.
      const isOnBorder = isCut && !Rect.contains(insideBorder(rect, style), cell);
      if (pointerEvents !== "children" && Rect.contains(rect, cell) && (!isCut || isOnBorder)) {
        hit = node.kind === "text" ? spanAt(node, insidePadding(rect, node.box), { x: cell.x, y: cell.y }) : node;
      }
      return !isCut;
    });
  };
  search(root, 0, 0, exactPoint(place));
  return hit;
}
