import { PALETTES } from "../../contract/common.js";
import { cellMetrics, cssTypeface, DEFAULT_FONT_SIZE } from "../../contract/pixels.js";
import type { Environment, Size } from "../../core.js";
import type { Appearance } from "./gl/renderer.js";
import { FONT_FAMILY, type PageOptions } from "./options.js";

/** The longest side of a canvas, in device pixels, that every desktop browser allows. */
const LONGEST_SIDE = 8192;
/**
 * The height of the smallest on-screen keyboard, in CSS pixels. Anything that covers less of the window is a scroll bar
 * or a tool bar.
 */
const SHORTEST_KEYBOARD = 100;

/**
 * The things that a page decides for a view: its size, pixel ratio, fonts and the user's preferences. `onChange` is
 * called when any of them changes.
 */
export class Surroundings {
  /** A new object whenever the picture has to be drawn afresh. */
  appearance: Appearance;
  private ratio = devicePixelRatio;
  private readonly light = matchMedia("(prefers-color-scheme: light)");
  private readonly still = matchMedia("(prefers-reduced-motion: reduce)");

  constructor(
    private readonly root: HTMLElement,
    private readonly options: PageOptions,
    signal: AbortSignal,
    onChange: () => void,
  ) {
    this.appearance = this.choose();
    const restyle = (): void => {
      this.ratio = devicePixelRatio;
      this.appearance = this.choose();
      onChange();
    };
    // No event tells of a new ratio, but a query for the present one stops matching.
    const watchRatio = (): void => {
      const query = matchMedia(`(resolution: ${devicePixelRatio}dppx)`);
      for (const listener of [restyle, watchRatio]) query.addEventListener("change", listener, { signal, once: true });
    };
    watchRatio();
    this.light.addEventListener("change", restyle, { signal });
    this.still.addEventListener("change", onChange, { signal });
    document.fonts.addEventListener("loadingdone", restyle, { signal });
    window.visualViewport?.addEventListener("resize", onChange, { signal });
    const observer = new ResizeObserver(() => (this.ratio === devicePixelRatio ? onChange() : restyle()));
    observer.observe(root);
    signal.addEventListener("abort", () => observer.disconnect());
  }

  get preferences(): Pick<Environment, "scheme" | "reducedMotion"> {
    return {
      scheme: this.options.scheme ?? (this.light.matches ? "light" : "dark"),
      reducedMotion: this.still.matches,
    };
  }

  /** In CSS pixels. */
  get cellSize(): Size {
    const { width, height } = this.appearance.cell;
    return { width: width / this.ratio, height: height / this.ratio };
  }

  /** The height above an on-screen keyboard that lies over the page, as on iOS. Where it shrinks the page, there is none. */
  get heightAboveKeyboard(): number | undefined {
    const { visualViewport, innerHeight } = window;
    const height = visualViewport ? visualViewport.height * visualViewport.scale : innerHeight;
    return innerHeight - height >= SHORTEST_KEYBOARD ? height : undefined;
  }

  /** The whole cells that there is room for, or undefined while the container is hidden or outside the page. */
  measure(tallest = Infinity): Size | undefined {
    if (this.root.getClientRects().length === 0) return undefined;
    // Unlike the bounding box, this is before any transform. Layout rounds it to 1/64 of a pixel.
    const { width, height } = getComputedStyle(this.root);
    const count = (length: number, cell: number): number =>
      Math.floor(Math.min(LONGEST_SIDE, length * this.ratio + 0.1) / cell);
    const { cell } = this.appearance;
    return {
      width: count(Number.parseFloat(width), cell.width),
      height: count(Math.min(tallest, Number.parseFloat(height)), cell.height),
    };
  }

  private choose(): Appearance {
    const { look = "rich", fontSize = DEFAULT_FONT_SIZE, fontFamily = FONT_FAMILY } = this.options;
    const palette = PALETTES[this.preferences.scheme];
    return { cell: cellMetrics(fontSize * this.ratio), typeface: cssTypeface(fontFamily), look, palette };
  }
}
