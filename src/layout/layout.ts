import type { Size } from "../geometry/size.js";
import { cellsOf } from "../style/values.js";
import type { ViewNode } from "../view/tree/node.js";
import type { Tree } from "../view/tree/tree.js";
import { wholeCells } from "./box-model.js";
import { LayoutNode } from "./layout-node.js";
import { type LayoutChanges, placeBox, placeInside } from "./place.js";
import { definiteHeight, heightIn, spaceIn, widthIn } from "./sizing.js";

/** Whether an app is as tall as its screen, or as its content. */
export type Fit = "screen" | "content";

/** A number that is greater for a view than for any view that may lay it out. */
function layoutDepth(view: ViewNode): number {
  let depth = 0;
  for (let outer = view.layoutParent; outer; outer = outer.layoutParent) depth++;
  return depth;
}

/**
 * Measures the changed views again, from the deepest upwards, and goes on to a host only if its child's measurements
 * differ. Returns all the views that must be laid out inside, the outermost last.
 */
function remeasure(changed: readonly ViewNode[]): LayoutNode[] {
  const byDepth: ViewNode[][] = [];
  const queued = new Set<ViewNode>();
  const enqueue = (view: ViewNode): void => {
    const depth = layoutDepth(view);
    queued.add(view);
    byDepth[depth] ??= [];
    byDepth[depth].push(view);
  };
  for (const view of changed) enqueue(view);

  const invalid: LayoutNode[] = [];
  for (let depth = byDepth.length - 1; depth >= 0; depth--) {
    for (const view of byDepth[depth] ?? []) {
      const node = LayoutNode.of(view);
      const { host } = view.box;
      node.needsPlacing = true;
      invalid.push(node);
      if (!host || !view.mounted || queued.has(host)) node.forgetMeasurements();
      else if (node.remeasure() === "changed") enqueue(host);
    }
  }
  return invalid;
}

/** An app as tall as its content grows to show its fixed views too, so that a menu or a dialog is not cut off. */
function neededHeight(root: LayoutNode, { width, height }: Size): number {
  let needed = root.contentHeight(width, width);
  const screen = spaceIn(root, width, height);
  for (const view of root.children.painted) {
    if (view.style.position !== "fixed") continue;
    const item = LayoutNode.of(view);
    const ownWidth = widthIn(item, screen, "never", definiteHeight(item, screen, false));
    const own = heightIn(item, ownWidth, spaceIn(root, width, undefined), false);
    needed = Math.max(needed, own + (cellsOf(view.style.top, undefined) ?? 0));
  }
  return wholeCells(needed);
}

/** An absolute view keeps its words whole only if they fit the screen, so its host is placed again at a new width. */
function invalidateAbsolute(view: ViewNode, invalid: LayoutNode[]): void {
  const { painted, inFlow } = view.box;
  for (const child of painted) invalidateAbsolute(child, invalid);
  if (painted.length === inFlow.length) return;
  const node = LayoutNode.of(view);
  node.needsPlacing = true;
  invalid.push(node);
}

/**
 * Brings every box up to date, and returns what changed, if anything could. The work is that of the changes, not of the
 * whole tree.
 */
export function layout(tree: Tree, size: Size, fit: Fit): LayoutChanges | undefined {
  for (const text of tree.changedTexts.drain()) {
    if (LayoutNode.of(text).remeasure() === "changed" && text.box.host) tree.changedLayouts.add(text.box.host);
  }
  const changed = tree.changedLayouts.drain();
  const { placed, width, height } = tree.root.box;
  if (changed.length === 0 && placed && fit === "screen" && width === size.width && height === size.height) return;

  for (const view of tree.changedChildren.drain()) LayoutNode.of(view).forgetChildren();
  const invalid = remeasure(changed);

  const changes: LayoutChanges = { moves: [], resized: [], placed: [] };
  const root = LayoutNode.of(tree.root);
  if (size.width !== tree.root.box.width) invalidateAbsolute(tree.root, invalid);
  root.slot.width = root.slot.baseWidth = size.width;
  root.slot.height = fit === "screen" ? size.height : neededHeight(root, size);
  // If the flow grew into the rows that were added for a popover, it would push the popover's anchor down without end.
  if (fit === "content")
    root.reservedHeight = root.slot.height - wholeCells(root.contentHeight(size.width, size.width));
  root.slot.definite = fit === "screen";
  placeBox(root, 0, 0, changes);
  for (let node = invalid.pop(); node; node = invalid.pop()) {
    if (node.needsPlacing && node.view.box.host && node.view.mounted) placeInside(node, changes);
  }
  return changes;
}
