import type { Matrix } from "../geometry/matrix.js";
import type { Point } from "../geometry/point.js";
import type { Rect } from "../geometry/rect.js";
import type { Size } from "../geometry/size.js";
import type { PackedColor } from "../style/color.js";
import type { BorderStyle, PointerShape } from "../style/computed.js";
import type { Radii } from "../style/radius.js";

/*
 * Positions are in cells from the top left of the app, and a clip is always whole cells. A length with no direction,
 * such as a radius, is in cell widths. A cell is taken to be twice as tall as it is wide.
 */

/** A rectangle outside which nothing is drawn, with the map from its coordinates to the screen's. */
export interface Mask {
  readonly rect: Rect;
  readonly radii?: Radii;
  readonly matrix: Matrix;
}

/** How the rich look draws an op that is turned, scaled or cut by a rounded corner. Cells ignore it. */
export interface Transform {
  /** From the op's coordinates to the screen's. */
  readonly matrix: Matrix;
  /** Used instead of the op's own clip, which is for cells and may be empty. It is in the op's coordinates. */
  readonly clip: Rect;
  readonly masks: readonly Mask[];
  /** The cells of the screen that it may draw on. It is a clip too. */
  readonly area: Rect;
}

interface Clipped {
  readonly clip: Rect;
  /** Only where the environment's `look` is `"rich"`. */
  readonly transform?: Transform;
}

interface Rounded {
  /** Set where the corners differ, and then used instead of `radius`, which is the largest of them. */
  readonly radii?: Radii;
}

/** A colour that changes along a line through a rectangle, as in CSS `linear-gradient`. */
export interface Gradient {
  /** Degrees clockwise from upwards. */
  readonly angle: number;
  /** Used instead of `angle`: the ellipse from whose centre the colours spread, in shares of the rectangle's size. */
  readonly radial?: { readonly x: number; readonly y: number; readonly radiusX: number; readonly radiusY: number };
  /** Two or more, with offsets rising from 0 to 1. */
  readonly stops: readonly { readonly offset: number; readonly color: PackedColor }[];
}

/** Covers a rectangle. An opaque colour hides the text under it, and a translucent one tints it. */
export interface FillOp extends Clipped, Rounded {
  readonly kind: "fill";
  readonly rect: Rect;
  readonly color: PackedColor;
  /** Used instead of `color`. */
  readonly gradient?: Gradient;
  /** Cells ignore this. */
  readonly radius?: number;
  /** A border runs all round. In the rich look the fill stops at its line, half a cell in from each side. */
  readonly framed?: boolean;
}

/** A line through the middle of the outermost cells of a rectangle. */
export interface BorderOp extends Clipped, Rounded {
  readonly kind: "border";
  readonly rect: Rect;
  readonly color: PackedColor;
  /** Top, right, bottom and left. */
  readonly sides: readonly (BorderStyle | "none")[];
  /** Of the line's corners in the rich look. Cells round the corners of `round` sides. */
  readonly radius: number;
  /** The columns of the top side that are left open for a title. */
  readonly gap?: { readonly x: number; readonly width: number };
}

export { TextAttribute } from "../text/attributes.js";

/** Text on one row, in one style. It holds no control character. A cluster that the clip cuts is drawn as spaces. */
export interface TextOp extends Clipped, Point {
  readonly kind: "text";
  readonly text: string;
  /** In cells. */
  readonly width: number;
  readonly color: PackedColor;
  readonly attributes: number;
  /** Transparent for the colour of the text. */
  readonly underlineColor: PackedColor;
  /** Empty unless the text is a link. */
  readonly href: string;
  /**
   * Set where the clusters run from the op's right edge to its left. The renderer then mirrors characters such as
   * brackets. `text` is in logical order either way, and an op never mixes the two directions.
   */
  readonly rtl?: true;
  /** In a line that was reordered, how many cells to the right of its place in logical order the op lies. */
  readonly shift?: number;
  /** Set on text that stands in for paths that only pixels show. The rich look leaves it out. */
  readonly only?: "cells";
  /**
   * Set only by `lowerFrame`, on letters that join: the whole word that they are in, in logical order, with its first
   * column and its width. A renderer of pixels shapes the word, and draws the part of it that lies in the op's cells.
   */
  readonly word?: { readonly text: string; readonly x: number; readonly width: number };
  /** Set on large text. The op's other fields are then its plain form: bold text on one row of the same box. */
  readonly scaled?: ScaledText;
  /** Set on text that pixels draw in another font, or smaller than its cells. Cells ignore this. */
  readonly font?: TextFont;
  /**
   * Set only by `lowerFrame`, on a part of an op that is `scaled` or has a `font`: that whole op. A renderer of pixels
   * draws it in this op's colour and clip. The other fields hold as much of the plain form as lies in that clip.
   */
  readonly source?: TextOp;
}

