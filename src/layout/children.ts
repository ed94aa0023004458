import type { ViewNode } from "../view/node.js";

function collect(node: ViewNode, boxes: ViewNode[]): void {
  for (const child of node.children) {
    if (child.kind !== "group" && child.style.display === "none") continue;
    if (child.isBoxless) collect(child, boxes);
    else if (child.style.position !== "fixed") boxes.push(child);
  }
}

const LAYERS = { relative: 0, absolute: 1, fixed: 2 };

/** Fixed views lie above all others. Then `zIndex` decides, and then a positioned view lies above one in the flow. */
function byPaintOrder({ style: a }: ViewNode, { style: b }: ViewNode): number {
  const fixed = Number(a.position === "fixed") - Number(b.position === "fixed");
  return fixed || a.zIndex - b.zIndex || LAYERS[a.position] - LAYERS[b.position];
}

/** Brings a box's lists of the views that it lays out up to date. */
export function updateChildren(node: ViewNode): void {
  const { box, tree } = node;
  box.needsChildren = false;
  if (node.kind !== "box") return;
  const boxes: ViewNode[] = [];
  collect(node, boxes);
  if (node === tree.root) for (const fixed of tree.fixed) if (fixed.shown && !fixed.isBoxless) boxes.push(fixed);

  for (const old of box.painted) if (old.box.host === node) old.box.host = undefined;
  let plain = true;
  for (const child of boxes) {
    child.box.host = node;
    plain &&= child.style.position === "relative" && child.style.zIndex === 0;
  }
  box.inFlow = plain ? boxes : boxes.filter((child) => child.style.position === "relative");
  box.painted = plain ? boxes : boxes.sort(byPaintOrder);
}

export function inFlow(node: ViewNode): readonly ViewNode[] {
  if (node.box.needsChildren) updateChildren(node);
  return node.box.inFlow;
}
