import type { ComputedStyle } from "../style/computed.js";
import { longestLine, longestWord } from "../text/wrap.js";
import { edgesX, edgesY, edgeTop } from "../view/tree/geometry.js";
import type { ViewNode } from "../view/tree/node.js";
import { flowOf, wrapMode } from "../view/tree/text-flow.js";
import { type Children, childrenOf } from "./children.js";
import { customAlgorithm } from "./custom.js";
import { flex } from "./flex.js";
import { grid } from "./grid/grid.js";
import type { Algorithm, Extent, LayoutItem, Slot } from "./item.js";
import { stack } from "./stack.js";

/** A view is seldom measured at more widths than this in one layout. */
const CACHED_HEIGHTS = 3;

/** The measurements of one view that have been asked for since its content last changed. */
class MeasureCache {
  minContent: number | undefined = undefined;
  maxContent: number | undefined = undefined;
  hasFlexibleHeight: boolean | undefined = undefined;
  baseline: number | undefined = undefined;
  /** Pairs of a width and the height at that width, the latest last. */
  heights: number[] | undefined = undefined;
  /** False once a height has been evicted, because the host may have relied on that one. */
  isComplete = true;
}

function textWidth(view: ViewNode, extent: Extent): number {
  const { text } = flowOf(view);
  if (extent === "maxContent") return longestLine(text);
  if (view.style.ellipsis !== "none" || view.style.wrap === "char") return Math.min(1, text.length);
  return wrapMode(view.style) === "none" ? longestLine(text) : longestWord(text, view.style.wrap);
}

/** Measures one view for the layout algorithms, and caches the results. */
export class LayoutNode implements LayoutItem {
  readonly slot: Slot = { x: 0, y: 0, width: 0, height: 0, definite: false };
  /** Whether its children must be placed again, even if its own size stays. */
  needsPlacing = true;
  private cache: MeasureCache | undefined = undefined;
  private knownChildren: Children | undefined = undefined;
  private knownItems: readonly LayoutNode[] | undefined = undefined;

  private constructor(readonly view: ViewNode) {}

  static of(view: ViewNode): LayoutNode {
    view.layoutNode ??= new LayoutNode(view);
    return view.layoutNode as LayoutNode;
  }

  get style(): ComputedStyle {
    return this.view.style;
  }

  get id(): string | undefined {
    return this.view.id;
  }

  get algorithm(): Algorithm {
    if (this.view.customLayout) return customAlgorithm(this.view.customLayout);
    const { display } = this.view.style;
    return display === "grid" ? grid : display === "stack" ? stack : flex;
  }

  get children(): Children {
    this.knownChildren ??= childrenOf(this.view);
    return this.knownChildren;
  }

  get inFlow(): readonly LayoutNode[] {
    this.knownItems ??= this.children.inFlow.map(LayoutNode.of);
    return this.knownItems;
  }

  contentWidth(extent: Extent): number {
    const cache = this.openCache();
    cache[extent] ??= this.innerWidth(extent) + edgesX(this.style);
    return cache[extent];
  }

  contentHeight(width: number): number {
    const cache = this.openCache();
    const known = cache.heights ?? [];
    for (let index = 0; index < known.length; index += 2) if (known[index] === width) return known[index + 1] as number;

    const height = this.innerHeight(Math.max(0, width - edgesX(this.style))) + edgesY(this.style);
    const isFull = known.length === CACHED_HEIGHTS * 2;
    if (isFull) cache.isComplete = false;
    cache.heights = known.slice(isFull ? 2 : 0).concat(width, height);
    return height;
  }

  hasFlexibleHeight(): boolean {
    const cache = this.openCache();
    if (cache.hasFlexibleHeight === undefined) {
      const { overflow, flexDirection } = this.style;
      const isFlexible = (child: LayoutNode): boolean =>
        typeof child.style.height !== "number" &&
        ((flexDirection.startsWith("column") && child.style.flexGrow > 0) || child.hasFlexibleHeight());
      cache.hasFlexibleHeight = overflow === "scroll" || overflow === "hidden" || this.inFlow.some(isFlexible);
    }
    return cache.hasFlexibleHeight;
  }

  /** The first child is taken to be at the top. */
  baseline(): number {
    const cache = this.openCache();
    if (cache.baseline === undefined) {
      const [first] = this.inFlow;
      const margin = first?.style.marginTop;
      const inner = first ? first.baseline() + (typeof margin === "number" ? margin : 0) : 0;
      cache.baseline = Math.max(0, edgeTop(this.style) + inner);
    }
    return cache.baseline;
  }

  forgetChildren(): void {
    this.knownChildren = this.knownItems = undefined;
  }

  forgetMeasurements(): void {
    this.cache = undefined;
  }

  /** Takes every cached measurement again. If none has changed, the host need not be laid out. */
  remeasure(): "same" | "changed" {
    const old = this.cache;
    this.cache = undefined;
    return !old || (old.isComplete && this.agreesWith(old)) ? "same" : "changed";
  }

  private agreesWith({ minContent, maxContent, hasFlexibleHeight, baseline, heights = [] }: MeasureCache): boolean {
    if (maxContent !== undefined && this.contentWidth("maxContent") !== maxContent) return false;
    if (minContent !== undefined && this.contentWidth("minContent") !== minContent) return false;
    if (hasFlexibleHeight !== undefined && this.hasFlexibleHeight() !== hasFlexibleHeight) return false;
    if (baseline !== undefined && this.baseline() !== baseline) return false;
    for (let index = 0; index < heights.length; index += 2) {
      if (this.contentHeight(heights[index] as number) !== heights[index + 1]) return false;
    }
    return true;
  }

  private openCache(): MeasureCache {
    this.cache ??= new MeasureCache();
    return this.cache;
  }

  private innerWidth(extent: Extent): number {
    if (this.view.kind === "text") return textWidth(this.view, extent);
    return extent === "minContent" && this.style.overflow === "scroll" ? 0 : this.algorithm.width(this, extent);
  }

  private innerHeight(width: number): number {
    if (this.view.kind === "text") return flowOf(this.view).linesAt(width).length;
    return this.algorithm.arrange(this, width, undefined, false);
  }
}
