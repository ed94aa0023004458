import { reveal } from "../tree/geometry.js";
import type { ViewNode } from "../tree/node.js";
import type { View } from "../tree/view.js";
import { onLayout } from "./lifecycle.js";

/** A view that was visible, and where it lay in the scrolled content. */
interface Anchor {
  readonly node: ViewNode;
  readonly top: number;
  readonly width: number;
  readonly height: number;
  /** How many rows of the view were above the top edge, and how many it had, when it was scrolled there. */
  share: { readonly above: number; readonly of: number };
  /** The views before and after it, by which a view that moved can be told from one that was pushed. */
  readonly before: ViewNode | undefined;
  readonly after: ViewNode | undefined;
}

/** What a viewport showed after a layout. */
interface Position {
  readonly y: number;
  readonly maxY: number;
  /** The best first: the innermost view at the top edge, then those around it and after it. */
  readonly anchors: readonly Anchor[];
  /** The focused view, if it was visible. */
  readonly focused: ViewNode | undefined;
}

/** How far a view is from the top of a viewport's content, if it is laid out in there. */
function topIn(viewport: ViewNode, node: ViewNode | undefined): number | undefined {
  if (!node?.mounted) return undefined;
  let top = 0;
  for (let at: ViewNode | undefined = node; at !== viewport; at = at.box.host) {
    if (!at) return undefined;
    top += at.box.y - at.box.stickyY;
  }
  return top;
}

/** The index of the first child that reaches below a line. */
function firstBelow({ box: { inFlow }, paintBounds }: ViewNode, line: number): number {
  const reaches = ({ box, style }: ViewNode): boolean => box.y + box.height > line && style.position !== "sticky";
  if (!paintBounds.childrenInOrder) return inFlow.some(reaches) ? inFlow.findIndex(reaches) : inFlow.length;
  let [low, high] = [0, inFlow.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (reaches(inFlow[middle] as ViewNode)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The views inside `host` between two lines of the content. `origin` is where the top of `host` lies in that content. */
function anchorsIn(host: ViewNode, origin: number, from: number, to: number): Anchor[] {
  const { inFlow } = host.box;
  const anchors: Anchor[] = [];
  for (let index = firstBelow(host, from - origin); index < inFlow.length; index++) {
    const node = inFlow[index] as ViewNode;
    // A sticky view moves with the viewport, and so says nothing about the content.
    if (node.style.position === "sticky") continue;
    const { y, width, height, clipsY } = node.box;
    const top = origin + y;
    if (top >= to) break;
    if (anchors.length === 0 && top <= from && !clipsY) anchors.push(...anchorsIn(node, top, from, to));
    const share = { above: from - top, of: height };
    anchors.push({ node, top, width, height, share, before: inFlow[index - 1], after: inFlow[index + 1] });
  }
  return anchors;
}

function isInSight(viewport: ViewNode, node: ViewNode | undefined): node is ViewNode {
  const top = topIn(viewport, node);
  if (!node || top === undefined || node === viewport) return false;
  const { y } = viewport.scrollOffset;
  return top >= y && top + node.box.height <= y + viewport.box.height;
}

function positionOf(viewport: ViewNode): Position {
  const { y, maxY } = viewport.scroll;
  const { height } = viewport.box;
  const { focused } = viewport.tree;
  const anchors = maxY > 0 ? anchorsIn(viewport, 0, y, y + height) : [];
  return { y, maxY, anchors, focused: isInSight(viewport, focused) ? focused : undefined };
}

/** Whether a view has left its place between its neighbours, as when an entry is moved to the top of a feed. */
function wasReordered(viewport: ViewNode, { before, after }: Anchor, top: number): boolean {
  const [above = -Infinity, below = Infinity] = [topIn(viewport, before), topIn(viewport, after)];
  return above <= below && (top < above || top > below);
}

/** The views at some depth that have a given text. */
function* withText(host: ViewNode, depth: number, text: string): Generator<ViewNode> {
  for (const node of host.box.inFlow) {
    if (node.depth < depth) yield* withText(node, depth, text);
    else if (node.text === text) yield node;
  }
}

/** Content that was mounted anew has none of its old views, so the nearest view with the same text stands in. */
function standIn(viewport: ViewNode, { node, top }: Anchor): ViewNode | undefined {
  const distance = (other: ViewNode): number => Math.abs((topIn(viewport, other) as number) - top);
  return [...withText(viewport, node.depth, node.text)].sort((a, b) => distance(a) - distance(b))[0];
}

/** The scroll position that shows `node` where `anchor` showed at position `y`. */
function scrollFor(viewport: ViewNode, anchor: Anchor, node: ViewNode, y: number): number {
  const { width, height } = node.box;
  const hidden = y - anchor.top;
  // Text that wraps anew keeps the same share of itself above the edge.
  const { above, of } = anchor.share;
  const rewrapped = above > 0 && width !== anchor.width;
  const offset = rewrapped ? Math.floor((above * height) / of) : Math.min(hidden, Math.max(0, height - 1));
  return (topIn(viewport, node) as number) + offset;
}

function anchoredScroll(viewport: ViewNode, { anchors, y }: Position): number {
  for (const anchor of anchors) {
    const top = topIn(viewport, anchor.node);
    if (top !== undefined && !wasReordered(viewport, anchor, top)) return scrollFor(viewport, anchor, anchor.node, y);
    const twin = anchor === anchors[0] && !anchor.node.mounted && !anchor.after?.mounted && standIn(viewport, anchor);
    if (twin) return scrollFor(viewport, anchor, twin, y);
  }
  return y;
}

/** A share is rounded down to a whole row, so measuring it again after each resize would make the text creep. */
function keepShares(from: Position, to: Position): void {
  for (const anchor of to.anchors) {
    if (anchor.top > to.y) break;
    const old = from.anchors.find(({ node }) => node === anchor.node);
    const contentChanged = old?.width === anchor.width && old.height !== anchor.height;
    if (old && old.share.above > 0 && !contentChanged) anchor.share = old.share;
  }
}

/**
 * Keeps what shows in a scrolling view still while the content around it changes or wraps anew, and keeps a focused
 * view that is visible there. A view at its very top stays at the top, unless it has `scrollAnchor="end"`.
 */
export function useScrollAnchor(view: () => View | undefined): void {
  let last: Position | undefined;
  onLayout(() => {
    const viewport = view() as ViewNode | undefined;
    if (!viewport || viewport.bounds.height === 0) return;
    const { y, maxY } = viewport.scroll;
    const followsEnd = viewport.style.scrollAnchor === "end";
    let target: number | undefined;
    // Any other change of position was asked for, and stands.
    if (last && y === Math.min(last.y, maxY) && !(followsEnd && last.y === last.maxY)) {
      target = last.y > 0 || followsEnd ? anchoredScroll(viewport, last) : 0;
      viewport.scrollTo({ y: Math.min(target, maxY) });
      if (last.focused?.focused && !isInSight(viewport, last.focused)) reveal(last.focused);
    }
    const position = positionOf(viewport);
    if (last && position.y === target) keepShares(last, position);
    last = position;
  });
}
