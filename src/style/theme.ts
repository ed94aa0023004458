import { didYouMean } from "../text/suggest.js";
import {
  alphaOf,
  DEFAULT_COLOR,
  markAsRole,
  PALETTES,
  type PackedColor,
  type Palette,
  paletteIndex,
  rgbOf,
  unmarked,
} from "./color.js";
import { contrast } from "./contrast.js";
import { type Ground, mixColors } from "./mix.js";
import { type ColorRole, type FixedColor, type ParsedColor, parseColor, ROLES, roleNamed } from "./parse-color.js";
import { itemsOf, wordsOf } from "./split.js";
import { themes } from "./themes.js";
import { oneOf } from "./values.js";

/** A colour for each role. */
export type Theme = Readonly<Record<ColorRole, FixedColor>>;

export interface PackedTheme extends Readonly<Record<ColorRole, PackedColor>> {
  /** What the terminal's own colours are taken to be, when they are mixed or faded. */
  readonly palette: Palette;
  /** Inside a highlight: the theme without it, for the views that float out of it. */
  readonly unlit?: PackedTheme;
  /** Whether the colours of built-in themes keep their marks, which only a terminal reads. */
  readonly keepsMarks?: boolean;
}

type ParsedTheme = Partial<Record<ColorRole, ParsedColor>>;

/** The roles that lie behind text. */
const FILLS: readonly ColorRole[] = ["backdrop", "surface", "control", "field", "hover", "selection"];

/** The roles that may look the same as what is around them, and so are never adjusted. */
const GROUNDS: readonly ColorRole[] = ["backdrop", "surface", "field", "hover", "shadow"];

/** The name of a built-in theme. */
export type ThemeName = keyof typeof themes;

const themeName = oneOf(...(Object.keys(themes) as ThemeName[]));

/** As a sheet writes a theme: names and roles in a list, such as `dark, accent #f0f`. */
function fromList(source: string): ParsedTheme {
  const parts = itemsOf(source).map((item) => {
    const [name = "", ...rest] = wordsOf(item);
    if (rest.length > 0) return parseTheme({ [roleNamed(name) ?? name]: rest.join(" ") });
    return parseTheme(themes[themeName(name.replace(/^high-?contrast$/i, "highContrast"))]);
  });
  return Object.assign({}, ...parts);
}

/** The built-in theme that some roles are, or are a copy of with a few changes. */
function builtInUnder(roles: Partial<Theme>): Theme | undefined {
  if (Object.keys(roles).length <= ROLES.length / 2) return undefined;
  return Object.values(themes).find(
    (theme) => ROLES.filter((role) => roles[role] === theme[role]).length > ROLES.length / 2,
  );
}

/** A theme may give only some roles. A view takes the rest from its parent. */
export function parseTheme(value: unknown): ParsedTheme {
  if (typeof value === "string") return fromList(value);
  if (typeof value !== "object" || value === null) throw new Error("expected a theme's name, or colours by role.");
  const parsed: ParsedTheme = {};
  const builtIn = builtInUnder(value);
  for (const [role, color] of Object.entries(value) as [ColorRole, unknown][]) {
    if (!ROLES.includes(role)) throw new Error(`"${role}" is not a role.${didYouMean(role, ROLES)}`);
    if (color === undefined) continue;
    const adjustable = color === builtIn?.[role] && !GROUNDS.includes(role);
    parsed[role] = adjustable ? markAsRole(parseColor(color) as PackedColor, FILLS.includes(role)) : parseColor(color);
  }
  return parsed;
}

function withoutMarks(theme: ParsedTheme): ParsedTheme {
  const plain = { ...theme };
  for (const role of ROLES) if (typeof plain[role] === "number") plain[role] = unmarked(plain[role]);
  return plain;
}

const TERMINAL_THEME = parseTheme(themes.terminal);

export const DEFAULT_THEME = { ...withoutMarks(TERMINAL_THEME), palette: PALETTES.dark } as PackedTheme;

/** What the root of an app on a terminal lays over the default theme. With a text or a backdrop, it would paint them. */
export function markedDefaults(): Partial<PackedTheme> {
  const { text: _text, backdrop: _backdrop, ...roles } = TERMINAL_THEME as PackedTheme;
  return { ...roles, keepsMarks: true };
}

/** What a parsed colour is under a theme. */
export function themed(color: ParsedColor, theme: PackedTheme, ground: Ground = "foreground"): PackedColor {
  if (typeof color !== "object") return typeof color === "string" ? theme[color] : color;
  const { from, to, share } = color;
  return mixColors(themed(from, theme, ground), themed(to, theme, ground), share, theme.palette, ground);
}

/** The roles that colour text and marks, and that are also fills under `onAccent`. */
const ACCENTS = ["accent", "success", "warning", "danger"] as const;

/** The least ratio that WCAG 2 allows for the parts of a control. */
const LEAST_CONTRAST = 3;
/** Palette colours give way only where they all but vanish, so that snapshots of the default dark look keep matching. */
const LEAST_PALETTE_CONTRAST = 1.5;

/** The roles to replace in a highlight on whose backdrop the accents would not show. */
function legibleAccents(theme: PackedTheme): Partial<PackedTheme> | undefined {
  const { text, backdrop, palette, keepsMarks } = theme;
  // A terminal adjusts its own colours, which are not known here. A page or an image draws them from `palette`.
  const isKnown = (color: PackedColor): boolean =>
    color !== DEFAULT_COLOR && alphaOf(color) === 1 && (paletteIndex(color) < 0 || !keepsMarks);
  const isLost = (color: PackedColor): boolean => {
    const least = paletteIndex(color) < 0 && paletteIndex(backdrop) < 0 ? LEAST_CONTRAST : LEAST_PALETTE_CONTRAST;
    return (
      isKnown(color) && contrast(rgbOf(color, palette, "foreground"), rgbOf(backdrop, palette, "background")) < least
    );
  };
  if (!isKnown(backdrop) || !ACCENTS.some((role) => isLost(theme[role]))) return undefined;
  return { accent: text, success: text, warning: text, danger: text, onAccent: backdrop };
}

/** Lays some roles over a theme. One that names another role takes its colour, from here if it is fixed here. */
export function extendTheme(outer: PackedTheme, own: ParsedTheme & { keepsMarks?: boolean }): PackedTheme {
  const derived = ROLES.filter((role) => own[role] !== undefined && typeof own[role] !== "number");
  const fixed = { ...outer, ...(outer.keepsMarks || own.keepsMarks ? own : withoutMarks(own)) } as Record<
    ColorRole,
    PackedColor
  > &
    PackedTheme;
  for (const role of derived) fixed[role] = outer[role];
  const groundOf = (role: ColorRole): Ground => (FILLS.includes(role) ? "background" : "foreground");
  const colors = derived.map((role) => [role, themed(own[role] as ParsedColor, fixed, groundOf(role))]);
  const isHighlight = typeof own.backdrop === "string" && own.backdrop !== "backdrop";
  const unlit = isHighlight ? (outer.unlit ?? outer) : outer.unlit && extendTheme(outer.unlit, own);
  const theme: PackedTheme = Object.assign(fixed, Object.fromEntries(colors), { unlit });
  return isHighlight && own.text !== undefined ? Object.assign(theme, legibleAccents(theme)) : theme;
}
