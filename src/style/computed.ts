import type { Underline } from "../text/attributes.js";
import type { Direction } from "../text/bidi.js";
import type { Ellipsis } from "../text/truncate.js";
import type { WrapMode } from "../text/wrap.js";
import type { Background, ImageUrl } from "./background.js";
import { DEFAULT_COLOR, type PackedColor, TRANSPARENT } from "./color.js";
import {
  AUTO_PLACEMENT,
  AUTO_TRACKS,
  type AutoFlow,
  type GridAreas,
  type GridPlacement,
  NO_AREAS,
  NO_TRACKS,
  type Track,
  type TrackList,
} from "./grid-values.js";
import type { Affects, Property } from "./properties.js";
import type { Style } from "./props.js";
import type { Radii } from "./radius.js";
import type { Shadows } from "./shadow.js";
import { DEFAULT_THEME, type PackedTheme } from "./theme.js";
import type { Transition } from "./transition.js";
import type { Length } from "./values.js";

/** The characters that a border is drawn with. */
export type BorderStyle = "single" | "round" | "double" | "heavy" | "ascii";
type Edge = "start" | "end" | "flex-start" | "flex-end" | "center" | "left" | "right";
/** `safe` falls back to the start where the content does not fit, so that its start is not cut off. */
type Overflowing<Position extends string> = Position | `safe ${Position}` | `unsafe ${Position}`;
export type Align = "normal" | "stretch" | "baseline" | Overflowing<Edge | "self-start" | "self-end">;
export type Distribute = "normal" | "stretch" | "space-between" | "space-around" | "space-evenly" | Overflowing<Edge>;
export type Overflow = "auto" | "visible" | "hidden" | "scroll";
/** The sizes that come from a view's content, or from the room that it has. */
export type SizeKeyword = "min-content" | "max-content" | "fit-content" | "stretch";
export type { Direction };
export type TextAlign = "left" | "center" | "right" | "start" | "end";

export const POINTER_SHAPES = [
  "default",
  "pointer",
  "text",
  "crosshair",
  "move",
  "grab",
  "grabbing",
  "not-allowed",
  "col-resize",
  "row-resize",
] as const;

/** How the mouse pointer looks, by its CSS name. */
export type PointerShape = (typeof POINTER_SHAPES)[number];

/** A line's colour or a corner's radius where none is given, and another stands in. */
export const UNSET: PackedColor = -1;

type Keyword<Name extends keyof Style> = NonNullable<Style[Name]>;

/** How one style differs from another. */
export interface StyleChange {
  /** The `id` of the earlier style. */
  readonly from: number;
  readonly properties: readonly Property[];
  /** The most work that any of the properties calls for. */
  readonly affects: Affects;
  /** Whether any of them is inherited. */
  readonly inherited: boolean;
}

const MIDDLE: Length = { percent: 50 };

let stylesMade = 0;

/** The value in force for every property of a view. The initial values are those below. */
export class ComputedStyle {
  /** Lets a cache name this style without keeping it alive. */
  readonly id = stylesMade++;
  /** A style with the same inherited values as this one. The children of all styles that name it share their styles. */
  inheritedValues: ComputedStyle = this;
  /** The properties that are not inherited and may differ from their initial values. */
  declared: readonly Property[] = [];
  /** Views that share styles also make the same changes, so the last change that led to this style is kept. */
  lastChange: StyleChange | undefined = undefined;

  display: Keyword<"display"> = "flex";
  position: Keyword<"position"> = "relative";
  top: Length | "auto" = "auto";
  right: Length | "auto" = "auto";
  bottom: Length | "auto" = "auto";
  left: Length | "auto" = "auto";
  translateX: Length = 0;
  translateY: Length = 0;
  rotate = 0;
  scaleX = 1;
  scaleY = 1;
  transformOriginX: Length = MIDDLE;
  transformOriginY: Length = MIDDLE;
  zIndex = 0;
  overflowX: Overflow = "auto";
  overflowY: Overflow = "auto";
  direction: Direction = "ltr";
  scrollAnchor: Keyword<"scrollAnchor"> = "start";

  boxSizing: Keyword<"boxSizing"> = "border-box";
  width: Length | "auto" | SizeKeyword = "auto";
  height: Length | "auto" | SizeKeyword = "auto";
  /** `normal` stands for a minimum that was left out: none in a flex container, and the automatic one in a grid. */
  minWidth: Length | "normal" | "auto" | SizeKeyword = "normal";
  minHeight: Length | "normal" | "auto" | SizeKeyword = "normal";
  maxWidth: Length | "none" | SizeKeyword = "none";
  maxHeight: Length | "none" | SizeKeyword = "none";
  aspectRatio = 0;
  marginTop: Length | "auto" = 0;
  marginRight: Length | "auto" = 0;
  marginBottom: Length | "auto" = 0;
  marginLeft: Length | "auto" = 0;
  paddingTop: Length = 0;
  paddingRight: Length = 0;
  paddingBottom: Length = 0;
  paddingLeft: Length = 0;

