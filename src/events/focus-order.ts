import type { ViewNode } from "../view/tree/node.js";

export const isFocusable = ({ attributes }: ViewNode): boolean =>
  Boolean(attributes.focusable ?? (attributes.autoFocus || attributes.trapFocus));

/** Whether a view is mounted, shown and focusable. It may still be disabled. */
export const isPresent = (node: ViewNode): boolean => node.mounted && node.shown && isFocusable(node);

export const canTakeFocus = (node: ViewNode): boolean => isPresent(node) && !node.disabled;

const isTabStop = ({ attributes }: ViewNode): boolean => (attributes.focusable ?? attributes.autoFocus) === true;

/** The Tab stops among some views and inside them, in source order. `from` is listed too, so that Tab can go on from it. */
export function tabStops(views: readonly ViewNode[], from?: ViewNode, stops: ViewNode[] = []): ViewNode[] {
  for (const node of views) {
    if (node.style.display === "none" || node.attributes.disabled) {
      if (from && node.contains(from)) stops.push(from);
      continue;
    }
    if (node === from || isTabStop(node)) stops.push(node);
    tabStops(node.children, from, stops);
  }
  return stops;
}

/** One view on the way from a view to the root, with the siblings that it had when it was last seen. */
interface Level {
  readonly node: ViewNode;
  readonly parent: ViewNode;
  /** A parent replaces this array to remove or reorder children, and only ever appends to it, so it needs no copy. */
  siblings: readonly ViewNode[];
  count: number;
}

/** Where a view stands in the tree. It is remembered so that the view's neighbours can be found after it has gone. */
export class FocusPosition {
  private readonly levels: Level[] = [];

  constructor(readonly node: ViewNode) {
    for (let at = node; at.parentNode; at = at.parentNode) {
      const siblings = at.parentNode.children;
      this.levels.push({ node: at, parent: at.parentNode, siblings, count: siblings.length });
    }
  }

  /** Takes note of the siblings that have come and gone around a view that is still there. */
  update(): void {
    for (const level of this.levels) {
      level.siblings = level.parent.children;
      level.count = level.siblings.length;
    }
  }

  /**
   * The nearest Tab stop inside `limit`. The search goes outwards through the ancestors, and at each level it prefers a
   * later sibling to an earlier one.
   */
  neighbour(limit: ViewNode): ViewNode | undefined {
    for (const [depth, level] of this.levels.entries()) {
      const { parent } = level;
      if (parent.mounted && parent.shown && !parent.disabled) {
        const found = this.amongSiblings(level, depth) ?? (isTabStop(parent) ? parent : undefined);
        if (found) return found;
      }
      if (parent === limit) break;
    }
    return undefined;
  }

  private amongSiblings(level: Level, depth: number): ViewNode | undefined {
    const { children, kind } = level.parent;
    const start = indexAfterChange(level);
    const stopIn = (sibling: ViewNode, end: 0 | -1): ViewNode | undefined => {
      const stops = tabStops([sibling]);
      const counterpart = kind === "group" && stops.length > 1 ? this.counterpartIn(sibling, depth) : undefined;
      return counterpart && stops.includes(counterpart) ? counterpart : stops.at(end);
    };
    let found: ViewNode | undefined;
    for (let index = start; !found && index < children.length; index++) found = stopIn(children[index] as ViewNode, 0);
    for (let index = start - 1; !found && index >= 0; index--) found = stopIn(children[index] as ViewNode, -1);
    return found;
  }

  /**
   * The view in another row that corresponds to this one. Rows of a list have the same structure, so focus can stay in
   * its column.
   */
  private counterpartIn(row: ViewNode, depth: number): ViewNode | undefined {
    const found = this.levels
      .slice(0, depth)
      .reduceRight<ViewNode | undefined>((outer, { node, siblings }) => outer?.children[siblings.indexOf(node)], row);
    return found?.role === this.node.role ? found : undefined;
  }
}

/**
 * Where to look among the parent's current children: at the view itself if it is still there, otherwise at the view
 * that replaced it, or else at the one that followed it.
 */
function indexAfterChange({ node, parent, siblings, count }: Level): number {
  const { children } = parent;
  if (children.includes(node)) return children.indexOf(node);
  const before = siblings.slice(0, count);
  const index = Math.max(0, before.indexOf(node));
  const present = new Set(children);
  const previous = before.slice(0, index).findLast((sibling) => present.has(sibling));
  const next = before.slice(index).find((sibling) => present.has(sibling));
  if (!previous && !next) return Math.min(index, children.length);
  const afterPrevious = previous ? children.indexOf(previous) + 1 : 0;
  const isReplaced = afterPrevious === index && !before.includes(children[index] as ViewNode);
  return next && !isReplaced ? children.indexOf(next) : afterPrevious;
}
