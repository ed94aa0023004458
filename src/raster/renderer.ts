import { Rect } from "../geometry/rect.js";
import { includePictures } from "../paint/cells/draw.js";
import type { Frame, Op, Transform } from "../paint/display-list.js";
import type { Palette } from "../style/color.js";
import { drawBorder } from "./draw-border.js";
import { drawFill, drawShadow } from "./draw-fill.js";
import { drawImage, drawPath, type Uploads } from "./draw-picture.js";
import { SizedText } from "./draw-sized-text.js";
import { drawText } from "./draw-text.js";
import { Sprites } from "./glyphs/sprites.js";
import type { Typeface } from "./glyphs/typeface.js";
import { type Look, lowerOwnFrame } from "./looks/look.js";
import { type CellMetrics, cellMetrics, pixelRect } from "./metrics.js";
import { type Context2D, type CreateContext, hexColor, type Surface } from "./surface.js";
import { applyTransform, magnification } from "./transform.js";

/** As `Raster`, for the frames that an app in this program paints. */
export class OwnRaster {
  private readonly sprites: Sprites;
  private readonly sizedText: SizedText;
  private readonly uploads: Uploads = new WeakMap();
  /** Rasters with larger glyphs, by how many times larger, for text that is turned or scaled up. */
  private readonly magnified = new Map<number, OwnRaster>();

  constructor(
    readonly metrics: CellMetrics,
    private readonly typeface: Typeface,
    readonly createContext: CreateContext,
  ) {
    this.sprites = new Sprites(metrics, typeface, createContext);
    this.sizedText = new SizedText(typeface);
  }

  draw(context: Context2D, frame: Frame, look: Look, palette: Palette): void {
    const { metrics } = this;
    context.fillStyle = hexColor(palette.background);
    context.fillRect(0, 0, frame.size.width * metrics.width, frame.size.height * metrics.height);
    for (const op of lowerOwnFrame(frame, look, palette)) this.drawOp(context, op, palette);
  }

  drawOp(context: Context2D, op: Op, palette: Palette): void {
    if (op.transform) this.drawTransformed(context, op, op.transform, palette);
    else this.drawUpright(context, op, palette);
  }

  private drawTransformed(context: Context2D, op: Op, transform: Transform, palette: Palette): void {
    const times = op.kind === "text" ? magnification(transform.matrix) : 1;
    if (times > 1 && !this.magnified.has(times)) {
      this.magnified.set(
        times,
        new OwnRaster(cellMetrics(this.metrics.fontSize * times), this.typeface, this.createContext),
      );
    }
    const raster = this.magnified.get(times) ?? this;
    context.save();
    applyTransform(context, transform, this.metrics, raster.metrics);
    raster.drawUpright(context, op, palette);
    context.restore();
  }

  private drawUpright(context: Context2D, op: Op, palette: Palette): void {
    const surface = { context, metrics: this.metrics, palette, createContext: this.createContext };
    if (op.kind === "text" && !op.source) drawText(surface, op, this.sprites);
    else if (op.kind === "fill" && Rect.contains(op.clip, op.rect)) drawFill(surface, op);
    else this.drawClipped(surface, op);
  }

  private drawClipped(surface: Surface, op: Op): void {
    const { context } = surface;
    const { x, y, width, height } = pixelRect(op.clip, this.metrics);
    context.save();
    context.beginPath();
    context.rect(x, y, width, height);
    context.clip();
    if (op.kind === "text") this.sizedText.draw(surface, op, op.source ?? op);
    else if (op.kind === "fill") drawFill(surface, op);
    else if (op.kind === "border") drawBorder(surface, op);
    else if (op.kind === "shadow") drawShadow(surface, op);
    else if (op.kind === "path") drawPath(surface, op);
    else drawImage(surface, op, this.uploads);
    context.restore();
  }
}

/** Draws whole frames on standard 2D contexts, at one cell size and in one typeface. */
export class Raster {
  private readonly own: OwnRaster;

  constructor(
    readonly metrics: CellMetrics,
    typeface: Typeface,
    readonly createContext: CreateContext,
  ) {
    includePictures();
    this.own = new OwnRaster(metrics, typeface, createContext);
  }

  /** Draws from the context's origin. The frame's ops must cover all of it, whatever its damage. */
  draw(context: Context2D, frame: Frame, look: Look, palette: Palette): void {
    this.own.draw(context, frame, look, palette);
  }

  /** Draws one op of those that `lowerFrame` gives. */
  drawOp(context: Context2D, op: Op, palette: Palette): void {
    this.own.drawOp(context, op, palette);
  }
}
