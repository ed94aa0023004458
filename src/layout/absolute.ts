import { Rect } from "../geometry/rect.js";
import type { Align, Distribute } from "../style/computed.js";
import { cellsOf } from "../style/values.js";
import { edgeLeft, edgesX, edgesY, edgeTop, insideBorder } from "../view/tree/geometry.js";
import { isRow } from "./flex.js";
import type { LayoutItem } from "./item.js";
import { alignedX, alignedY, alignOf, setHeightIn, widthIn } from "./sizing.js";

/** Where a lone item would lie along the main axis. */
function alone(justify: Distribute | "stretch" | "normal", reversed: boolean): Align {
  if (justify === "center" || justify === "space-around" || justify === "space-evenly") return "center";
  return (justify === "flex-end") === reversed ? "flex-start" : "flex-end";
}

const between = (start: number | undefined, end: number | undefined): Align =>
  start === undefined ? "flex-end" : end === undefined ? "flex-start" : "stretch";

/**
 * Writes the slot of a child that is out of the flow. Its offsets count from inside the host's border.
 * The size is that of the host's border box. On an axis with neither offset, it lies where it would as the host's only child.
 */
export function arrangeAbsolute(child: LayoutItem, host: LayoutItem, exactWidth: number, exactHeight: number): void {
  const { style, slot } = child;
  const area = insideBorder(Rect.of(-edgeLeft(host.style), -edgeTop(host.style), exactWidth, exactHeight), host.style);
  const left = cellsOf(style.left, area.width);
  const right = cellsOf(style.right, area.width);
  const top = cellsOf(style.top, area.height);
  const bottom = cellsOf(style.bottom, area.height);
  const main = alone(host.style.justifyContent, host.style.flexDirection.endsWith("reverse"));
  const cross = alignOf(child, host) === "stretch" ? "flex-start" : alignOf(child, host);

  const freeX = left === undefined && right === undefined;
  const alignX = freeX ? (isRow(host) ? main : cross) : between(left, right);
  const roomX = freeX ? exactWidth - edgesX(host.style) : area.width - (left ?? 0) - (right ?? 0);
  slot.width = widthIn(child, roomX, alignX, area.width, area.height);
  slot.x = (freeX ? 0 : area.x + (left ?? 0)) + alignedX(child, roomX, alignX, area.width);

  const freeY = top === undefined && bottom === undefined;
  const alignY = freeY ? (isRow(host) ? cross : main) : between(top, bottom);
  const roomY = freeY ? exactHeight - edgesY(host.style) : area.height - (top ?? 0) - (bottom ?? 0);
  setHeightIn(child, roomY, alignY, area.width, area.height);
  slot.y = (freeY ? 0 : area.y + (top ?? 0)) + alignedY(child, roomY, alignY, area.width);
}
