import { UNDERLINES } from "../text/sgr.js";
import { plainLine } from "../text/styled.js";
import { ComputedStyle, POINTER_SHAPES, type PropertyName } from "./computed.js";
import { parseAreas, parseAutoFlow, parsePlacement, parseTrackList, parseTracks } from "./grid-values.js";
import { parseColor } from "./parse-color.js";
import { parseTheme } from "./theme.js";
import { flag, flagOr, lengthFrom, numberFrom, oneOf, type Parser, text, wholeCells } from "./values.js";

/** What must be done again when a property changes. Each includes those before it. */
export type Affects = "nothing" | "paint" | "layout" | "structure";

export interface Property {
  readonly name: PropertyName;
  readonly parse: Parser<unknown>;
  readonly affects: Affects;
  readonly inherited: boolean;
  /** Whether a string value is a theme role. */
  readonly isColor: boolean;
  readonly initial: unknown;
  /** The shorthands that also set it, the most specific first. */
  readonly shorthands: string[];
}

type Definition = readonly [parse: Parser<unknown>, affects: Affects, inherited?: "inherited"];

/** Takes `start` and `end` too, as CSS does. */
function alignment(...words: string[]): Definition {
  const keyword = oneOf("flex-start", "flex-end", "center", ...words);
  return [(value) => keyword(value === "start" || value === "end" ? `flex-${value}` : value), "layout"];
}

const SPACED = ["space-between", "space-around", "space-evenly"];
const offset: Definition = [lengthFrom(-Infinity, "auto"), "layout"];
const length: Definition = [lengthFrom(0), "layout"];
const limit: Definition = [lengthFrom(0, "none"), "layout"];
const factor: Definition = [numberFrom(0), "layout"];
const padding: Definition = [wholeCells, "layout"];
const border: Definition = [flagOr("single", "none", "round", "double", "heavy", "ascii"), "layout"];
const attribute: Definition = [flag, "paint", "inherited"];
const textAlign = oneOf("left", "center", "right");

const DEFINITIONS: Record<PropertyName, Definition> = {
  display: [oneOf("flex", "grid", "stack", "contents", "none"), "structure"],
  position: [oneOf("relative", "absolute", "fixed"), "structure"],
  top: offset,
  right: offset,
  bottom: offset,
  left: offset,
  zIndex: [numberFrom(-Infinity), "structure"],
  overflow: [oneOf("auto", "visible", "hidden", "scroll"), "layout"],
  scrollAnchor: [oneOf("start", "end"), "layout"],

  width: [lengthFrom(0, "auto", "max-content"), "layout"],
  height: [lengthFrom(0, "auto"), "layout"],
  minWidth: length,
  minHeight: length,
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
  flexBasis: [lengthFrom(0, "auto"), "layout"],
  justifyContent: alignment("normal", "stretch", ...SPACED),
  alignContent: alignment("normal", "stretch", ...SPACED),
  alignItems: alignment("stretch", "baseline"),
  alignSelf: alignment("stretch", "baseline", "auto"),
  justifyItems: alignment("stretch", "baseline"),
  justifySelf: alignment("stretch", "baseline", "auto"),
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

  background: [parseColor, "paint"],
  borderTop: border,
  borderRight: border,
  borderBottom: border,
  borderLeft: border,
  borderColor: [parseColor, "paint"],
  title: [(value) => plainLine(text(value)), "paint"],
  titleAlign: [textAlign, "paint"],
  pointerEvents: [oneOf("auto", "none", "children", "no-wheel"), "nothing"],
  wrap: [flagOr("word", "none", "char"), "layout"],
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
  href: [(value) => plainLine(text(value)), "paint", "inherited"],
  textAlign: [textAlign, "paint", "inherited"],
  cursor: [oneOf(...POINTER_SHAPES), "nothing", "inherited"],
};

const INITIAL = new ComputedStyle();

export const PROPERTIES = Object.fromEntries(
  (Object.entries(DEFINITIONS) as [PropertyName, Definition][]).map(([name, [parse, affects, inherited]]) => {
    const isColor = parse === parseColor;
    return [name, { name, parse, affects, inherited: !!inherited, isColor, initial: INITIAL[name], shorthands: [] }];
  }),
) as unknown as Readonly<Record<PropertyName, Property>>;

export const INHERITED: readonly Property[] = Object.values(PROPERTIES).filter((property) => property.inherited);
export const COLORS: readonly Property[] = Object.values(PROPERTIES).filter((property) => property.isColor);
