import { didYouMean } from "../text/suggest.js";
import { PALETTES, type PackedColor, type Palette } from "./color.js";
import { type ColorRole, type FixedColor, parseColor, ROLES } from "./parse-color.js";
import { themes } from "./themes.js";
import { oneOf } from "./values.js";

/** A colour for each role. */
export type Theme = Readonly<Record<ColorRole, FixedColor>>;

export interface PackedTheme extends Readonly<Record<ColorRole, PackedColor>> {
  /** What the terminal's own colours are taken to be, when they are mixed or faded. */
  readonly palette: Palette;
}

/** The name of a built-in theme. */
export type ThemeName = keyof typeof themes;

const themeName = oneOf(...(Object.keys(themes) as ThemeName[]));

/** A theme may give only some roles. A view takes the rest from its parent. */
export function parseTheme(value: unknown): Partial<PackedTheme> {
  if (typeof value === "string") return parseTheme(themes[themeName(value)]);
  if (typeof value !== "object" || value === null) throw new Error("expected a theme's name, or colours by role.");
  const packed: Partial<Record<ColorRole, PackedColor>> = {};
  for (const [role, color] of Object.entries(value)) {
    if (!ROLES.includes(role as ColorRole)) throw new Error(`"${role}" is not a role.${didYouMean(role, ROLES)}`);
    const parsed = parseColor(color);
    if (typeof parsed === "string") throw new Error(`"${role}" must be a fixed colour, not the role "${parsed}".`);
    packed[role as ColorRole] = parsed;
  }
  return packed;
}

export const DEFAULT_THEME = { ...parseTheme(themes.terminal), palette: PALETTES.dark } as PackedTheme;

/** What a parsed colour is under a theme. */
export const themed = (color: PackedColor | ColorRole, theme: PackedTheme): PackedColor =>
  typeof color === "string" ? theme[color] : color;
