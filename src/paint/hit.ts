import type { Point } from "../geometry/point.js";
import { Rect } from "../geometry/rect.js";
import { insidePadding } from "../view/tree/geometry.js";
import type { ViewNode } from "../view/tree/node.js";
import { flowOf } from "../view/tree/text-flow.js";
import { walk } from "./walk.js";

function spanAt(node: ViewNode, content: Rect, point: Point): ViewNode {
  if (node.children.length === 0 || !Rect.contains(content, point)) return node;
  const flow = flowOf(node);
  const { first: line, end } = flow.linesBetween(point.y - content.y, point.y - content.y + 1);
  if (line >= end) return node;
  const column = point.x - content.x;
  return flow.row(line).find((run) => column >= run.x && column < run.x + run.width)?.span.owner ?? node;
}

/** The topmost view that takes the pointer, or the wheel, at a cell. */
export function hitTest(root: ViewNode, point: Point, input: "pointer" | "wheel" = "pointer"): ViewNode | undefined {
  let hit: ViewNode | undefined;
  walk(root, 0, 0, Rect.of(point.x, point.y, 1, 1), (node, x, y) => {
    const { pointerEvents } = node.style;
    if (pointerEvents === "none" || (pointerEvents === "no-wheel" && input === "wheel")) return false;
    const rect = Rect.of(x, y, node.box.width, node.box.height);
    if (pointerEvents !== "children" && Rect.contains(rect, { x: point.x, y: point.y })) {
      hit = node.kind === "text" ? spanAt(node, insidePadding(rect, node.box), point) : node;
    }
    return true;
  });
  return hit;
}
