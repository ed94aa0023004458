import type { ComputedStyle } from "../style/computed.js";
import { longestLine, longestWord } from "../text/wrap.js";
import type { ViewNode } from "../view/tree/node.js";
import { flowOf, wrapMode } from "../view/tree/text-flow.js";
import { alwaysClips, edgesX, edgesY, edgeTop, isScrollContainer, sizesAsCss } from "./box-model.js";
import { type Children, childrenOf } from "./children.js";
import { customAlgorithm } from "./custom.js";
import { flex } from "./flex/flex.js";
import { grid } from "./grid/grid.js";
import type { Algorithm, Base, Definite, Extent, LayoutItem, Slot } from "./item.js";
import { stack } from "./stack.js";

/** A view is seldom measured at more widths than this in one layout. */
const CACHED_HEIGHTS = 3;
const CACHED_QUESTIONS = 8;

/** A measurement that is seldom taken and has several inputs, with the means to take it again. */
interface Question {
  readonly ask: () => number;
  readonly answer: number;
}

/** The measurements of one view's content box that have been asked for since its content last changed. */
class MeasureCache {
  minContent: number | undefined = undefined;
  maxContent: number | undefined = undefined;
  hasFlexibleHeight: boolean | undefined = undefined;
  widthFollowsHeight: boolean | undefined = undefined;
  /** Baselines, and widths at a given height, by their inputs. */
  questions: Map<string, Question> | undefined = undefined;
  /** Pairs of a width and the height at that width, the latest last. */
  heights: number[] | undefined = undefined;
  /** False once a measurement has been evicted, because the host may have relied on that one. */
  isComplete = true;
}

function textWidth(view: ViewNode, extent: Extent): number {
  const { text } = flowOf(view);
  if (extent === "maxContent") return longestLine(text);
  if (view.style.ellipsis !== "none" || view.style.wrap === "char") return Math.min(1, text.length);
  return wrapMode(view.style) === "none" ? longestLine(text) : longestWord(text, view.style.wrap);
}

const NO_BASELINE = Infinity;

const widthFollowsHost = (child: LayoutNode): boolean => child.style.aspectRatio > 0 || child.widthFollowsHeight();

/** Measures one view for the layout algorithms, and caches the results. */
export class LayoutNode implements LayoutItem {
  readonly slot: Slot = { x: 0, y: 0, width: 0, height: 0, definite: false, baseWidth: 0, baseHeight: undefined };
  memo: object | undefined = undefined;
  /** Whether its children must be placed again, even if its own size stays. */
  needsPlacing = true;
  /** How many rows at its bottom the children in its flow may not use. Only the root has any. */
  reservedHeight = 0;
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

  contentWidth(extent: Extent, base: Base, height: Base): number {
    const edges = edgesX(this.style, base);
    if (height === undefined || !this.widthFollowsHeight()) return this.innerWidth(extent) + edges;
    const inner = Math.max(0, height - edgesY(this.style, base));
    return this.answer(`${extent} ${inner}`, () => this.measureWidth(extent, inner)) + edges;
  }

  contentHeight(width: number, base: Base): number {
    return this.innerHeight(Math.max(0, width - edgesX(this.style, base))) + edgesY(this.style, base);
  }

  widthFollowsHeight(): boolean {
    if (this.view.kind === "text") return false;
    const cache = this.openCache();
    if (cache.widthFollowsHeight === undefined) {
      const { display, flexWrap, flexDirection, gridTemplateRows } = this.style;
      const formsColumns =
        display === "grid"
          ? gridTemplateRows.repeated.length > 0
          : flexWrap !== "nowrap" && flexDirection.startsWith("column");
      cache.widthFollowsHeight = formsColumns || this.inFlow.some(widthFollowsHost);
    }
    return cache.widthFollowsHeight;
  }

  hasFlexibleHeight(): boolean {
    const cache = this.openCache();
    if (cache.hasFlexibleHeight === undefined) {
      const { overflowY, flexDirection } = this.style;
      const isFlexible = (child: LayoutNode): boolean =>
        typeof child.style.height !== "number" &&
        ((flexDirection.startsWith("column") && child.style.flexGrow > 0) || child.hasFlexibleHeight());
      cache.hasFlexibleHeight = alwaysClips(overflowY) || this.inFlow.some(isFlexible);
    }
    return cache.hasFlexibleHeight;
  }

