import { UNDERLINES } from "../text/attributes.js";
import { plainLine } from "../text/styled.js";
import { parseBackground, parseImageUrl, themedBackground } from "./background.js";
import { ComputedStyle, POINTER_SHAPES, type PropertyName } from "./computed.js";
import { parseAreas, parseAutoFlow, parsePlacement, parseTrackList, parseTracks } from "./grid-values.js";
import { parseColor } from "./parse-color.js";
import { parseRadius } from "./radius.js";
import { parseShadow, themedShadow } from "./shadow.js";
import { type PackedTheme, parseTheme, themed } from "./theme.js";
import { parseRotation, parseScale } from "./transform.js";
import { parseTransitions } from "./transition.js";
import {
  flag,
  flagOr,
  lengthFrom,
  numberFrom,
  oneOf,
  type Parser,
  share,
  text,
  textScale,
  wholeCellsOrPercent,
} from "./values.js";

/** What must be done again when a property changes. Each includes those before it. */
export type Affects = "nothing" | "paint" | "layout" | "structure";

type Resolver = (value: never, theme: PackedTheme) => unknown;

export interface Property {
  readonly name: PropertyName;
  readonly parse: Parser<unknown>;
  readonly affects: Affects;
  readonly inherited: boolean;
  /** For a property with colours in it: what a parsed value is under a theme. */
  readonly resolve: Resolver | undefined;
  readonly initial: unknown;
}

type Definition = readonly [parse: Parser<unknown>, affects: Affects, inherited?: "inherited"];

/** Takes the positions of CSS Box Alignment, each also after `safe` or `unsafe`, and some other keywords. */
function alignment(positions: string[], ...others: string[]): Definition {
  const position = oneOf(...positions);
  const keyword = oneOf(...positions, "normal", "stretch", ...others);
  const parse = (value: unknown): string => {
    const [, safety, rest] = /^(safe|unsafe)\s+(.*)$/.exec(String(value)) ?? [];
    return safety ? `${safety} ${position(rest)}` : keyword(value === "first baseline" ? "baseline" : value);
  };
  return [parse, "layout"];
}

const POSITIONS = ["flex-start", "flex-end", "center", "start", "end", "left", "right"];
const SELF_POSITIONS = [...POSITIONS, "self-start", "self-end"];
const SIZES = ["min-content", "max-content", "fit-content", "stretch"];
const contentAlignment = alignment(POSITIONS, "space-between", "space-around", "space-evenly");
const itemAlignment = alignment(SELF_POSITIONS, "baseline");
const selfAlignment = alignment(SELF_POSITIONS, "baseline", "auto");
const size: Definition = [lengthFrom(0, "auto", ...SIZES), "layout"];
const overflow: Definition = [oneOf("auto", "visible", "hidden", "scroll"), "layout"];
const offset: Definition = [lengthFrom(-Infinity, "auto"), "layout"];
const length: Definition = [lengthFrom(0), "layout"];
const limit: Definition = [lengthFrom(0, "none", ...SIZES), "layout"];
const factor: Definition = [numberFrom(0), "layout"];
const padding: Definition = [wholeCellsOrPercent, "layout"];
const translate: Definition = [lengthFrom(-Infinity), "layout"];
const corner: Definition = [numberFrom(0), "paint"];
const lineColor: Definition = [parseColor, "paint"];
const border: Definition = [flagOr("single", "none", "round", "double", "heavy", "ascii"), "layout"];
const attribute: Definition = [flag, "paint", "inherited"];
const textAlign = oneOf("left", "center", "right", "start", "end");