  flexDirection: Keyword<"flexDirection"> = "column";
  flexWrap: Keyword<"flexWrap"> = "nowrap";
  flexGrow = 0;
  flexShrink: number | "auto" = "auto";
  flexBasis: Length | "auto" | "content" | SizeKeyword = "auto";
  justifyContent: Distribute = "normal";
  alignContent: Distribute = "normal";
  alignItems: Align = "normal";
  alignSelf: Align | "auto" = "auto";
  justifyItems: Align = "normal";
  justifySelf: Align | "auto" = "auto";
  columnGap: Length = 0;
  rowGap: Length = 0;

  gridTemplateColumns: TrackList = NO_TRACKS;
  gridTemplateRows: TrackList = NO_TRACKS;
  gridTemplateAreas: GridAreas = NO_AREAS;
  gridAutoColumns: readonly Track[] = AUTO_TRACKS;
  gridAutoRows: readonly Track[] = AUTO_TRACKS;
  gridAutoFlow: AutoFlow = "row";
  gridColumn: GridPlacement = AUTO_PLACEMENT;
  gridRow: GridPlacement = AUTO_PLACEMENT;

  background: Background = TRANSPARENT;
  backgroundImage: ImageUrl | "none" = "none";
  backgroundSize: Keyword<"backgroundSize"> = "cover";
  borderTop: BorderStyle | "none" = "none";
  borderRight: BorderStyle | "none" = "none";
  borderBottom: BorderStyle | "none" = "none";
  borderLeft: BorderStyle | "none" = "none";
  borderColor = UNSET;
  borderTopColor = UNSET;
  borderRightColor = UNSET;
  borderBottomColor = UNSET;
  borderLeftColor = UNSET;
  radius: number | Radii = 0;
  radiusTopLeft = UNSET;
  radiusTopRight = UNSET;
  radiusBottomRight = UNSET;
  radiusBottomLeft = UNSET;
  clipCorners = false;
  joinBorders = false;
  outline: BorderStyle | "none" = "none";
  outlineColor = UNSET;
  shadow: Shadows = "none";
  opacity = 1;
  transition: readonly Transition[] | "none" = "none";
  title = "";
  titleAlign: TextAlign = "start";
  pointerEvents: Keyword<"pointerEvents"> = "auto";
  wrap: WrapMode = "word";
  ellipsis: Ellipsis | "none" = "none";

  theme: PackedTheme = DEFAULT_THEME;
  color: PackedColor = DEFAULT_COLOR;
  bold = false;
  dim = false;
  italic = false;
  inverse = false;
  strikethrough = false;
  underline: Underline | "none" = "none";
  /** Transparent stands for the colour of the text. */
  underlineColor: PackedColor = TRANSPARENT;
  /** Transparent leaves the caret as the platform draws it. */
  caretColor: PackedColor = TRANSPARENT;
  href = "";
  textAlign: TextAlign = "start";
  textScale = 1;
  fontFamily = "";
  cursor: PointerShape = "default";
}

type Shorthand =
  | "border"
  | "inset"
  | "translate"
  | "scale"
  | "transformOrigin"
  | "overflow"
  | "gap"
  | "gridArea"
  | "flex"
  | `${"margin" | "padding"}${"" | "X" | "Y"}`
  | `${"margin" | "padding" | "inset"}Inline`;

/** The names that stand for a left or a right side, depending on `direction`. */
export type LogicalName = `${"margin" | "padding" | "inset" | "border"}Inline${"Start" | "End"}`;

export type PropertyName = Exclude<keyof Style, Shorthand | LogicalName>;

export type LineColorName = Extract<PropertyName, `${"border" | "outline"}${string}Color`>;

/** The colour that a line is drawn in: its own, or else that of the whole border, or else the theme's. */
export function lineColor(style: ComputedStyle, name: LineColorName, own = style[name]): PackedColor {
  if (own !== UNSET) return own;
  if (name === "outlineColor") return style.theme.accent;
  return name === "borderColor" ? style.theme.border : lineColor(style, "borderColor");
}

/** The side of the screen that an alignment means in a direction. */
export function physicalAlign(align: TextAlign, direction: Direction): "left" | "center" | "right" {
  if (align !== "start" && align !== "end") return align;
  return (align === "start") === (direction === "ltr") ? "left" : "right";
}