  baseline(): number {
    const { style, slot } = this;
    const { definite, baseWidth } = slot;
    const width = Math.max(0, slot.width - edgesX(style, baseWidth));
    const height = Math.max(0, slot.height - edgesY(style, baseWidth));
    const inner = this.answer(`baseline ${width} ${height} ${definite}`, () =>
      this.findBaseline(width, height, definite),
    );
    if (inner === NO_BASELINE) return slot.height;
    const baseline = edgeTop(style, baseWidth) + inner;
    return isScrollContainer(style) ? Math.max(0, Math.min(baseline, slot.height)) : baseline;
  }

  forgetChildren(): void {
    this.knownChildren = this.knownItems = undefined;
  }

  forgetMeasurements(): void {
    this.cache = this.memo = undefined;
  }

  /** Takes every cached measurement again. If none has changed, the host need not be laid out. */
  remeasure(): "same" | "changed" {
    const old = this.cache;
    this.forgetMeasurements();
    return !old || (old.isComplete && this.agreesWith(old)) ? "same" : "changed";
  }

  private agreesWith(old: MeasureCache): boolean {
    const { minContent, maxContent, hasFlexibleHeight, widthFollowsHeight, heights, questions } = old;
    if (maxContent !== undefined && this.innerWidth("maxContent") !== maxContent) return false;
    if (minContent !== undefined && this.innerWidth("minContent") !== minContent) return false;
    if (hasFlexibleHeight !== undefined && this.hasFlexibleHeight() !== hasFlexibleHeight) return false;
    if (widthFollowsHeight !== undefined && this.widthFollowsHeight() !== widthFollowsHeight) return false;
    for (let index = 0; heights && index < heights.length; index += 2) {
      if (this.innerHeight(heights[index] as number) !== heights[index + 1]) return false;
    }
    return !questions || [...questions].every(([key, { ask, answer }]) => this.answer(key, ask) === answer);
  }

  private openCache(): MeasureCache {
    this.cache ??= new MeasureCache();
    return this.cache;
  }

  private innerWidth(extent: Extent): number {
    const cache = this.openCache();
    cache[extent] ??= this.measureWidth(extent, undefined);
    return cache[extent];
  }

  private innerHeight(width: number): number {
    const cache = this.openCache();
    const known = cache.heights ?? [];
    for (let index = 0; index < known.length; index += 2) if (known[index] === width) return known[index + 1] as number;

    const { view } = this;
    view.flow?.inlines?.layout.fit(this, width);
    const height =
      view.kind === "text" ? flowOf(view).heightAt(width) : this.algorithm.arrange(this, width, undefined, false);
    const isFull = known.length === CACHED_HEIGHTS * 2;
    if (isFull) cache.isComplete = false;
    cache.heights = [...known.slice(isFull ? 2 : 0), width, height];
    return height;
  }

  private answer(key: string, ask: () => number): number {
    const cache = this.openCache();
    cache.questions ??= new Map();
    const { questions } = cache;
    const known = questions.get(key);
    if (known) return known.answer;
    if (questions.size === CACHED_QUESTIONS) {
      questions.delete(questions.keys().next().value as string);
      cache.isComplete = false;
    }
    const answer = ask();
    questions.set(key, { ask, answer });
    return answer;
  }

  /** By default, a view that scrolls sideways can be as narrow as it is asked to be. */
  private measureWidth(extent: Extent, height: Base): number {
    const { view, style } = this;
    view.flow?.inlines?.layout.fit(this, extent);
    if (view.kind === "text") return textWidth(view, extent) * flowOf(view).scale;
    if (extent === "minContent" && style.overflowX === "scroll" && !sizesAsCss(style)) return 0;
    return this.algorithm.width(this, extent, height);
  }

  /** A drawing, such as a text field, is taken to have text in its first row. */
  private findBaseline(width: number, height: number, definite: Definite): number {
    const { view, inFlow, algorithm } = this;
    view.flow?.inlines?.layout.fit(this, width);
    if (view.kind === "text") return flowOf(view).baselineAt(width);
    if (view.isDrawing && inFlow.length === 0) return 1;
    if (inFlow.length === 0) return NO_BASELINE;
    if (!algorithm.baselineItem) algorithm.arrange(this, width, height, definite);
    const item = algorithm.baselineItem?.(this, width, height, definite) ?? (inFlow[0] as LayoutNode);
    return item.slot.y + item.baseline();
  }
}
