import { clamp } from "../geometry/clamp.js";
import type { PackedColor } from "./color.js";
import { type ParsedColor, parseColor } from "./parse-color.js";
import { itemsOf, wordsOf } from "./split.js";
import { spread } from "./stops.js";
import { type PackedTheme, themed } from "./theme.js";
import { degreesOf, splitPosition } from "./transform.js";
import { type Length, lengthFrom } from "./values.js";

/** The shape of a radial gradient. A size that is not a keyword is the radius across and the radius down. */
export interface RadialShape {
  readonly circle: boolean;
  readonly size: string | readonly Length[];
  readonly center: readonly Length[];
}

/** A linear gradient, or a radial one if it has `radial`. */
export interface GradientStyle<Color = PackedColor> {
  /** Degrees clockwise from upwards. */
  readonly angle: number;
  /** The angle is that for a square, and turns with the shape of the box so as to reach its corner. */
  readonly toCorner: boolean;
  readonly radial?: RadialShape;
  readonly stops: readonly { readonly offset: number; readonly color: Color }[];
}

export type Background = PackedColor | GradientStyle;
type ParsedBackground = ParsedColor | GradientStyle<ParsedColor>;

const DIRECTIONS = ["top", "right top", "right", "bottom right", "bottom", "bottom left", "left", "left top"];

function angleOf(item: string): number | undefined {
  const [first, ...sides] = wordsOf(item);
  if (first !== "to") return item === "0" ? 0 : degreesOf(item);
  const index = DIRECTIONS.indexOf(sides.sort().join(" "));
  if (index < 0) throw new Error(`"${item}" is not a direction, such as "to right" or "to bottom left".`);
  return index * 45;
}

function parseShape(item: string): RadialShape {
  const [shape = "", position = "center"] = item.split(/\bat\s/);
  const words = wordsOf(shape).filter((word) => word !== "circle" && word !== "ellipse");
  const [first = "farthest-corner"] = words;
  const isKeyword = /^(closest|farthest)-(side|corner)$/.test(first);
  const circle = shape.includes("circle") || (!isKeyword && !shape.includes("ellipse") && words.length === 1);
  if (isKeyword ? words.length > 1 : words.length !== (circle ? 1 : 2) || (circle && first.endsWith("%"))) {
    throw new Error(`"${item}" is not a shape, such as "circle 8 at top" or "ellipse closest-side".`);
  }
  const center = splitPosition(position).map(lengthFrom(-Infinity));
  return { circle, size: isKeyword ? first : words.map(lengthFrom<never>(0)), center };
}

/** How a radial gradient's first item starts if it is a shape and not a colour. */
const SHAPE = /^(circle|ellipse|closest|farthest|at\s|[\d.])/;

function parseGradient(isRadial: boolean, inside: string): GradientStyle<ParsedColor> {
  const items = itemsOf(inside);
  const [head = ""] = items;
  const angle = isRadial ? undefined : angleOf(head);
  const hasHead = isRadial ? SHAPE.test(head) : angle !== undefined;
  const given = items.slice(hasHead ? 1 : 0).flatMap((item) => {
    const [name, ...places] = wordsOf(item);
    const color = parseColor(name);
    if (places.length > 2 || !places.every((place) => /^(0|(\d+\.?\d*|\.\d+)%)$/.test(place))) {
      throw new Error(`"${item}" is not a stop: expected a colour and up to two percentages.`);
    }
    const offsets = places.map((place) => clamp(Number.parseFloat(place) / 100, 0, 1));
    return (offsets.length > 0 ? offsets : [undefined]).map((offset) => ({ offset, color }));
  });
  if (given.length < 2) throw new Error("a gradient needs two colours or more.");
  const offsets = spread(given.map(({ offset }) => offset));
  const stops = given.map(({ color }, index) => ({ offset: offsets[index] as number, color }));
  const gradient = { angle: angle ?? 180, toCorner: /^to\s+\w+\s+\w/.test(head), stops };
  return isRadial ? { ...gradient, radial: parseShape(hasHead ? head : "") } : gradient;
}

export function parseBackground(value: unknown): ParsedBackground {
  const call =
    typeof value === "string" && value.length > 16 && /^\s*(linear|radial)-gradient\((.*)\)\s*$/is.exec(value);
  return call ? parseGradient(/^r/i.test(call[1] as string), (call[2] as string).toLowerCase()) : parseColor(value);
}

export function themedBackground(value: ParsedBackground, theme: PackedTheme): Background {
  if (typeof value !== "object" || !("stops" in value)) return themed(value, theme, "background");
  const stops = value.stops.map(({ offset, color }) => ({ offset, color: themed(color, theme, "background") }));
  return { ...value, stops };
}

/** An image for `backgroundImage`, which `imageUrl` makes. */
export interface ImageUrl {
  /** A path or a URL. */
  readonly src: string;
}

export function parseImageUrl(value: unknown): ImageUrl | "none" {
  if (value === "none" || typeof (value as ImageUrl).src === "string") return value as ImageUrl | "none";
  throw new Error('expected "none", or imageUrl("picture.png"). Only CSS text takes url().');
}
