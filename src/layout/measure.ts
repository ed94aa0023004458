import { longestLine, longestWord } from "../text/wrap.js";
import { simpleLength } from "../view/traits.js";
import { edgesX, edgesY, edgeTop } from "../view/tree/geometry.js";
import { UNASKED } from "../view/tree/layout-box.js";
import type { ViewNode } from "../view/tree/node.js";
import { flowOf, wrapMode } from "../view/tree/text-flow.js";
import { inFlow } from "./children.js";
import { flex } from "./flex.js";
import { grid } from "./grid/grid.js";
import { packedHeight } from "./packed.js";
import { stack } from "./stack.js";

/*
 * The questions that a host may ask about a child's content. As in CSS, widths never depend on heights. Each answer is
 * for the border box, ignores the child's own size props, and is kept until something inside the child changes.
 */

/** The least width that breaks no word, or the width at which nothing wraps. */
export type Extent = "minContent" | "maxContent";

/** One way of arranging children. All sizes are of the content box. */
export interface Algorithm {
  width(node: ViewNode, extent: Extent): number;
  /** Writes each child's slot and returns the height used. `definite` says whether percentages may refer to `height`. */
  arrange(node: ViewNode, width: number, height: number | undefined, definite: boolean): number;
}

export const algorithmOf = ({ style }: ViewNode): Algorithm =>
  style.display === "grid" ? grid : style.display === "stack" ? stack : flex;

const KEPT_HEIGHTS = 3;
const NO_HEIGHTS: readonly number[] = [];

function textExtent(node: ViewNode, extent: Extent): number {
  const { text } = flowOf(node);
  if (extent === "maxContent") return longestLine(text);
  if (node.style.ellipsis !== "none" || node.style.wrap === "char") return Math.min(1, text.length);
  return wrapMode(node.style) === "none" ? longestLine(text) : longestWord(text);
}

export function contentWidth(node: ViewNode, extent: Extent): number {
  const { box, style } = node;
  if (box[extent] === UNASKED) {
    const collapses = extent === "minContent" && style.overflow === "scroll";
    const inner =
      node.kind === "text" ? textExtent(node, extent) : collapses ? 0 : algorithmOf(node).width(node, extent);
    box[extent] = inner + edgesX(style);
  }
  return box[extent];
}

const boxRows = (node: ViewNode, width: number): number =>
  (inFlow(node).length > 0 ? packedHeight(node, width) : undefined) ??
  algorithmOf(node).arrange(node, width, undefined, false);

export function contentHeight(node: ViewNode, width: number): number {
  const { box, style } = node;
  const known = box.heights ?? NO_HEIGHTS;
  for (let index = 0; index < known.length; index += 2) if (known[index] === width) return known[index + 1] as number;

  const inner = Math.max(0, width - edgesX(style));
  let rows = 1;
  if (node.kind !== "text") rows = boxRows(node, inner);
  else if (simpleLength(node) > inner) rows = flowOf(node).linesAt(inner).length;
  const height = rows + edgesY(style);
  if (known.length >= KEPT_HEIGHTS * 2) box.forgot = true;
  box.heights = known.length === 0 ? [width, height] : [width, height, ...known.slice(0, KEPT_HEIGHTS * 2 - 2)];
  return height;
}

/** Whether a view expects its height to be decided for it: it grows, scrolls, or holds a view that does. */
export function yieldsHeight(node: ViewNode): boolean {
  const { box, style } = node;
  if (box.yields === UNASKED) {
    const column = style.flexDirection.startsWith("column");
    const yields = (child: ViewNode): boolean =>
      typeof child.style.height !== "number" && ((column && child.style.flexGrow > 0) || yieldsHeight(child));
    box.yields = Number(style.overflow === "scroll" || style.overflow === "hidden" || inFlow(node).some(yields));
  }
  return box.yields === 1;
}

/** The row of a view's first line of text, taking its first child to be at its top. */
export function baselineOf(node: ViewNode): number {
  if (node.box.baseline === UNASKED) {
    const [first] = inFlow(node);
    const margin = first?.style.marginTop;
    const inner = first ? baselineOf(first) + (typeof margin === "number" ? margin : 0) : 0;
    node.box.baseline = Math.max(0, edgeTop(node.style) + inner);
  }
  return node.box.baseline;
}

/** After a change inside a view, whether every answer that its host was given still holds. */
export function answersHold(node: ViewNode): boolean {
  const { minContent, maxContent, yields, baseline, heights, forgot } = node.box;
  node.box.forgetAnswers();
  if (forgot) return false;
  if (maxContent !== UNASKED && contentWidth(node, "maxContent") !== maxContent) return false;
  if (minContent !== UNASKED && contentWidth(node, "minContent") !== minContent) return false;
  if (yields !== UNASKED && Number(yieldsHeight(node)) !== yields) return false;
  if (baseline !== UNASKED && baselineOf(node) !== baseline) return false;
  for (let index = 0; heights && index < heights.length; index += 2) {
    if (contentHeight(node, heights[index] as number) !== heights[index + 1]) return false;
  }
  return true;
}
