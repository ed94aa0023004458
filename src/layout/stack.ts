import { alignedStart, alignOf, axisOf, justifyOf } from "./alignment.js";
import { marginsY } from "./box-model.js";
import type { Algorithm } from "./item.js";
import { definiteHeight, outerWidth, sizeInArea, spaceIn, stretchOf } from "./sizing.js";

/** Every child is aligned in the whole content box, which is as large as the largest of them. */
export const stack: Algorithm = {
  width(node, extent, height) {
    const space = spaceIn(node, undefined, height);
    let widest = 0;
    for (const child of node.inFlow) {
      const stretches = stretchOf(child.style, alignOf(child.style, node.style), false, false) === "always";
      widest = Math.max(widest, outerWidth(child, extent, space, definiteHeight(child, space, stretches)));
    }
    return widest;
  },

  arrange(node, width, height, definite) {
    const space = { ...spaceIn(node, width, definite ? height : undefined), roomY: height };
    const across = axisOf(node.style, true);
    const down = axisOf(node.style, false);
    let tallest = 0;
    for (const child of node.inFlow) {
      const { slot, style } = child;
      const justify = justifyOf(style, node.style);
      const align = alignOf(style, node.style);
      sizeInArea(child, space, justify, align, definite);
      slot.x = alignedStart(style, slot.width, width, justify, across, width);
      slot.y = alignedStart(style, slot.height, height ?? 0, align, down, width);
      tallest = Math.max(tallest, slot.height + marginsY(style, width));
    }
    return tallest;
  },
};
