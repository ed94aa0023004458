import { OwnRaster } from "../../contract/own-frames.js";
import { type Frame, Rect, Size } from "../../core.js";
import { createContext, element } from "./dom.js";
import { type Appearance, GlRenderer } from "./gl/renderer.js";

const CANVAS = "all:initial;display:block;width:100%;height:100%;pointer-events:none;visibility:inherit";

/** Setting a canvas's size clears it, even to the size that it has. */
function resize(canvas: HTMLCanvasElement, width: number, height: number): void {
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
}

/** The cells that a frame's caret may be drawn on, in either look. */
const caretCells = (frame: Frame | undefined): Rect[] =>
  frame?.caret ? [Rect.of(0, frame.caret.y, 1, 1), ...(frame.caretTransform ? [frame.caretTransform.area] : [])] : [];

/**
 * The picture. It is drawn by WebGL2, and by the 2D renderer for as long as there is no context: a browser may have none
 * to give, and it takes the oldest back from a page that has too many.
 */
export class Screen {
  readonly layer = element("div", "position:absolute;left:0;top:0");
  private readonly glCanvas = element("canvas", CANVAS);
  private readonly gl: WebGL2RenderingContext | null;
  private renderer: GlRenderer | undefined;
  private fallback: CanvasRenderingContext2D | undefined;
  private raster: { raster: OwnRaster; appearance: Appearance } | undefined;
  private frame: Frame | undefined;
  private drawnAs: Appearance | undefined;
  /** The rows that differ from the canvas. */
  private stale = Rect.of(0, 0, 0, 0);

  /** `onStale` is called when the picture is lost, and has to be drawn again. */
  constructor(signal: AbortSignal, onStale: () => void) {
    const { glCanvas } = this;
    this.layer.setAttribute("aria-hidden", "true");
    this.gl = glCanvas.getContext("webgl2", {
      alpha: false,
      antialias: false,
      depth: false,
      preserveDrawingBuffer: true,
    });
    this.startRenderer();
    const onContext = (event: Event): void => {
      // Without this a lost context is never restored.
      event.preventDefault();
      this.startRenderer();
      onStale();
    };
    for (const type of ["webglcontextlost", "webglcontextrestored"])
      glCanvas.addEventListener(type, onContext, { signal });
    // Left to the garbage collector, the context would count against the page's limit and push out a live one.
    signal.addEventListener("abort", () => this.renderer && this.gl?.getExtension("WEBGL_lose_context")?.loseContext());
  }

  /** Takes the next whole frame. Returns whether it looks any different. */
  accept(frame: Frame): boolean {
    const both = [this.frame, frame];
    const [before, after] = both.map((it) => it?.caret && JSON.stringify([it.caret, it.caretColor, it.caretTransform]));
    const carets = before === after ? [] : both.flatMap(caretCells);
    if (!this.frame || !Size.equals(frame.size, this.frame.size)) this.drawnAs = undefined;
    this.frame = frame;
    this.stale = [...frame.damage, ...carets].reduce(Rect.union, this.stale);
    return !this.drawnAs || !Rect.isEmpty(this.stale);
  }

  /** Draws what has changed since the last call. */
  draw(appearance: Appearance): void {
    const { frame, renderer } = this;
    if (!frame) return;
    const all = Rect.of(0, 0, frame.size.width, frame.size.height);
    const rows = appearance === this.drawnAs ? Rect.intersect(this.stale, all) : all;
    this.stale = Rect.of(0, 0, 0, 0);
    this.drawnAs = appearance;
    if (Rect.isEmpty(rows)) return;
    const { width, height } = Rect.scale(all, appearance.cell.width, appearance.cell.height);
    if (renderer) resize(this.glCanvas, width, height);
    // A context that is asked for more pixels than it can have takes fewer, and says nothing.
    if (renderer && this.gl?.drawingBufferWidth === width && this.gl.drawingBufferHeight === height) {
      this.show(this.glCanvas);
      renderer.draw(frame, appearance, rows.y, Rect.bottom(rows));
      return;
    }
    this.fallback ??= createContext(width, height, { alpha: false });
    resize(this.fallback.canvas, width, height);
    this.show(this.fallback.canvas);
    if (this.raster?.appearance !== appearance) {
      this.raster = { appearance, raster: new OwnRaster(appearance.cell, appearance.typeface, createContext) };
    }
    this.raster.raster.draw(this.fallback, frame, appearance.look, appearance.palette);
  }

  private show(canvas: HTMLCanvasElement): void {
    if (canvas.parentNode === this.layer) return;
    canvas.style.cssText = CANVAS;
    this.layer.replaceChildren(canvas);
  }

  private startRenderer(): void {
    const { gl } = this;
    this.drawnAs = this.renderer = this.fallback = this.raster = undefined;
    try {
      if (gl && !gl.isContextLost()) this.renderer = new GlRenderer(gl);
    } catch (error) {
      if (!gl?.isContextLost()) console.warn("Triptych is drawing without WebGL2.", error);
    }
  }
}
