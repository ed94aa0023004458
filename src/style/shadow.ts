import type { PackedColor } from "./color.js";
import { type ParsedColor, parseColor } from "./parse-color.js";
import { itemsOf, wordsOf } from "./split.js";
import { type PackedTheme, themed } from "./theme.js";
import { NUMERIC } from "./values.js";

/** `x` is in columns and `y` in rows. `blur` is in cell widths. */
export interface Shadow<Color = PackedColor> {
  readonly x: number;
  readonly y: number;
  readonly blur: number;
  readonly color: Color;
}

/** Just far enough out to reach the next cell from a border's line, which runs through the middle of its cells. */
const USUAL: Shadow<ParsedColor> = { x: 0.6, y: 0.55, blur: 1.5, color: "shadow" };

/** Several shadows are listed from the top down, as in CSS. */
export type Shadows<Color = PackedColor> = Shadow<Color> | readonly Shadow<Color>[] | "none";

export const shadowList = <Color>(shadows: Shadows<Color>): readonly Shadow<Color>[] =>
  shadows === "none" ? [] : "blur" in shadows ? [shadows] : shadows;

export function parseShadow(value: unknown): Shadows<ParsedColor> {
  if (value === true) return USUAL;
  if (value === false || value === "none") return "none";
  const items = typeof value === "string" ? itemsOf(value) : [];
  return items.length > 1 ? items.map(parseOne) : parseOne(value);
}

function parseOne(value: unknown): Shadow<ParsedColor> {
  const words = typeof value === "string" ? wordsOf(value) : [];
  const lengths = words.filter((word) => NUMERIC.test(word)).map(Number);
  const colors = words.filter((word) => !NUMERIC.test(word));
  const [x = 0, y = 0, blur = 0] = lengths;
  if (words.length === 0 || lengths.length === 1 || lengths.length > 3 || colors.length > 1 || blur < 0) {
    throw new Error('expected true, a colour, or "x y blur colour", such as "2 1 0 black".');
  }
  return { ...(lengths.length > 0 ? { x, y, blur } : USUAL), color: parseColor(colors[0] ?? "shadow") };
}

export function themedShadow(value: Shadows<ParsedColor>, theme: PackedTheme): Shadows {
  const shadows = shadowList(value).map((each) => ({ ...each, color: themed(each.color, theme, "background") }));
  return shadows.length > 1 ? shadows : (shadows[0] ?? "none");
}
