import type { ViewNode } from "../view/tree/node.js";

function collect({ children }: ViewNode, boxes: ViewNode[]): void {
  for (let index = 0; index < children.length; index++) {
    let child = children[index] as ViewNode;
    // Each row of a list is a group of one.
    if (child.kind === "group" && child.children.length === 1) child = child.children[0] as ViewNode;
    const { display, position } = child.style;
    if (child.kind === "group" || (display === "contents" && child.kind === "box")) collect(child, boxes);
    else if (display !== "none" && position !== "fixed") boxes.push(child);
  }
}

const LAYERS = { relative: 0, absolute: 1, fixed: 2 };

/** Fixed views lie above all others. Then `zIndex` decides, and then a positioned view lies above one in the flow. */
function byPaintOrder({ style: a }: ViewNode, { style: b }: ViewNode): number {
  const fixed = Number(a.position === "fixed") - Number(b.position === "fixed");
  return fixed || a.zIndex - b.zIndex || LAYERS[a.position] - LAYERS[b.position];
}

/** Brings a box's lists of the views that it lays out up to date. */
function updateChildren(node: ViewNode): void {
  const { box, tree } = node;
  box.needsChildren = false;
  if (node.kind !== "box") return;
  const boxes: ViewNode[] = [];
  collect(node, boxes);
  if (node === tree.root) for (const fixed of tree.fixed) if (fixed.shown && !fixed.isBoxless) boxes.push(fixed);

  for (let index = 0; index < box.painted.length; index++) {
    const old = (box.painted[index] as ViewNode).box;
    if (old.host === node) old.host = undefined;
  }
  let plain = true;
  for (let index = 0; index < boxes.length; index++) {
    const child = boxes[index] as ViewNode;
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