/** The large form of a run. Its box is `scale` rows tall, and `scale` times as wide as the op. */
export interface ScaledText {
  /** A whole number from 2 to 7. */
  readonly scale: number;
  /** From the op's position to the top left of the box. */
  readonly dx: number;
  readonly dy: number;
  /** Whether the large form is bold. The plain form always is. */
  readonly bold: boolean;
  /** The text of the whole line, so that a renderer can draw all of its runs in the same way. */
  readonly line: string;
}

/** How pixels draw a run whose letters do not keep to cells. Neighbouring runs share their cells, so that no gap shows. */
export interface TextFont {
  /** As a multiple of the usual size. */
  readonly size: number;
  /** Where the runs lie in their cells if they do not fill them. */
  readonly align: "left" | "center" | "right";
  /** The runs that share their cells, from left to right, each with a CSS list of families that may be empty. */
  readonly runs: readonly (Pick<TextOp, "text" | "width" | "attributes" | "rtl"> & { readonly family: string })[];
  /** Which of them this op is. */
  readonly index: number;
}

/** Straight segments, filled by the even-odd rule and then stroked with round joins. Curves and dashes come flattened. */
export interface PathOp extends Clipped {
  readonly kind: "path";
  /** Each is x, y, x, y and so on. A fill closes them; a stroke does not. */
  readonly contours: readonly (readonly number[])[];
  readonly fill: PackedColor;
  readonly stroke: PackedColor;
  readonly strokeWidth: number;
  /** What cells paint it with instead. A hairline of a grid is transparent there. */
  readonly inCells?: { readonly fill: PackedColor; readonly stroke: PackedColor };
}

/** Pixels that never change. Renderers may keep what they make of one for as long as the object lives. */
export interface Bitmap {
  readonly width: number;
  readonly height: number;
  /** Red, green, blue and straight alpha, row by row. */
  readonly data: Uint8Array | Uint8ClampedArray;
}

/** A bitmap stretched over a rectangle, whose edges need not be whole cells. */
export interface ImageOp extends Clipped {
  readonly kind: "image";
  readonly rect: Rect;
  readonly image: Bitmap;
}

/** A rounded rectangle whose edge fades over `blur` to either side, like a CSS shadow. It need not be whole cells. */
export interface ShadowOp extends Clipped, Rounded {
  readonly kind: "shadow";
  readonly rect: Rect;
  readonly color: PackedColor;
  readonly radius: number;
  readonly blur: number;
}

/** One drawing operation. Later ops lie on top. */
export type Op = FillOp | BorderOp | TextOp | PathOp | ImageOp | ShadowOp;

/**
 * The rows from `top` to before `bottom` move up by `by` rows, or down if it is negative. Rows that leave that range are
 * dropped, and blank ones come in at its other end.
 */
export interface Scroll {
  readonly top: number;
  readonly bottom: number;
  readonly by: number;
}

/** One picture of an app, as plain data. */
export interface Frame {
  readonly size: Size;
  /** Drawn on the default background. For a renderer that `retains`, they cover only the damage. */
  readonly ops: readonly Op[];
  /** True where the ops cover the whole picture and not only the damage, as for a renderer without `retains`. */
  readonly whole?: boolean;
  /** The bands of whole rows that may differ from the last frame, from the top down. After a resize, all of them. */
  readonly damage: readonly Rect[];
  /** Only for a renderer that `scrolls`: the rows of the last picture to move, before the damage is drawn over it. */
  readonly scroll?: Scroll;
  readonly caret: (Point & { readonly shape: "bar" | "block" | "underline" }) | undefined;
  /** The colour that the app gave the caret, if it gave one. */
  readonly caretColor?: PackedColor;
  /** Set where the caret is in a view that the rich look turns or scales. */
  readonly caretTransform?: Transform;
  readonly pointer: PointerShape;
  /**
   * For an `embedded` app, the chords of a browser's Find that the app handles itself. A page that is shown from a server
   * must decide whether to leave a key to the browser before the app could answer.
   */
  readonly findKeys?: readonly string[];
}

/** Draws frames. It knows nothing of views or input. */
export interface Renderer {
  /** Whether it keeps its picture between frames, and so needs only the ops that touch the damage. */
  readonly retains?: boolean;
  /** Whether it obeys `Frame.scroll`, so that rows which only moved are not damaged. It needs `retains`. */
  readonly scrolls?: boolean;
  /** A renderer that is behind returns a promise. It gets no frame until that settles, and then the latest. */
  render(frame: Frame): void | Promise<void>;
  /** Called once, after the last frame. */
  dispose?(): void;
}
