import {
  clamp,
  computed,
  onLayout,
  onMount,
  type ReadonlySignal,
  type Signal,
  signal,
  useApp,
  type View,
} from "../../core.js";
import type { CursorPosition } from "./cursor.js";
import { type Items, itself, type KeyOf } from "./items.js";
import { type Row, RowWindow } from "./rows.js";
import { whenReadable } from "./when-readable.js";

export interface ScrollerOptions<T> {
  keyOf?: KeyOf<T>;
  /** While true, the end stays visible as items come. Scrolling away clears it, and scrolling to the end sets it. */
  follow?: Signal<boolean>;
  /** Its row comes into view when it is moved, and stays there until the user scrolls away. */
  cursor?: ReadonlySignal<CursorPosition>;
}

/**
 * Decides which items are mounted, and how far the view that holds them is scrolled. Make it while a component runs.
 *
 * A row is at least one cell tall, so as many rows as the view has cells always fill it. No height need be known
 * before layout, then, and none is kept after it. The position is an item and an offset into that item.
 */
export class Scroller<T> {
  readonly following: Signal<boolean>;
  /** Whether so few items are there that all are mounted, and the widget is as tall as they are. */
  readonly isShort = computed(() => this.items.value.length <= this.screen.value.height);
  readonly window: RowWindow<T>;
  /** A new object each time that the rows are placed. It is computed, so the rows are never behind the items. */
  private readonly placement = computed(() => ({ rows: this.place() }));
  /** The rows to mount. */
  readonly rows = computed(() => this.placement.value.rows);
  viewport!: View;
  /** The viewport's, in cells. */
  height: number;
  /**
   * The rows that the sideways bar has taken from the viewport. Items are mounted for them too, or else the bar could
   * push out the very row that needs it, and so come and go for ever.
   */
  barHeight = 0;
  /** The item at the top edge, and how many cells of it are above that edge. */
  top = 0;
  private offset = 0;
  /** The size that the top row had when `offset` was measured. */
  private topRow: { row: Row<T> | undefined; width: number; height: number } | undefined;
  /** The item to bring into view at the next layout. */
  private wanted: number | undefined;
  private wantedSide: "start" | "end" = "start";
  /** Which row was visible at the last layout, and must stay there while the items or the screen change. */
  private watched: "cursor" | "pinned" | undefined = "cursor";
  private cursor: CursorPosition = { index: -1, moves: 0 };
  /** The view in the pinned row that took focus. */
  private focusTarget: View | undefined;
  private activeRow: Row<T> | undefined;
  private scrollY = 0;
  /** Whether rows have been placed since the last layout, and whether some of them have yet to be mounted. */
  private placed = false;
  private owed = false;
  /** Whether the last move, if it reaches the end, starts the following again. */
  private resumes = false;
  private requestCount = 0;
  private readonly requests = signal(0);
  private readonly screen = useApp().size;

  constructor(
    readonly items: ReadonlySignal<Items<T>>,
    private readonly options: ScrollerOptions<T> = {},
  ) {
    this.window = new RowWindow(options.keyOf ?? itself);
    this.following = options.follow ?? signal(false);
    this.height = this.screen.peek().height;
  }

  /** Starts to follow the layout. `settled` runs after each layout in which the rows are in place. */
  start(viewport: View, settled: () => void): void {
    this.viewport = viewport;
    // Each placing must be followed by a layout, even if it changed no view.
    whenReadable(
      () => this.placement.value,
      () => onMount(() => {}),
    );
    onLayout(() => {
      this.placed = false;
      // A layout with too few rows may have cut the scroll position short, which is no move by the user.
      this.scrollY = Math.min(this.scrollY, viewport.scroll.maxY);
      if (this.owed) this.placeAgain();
      else if (this.settle()) settled();
    });
  }

  get isAtEnd(): boolean {
    const { y, maxY } = this.viewport.scroll;
    return y >= maxY && this.window.first + this.window.rows.length >= this.items.peek().length;
  }

  /** How far the rows are scrolled and can be. An item outside the window counts as one cell. */
  get range(): { offset: number; max: number } {
    const { first, rows } = this.window;
    const { least, most } = this.limits();
    return { offset: first + this.scrollY - least, max: this.items.peek().length - rows.length + most - least };
  }

  /** Scrolls by the least that shows an item. Of a row that is taller than the viewport, `side` shows. */
  reveal(index: number, side: "start" | "end" = "start"): void {
    this.wantedSide = side;
    if (index === this.wanted) return;
    this.wanted = index;
    this.moved();
  }

  /** Puts an item at the top, or as near as the end allows. */
  scrollTo(index: number, offset = 0): void {
    this.top = index;
    this.offset = offset;
    this.wanted = this.topRow = undefined;
    this.moved();
  }

  scrollToEnd(): void {
    this.scrollTo(this.items.peek().length - 1, Infinity);
    this.resumes = true;
  }

