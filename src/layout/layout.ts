import type { Size } from "../geometry/size.js";
import { cellsOf } from "../style/values.js";
import { setScroll } from "../view/slide.js";
import type { ViewNode } from "../view/tree/node.js";
import type { Tree } from "../view/tree/tree.js";
import { answersHold, contentHeight } from "./measure.js";
import { place, takeSlot } from "./place.js";
import { naturalHeight, widthIn } from "./sizing.js";

/** Whether an app is as tall as its screen, or as its content. */
export type Fit = "screen" | "content";

const byDepth = (a: ViewNode, b: ViewNode): number => a.depth - b.depth;

/** From the deepest change upwards, marks each host whose child now measures differently. Returns all marked, deepest first. */
function spreadChanges(tree: Tree): ViewNode[] {
  const marked: ViewNode[] = [];
  const waiting = tree.stale.sort(byDepth);
  tree.stale = [];
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    const { box } = node;
    marked.push(node);
    box.queued = false;
    if (!box.host || box.host.box.queued || node.scope.disposed) box.forgetAnswers();
    else if (!answersHold(node)) tree.relayout(box.host);
    // Hosts that were marked have their turn once this depth is done.
    if (tree.stale.length > 0 && waiting.at(-1)?.depth !== node.depth) {
      for (const host of tree.stale.splice(0)) waiting.push(host);
      waiting.sort(byDepth);
    }
  }
  return marked;
}

/** Lays out a view whose size stands. Its host has to know only if it now paints elsewhere. */
function placeAgain(node: ViewNode): void {
  const { box } = node;
  const { inkTop, inkBottom, spillsSideways } = box;
  place(node);
  const same = inkTop === box.inkTop && inkBottom === box.inkBottom && spillsSideways === box.spillsSideways;
  if (!same && box.host) placeAgain(box.host);
}

function settleScrolling(tree: Tree): void {
  for (const node of tree.scrolled) {
    const position = node.scroll;
    setScroll(node, position.x, position.y);
    if (node.listens("onScroll")) tree.afterLayout(() => node.notify("onScroll", position));
  }
  tree.scrolled.clear();
}

/** An app as tall as its content grows to show its fixed views too, so that a menu or a dialog is not cut off. */
function neededHeight(root: ViewNode, { width, height }: Size): number {
  let needed = contentHeight(root, width);
  for (const node of root.tree.fixed) {
    if (node.box.host !== root) continue;
    const own = naturalHeight(node, widthIn(node, width, "flex-start", width, height), undefined);
    needed = Math.max(needed, own + (cellsOf(node.style.top, undefined) ?? 0));
  }
  return needed;
}

function placeChanged(tree: Tree, size: Size, fit: Fit): void {
  const { root } = tree;
  const marked = spreadChanges(tree);
  root.box.slotWidth = size.width;
  root.box.slotHeight = fit === "screen" ? size.height : Math.ceil(neededHeight(root, size) - 1e-6);
  root.box.slotDefinite = fit === "screen";
  if (takeSlot(root, 0, 0)) {
    tree.damage.reset(root.box);
    // Its rows are those of the old screen, and may lie beyond this one.
    tree.slide = undefined;
  }

  for (let node = marked.pop(); node; node = marked.pop()) {
    if (node.box.needsPlacing && node.box.host && !node.scope.disposed) placeAgain(node);
  }
}

/** Brings every box up to date. The work is that of the changes since the last call, not of the whole tree. */
export function layout(tree: Tree, size: Size, fit: Fit): void {
  const { root } = tree;
  tree.beforeLayout?.();
  const { width, height, needsPlacing } = root.box;
  const rootMayChange = needsPlacing || size.width !== width || size.height !== height || fit !== "screen";
  if (rootMayChange || tree.stale.length > 0) placeChanged(tree, size, fit);
  if (tree.scrolled.size > 0) settleScrolling(tree);
}
