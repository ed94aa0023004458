import { clamp } from "../geometry/clamp.js";
import type { PackedColor } from "./color.js";
import { type ParsedColor, parseColor } from "./parse-color.js";
import { itemsOf, wordsOf } from "./split.js";
import { spread } from "./stops.js";
import { type PackedTheme, themed } from "./theme.js";

export interface LinearGradient<Color = PackedColor> {
  /** Degrees clockwise from upwards. */
  readonly angle: number;
  /** The angle is that for a square, and turns with the shape of the box so as to reach its corner. */
  readonly toCorner: boolean;
  readonly stops: readonly { readonly offset: number; readonly color: Color }[];
}

export type Background = PackedColor | LinearGradient;
type ParsedBackground = ParsedColor | LinearGradient<ParsedColor>;

const DIRECTIONS = ["top", "right top", "right", "bottom right", "bottom", "bottom left", "left", "left top"];
const DEGREES: Record<string, number> = { deg: 1, turn: 360, grad: 0.9, rad: 180 / Math.PI };

function angleOf(item: string): number | undefined {
  const [, amount, unit = "deg"] = /^([+-]?(?:\d+\.?\d*|\.\d+))(deg|turn|grad|rad)$/.exec(item) ?? [];
  if (amount) return Number(amount) * (DEGREES[unit] as number);
  const [first, ...sides] = wordsOf(item);
  if (first !== "to") return item === "0" ? 0 : undefined;
  const index = DIRECTIONS.indexOf(sides.sort().join(" "));
  if (index < 0) throw new Error(`"${item}" is not a direction, such as "to right" or "to bottom left".`);
  return index * 45;
}

function parseGradient(inside: string): LinearGradient<ParsedColor> {
  const items = itemsOf(inside);
  const angle = angleOf(items[0] as string);
  const given = items.slice(angle === undefined ? 0 : 1).flatMap((item) => {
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
  return { angle: angle ?? 180, toCorner: /^to\s+\w+\s+\w/.test(items[0] as string), stops };
}

export function parseBackground(value: unknown): ParsedBackground {
  const call = typeof value === "string" && value.length > 16 && /^\s*linear-gradient\((.*)\)\s*$/is.exec(value);
  return call ? parseGradient((call[1] as string).toLowerCase()) : parseColor(value);
}

export function themedBackground(value: ParsedBackground, theme: PackedTheme): Background {
  if (typeof value !== "object" || !("stops" in value)) return themed(value, theme, "background");
  const stops = value.stops.map(({ offset, color }) => ({ offset, color: themed(color, theme, "background") }));
  return { ...value, stops };
}
