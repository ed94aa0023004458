import {
  clamp,
  computed,
  effect,
  onLayout,
  onMount,
  type ReadonlySignal,
  type Signal,
  signal,
  untracked,
  useApp,
  type View,
} from "../../core.js";
import type { Items, KeyOf } from "./items.js";
import { type Row, RowWindow } from "./rows.js";

export interface ScrollerOptions<T> {
  keyOf?: KeyOf<T>;
  /** While true, the end stays in sight as items come. Scrolling away clears it, and scrolling to the end sets it. */
  follow?: Signal<boolean>;
}

/**
 * Decides which items are mounted, and how far the view that holds them is scrolled. Make it while a component runs.
 *
 * A row is at least one cell tall, so as many rows as the view has cells always fill it. No height need be known
 * before layout, then, and none is kept after it. The position is an item and an offset into that item.
 */
export class Scroller<T> {
  readonly rows = signal<readonly Row<T>[]>([]);
  readonly following: Signal<boolean>;
  /** Whether so few items are there that all are mounted, and the widget is as tall as they are. */
  readonly isShort = computed(() => this.items.value.length <= this.screen.value.height);
  readonly window = new RowWindow<T>();
  viewport!: View;
  /** The viewport's, in cells. */
  height: number;
  /** The item at the top edge, and how many cells of it are above that edge. */
  top = 0;
  private offset = 0;
  private wanted: number | undefined;
  /** The item to keep in sight when the viewport is resized. */
  private watched = -1;
  private scrollY = 0;
  private laidOut = true;
  /** Whether the last move, if it reaches the end, starts the following again. */
  private resumes = false;
  private moveCount = 0;
  private readonly moves = signal(0);
  private readonly screen = useApp().size;

  constructor(
    readonly items: ReadonlySignal<Items<T>>,
    private readonly options: ScrollerOptions<T> = {},
  ) {
    this.following = options.follow ?? signal(false);
    this.height = this.screen.peek().height;
  }

  /** Starts to mount rows. `settled` runs after each layout in which they are in place. */
  start(viewport: View, settled: () => void): void {
    this.viewport = viewport;
    const wake = signal(0);
    let owed = false;
    effect(() => {
      void wake.value;
      // The first change in a frame is acted on at once. Any more wait for the frame, so a flood mounts nothing unseen.
      owed = !this.laidOut;
      this.laidOut = false;
      const { rows } = this.window;
      if (!owed) {
        void [this.moves.value, this.following.value, this.items.value.length, this.screen.value];
        untracked(() => this.place());
      }
      // New rows bring a layout with them. Otherwise one has to be asked for.
      if (rows === this.window.rows) onMount(() => {});
    });
    onLayout(() => {
      this.laidOut = true;
      if (owed) wake.value++;
      if (this.laidOut && this.settle()) settled();
    });
  }

  get isAtEnd(): boolean {
    const { y, maxY } = this.viewport.scroll;
    return y >= maxY && this.window.first + this.window.rows.length >= this.items.peek().length;
  }

  /** Scrolls by the least that shows an item. */
  reveal(index: number): void {
    if (index === this.wanted) return;
    this.wanted = this.watched = index;
    this.moved();
  }

  /** Puts an item at the top, or as near as the end allows. */
  scrollTo(index: number, offset = 0): void {
    this.top = index;
    this.offset = offset;
    this.wanted = undefined;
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

  shows(index: number): boolean {
    const view = this.window.at(index)?.view;
    return view !== undefined && index >= this.top && view.bounds.y < this.viewport.bounds.y + this.height;
  }

  private moved(): void {
    this.resumes = false;
    this.following.value = false;
    this.moves.value = ++this.moveCount;
  }

  private heightOf(index: number): number {
    return this.window.at(index)?.view?.bounds.height || 1;
  }

  private place(): void {
    const items = this.items.value;
    const { length } = items;
    const shift = this.window.shiftAt(this.top, items, this.options.keyOf);
    const count = this.isShort.value ? length : clamp(this.height, 1, length);
    if (length === 0 && shift < 0 && this.options.follow) this.following.value = true;
    const top = this.following.value ? length : this.top + shift;
    this.top = clamp(top, 0, length - 1);
    if (top !== this.top) this.offset = top < 0 ? 0 : Infinity;
    let first = clamp(this.top + Math.min(0, this.offset), 0, length - count);
    if (this.wanted !== undefined) {
      this.wanted = clamp(this.wanted, 0, length - 1);
      const nearest = clamp(first, this.wanted - count + 1, this.wanted);
      if (nearest !== first) {
        first = this.top = nearest;
        this.offset = 0;
      }
    }
    this.window.show(items, first, count);
    this.rows.value = this.window.rows;
  }

  /** Scrolls the rows now that their heights are known. Returns false if they must be laid out again first. */
  private settle(): boolean {
    const { viewport, window } = this;
    const { y: edge, height } = viewport.bounds;
    if (height === 0) return false;
    if (height !== this.height) {
      const showed = this.watched >= this.top && this.watched < this.top + this.height;
      if (showed && !this.following.peek()) this.wanted ??= this.watched;
      this.height = height;
      this.moves.value = ++this.moveCount;
      return false;
    }
    const { y, maxY } = viewport.scroll;
    if (maxY === 0) {
      this.top = window.first;
      this.offset = this.scrollY = 0;
    } else {
      const topOf = (index: number): number => (window.at(index)?.view?.bounds.y ?? edge) - edge + y;
      // Focus that moves to a view in a row scrolls the viewport itself.
      let target = y !== Math.min(this.scrollY, maxY) ? y : clamp(topOf(this.top) + this.offset, 0, maxY);
      if (this.following.peek()) target = maxY;
      if (this.wanted !== undefined) {
        const start = topOf(this.wanted);
        target = Math.min(start, Math.max(target, start + this.heightOf(this.wanted) - height));
      }
      viewport.scrollTo({ y: target });
      this.scrollY = target;
      this.top = Math.max(window.first, this.indexAt(edge));
      this.offset = edge - (window.at(this.top)?.view?.bounds.y ?? edge);
    }
    this.wanted = undefined;
    if (this.resumes && this.options.follow) this.following.value = this.isAtEnd;
    this.resumes = false;
    return true;
  }
}
