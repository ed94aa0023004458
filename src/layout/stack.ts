import type { Algorithm } from "./item.js";
import { alignedX, alignedY, alignOf, justifyOf, marginsY, outerWidth, setHeightIn, widthIn } from "./sizing.js";

/** Every child is aligned in the whole content box, which is as large as the largest of them. */
export const stack: Algorithm = {
  width: (node, extent) => node.inFlow.reduce((most, child) => Math.max(most, outerWidth(child, extent)), 0),

  arrange(node, width, height, definite) {
    const heightBase = definite ? height : undefined;
    let tallest = 0;
    for (const child of node.inFlow) {
      const { slot } = child;
      slot.width = widthIn(child, width, justifyOf(child, node), width, heightBase);
      setHeightIn(child, height, alignOf(child, node), width, heightBase);
      slot.x = alignedX(child, width, justifyOf(child, node), width);
      slot.y = alignedY(child, height ?? 0, alignOf(child, node), width);
      tallest = Math.max(tallest, slot.height + marginsY(child, width));
    }
    return tallest;
  },
};
