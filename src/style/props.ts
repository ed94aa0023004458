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
  /**
   * How the children are laid out. `stack` lays them over each other, `contents` lays them out as if they were the
   * parent's, and `none` hides the view. Defaults to `"flex"`.
   */
  display?: "flex" | "grid" | "stack" | "contents" | "none";
  /**
   * `absolute` is placed inside the parent's border. `fixed` is placed on the screen, above all else, unclipped.
   * `sticky` keeps its room in the flow, but stays within its insets of the view that scrolls it for as long as its
   * parent shows. `static` ignores its insets, and its absolute children are placed in the nearest view around it that
   * is not static. Defaults to `"relative"`.
   */
  position?: "relative" | "absolute" | "fixed" | "sticky" | "static";
  /** Sets `top`, `right`, `bottom` and `left`, by one value or up to four in CSS order. Defaults to `"auto"`. */
  inset?: Sides<Margin>;
  /** The offset from the top edge, in cells or as a percentage. See `position`. Defaults to `"auto"`. */
  top?: Margin;
  /** The offset from the right edge, in cells or as a percentage. See `position`. Defaults to `"auto"`. */
  right?: Margin;
  /** The offset from the bottom edge, in cells or as a percentage. See `position`. Defaults to `"auto"`. */
  bottom?: Margin;
  /** The offset from the left edge, in cells or as a percentage. See `position`. Defaults to `"auto"`. */
  left?: Margin;
  /** The offset from the edges where lines start and end, as one value or two. Defaults to `"auto"`. */
  insetInline?: Sides<Margin>;
  /** The offset from the left edge, or the right under `direction="rtl"`. Defaults to `"auto"`. */
  insetInlineStart?: Margin;
  /** The offset from the right edge, or the left under `direction="rtl"`. Defaults to `"auto"`. */
  insetInlineEnd?: Margin;
  /**
   * Moves a view by whole cells after layout. A percentage is of its own size. One value moves it across. Defaults to
   * 0.
   */
  translate?: Sides<Cells>;
  /** Moves a view to the right after layout, by cells or a percentage of its width. Defaults to 0. */
  translateX?: Cells;
  /** Moves a view down after layout, by cells or a percentage of its height. Defaults to 0. */
  translateY?: Cells;
  /** Orders a view among its siblings, with higher numbers on top. Defaults to 0. */
  zIndex?: number;
  /**
   * What becomes of content that does not fit. `auto`, the default, clips only when children in the flow do not fit.
   */
  overflow?: Overflow | `${Overflow} ${Overflow}`;
  /** What becomes of content that is too wide. Defaults to `overflow`. */
  overflowX?: Overflow;
  /** What becomes of content that is too tall. Defaults to `overflow`. */
  overflowY?: Overflow;
  /** With `rtl`, rows, columns of a grid and scrolling start at the right. It is inherited, and `"ltr"` by default. */
  direction?: "ltr" | "rtl";
  /** With `end`, a view that is scrolled to its end stays there as content grows. `"start"` by default. */
  scrollAnchor?: "start" | "end";

  /** With `border-box`, the default, sizes include the border and padding. With `content-box`, they do not. */
  boxSizing?: "border-box" | "content-box";
  /** The width, in cells or as a percentage of the parent's. Defaults to `"auto"`. */
  width?: Cells | "auto" | SizeKeyword;
  /** The height, in rows or as a percentage of the parent's. Defaults to `"auto"`. */
  height?: Cells | "auto" | SizeKeyword;
  /**
   * The least width. With `auto`, a flex item does not shrink below its content. By default, a flex item has no
   * minimum, and a grid item has the automatic one.
   */
  minWidth?: Cells | "auto" | SizeKeyword;
  /**
   * The least height. With `auto`, a flex item does not shrink below its content. By default, a flex item has no
   * minimum, and a grid item has the automatic one.
   */
  minHeight?: Cells | "auto" | SizeKeyword;
  /** The greatest width. Defaults to `"none"`. */
  maxWidth?: Cells | "none" | SizeKeyword;
  /** The greatest height. Defaults to `"none"`. */
  maxHeight?: Cells | "none" | SizeKeyword;
  /** The width in columns divided by the height in rows. None by default. */
  aspectRatio?: number;
  /** The space outside the border, as one value or up to four in CSS order: `"1 2"`. Defaults to 0. */
  margin?: Sides<Margin>;
  /** The space outside the left and right edges. Defaults to 0. */
  marginX?: Margin;
  /** The space outside the top and bottom edges. Defaults to 0. */
  marginY?: Margin;
  /** The space outside the top edge. Defaults to 0. */
  marginTop?: Margin;
  /** The space outside the right edge. Defaults to 0. */
  marginRight?: Margin;
  /** The space outside the bottom edge. Defaults to 0. */
  marginBottom?: Margin;
  /** The space outside the left edge. Defaults to 0. */
  marginLeft?: Margin;
  /** The space outside the edges where lines start and end, as one value or two. Defaults to 0. */
  marginInline?: Sides<Margin>;
  /** The space outside the left edge, or the right under `direction="rtl"`. Defaults to 0. */
  marginInlineStart?: Margin;
  /** The space outside the right edge, or the left under `direction="rtl"`. Defaults to 0. */
  marginInlineEnd?: Margin;
  /**
   * The space inside the border, as one value or up to four in CSS order: `"1 2"`. Each is whole cells, or a percentage
   * of the parent's width. Defaults to 0.
   */
  padding?: Sides<Cells>;
  /** The space inside the left and right edges. Defaults to 0. */
  paddingX?: Cells;
  /** The space inside the top and bottom edges. Defaults to 0. */
  paddingY?: Cells;
  /** The space inside the top edge. Defaults to 0. */
  paddingTop?: Cells;
  /** The space inside the right edge. Defaults to 0. */
  paddingRight?: Cells;
  /** The space inside the bottom edge. Defaults to 0. */
  paddingBottom?: Cells;
  /** The space inside the left edge. Defaults to 0. */
  paddingLeft?: Cells;
  /** The space inside the edges where lines start and end, as one value or two. Defaults to 0. */
  paddingInline?: Sides<Cells>;
  /** The space inside the left edge, or the right under `direction="rtl"`. Defaults to 0. */
  paddingInlineStart?: Cells;
  /** The space inside the right edge, or the left under `direction="rtl"`. Defaults to 0. */
  paddingInlineEnd?: Cells;

  /** The main axis, along which the children follow each other. `"column"` by default, or `"row"` in a `Row`. */
  flexDirection?: "column" | "row" | "column-reverse" | "row-reverse";
  /** Whether children that do not fit start a new line. Defaults to `"nowrap"`. */
  flexWrap?: "nowrap" | "wrap" | "wrap-reverse";
  /**
   * Takes this share of the parent's room, whatever its content: grow by it, shrink by 1, from a basis of 0. By
   * default, those three are set by their own props.
   */
  flex?: number;
  /** This view's share of the spare room along the parent's main axis. Defaults to 0. */
  flexGrow?: number;
  /**
   * How much this view gives way when room is short. By default, it shrinks only if it can do so without losing
   * content, by wrapping or scrolling.
   */
  flexShrink?: number;
  /** The size along the parent's main axis before growing or shrinking. Defaults to `"auto"`. */
  flexBasis?: Cells | "auto" | "content" | SizeKeyword;
  /** Places the children along the main axis, or a grid's columns. `"normal"` by default, as in CSS. */
  justifyContent?: Distribute;
  /** Places wrapped lines across the main axis, or a grid's rows. `"normal"` by default, which stretches them. */
  alignContent?: Distribute;
  /**
   * Aligns each child across the main axis, or vertically in a grid or a stack. `"normal"` by default, which stretches
   * it.
   */
  alignItems?: Align;
  /** Overrides the parent's `alignItems` for this view. Defaults to `"auto"`. */
  alignSelf?: Align | "auto";
  /** Aligns each child horizontally in a grid or a stack. `"normal"` by default, which stretches it. */
  justifyItems?: Align;
  /** Overrides the parent's `justifyItems` for this view. Defaults to `"auto"`. */
  justifySelf?: Align | "auto";
  /** The space between children, as one value or as the row gap and the column gap: `"1 2"`. Defaults to 0. */
  gap?: Sides<Cells>;
  /** The space between children that stand side by side. Defaults to 0. */
  columnGap?: Cells;
  /** The space between children that stand one above another. Defaults to 0. */
  rowGap?: Cells;

  /**
   * The columns of a grid as in CSS, with numbers for cells: `"20 [main] 1fr"`, `"repeat(auto-fit, minmax(24, 1fr))"`.
   * None by default.
   */
  gridTemplateColumns?: string | number;
  /** The rows of a grid as in CSS, with numbers for cells: `"1 1fr auto"`. None by default. */
  gridTemplateRows?: string | number;
  /** Names the areas of a grid, with a string for each row: `["head head", "side main"]`. None by default. */
  gridTemplateAreas?: string | readonly string[];
  /** The width of the columns that a grid adds beyond its template. Defaults to `"auto"`. */
  gridAutoColumns?: string | number;
  /** The height of the rows that a grid adds beyond its template. Defaults to `"auto"`. */
  gridAutoRows?: string | number;
  /** The order in which a grid fills its cells. `dense` goes back to fill holes. Defaults to `"row"`. */
  gridAutoFlow?: AutoFlow | "dense";
  /**
   * The grid columns that this view takes: `2`, `"1 / -1"`, `"span 2"`, `"main / span 2"`. It is placed automatically
   * by default.
   */
  gridColumn?: string | number;
  /** The grid rows that this view takes, written as for `gridColumn`. It is placed automatically by default. */
  gridRow?: string | number;
  /** The name of the grid area that this view takes, or up to four lines. It is placed automatically by default. */
  gridArea?: string | number;
}