  /** Returns false at the limit, which leaves the key or the wheel to the views around. */
  scrollBy(cells: number): boolean {
    if (cells === 0 || (cells < 0 ? this.top === 0 && this.offset === 0 : this.isAtEnd)) return false;
    let index = this.top;
    let offset = this.offset + cells;
    // Items that are not mounted count as one cell. Within a page of the window, that is never needed.
    for (; offset > 0 && this.window.at(index) && offset >= this.heightOf(index); index++) {
      offset -= this.heightOf(index);
    }
    const beyond = offset > 0 ? !this.window.at(index) : -offset >= this.height;
    this.scrollTo(beyond ? index + offset : index, beyond ? 0 : offset);
    this.resumes = true;
    return true;
  }

  /** Keeps the row around a view mounted wherever the user scrolls. With no view, it lets that row go. */
  pin(view: View | undefined): void {
    const { window } = this;
    const { outlier } = window;
    // When focus leaves a field in the cursor's row, as at the end of an edit, that row must still stay visible.
    if (this.watched === "pinned" && window.pinned === this.activeRow) this.watched = "cursor";
    this.focusTarget = view;
    window.pinned = view && window.all.find((row) => row.view?.contains(view));
    if (outlier && outlier !== window.pinned) this.placeAgain();
  }

  /** The row of an item, if it is in the window once the latest moves are counted. */
  rowAt(index: number): Row<T> | undefined {
    void this.placement.peek();
    return this.window.at(index);
  }

  /** The item that shows at a row of the screen, or -1. */
  indexAt(y: number): number {
    const found = this.window.rows.findIndex(({ view }) => view && y < view.bounds.y + view.bounds.height);
    return found < 0 ? -1 : this.window.first + found;
  }

  /** How many items show whole, or 1. */
  get pageSize(): number {
    const below = this.indexAt(this.viewport.bounds.y + this.height);
    return Math.max(1, (below < 0 ? this.window.first + this.window.rows.length : below) - this.top);
  }

  /** The item on the first line beyond the bottom edge or the top one, and how many of its lines are beyond. */
  beyondEdge(step: 1 | -1): { index: number; lines: number; isCut: boolean } | undefined {
    if (step === -1) {
      if (this.offset > 0) return { index: this.top, lines: this.offset, isCut: true };
      return this.top > 0 ? { index: this.top - 1, lines: Infinity, isCut: false } : undefined;
    }
    if (this.isAtEnd) return undefined;
    const edge = this.viewport.bounds.y + this.height;
    const index = this.indexAt(edge);
    const bounds = this.window.at(index)?.view?.bounds;
    if (!bounds) return { index: this.window.first + this.window.rows.length, lines: Infinity, isCut: false };
    return { index, lines: bounds.y + bounds.height - edge, isCut: bounds.y < edge };
  }

  private moved(): void {
    this.resumes = false;
    this.watched = undefined;
    this.following.value = false;
    this.placeAgain();
  }

  /** Places the rows again, which is always followed by a layout. */
  placeAgain(): void {
    this.requests.value = ++this.requestCount;
  }

  private heightOf(index: number): number {
    return this.window.at(index)?.view?.bounds.height || 1;
  }

  /** The index of the item that must be visible after the next layout, or -1. */
  private get needed(): number {
    if (this.wanted !== undefined) return this.wanted;
    if (this.following.peek() || !this.watched) return -1;
    return this.watched === "cursor" ? this.cursor.index : (this.window.pinned?.index.peek() ?? -1);
  }

  /**
   * The first change in a frame mounts its rows at once. Later ones only take rows away, and leave the mounting to the
   * frame, so a flood of changes mounts nothing that is never seen.
   */
  private place(): readonly Row<T>[] {
    void this.requests.value;
    const { window, placed } = this;
    const isMounted = (row: Row<T>): boolean => row.view !== undefined;
    // With no row left to take away, the rest of a flood need not even be read.
    if (placed && this.owed && !window.all.some(isMounted)) return [];
    this.followCursor();
    this.moveWindow(this.items.value);
    const rows = window.all;
    const { index } = this.cursor;
    const active = window.at(index) ?? (window.pinned?.index.peek() === index ? window.pinned : undefined);
    if (this.activeRow && this.activeRow !== active) this.activeRow.active.value = false;
    if (active) active.active.value = true;
    this.activeRow = active;
    this.placed = true;
    this.owed = placed && !rows.every(isMounted);
    return this.owed ? rows.filter(isMounted) : rows;
  }

  private followCursor(): void {
    const cursor = this.options.cursor?.value;
    if (!cursor) return;
    const isRevealing = this.wanted === this.cursor.index;
    if (cursor.index >= 0 && (cursor.moves !== this.cursor.moves || isRevealing)) this.wanted = cursor.index;
    this.cursor = cursor;
  }

