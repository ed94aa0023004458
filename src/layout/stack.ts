import { inFlow } from "./children.js";
import type { Algorithm } from "./measure.js";
import { alignedX, alignedY, alignOf, justifyOf, marginsY, outerWidth, setHeightIn, widthIn } from "./sizing.js";

/** Every child is aligned in the whole content box, which is as large as the largest of them. */
export const stack: Algorithm = {
  width: (node, extent) => inFlow(node).reduce((most, child) => Math.max(most, outerWidth(child, extent)), 0),

  arrange(node, width, height, definite) {
    const heightBase = definite ? height : undefined;
    let tallest = 0;
    for (const child of inFlow(node)) {
      const { box } = child;
      box.slotWidth = widthIn(child, width, justifyOf(child, node), width, heightBase);
      setHeightIn(child, height, alignOf(child, node), width, heightBase);
      box.slotX = alignedX(child, width, justifyOf(child, node), width);
      box.slotY = alignedY(child, height ?? 0, alignOf(child, node), width);
      tallest = Math.max(tallest, box.slotHeight + marginsY(child, width));
    }
    return tallest;
  },
};