/** How a view looks. From `theme` down, children inherit. */
export interface LookStyle {
  /** Turns the view clockwise in the rich look, by degrees or an angle such as `"0.25turn"`. Defaults to 0. */
  rotate?: number | `${number}${"deg" | "turn" | "rad" | "grad"}`;
  /** Scales the view in the rich look, by one factor or by two: `"2 1"`. Below 0 it mirrors. Defaults to 1. */
  scale?: Sides<Cells>;
  /** Scales the view's width in the rich look. Defaults to 1. */
  scaleX?: Cells;
  /** Scales the view's height in the rich look. Defaults to 1. */
  scaleY?: Cells;
  /** The point that `rotate` and `scale` keep still, as in CSS: `"top left"`, `"25% 2"`. Defaults to the centre. */
  transformOrigin?: Sides<Cells | "left" | "right" | "top" | "bottom" | "center">;
  /** How far from the left edge the point is that `rotate` and `scale` keep still. Defaults to `"50%"`. */
  transformOriginX?: Cells;
  /** How far from the top edge the point is that `rotate` and `scale` keep still. Defaults to `"50%"`. */
  transformOriginY?: Cells;
  /** A colour, or `linear-gradient()` or `radial-gradient()` as in CSS. Defaults to transparent. */
  background?: Color;
  /** A picture from `imageUrl`, drawn over `background`. None by default. */
  backgroundImage?: ImageUrl | "none";
  /** How `backgroundImage` is fitted to the box, about its centre. Defaults to `cover`. */
  backgroundSize?: "cover" | "contain" | "fill";
  /** Draws a line around the view, which takes one cell on each side. `true` is `"single"`. None by default. */
  border?: Border;
  /** The line along the top edge. Defaults to `border`. */
  borderTop?: Border;
  /** The line along the right edge. Defaults to `border`. */
  borderRight?: Border;
  /** The line along the bottom edge. Defaults to `border`. */
  borderBottom?: Border;
  /** The line along the left edge. Defaults to `border`. */
  borderLeft?: Border;
  /** The line along the left edge, or the right under `direction="rtl"`. Defaults to `border`. */
  borderInlineStart?: Border;
  /** The line along the right edge, or the left under `direction="rtl"`. Defaults to `border`. */
  borderInlineEnd?: Border;
  /** The colour of the border. Defaults to the theme's `border` colour. */
  borderColor?: Color;
  /** The colour of the top border. Defaults to `borderColor`. */
  borderTopColor?: Color;
  /** The colour of the right border. Defaults to `borderColor`. */
  borderRightColor?: Color;
  /** The colour of the bottom border. Defaults to `borderColor`. */
  borderBottomColor?: Color;
  /** The colour of the left border. Defaults to `borderColor`. */
  borderLeftColor?: Color;
  /**
   * Rounds the corners, in cell widths. A string gives up to four, clockwise from the top left as in CSS. Cells can
   * round only those of a single line. Defaults to 0.
   */
  radius?: Sides<number>;
  /** The radius of the top left corner. Defaults to `radius`. */
  radiusTopLeft?: number;
  /** The radius of the top right corner. Defaults to `radius`. */
  radiusTopRight?: number;
  /** The radius of the bottom right corner. Defaults to `radius`. */
  radiusBottomRight?: number;
  /** The radius of the bottom left corner. Defaults to `radius`. */
  radiusBottomLeft?: number;
  /** Hides what overflows, and in the rich look cuts the content off at the rounded corners too. Defaults to false. */
  clipCorners?: boolean;
  /**
   * Makes neighbouring borders one line, with junctions. The gaps between the children shrink by one cell, so that
   * their borders overlap, and all borders inside the box that overlap are joined. Defaults to false.
   */
  joinBorders?: boolean;
  /** A line in the cells around the box. It takes no room. None by default. */
  outline?: Border;
  /** The colour of the outline. Defaults to the theme's `accent` colour. */
  outlineColor?: Color;
  /**
   * `true`, a colour, or `"x y blur colour"`. Commas separate several, of which the first is on top. None by default.
   */
  shadow?: boolean | string;
  /** From 0 to 1, for the view and all that it lays out. Defaults to 1. */
  opacity?: number;
  /**
   * Which changes are animated, as in CSS: `"background 150ms, width 0.3s ease-out"`. A number is milliseconds for all.
   * None by default.
   */
  transition?: string | number;
  /** Text in the top border, so it shows only on a view that has one. None by default. */
  title?: string;
  /** Where the title stands in the top border. `"start"` by default. */
  titleAlign?: TextAlign;
  /**
   * `none` lets the pointer through; `children`, through the view but not its children; `no-wheel`, only the wheel.
   * Defaults to `"auto"`.
   */
  pointerEvents?: "auto" | "none" | "children" | "no-wheel";
  /**
   * Where the long lines of a `Text` break. `false` is `"none"`, which keeps them whole. It is not inherited. Defaults
   * to `"word"`.
   */
  wrap?: WrapMode | boolean;
  /**
   * Keeps each line of a `Text` whole, and shortens it with "…" to fit. `true` is `"end"`. It is not inherited.
   * Defaults to `"none"`.
   */
  ellipsis?: Ellipsis | "none" | boolean;

