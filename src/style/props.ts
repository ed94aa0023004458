import type { Underline } from "../text/attributes.js";
import type { Ellipsis } from "../text/truncate.js";
import type { WrapMode } from "../text/wrap.js";
import type { ImageUrl } from "./background.js";
import type { Align, BorderStyle, Distribute, Overflow, PointerShape, SizeKeyword, TextAlign } from "./computed.js";
import type { AutoFlow } from "./grid-values.js";
import type { Color, ColorRole } from "./parse-color.js";
import type { ThemeName } from "./theme.js";

type Cells = number | `${number}%`;
type Margin = Cells | "auto";
/** One value for every side, or two to four in a string, in CSS order: `"1 2"`. */
type Sides<T> = T | `${string} ${string}`;
type Border = BorderStyle | "none" | boolean;

/** How a view is sized and placed, and how it arranges its children. Numbers are cells. */
export interface LayoutStyle {
  /** `stack` lays the children over each other. `contents` lays them out as if they were the parent's. */
  display?: "flex" | "grid" | "stack" | "contents" | "none";
  /**
   * `absolute` is placed inside the parent's border. `fixed` is placed on the screen, above all else, unclipped. `sticky`
   * keeps its room in the flow, but stays within its insets of the view that scrolls it for as long as its parent shows.
   * `static` ignores its insets, and its absolute children are placed in the nearest view around it that is not static.
   */
  position?: "relative" | "absolute" | "fixed" | "sticky" | "static";
  inset?: Sides<Margin>;
  top?: Margin;
  right?: Margin;
  bottom?: Margin;
  left?: Margin;
  /** The start is the left, or the right under `direction="rtl"`. */
  insetInline?: Sides<Margin>;
  insetInlineStart?: Margin;
  insetInlineEnd?: Margin;
  /** Moves a view by whole cells after layout. A percentage is of its own size. One value moves it across. */
  translate?: Sides<Cells>;
  translateX?: Cells;
  translateY?: Cells;
  /** Orders a view among its siblings. */
  zIndex?: number;
  /** `auto` clips only when children in the flow do not fit. */
  overflow?: Overflow | `${Overflow} ${Overflow}`;
  overflowX?: Overflow;
  overflowY?: Overflow;
  /** With `rtl`, rows, columns of a grid and scrolling start at the right. Children inherit it. */
  direction?: "ltr" | "rtl";
  /** With `end`, a view that is scrolled to its end stays there as content grows. */
  scrollAnchor?: "start" | "end";

  /** Sizes include the border and padding, unless this is `content-box`. */
  boxSizing?: "border-box" | "content-box";
  width?: Cells | "auto" | SizeKeyword;
  height?: Cells | "auto" | SizeKeyword;
  /** With `auto`, a flex item does not shrink below its content, as in CSS. */
  minWidth?: Cells | "auto" | SizeKeyword;
  minHeight?: Cells | "auto" | SizeKeyword;
  maxWidth?: Cells | "none" | SizeKeyword;
  maxHeight?: Cells | "none" | SizeKeyword;
  /** Columns divided by rows. */
  aspectRatio?: number;
  margin?: Sides<Margin>;
  marginX?: Margin;
  marginY?: Margin;
  marginTop?: Margin;
  marginRight?: Margin;
  marginBottom?: Margin;
  marginLeft?: Margin;
  marginInline?: Sides<Margin>;
  marginInlineStart?: Margin;
  marginInlineEnd?: Margin;
  /** Whole cells, or on any side a percentage of the parent's width. */
  padding?: Sides<Cells>;
  paddingX?: Cells;
  paddingY?: Cells;
  paddingTop?: Cells;
  paddingRight?: Cells;
  paddingBottom?: Cells;
  paddingLeft?: Cells;
  paddingInline?: Sides<Cells>;
  paddingInlineStart?: Cells;
  paddingInlineEnd?: Cells;

  flexDirection?: "column" | "row" | "column-reverse" | "row-reverse";
  flexWrap?: "nowrap" | "wrap" | "wrap-reverse";
  /** Takes this share of the parent's room, whatever its content: grow by it, shrink by 1, from a basis of 0. */
  flex?: number;
  flexGrow?: number;
  /** Left out, a view shrinks only if it can do so without losing content: by wrapping or scrolling. */
  flexShrink?: number;
  flexBasis?: Cells | "auto" | "content" | SizeKeyword;
  justifyContent?: Distribute;
  alignContent?: Distribute;
  alignItems?: Align;
  alignSelf?: Align | "auto";
  /** Aligns children across, in a grid or a stack. */
  justifyItems?: Align;
  justifySelf?: Align | "auto";
  gap?: Sides<Cells>;
  columnGap?: Cells;
  rowGap?: Cells;

