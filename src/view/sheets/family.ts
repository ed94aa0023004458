import type { ViewNode } from "../tree/node.js";

/* The tree as selectors see it: without the groups that hold the places of lists and branches. */

/** This node if it is a view, or else the view around it. */
export const viewAt = (node: ViewNode): ViewNode =>
  node.kind === "group" ? viewAt(node.parentNode as ViewNode) : node;

export const parentOf = (node: ViewNode): ViewNode | undefined => node.parentNode && viewAt(node.parentNode);

/** A view's children with their indexes, so that finding a neighbour is not a search. */
export interface Siblings {
  readonly views: readonly ViewNode[];
  readonly indexes: ReadonlyMap<ViewNode, number>;
}

function gather(node: ViewNode, views: ViewNode[]): ViewNode[] {
  for (const child of node.children) {
    if (child.kind === "group") gather(child, views);
    else views.push(child);
  }
  return views;
}

export const childrenOf = (node: ViewNode): ViewNode[] => gather(node, []);

function siblingsIn(parent: ViewNode): Siblings {
  if (!parent.indexedChildren) {
    const views = childrenOf(parent);
    parent.indexedChildren = { views, indexes: new Map(views.map((view, index) => [view, index])) };
  }
  return parent.indexedChildren;
}

export function forgetSiblings(parent: ViewNode): void {
  parent.indexedChildren = undefined;
}

/** A view's siblings, itself among them, and its index there. */
export interface SiblingPosition {
  readonly views: readonly ViewNode[];
  readonly index: number;
}

export function positionOf(node: ViewNode): SiblingPosition {
  const { views, indexes } = siblingsIn(parentOf(node) as ViewNode);
  return { views, index: indexes.get(node) ?? -1 };
}

/** Adds the views inside one to a set. A view that is in the set already is skipped, with all inside it. */
export function addDescendants(node: ViewNode, found: Set<ViewNode>): Set<ViewNode> {
  for (const child of node.children) {
    if (found.has(child)) continue;
    if (child.kind !== "group") found.add(child);
    addDescendants(child, found);
  }
  return found;
}
