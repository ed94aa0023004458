import {
  type Defaults,
  effect,
  type Point,
  type Reactive,
  type ReadonlySignal,
  read,
  type ScrollPosition,
  signal,
  untracked,
} from "../../core.js";
import { useHandler } from "../use-handler.js";
import { droppedFrom, type Items } from "./items.js";
import type { Scroller } from "./scroller.js";

/** Sideways scrolling that a widget does inside its rows, in place of its viewport's. */
export interface OwnSideways {
  readonly x: ReadonlySignal<number>;
  readonly maxX: ReadonlySignal<number>;
  readonly seek: (x: number) => void;
}

/**
 * The scroll position of a collection in cells, for its bars and for its `scroll`, `scrollTo` and `onScroll`. An item
 * that is not mounted counts as one cell, so `y` is exact for such rows, and at both ends for any. Make it while a
 * component runs.
 */
export class Scrolling<T> {
  /** As of the last layout. */
  readonly position = signal<ScrollPosition>({ x: 0, y: 0, maxX: 0, maxY: 0 });
  /** While the view is scrolled sideways, how wide a row must be to reach its far edge. Otherwise 0. */
  private readonly reach = signal(0);
  private seen: { items: Items<T>; total: number } | undefined;
  /** What was asked for before the rows were first laid out. */
  private early: Partial<Point> | undefined;
  private readonly report: (position: ScrollPosition) => unknown;

  constructor(
    readonly scroller: Scroller<T>,
    onScroll: ((position: ScrollPosition) => unknown) | undefined,
    private readonly own?: OwnSideways,
  ) {
    this.report = useHandler((position: ScrollPosition) => onScroll?.(position));
    if (!own) return;
    // Such a move need not cause a layout.
    effect(() => {
      const [x, maxX] = [own.x.value, own.maxX.value];
      if (this.seen) untracked(() => this.moveTo({ ...this.position.value, x, maxX }));
    });
  }

  get scroll(): ScrollPosition {
    const position = this.position.peek();
    return { ...position, x: this.own?.x.peek() ?? this.scroller.viewport?.scroll.x ?? position.x };
  }

  scrollTo({ x, y }: Partial<Point>): void {
    const { scroller } = this;
    if (!this.seen) {
      this.early = { x: x ?? this.early?.x, y: y ?? this.early?.y };
      return;
    }
    if (x !== undefined && this.own) this.own.seek(x);
    else if (x !== undefined) scroller.viewport.scrollTo({ x });
    if (y === undefined) return;
    const { y: from, maxY } = this.position.peek();
    const { length } = scroller.items.peek();
    const to = Math.max(0, Math.round(y));
    if (to >= maxY) scroller.scrollToEnd();
    else if (length === scroller.window.rows.length) scroller.scrollTo(0, to);
    else if (to !== from) scroller.scrollTo(Math.round((to / maxY) * (length - scroller.pageSize)));
  }

  /** The props that make a row as wide as its content while `wrap` is false, and at least as wide as the view. */
  rowWidth(wrap: Reactive<boolean>): Defaults | undefined {
    if (wrap === true) return undefined;
    return {
      width: () => (read(wrap) ? "auto" : "max-content"),
      minWidth: () => (read(wrap) ? 0 : this.reach.value || "100%"),
    };
  }

  /** Call it after each layout in which the rows are in place. */
  measure(): void {
    const { scroller, early, own } = this;
    const { x, maxX } = scroller.viewport.scroll;
    const { offset: y, max: maxY } = scroller.range;
    const isNew = this.noticeContent();
    // Rows that reach the far edge hold the view where it is while the user scrolls past short ones. New content lets
    // go of it, so that the view comes back as far as the rows need.
    const distance = scroller.viewport.direction === "rtl" ? maxX - x : x;
    const isHeld = distance > 0 && !(isNew && this.reach.peek() > 0);
    this.reach.value = isHeld ? distance + scroller.viewport.bounds.width : 0;

    this.early = undefined;
    this.moveTo({ x: own?.x.peek() ?? x, y, maxX: own?.maxX.peek() ?? maxX, maxY });
    if (early) this.scrollTo(early);
  }

  private moveTo(position: ScrollPosition): void {
    const { x, y, maxX, maxY } = this.position.peek();
    if (x === position.x && y === position.y && maxX === position.maxX && maxY === position.maxY) return;
    this.position.value = position;
    this.report({ ...position });
  }

  /** Whether the items were replaced or cleared, or lines have come into a log that follows, since the last call. */
  private noticeContent(): boolean {
    const { scroller, seen } = this;
    const items = scroller.items.peek();
    const total = items.length + (droppedFrom(items) ?? 0);
    this.seen = { items, total };
    return items !== seen?.items || items.length === 0 || (total !== seen.total && scroller.following.peek());
  }
}