  /** Tracks as in CSS, with numbers for cells: `"20 [main] 1fr"`, `"repeat(auto-fit, minmax(24, 1fr))"`. */
  gridTemplateColumns?: string | number;
  gridTemplateRows?: string | number;
  /** A string of names for each row: `["head head", "side main"]`. */
  gridTemplateAreas?: string | readonly string[];
  gridAutoColumns?: string | number;
  gridAutoRows?: string | number;
  gridAutoFlow?: AutoFlow | "dense";
  /** Lines and spans: `2`, `"1 / -1"`, `"span 2"`, `"main / span 2"`. */
  gridColumn?: string | number;
  gridRow?: string | number;
  /** The name of an area, or up to four lines. */
  gridArea?: string | number;
}

/** How a view looks. From `theme` down, children inherit. */
export interface LookStyle {
  /** Turns the view clockwise in the rich look, by degrees or an angle such as `"0.25turn"`. 0 unless given. */
  rotate?: number | `${number}${"deg" | "turn" | "rad" | "grad"}`;
  /** Scales the view in the rich look, by one factor or by two: `"2 1"`. Below 0 it mirrors. 1 unless given. */
  scale?: Sides<Cells>;
  scaleX?: Cells;
  scaleY?: Cells;
  /** The point that `rotate` and `scale` keep still, as in CSS: `"top left"`, `"25% 2"`. The centre unless given. */
  transformOrigin?: Sides<Cells | "left" | "right" | "top" | "bottom" | "center">;
  transformOriginX?: Cells;
  transformOriginY?: Cells;
  /** A colour, or `linear-gradient()` or `radial-gradient()` as in CSS. */
  background?: Color;
  /** A picture from `imageUrl`, drawn over `background`. None unless given. */
  backgroundImage?: ImageUrl | "none";
  /** How `backgroundImage` is fitted to the box, about its centre. `cover` unless given. */
  backgroundSize?: "cover" | "contain" | "fill";
  border?: Border;
  borderTop?: Border;
  borderRight?: Border;
  borderBottom?: Border;
  borderLeft?: Border;
  /** The left border, or the right under `direction="rtl"`. */
  borderInlineStart?: Border;
  borderInlineEnd?: Border;
  borderColor?: Color;
  /** The colour of one side wins over `borderColor`. */
  borderTopColor?: Color;
  borderRightColor?: Color;
  borderBottomColor?: Color;
  borderLeftColor?: Color;
  /**
   * Rounds the corners, in cell widths. A string gives up to four, clockwise from the top left as in CSS. Cells can round
   * only those of a single line.
   */
  radius?: Sides<number>;
  /** The radius of one corner wins over `radius`, which it follows unless given. */
  radiusTopLeft?: number;
  radiusTopRight?: number;
  radiusBottomRight?: number;
  radiusBottomLeft?: number;
  /** Hides what overflows, and in the rich look cuts the content off at the rounded corners too. False unless given. */
  clipCorners?: boolean;
  /**
   * Makes neighbouring borders one line, with junctions. The gaps between the children shrink by one cell, so that their
   * borders overlap, and all borders inside the box that overlap are joined. False unless given.
   */
  joinBorders?: boolean;
  /** A line in the cells around the box. It takes no room. */
  outline?: Border;
  outlineColor?: Color;
  /** `true`, a colour, or `"x y blur colour"`. Commas separate several, of which the first is on top. */
  shadow?: boolean | string;
  /** From 0 to 1, for the view and all that it lays out. */
  opacity?: number;
  /** Which changes glide, as in CSS: `"background 150ms, width 0.3s ease-out"`. A number is milliseconds for all. */
  transition?: string | number;
  /** Shown in the top border. */
  title?: string;
  titleAlign?: TextAlign;
  /** `none` lets the pointer through; `children`, through the view but not its children; `no-wheel`, only the wheel. */
  pointerEvents?: "auto" | "none" | "children" | "no-wheel";
  wrap?: WrapMode | boolean;
  /** Keeps each line whole and shortens it with "…" to fit. */
  ellipsis?: Ellipsis | "none" | boolean;

  /** Colours by role. If it gives `text` or `backdrop`, they are also this view's `color` and `background`. */
  theme?: { readonly [Role in ColorRole]?: Color } | ThemeName;
  color?: Color;
  bold?: boolean;
  dim?: boolean;
  italic?: boolean;
  inverse?: boolean;
  strikethrough?: boolean;
  underline?: Underline | "none" | boolean;
  underlineColor?: Color;
  /** The colour of the text cursor. Unless given, that of the text in pixels, and the user's own in a terminal. */
  caretColor?: Color;
  /** Makes text a link. */
  href?: string;
  textAlign?: TextAlign;
  /**
   * The size of a `Text`, from 0.25 to 7. Each character takes that many cells each way, rounded up. A fraction shows only
   * in pixels. A span has the size of its `Text`. The default is 1.
   */
  textScale?: number;
  /** In pixels, a CSS list of font families for a `Text`, which keeps its cells. The default is the screen's font. */
  fontFamily?: string;
  /** The shape of the mouse pointer, where the backend can set it. */
  cursor?: PointerShape;
}

/** Every style property, as plain values. */
export interface Style extends LayoutStyle, LookStyle {}
