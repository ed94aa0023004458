import { isScrollContainer, marginsX, marginsY } from "../box-model.js";
import type { Base, LayoutItem } from "../item.js";
import * as sizing from "../sizing.js";
import type { Demand } from "./intrinsic.js";
import type { Span } from "./placement.js";

/* What each item asks of its tracks, with "Automatic Minimum Size of Grid Items" in CSS Grid Layout. */

/** Whether a size is the item's own, and owes nothing to its area. */
const isOwn = (size: unknown): boolean => typeof size === "number" || size === "min-content" || size === "max-content";

/** `height` is the item's height, if that is known before the columns are. */
export function widthDemand(child: LayoutItem, span: Span, space: sizing.Space, height: Base): Demand {
  const { style } = child;
  const minContent = (): number => sizing.outerWidth(child, "minContent", space, height);
  return {
    span,
    minContent,
    maxContent: () => sizing.outerWidth(child, "maxContent", space, height),
    minimum(automatic, fixedRoom) {
      if (isOwn(style.width)) return minContent();
      const least = sizing.limitWidth(child, 0, space, height) + marginsX(style, undefined);
      const holdsContent = (style.minWidth === "auto" || style.minWidth === "normal") && !isScrollContainer(style);
      return automatic && holdsContent ? Math.max(least, Math.min(minContent(), fixedRoom)) : least;
    },
  };
}

/** `shim` is how far the item is moved down to share a baseline. By default, a flexible height asks for no room. */
export function heightDemand(child: LayoutItem, span: Span, space: sizing.Space, width: number, shim: number): Demand {
  const { style } = child;
  const outside = marginsY(style, space.width) + shim;
  const content = (): number => sizing.heightIn(child, width, space, false) + outside;
  const holdsContent = (): boolean =>
    style.minHeight === "auto" ? !isScrollContainer(style) : style.minHeight === "normal" && !child.hasFlexibleHeight();
  return {
    span,
    minContent: content,
    maxContent: content,
    minimum(automatic, fixedRoom) {
      if (isOwn(style.height)) return content();
      const least = sizing.limitHeight(child, 0, space, width) + outside;
      return automatic && holdsContent() ? Math.max(least, Math.min(content(), fixedRoom)) : least;
    },
  };
}
