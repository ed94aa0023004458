import type { ViewNode } from "../tree/node.js";

/* The tree as selectors see it: without the groups that hold the places of lists and branches. */

/** This node if it is a view, or else the view around it. */
export const viewAt = (node: ViewNode): ViewNode => (node.kind === "group" ? viewAt(node.parent as ViewNode) : node);

export const parentOf = (node: ViewNode): ViewNode | undefined => node.parent && viewAt(node.parent);

interface Brood {
  readonly views: readonly ViewNode[];
  readonly indexes: ReadonlyMap<ViewNode, number>;
}

const broods = /* @__PURE__ */ new WeakMap<ViewNode, Brood>();

function gather(node: ViewNode, views: ViewNode[]): ViewNode[] {
  for (const child of node.children) {
    if (child.kind === "group") gather(child, views);
    else views.push(child);
  }
  return views;
}

export const childrenOf = (node: ViewNode): ViewNode[] => gather(node, []);

/** A view's children with their places. It is kept until they change, so that finding a neighbour is not a search. */
function broodOf(parent: ViewNode): Brood {
  let brood = broods.get(parent);
  if (!brood) {
    const views = childrenOf(parent);
    brood = { views, indexes: new Map(views.map((view, index) => [view, index])) };
    broods.set(parent, brood);
  }
  return brood;
}

export const forgetBrood = (parent: ViewNode): boolean => broods.delete(parent);

/** A view's siblings, itself among them, and its place there. */
export interface Place {
  readonly views: readonly ViewNode[];
  readonly index: number;
}

export function placeOf(node: ViewNode): Place {
  const { views, indexes } = broodOf(parentOf(node) as ViewNode);
  return { views, index: indexes.get(node) ?? -1 };
}

/** Adds the views inside one to a set. Those inside a view that is there already are taken to be there too. */
export function addDescendants(node: ViewNode, found: Set<ViewNode>): Set<ViewNode> {
  for (const child of node.children) {
    if (found.has(child)) continue;
    if (child.kind !== "group") found.add(child);
    addDescendants(child, found);
  }
  return found;
}
