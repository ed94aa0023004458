import { clamp } from "../geometry/clamp.js";
import { lerp } from "../geometry/lerp.js";
import { Rect } from "../geometry/rect.js";
import { Size } from "../geometry/size.js";
import { ambientMedia } from "../state/media.js";
import { signal, watch } from "../state/reactive.js";
import { alphaOf, PALETTES, type PackedColor, type Palette, packRgb, rgbOf, TRANSPARENT } from "../style/color.js";
import { type Color, formatColor, parseColor } from "../style/parse-color.js";
import type { Style } from "../style/props.js";
import { type PackedTheme, themed } from "../style/theme.js";
import type { Underline } from "../text/attributes.js";
import { plainLine } from "../text/styled.js";
import { textWidth } from "../text/width.js";
import { addView, Primitive } from "../view/build.js";
import type { Child } from "../view/element.js";
import { edgesX, edgesY, insidePadding } from "../view/geometry.js";
import { ViewNode } from "../view/node.js";
import type { BoxProps } from "../view/props.js";
import type { Bitmap, Op } from "./display-list.js";
import { type Pen, textOp } from "./paint-text.js";
import { bounded } from "./resample.js";

/** The style of text in a drawing. What it leaves out is that of the view. */
export interface DrawnText extends Pick<Style, "color" | "bold" | "dim" | "italic" | "inverse" | "strikethrough"> {
  underline?: Underline | "none";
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

  /** @internal */
  constructor(
    readonly size: Size,
    private readonly pen: Pen,
    private readonly theme: PackedTheme,
    private readonly palette: () => Palette,
  ) {
    this.clip = Rect.of(0, 0, size.width, size.height);
  }

  /** The view's text colour. */
  get color(): Color {
    return formatColor(this.pen.color);
  }

  /** The colour that is `share` of the way from one to another. Towards `"transparent"`, it fades. */
  mix(from: Color, to: Color, share: number): Color {
    return formatColor(this.between(this.resolve(from), this.resolve(to), share));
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
    return color === undefined ? TRANSPARENT : themed(parseColor(color), this.theme);
  }

  /** Fills whole cells. */
  fill(rect: Rect, color: Color): void {
    this.ops.push({ kind: "fill", clip: this.clip, rect: Rect.roundOut(rect), color: this.resolve(color) });
  }

  /** Writes one line of text from a cell, and returns its width. */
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
    const op = textOp(Math.round(x), Math.round(y), text, textWidth(text), pen, this.clip);
    this.ops.push(op);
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

function moveOp(op: Op, dx: number, dy: number, clip: Rect): Op {
  if (op.kind === "text") {
    const { text, width, color, attributes, underlineColor, href } = op;
    return { kind: "text", clip, x: op.x + dx, y: op.y + dy, text, width, color, attributes, underlineColor, href };
  }
  if (op.kind !== "path") return { ...op, clip, rect: Rect.translate(op.rect, dx, dy) };
  const contours = op.contours.map((points) => points.map((value, index) => value + (index % 2 ? dy : dx)));
  return { ...op, clip, contours };
}

const PEN = [
  "color",
  "bold",
  "dim",
  "italic",
  "inverse",
  "strikethrough",
  "underline",
  "underlineColor",
  "href",
] as const;

interface Surface {
  readonly size: Size;
  readonly pen: Pen;
  readonly theme: PackedTheme;
}

export class DrawingNode extends ViewNode {
  readonly surface = signal<Surface | undefined>(undefined);
  ops: readonly Op[] = [];
  /** Redrawing for a new size or style happens during paint, where the rows are damaged already. */
  painting = false;

  paint(x: number, y: number, clip: Rect, ops: Op[]): void {
    const { style, box } = this;
    const size = { width: box.width - edgesX(style), height: box.height - edgesY(style) };
    if (Size.isEmpty(size)) return;
    const last = this.surface.peek();
    if (
      !last ||
      !Size.equals(last.size, size) ||
      last.theme !== style.theme ||
      PEN.some((name) => last.pen[name] !== style[name])
    ) {
      this.painting = true;
      this.surface.value = {
        size,
        theme: style.theme,
        pen: Object.fromEntries(PEN.map((name) => [name, style[name]])) as Pen,
      };
      this.painting = false;
    }
    const content = insidePadding(Rect.of(x, y, box.width, box.height), style);
    const visible = Rect.intersect(content, clip);
    if (Rect.isEmpty(visible)) return;
    for (const op of this.ops) {
      if (op.kind === "text" && (op.y + content.y < visible.y || op.y + content.y >= Rect.bottom(visible))) continue;
      const shown = Rect.intersect(Rect.translate(op.clip, content.x, content.y), visible);
      if (!Rect.isEmpty(shown)) ops.push(moveOp(op, content.x, content.y, shown));
    }
  }
}

/** The props of `Drawing`. */
export interface DrawingProps extends BoxProps {
  /** Runs again when a signal that it read, the size or the theme changes. */
  draw: (painter: Painter) => void;
}

/** A box that paints its own content, behind any children. It has no size of its own. */
export function Drawing({ draw, ...props }: DrawingProps): Child {
  return new Primitive((site) => {
    const node = addView("box", props, site, DrawingNode) as DrawingNode;
    const { environment } = ambientMedia.use("Drawing");
    // Only a drawing that mixes colours asks for this, and so follows the scheme.
    const palette = (): Palette => PALETTES[environment.value.scheme];
    watch(node.scope, () => {
      const surface = node.surface.value;
      if (!surface) return;
      const painter = new Painter(surface.size, surface.pen, surface.theme, palette);
      draw(painter);
      node.ops = painter.ops;
      if (!node.painting) node.tree.repaint(node);
    });
  });
}
