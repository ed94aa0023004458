import { Rect } from "../../geometry/rect.js";
import type { Frame, Op } from "../../paint/display-list.js";
import { DrawingNode } from "../../paint/drawing.js";
import { clipOp } from "../../paint/op-geometry.js";
import { watch } from "../../state/reactive.js";
import { addView, Primitive } from "../../view/mount/build.js";
import type { Child } from "../../view/mount/element.js";
import type { BoxProps } from "../../view/props.js";

class PictureNode extends DrawingNode {
  override paint(_x: number, _y: number, clip: Rect, ops: Op[]): void {
    const visible = Rect.intersect(clip, this.bounds);
    for (const op of this.ops) {
      const inside = clipOp(op, visible);
      if (!Rect.isEmpty(inside.clip) || inside.transform) ops.push(inside);
    }
  }
}

/** Shows another app's frame. It must lie at the top left of the screen, as the frame's ops do. */
export function Picture({ frame, ...props }: BoxProps & { frame: () => Frame | undefined }): Child {
  return new Primitive((site) => {
    const node = addView("box", props, site, PictureNode) as PictureNode;
    watch(node.scope, () => {
      node.ops = frame()?.ops ?? [];
      node.tree.repaint(node);
    });
  });
}