const DEFINITIONS: Record<PropertyName, Definition> = {
  display: [oneOf("flex", "grid", "stack", "contents", "none"), "structure"],
  position: [oneOf("relative", "absolute", "fixed", "sticky", "static"), "structure"],
  top: offset,
  right: offset,
  bottom: offset,
  left: offset,
  translateX: translate,
  translateY: translate,
  // As with a shadow, these move no box, but they change the paint bounds.
  rotate: [parseRotation, "layout"],
  scaleX: [parseScale, "layout"],
  scaleY: [parseScale, "layout"],
  transformOriginX: translate,
  transformOriginY: translate,
  zIndex: [numberFrom(-Infinity), "structure"],
  overflowX: overflow,
  overflowY: overflow,
  direction: [oneOf("ltr", "rtl"), "layout", "inherited"],
  scrollAnchor: [oneOf("start", "end"), "layout"],

  boxSizing: [oneOf("border-box", "content-box"), "layout"],
  width: size,
  height: size,
  minWidth: size,
  minHeight: size,
  maxWidth: limit,
  maxHeight: limit,
  aspectRatio: factor,
  marginTop: offset,
  marginRight: offset,
  marginBottom: offset,
  marginLeft: offset,
  paddingTop: padding,
  paddingRight: padding,
  paddingBottom: padding,
  paddingLeft: padding,

  flexDirection: [oneOf("column", "row", "column-reverse", "row-reverse"), "layout"],
  flexWrap: [oneOf("nowrap", "wrap", "wrap-reverse"), "layout"],
  flexGrow: factor,
  flexShrink: factor,
  flexBasis: [lengthFrom(0, "auto", "content", ...SIZES), "layout"],
  justifyContent: contentAlignment,
  alignContent: contentAlignment,
  alignItems: itemAlignment,
  alignSelf: selfAlignment,
  justifyItems: itemAlignment,
  justifySelf: selfAlignment,
  columnGap: length,
  rowGap: length,

  gridTemplateColumns: [parseTrackList, "layout"],
  gridTemplateRows: [parseTrackList, "layout"],
  gridTemplateAreas: [parseAreas, "layout"],
  gridAutoColumns: [parseTracks, "layout"],
  gridAutoRows: [parseTracks, "layout"],
  gridAutoFlow: [parseAutoFlow, "layout"],
  gridColumn: [parsePlacement, "layout"],
  gridRow: [parsePlacement, "layout"],

  background: [parseBackground, "paint"],
  backgroundImage: [parseImageUrl, "paint"],
  backgroundSize: [oneOf("cover", "contain", "fill"), "paint"],
  borderTop: border,
  borderRight: border,
  borderBottom: border,
  borderLeft: border,
  borderColor: lineColor,
  borderTopColor: lineColor,
  borderRightColor: lineColor,
  borderBottomColor: lineColor,
  borderLeftColor: lineColor,
  joinBorders: [flag, "layout"],
  radius: [parseRadius, "paint"],
  radiusTopLeft: corner,
  radiusTopRight: corner,
  radiusBottomRight: corner,
  radiusBottomLeft: corner,
  clipCorners: [flag, "layout"],
  // These two move nothing, but a view's paint bounds are updated only when it is laid out.
  outline: border,
  shadow: [parseShadow, "layout"],
  outlineColor: lineColor,
  opacity: [share, "paint"],
  transition: [parseTransitions, "nothing"],
  title: [(value) => plainLine(text(value)), "paint"],
  titleAlign: [textAlign, "paint"],
  pointerEvents: [oneOf("auto", "none", "children", "no-wheel"), "nothing"],
  wrap: [flagOr("word", "none", "char", "prose"), "layout"],
  ellipsis: [flagOr("end", "none", "start", "middle"), "layout"],

  theme: [parseTheme, "paint", "inherited"],
  color: [parseColor, "paint", "inherited"],
  bold: attribute,
  dim: attribute,
  italic: attribute,
  inverse: attribute,
  strikethrough: attribute,
  underline: [flagOr("single", "none", ...UNDERLINES.slice(1)), "paint", "inherited"],
  underlineColor: [parseColor, "paint", "inherited"],
  caretColor: [parseColor, "paint", "inherited"],
  href: [(value) => plainLine(text(value)), "paint", "inherited"],
  textAlign: [textAlign, "paint", "inherited"],
  textScale: [textScale, "layout", "inherited"],
  fontFamily: [(value) => plainLine(text(value)), "paint", "inherited"],
  cursor: [oneOf(...POINTER_SHAPES), "nothing", "inherited"],
};

const RESOLVERS = new Map<Parser<unknown>, Resolver>([
  [parseColor, themed],
  [parseBackground, themedBackground],
  [parseShadow, themedShadow],
]);

/** What a sheet's `inherit` is parsed to. */
export const INHERIT = Symbol("inherit");

const INITIAL = new ComputedStyle();

export const PROPERTIES = Object.fromEntries(
  (Object.entries(DEFINITIONS) as [PropertyName, Definition][]).map(([name, [parse, affects, inherited]]) => {
    const resolve = RESOLVERS.get(parse);
    return [name, { name, parse, affects, inherited: !!inherited, resolve, initial: INITIAL[name] }];
  }),
) as unknown as Readonly<Record<PropertyName, Property>>;