  /**
   * Colours by role. If it gives `text` or `backdrop`, they are also this view's `color` and `background`. It is
   * inherited by default.
   */
  theme?: { readonly [Role in ColorRole]?: Color } | ThemeName;
  /**
   * The colour of text, as a role of the theme such as `"accent"`, a name or a CSS colour. It is inherited, and by
   * default is the terminal's own.
   */
  color?: Color;
  /** Makes text bold. It is inherited, and false by default. */
  bold?: boolean;
  /** Makes text faint. It is inherited, and false by default. */
  dim?: boolean;
  /** Makes text italic. It is inherited, and false by default. */
  italic?: boolean;
  /** Swaps the colours of text and its background. It is inherited, and false by default. */
  inverse?: boolean;
  /** Draws a line through text. It is inherited, and false by default. */
  strikethrough?: boolean;
  /** Draws a line under text. `true` is `"single"`. It is inherited, and `"none"` by default. */
  underline?: Underline | "none" | boolean;
  /** The colour of the underline. It is inherited, and by default is that of the text. */
  underlineColor?: Color;
  /** The colour of the text cursor. By default, that of the text in pixels, and the user's own in a terminal. */
  caretColor?: Color;
  /** Makes text a link to this URL. It is inherited, and there is none by default. */
  href?: string;
  /** Aligns each line of text in its box. It is inherited, and `"start"` by default. */
  textAlign?: TextAlign;
  /**
   * The size of a `Text`, from 0.25 to 7. Each character takes that many cells each way, rounded up. A fraction shows only
   * in pixels. A span has the size of its `Text`. The default is 1.
   */
  textScale?: number;
  /** In pixels, a CSS list of font families for a `Text`, which keeps its cells. The default is the screen's font. */
  fontFamily?: string;
  /** The shape of the mouse pointer, where the backend can set it. It is inherited, and starts as `"default"`. */
  cursor?: PointerShape;
}

/** Every style property, as plain values. */
export interface Style extends LayoutStyle, LookStyle {}
