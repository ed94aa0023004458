import { clamp } from "../geometry/clamp.js";
import { lerp } from "../geometry/lerp.js";
import { Rect } from "../geometry/rect.js";
import type { Size } from "../geometry/size.js";
import { alphaOf, isRole, type PackedColor, type Palette, packRgb, rgbOf, TRANSPARENT } from "../style/color.js";
import { type Color, formatColor, parseColor } from "../style/parse-color.js";
import type { Style } from "../style/props.js";
import { type PackedTheme, themed } from "../style/theme.js";
import type { Underline } from "../text/attributes.js";
import { type BidiRun, type Direction, hasRightToLeft } from "../text/bidi.js";
import { plainLine } from "../text/styled.js";
import { textWidth } from "../text/width.js";
import type { Bitmap, Op } from "./display-list.js";
import { addLine, asRun, type Pen, textOp } from "./paint-text.js";
import { bounded } from "./resample.js";

/** The style of text in a drawing. What it leaves out is that of the view. */
export interface DrawnText extends Pick<Style, "color" | "bold" | "dim" | "italic" | "inverse" | "strikethrough"> {
  underline?: Underline | "none";
  /** Says that the text is one run of a line that the caller has ordered, as with `BidiParagraph`. With `{}` it is left as it is. */
  run?: Partial<Pick<BidiRun, "rtl" | "shift">>;
  /** Leaves it out where paths with `only: "pixels"` show, so that it can stand in for them. By default, it shows everywhere. */
  only?: "cells";
}

/** The paint of a path in a drawing. `strokeWidth` is in cell widths. */
export interface DrawnPath {
  fill?: Color;
  stroke?: Color;
  strokeWidth?: number;
  /** From 0 to 1. */
  opacity?: number;
  /** Draws it for one kind of renderer: the hairlines of a grid suit pixels, and are clutter in cells. */
  only?: "cells" | "pixels";
}

/** Records a picture in a view's content box. Positions are in cells from its corner, and all is clipped to it. */
export class Painter {
  /** @internal */
  readonly ops: Op[] = [];
  private clip: Rect;
  /** The roles' colours that were given out by name, so that each is still a role's when it comes back. */
  private roleColors: Map<Color, PackedColor> | undefined;

  /** @internal */
  constructor(
    readonly size: Size,
    private readonly pen: Pen,
    private readonly theme: PackedTheme,
    private readonly palette: () => Palette,
    /** The view's `direction`. Positions count from the left either way. */
    readonly direction: Direction = "ltr",
  ) {
    this.clip = Rect.of(0, 0, size.width, size.height);
  }

  /** The view's text colour. */
  get color(): Color {
    return this.nameOf(this.pen.color);
  }

  /** The colour that is `share` of the way from one to another. Towards `"transparent"`, it fades. */
  mix(from: Color, to: Color, share: number): Color {
    return this.nameOf(this.between(this.resolve(from), this.resolve(to), share));
  }

  /** Keeps what `draw` paints inside some cells. */
  within(rect: Rect, draw: () => void): void {
    const outer = this.clip;
    this.clip = Rect.intersect(outer, Rect.roundOut(rect));
    try {
      draw();
    } finally {
      this.clip = outer;
    }
  }

  /** The colour that a name stands for in this view's theme. */
  private resolve(color: Color | undefined): PackedColor {
    if (color === undefined) return TRANSPARENT;
    return this.roleColors?.get(color) ?? themed(parseColor(color), this.theme);
  }

  private nameOf(color: PackedColor): Color {
    const name = formatColor(color);
    if (isRole(color)) this.roleColors = (this.roleColors ?? new Map()).set(name, color);
    return name;
  }

  /** Fills whole cells. */
  fill(rect: Rect, color: Color): void {
    this.ops.push({ kind: "fill", clip: this.clip, rect: Rect.roundOut(rect), color: this.resolve(color) });
  }

  /**
   * Writes one line of text with its left end at a cell, and returns its width. A line that has right-to-left text is
   * ordered as a paragraph in the view's direction.
   */
  text(x: number, y: number, source: string, style: DrawnText = {}): number {
    const text = plainLine(source);
    const own = this.pen;
    const pen: Pen = {
      color: this.resolve(style.color) || own.color,
      bold: style.bold ?? own.bold,
      dim: style.dim ?? own.dim,
      italic: style.italic ?? own.italic,
      inverse: style.inverse ?? own.inverse,
      strikethrough: style.strikethrough ?? own.strikethrough,
      underline: style.underline ?? own.underline,
      underlineColor: own.underlineColor,
      href: own.href,
    };
    const plain = textOp(Math.round(x), Math.round(y), text, textWidth(text), pen, this.clip);
    const op = style.only ? { ...plain, only: style.only } : plain;
    if (style.run) this.ops.push(asRun(op, style.run));
    else if (hasRightToLeft(text)) addLine(op, this.direction, this.ops);
    else this.ops.push(op);
    return op.width;
  }

  /** Fills and strokes straight segments. Each contour is x, y, x, y and so on, and need not keep to whole cells. */
  path(contours: readonly (readonly number[])[], paint: DrawnPath): void {
    const { strokeWidth = 0.2, opacity = 1, only } = paint;
    const faded = (color?: Color): PackedColor => this.between(TRANSPARENT, this.resolve(color), opacity);
    const colors = { fill: faded(paint.fill), stroke: faded(paint.stroke) };
    const none = { fill: TRANSPARENT, stroke: TRANSPARENT };
    const [inPixels, inCells] = only === "cells" ? [none, colors] : [colors, none];
    this.ops.push({ kind: "path", clip: this.clip, contours, strokeWidth, ...inPixels, ...(only && { inCells }) });
  }

  /** Stretches a bitmap over a rectangle. */
  image(rect: Rect, image: Bitmap): void {
    const { width, height, data } = image;
    if (!Number.isInteger(width) || !Number.isInteger(height) || data?.length !== width * height * 4) {
      throw new RangeError(
        `A bitmap of ${width}×${height} needs 4 bytes for each pixel, but has ${data?.length} in all.`,
      );
    }
    const placed = Number.isFinite(rect.x + rect.y + rect.width + rect.height) && !Rect.isEmpty(rect);
    if (placed && data.length > 0) this.ops.push({ kind: "image", clip: this.clip, rect, image: bounded(image) });
  }

  /** The two ends stay as they are, so that a palette colour is still the terminal's own. */
  private between(from: PackedColor, to: PackedColor, share: number): PackedColor {
    if (share >= 1 || from === to) return to;
    if (!(share > 0)) return from;
    const [a, b] = [from || to, to || from].map((color) => rgbOf(color, this.palette(), "foreground")) as [
      number,
      number,
    ];
    const channel = (shift: number): number => Math.round(lerp((a >> shift) & 255, (b >> shift) & 255, share));
    return packRgb(channel(16), channel(8), channel(0), clamp(lerp(alphaOf(from), alphaOf(to), share), 0, 1));
  }
}
