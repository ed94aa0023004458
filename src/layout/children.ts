import type { ViewNode } from "../view/tree/node.js";

function collect(parent: ViewNode, boxes: ViewNode[]): void {
  for (let index = 0; index < parent.children.length; index++) {
    const child = parent.children[index] as ViewNode;
    const { display, position } = child.style;
    if (!child.isLaidOutInPlace) continue;
    if (child.kind === "span") {
      if (display !== "none") collect(child, boxes);
    } else if (child.kind === "group" || (display === "contents" && child.kind === "box")) collect(child, boxes);
    else if (display !== "none" && position !== "fixed") boxes.push(child);
  }
}

/** The views that a view lays out, in source order. The root also lays out every fixed view. */
function boxesIn(view: ViewNode): ViewNode[] {
  const { tree } = view;
  const boxes: ViewNode[] = [];
  if (view.kind === "box" || view.flow?.inlines) collect(view, boxes);
  for (const portal of view.borrowedChildren) if (portal.style.position !== "fixed") boxes.push(portal);
  if (view === tree.root) for (const fixed of tree.fixed) if (fixed.shown && !fixed.isBoxless) boxes.push(fixed);
  return boxes;
}

export const isInFlow = ({ style }: ViewNode): boolean => style.position !== "absolute" && style.position !== "fixed";

const isRaised = (view: ViewNode): boolean => !isInFlow(view) || view.style.position === "sticky";

/** Fixed views lie above all others. Then `zIndex` decides, and then an absolute or sticky view lies above the rest. */
function byPaintOrder(a: ViewNode, b: ViewNode): number {
  const fixed = Number(a.style.position === "fixed") - Number(b.style.position === "fixed");
  return fixed || a.style.zIndex - b.style.zIndex || Number(isRaised(a)) - Number(isRaised(b));
}

/** The views that one view lays out, in the two orders that are needed. */
export interface Children {
  readonly inFlow: readonly ViewNode[];
  readonly painted: readonly ViewNode[];
}

export function childrenOf(view: ViewNode): Children {
  const boxes = boxesIn(view);
  if (boxes.every((box) => !isRaised(box) && box.style.zIndex === 0)) return { inFlow: boxes, painted: boxes };
  return { inFlow: boxes.filter(isInFlow), painted: boxes.sort(byPaintOrder) };
}
