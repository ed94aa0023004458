import { didYouMean } from "../text/suggest.js";
import type { PackedColor } from "./color.js";
import { type ColorRole, type FixedColor, parseColor, ROLES } from "./parse-color.js";

/** A colour for each role. */
export type Theme = Readonly<Record<ColorRole, FixedColor>>;

export type PackedTheme = Readonly<Record<ColorRole, PackedColor>>;

/** Uses only the terminal's own 16 colours, so it suits whatever background its user chose. */
const terminal: Theme = {
  text: "default",
  muted: "blackBright",
  accent: "cyan",
  onAccent: "black",
  success: "green",
  warning: "yellow",
  danger: "red",
  border: "blackBright",
  backdrop: "default",
  surface: "default",
  control: "blackBright",
  onControl: "whiteBright",
};

/** The built-in themes. */
export const themes = { terminal };

/** A theme may give only some roles. A view takes the rest from its parent. */
export function parseTheme(value: unknown): Partial<PackedTheme> {
  if (typeof value !== "object" || value === null) throw new Error("expected an object of colours by role.");
  const packed: Partial<Record<ColorRole, PackedColor>> = {};
  for (const [role, color] of Object.entries(value)) {
    if (!ROLES.includes(role as ColorRole)) throw new Error(`"${role}" is not a role.${didYouMean(role, ROLES)}`);
    const parsed = parseColor(color);
    if (typeof parsed === "string") throw new Error(`"${role}" must be a fixed colour, not the role "${parsed}".`);
    packed[role as ColorRole] = parsed;
  }
  return packed;
}

export const DEFAULT_THEME = parseTheme(terminal) as PackedTheme;

/** What a parsed colour is under a theme. */
export const themed = (color: PackedColor | ColorRole, theme: PackedTheme): PackedColor =>
  typeof color === "string" ? theme[color] : color;