  private moveWindow(items: Items<T>): void {
    const { window, options } = this;
    const { length } = items;
    const count = this.isShort.value ? length : clamp(this.height + this.barHeight, 1, length);
    // At the very top of a list, what is added above should show. In a log, that would be older history.
    const staysAtTop = this.top === 0 && this.offset === 0 && !options.follow;
    const isAnchored = window.shows(items) || !(staysAtTop || this.following.peek());
    const shift = isAnchored ? window.shiftAt(this.top, items) : 0;
    window.followPinned(items);
    if (length === 0 && shift < 0 && options.follow) this.following.value = true;
    const top = this.following.value ? length : this.top + shift;
    this.top = clamp(top, 0, length - 1);
    if (top !== this.top) this.offset = top < 0 || length === 0 ? 0 : Infinity;
    let first = clamp(this.top + Math.min(0, this.offset), 0, length - count);
    if (this.wanted !== undefined) this.wanted = clamp(this.wanted, 0, length - 1);
    const { needed } = this;
    const nearest = needed < 0 ? first : clamp(first, needed - count + 1, needed);
    if (nearest !== first) {
      first = this.top = nearest;
      this.offset = 0;
    }
    window.show(items, first, count);
  }

  /** The scroll positions between which the viewport shows the window, and not a pinned row that is outside it. */
  private limits(): { least: number; most: number } {
    const { maxY } = this.viewport.scroll;
    const { outlier, first } = this.window;
    const extra = Math.min(maxY, outlier?.view?.bounds.height ?? 0);
    return outlier && outlier.index.peek() < first ? { least: extra, most: maxY } : { least: 0, most: maxY - extra };
  }

  /** `offset`, for a top row that may have changed its size. Text that wraps anew keeps its share above the edge. */
  private offsetNow(): number {
    const { topRow, offset } = this;
    const row = this.window.at(this.top);
    if (!row?.view || row !== topRow?.row || offset <= 0 || offset === Infinity) return offset;
    const { width, height } = row.view.bounds;
    return width === topRow.width ? Math.min(offset, height - 1) : Math.floor((offset * height) / topRow.height);
  }

  /** Scrolls the rows now that their heights are known. Returns false if they must be laid out again first. */
  private settle(): boolean {
    const { viewport, window } = this;
    const { y: edge, height } = viewport.bounds;
    if (height === 0) return false;
    if (height !== this.height) {
      this.height = height;
      this.placeAgain();
      return false;
    }
    const { y } = viewport.scroll;
    const { least, most } = this.limits();
    // Focus that moves to a view in a row scrolls the viewport itself.
    const wasScrolled = y !== this.scrollY;
    if (wasScrolled && window.outlier && (y < least || y > most)) {
      viewport.scrollTo({ y: this.scrollY });
      this.reveal(window.outlier.index.peek());
      return false;
    }
    const topOf = (index: number): number => (window.at(index)?.view?.bounds.y ?? edge) - edge + y;
    let target = wasScrolled ? y : clamp(topOf(this.top) + this.offsetNow(), least, most);
    if (this.following.peek()) target = most;
    const needed = wasScrolled && this.wanted === undefined ? -1 : this.needed;
    if (window.at(needed)) {
      const start = topOf(needed);
      const end = start + this.heightOf(needed) - height;
      // A row that is taller than the viewport is entered at one side, and then left where the user has it.
      if (end <= start) target = clamp(target, end, start);
      else if (this.wanted === undefined) target = clamp(target, start, end);
      else target = this.wantedSide === "start" ? start : end;
    }
    viewport.scrollTo({ y: target });
    this.record(target, edge);
    return true;
  }

  /** Notes what shows now, which is what the next change must keep in place. */
  private record(scrollY: number, edge: number): void {
    const { window } = this;
    this.scrollY = scrollY;
    this.top = Math.max(window.first, this.indexAt(edge));
    const row = window.at(this.top);
    const { y = edge, width = 0, height = 1 } = row?.view?.bounds ?? {};
    this.offset = edge - y;
    this.topRow = { row, width, height };
    const isInSight = (other: Row<T> | undefined): boolean => {
      if (!other?.view || other === window.outlier) return false;
      const { y: start, height: lines } = other.view.bounds;
      return Math.min(start + lines, edge + this.height) - Math.max(start, edge) >= Math.min(lines, this.height);
    };
    // A cursor that is away for a moment, as while the list reloads, comes back into view if it was there.
    const cursorShows = this.cursor.index < 0 ? this.watched === "cursor" : isInSight(this.activeRow);
    if (this.focusTarget?.focused && isInSight(window.pinned)) this.watched = "pinned";
    else this.watched = cursorShows ? "cursor" : undefined;
    this.wanted = undefined;
    this.wantedSide = "start";
    if (this.resumes && this.options.follow) this.following.value = this.isAtEnd;
    this.resumes = false;
  }
}
