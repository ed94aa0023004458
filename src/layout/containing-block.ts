import { Rect } from "../geometry/rect.js";
import { insideBorder } from "../view/tree/geometry.js";
import type { ViewNode } from "../view/tree/node.js";
import type { ContainingBlock } from "./absolute.js";
import { alwaysClips, edgeLeft, edgesX, edgesY, edgeTop, isScrollContainer } from "./box-model.js";
import type { LayoutItem } from "./item.js";
import { LayoutNode } from "./layout-node.js";

/** A view that clips, scrolls or moves its children holds the absolute ones too, even if it is static. */
const passesOn = ({ style }: ViewNode): boolean =>
  style.position === "static" && !isScrollContainer(style) && style.translateX === 0 && style.translateY === 0;

/** The exact content box of a view that has been placed, from the exact corner of its border box. */
function contentBoxOf({ box, style }: ViewNode): Rect {
  const base = box.percentBase;
  const height = Math.max(0, box.exactHeight - edgesY(style, base));
  return Rect.of(
    edgeLeft(style, base),
    edgeTop(style, base),
    Math.max(0, box.exactWidth - edgesX(style, base)),
    height,
  );
}

/**
 * Returns a function that gives the containing block of each child of `host` that is out of the flow. The boxes of the
 * host and of the views around it must be up to date.
 */
export function containingBlocks(host: ViewNode): (child: LayoutItem) => ContainingBlock {
  const content = contentBoxOf(host);
  let owner = host;
  let x = -content.x;
  let y = -content.y;
  for (let outer = owner.box.host; outer && passesOn(owner); owner = outer, outer = outer.box.host) {
    x -= owner.box.x + owner.box.fractionX - outer.box.fractionX;
    y -= owner.box.y + owner.box.fractionY - outer.box.fractionY;
  }

  const { box, style } = owner;
  const padding = insideBorder(Rect.of(x, y, box.exactWidth, box.exactHeight), style);
  const screen = host.tree.root.box.width;
  const spill = alwaysClips(style.overflowX) || box.width >= screen ? 0 : screen;
  const staticRect = Rect.of(0, 0, content.width, content.height);
  const node = LayoutNode.of(owner);
  const inner = contentBoxOf(owner);
  const areaOf = node.algorithm.areas?.(node, inner.width, inner.height, box.definite);
  if (!areaOf) return () => ({ rect: padding, style, staticRect, spill });

  return (child) => {
    const { left, top, right, bottom } = areaOf(child);
    const rect = Rect.fromEdges(
      left === undefined ? padding.x : x + inner.x + left,
      top === undefined ? padding.y : y + inner.y + top,
      right === undefined ? Rect.right(padding) : x + inner.x + right,
      bottom === undefined ? Rect.bottom(padding) : y + inner.y + bottom,
    );
    return { rect, style, staticRect: owner === host ? rect : staticRect, spill };
  };
}
