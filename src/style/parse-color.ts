import cssColors from "color-name";
import { clamp } from "../geometry/clamp.js";
import { memoize } from "../text/memo.js";
import { didYouMean } from "../text/suggest.js";
import { alphaOf, DEFAULT_COLOR, type PackedColor, packPalette, packRgb, paletteIndex, TRANSPARENT } from "./color.js";
import { itemsOf, wordsOf } from "./split.js";

const BASIC = ["black", "red", "green", "yellow", "blue", "magenta", "cyan", "white"] as const;
const PALETTE_NAMES = [...BASIC, ...BASIC.map((name) => `${name}Bright`)];

/** The parts that a colour plays in a theme. */
export const ROLES = [
  "text",
  "muted",
  "accent",
  "onAccent",
  "success",
  "warning",
  "danger",
  "border",
  "backdrop",
  "surface",
  "control",
  "onControl",
  "field",
  "hover",
  "selection",
  "onSelection",
  "shadow",
  "series1",
  "series2",
  "series3",
  "series4",
  "series5",
  "series6",
] as const;

/** A part that a colour plays in a theme. */
export type ColorRole = (typeof ROLES)[number];

/** A colour that does not depend on the theme. The eight basic names and numbers are the terminal's palette. */
export type FixedColor =
  | `${(typeof BASIC)[number]}${"" | "Bright"}`
  | "default"
  | "transparent"
  | keyof typeof import("color-name")
  | `#${string}`
  | `${"rgb" | "rgba" | "hsl" | "hsla"}(${string})`
  | number;

/** A theme role, a palette name or index, a CSS name, `#hex`, `rgb()` or `hsl()` with optional alpha, or `color-mix()`. */
// The last member admits strings known only at run time, and keeps editors offering the others.
export type Color = ColorRole | FixedColor | (string & {});

/** Two colours that are mixed once the theme is known. */
export interface ColorMix {
  readonly from: ParsedColor;
  readonly to: ParsedColor;
  readonly share: number;
}

export type ParsedColor = PackedColor | ColorRole | ColorMix;

const NAMED = new Map<string, PackedColor>([
  ...PALETTE_NAMES.map((name, index): [string, PackedColor] => [name.toLowerCase(), packPalette(index)]),
  ["gray", packPalette(8)],
  ["grey", packPalette(8)],
  ["default", DEFAULT_COLOR],
  ["transparent", TRANSPARENT],
]);

function fromHex(digits: string): PackedColor {
  const long = digits.length > 4 ? digits : digits.replace(/./g, "$&$&");
  const byte = (index: number): number => Number.parseInt(long.slice(index * 2, index * 2 + 2) || "ff", 16);
  return packRgb(byte(0), byte(1), byte(2), byte(3) / 255);
}

function fromFunction(model: string, inside: string): PackedColor | undefined {
  const parts = inside.trim().split(/[\s,/]+/);
  if (parts.length < 3 || parts.length > 4 || !parts.every((part) => /^-?(\d+\.?\d*|\.\d+)(%|deg)?$/.test(part)))
    return;
  const share = (index: number, full: number): number => {
    const part = parts[index] ?? "100%";
    return clamp(Number.parseFloat(part) / (part.endsWith("%") ? 100 : full), 0, 1);
  };
  const lightness = share(2, 100);
  const chroma = share(1, 100) * Math.min(lightness, 1 - lightness);
  const fromHue = (phase: number): number => {
    const sector = (((phase + Number.parseFloat(parts[0] as string) / 30) % 12) + 12) % 12;
    return lightness - chroma * clamp(Math.min(sector - 3, 9 - sector), -1, 1);
  };
  const channel = (index: number, phase: number): number =>
    Math.round(255 * (model === "rgb" ? share(index, 255) : fromHue(phase)));
  return packRgb(channel(0, 0), channel(1, 8), channel(2, 4), share(3, 1));
}

function fromString(source: string): PackedColor | undefined {
  const text = source.trim().toLowerCase();
  if (/^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/.test(text)) return fromHex(text.slice(1));
  const call = /^(rgb|hsl)a?\((.*)\)$/.exec(text);
  if (call) return fromFunction(call[1] as string, call[2] as string);
  const named = NAMED.get(text.replace(/-bright$/, "bright"));
  if (named !== undefined) return named;
  return Object.hasOwn(cssColors, text) ? packRgb(...cssColors[text as keyof typeof cssColors]) : undefined;
}

function fromMix(inside: string): ColorMix {
  const items = itemsOf(inside.replace(/^\s*in\s+srgb\s*,/i, "")).map(wordsOf);
  const isShare = (word: string): boolean => /^(\d+\.?\d*|\.\d+)%$/.test(word);
  const colors = items.flatMap((words) => words.filter((word) => !isShare(word)));
  const [first, second] = items.map((words) => words.filter(isShare).map(Number.parseFloat)[0]);
  const start = first ?? 100 - (second ?? 50);
  const end = second ?? 100 - start;
  if (items.length !== 2 || colors.length !== 2 || Math.min(start, end) < 0 || start + end === 0) {
    throw new Error("expected color-mix(in srgb, a colour and a percentage, another colour).");
  }
  const mix = { from: parseColor(colors[0]), to: parseColor(colors[1]), share: end / (start + end) };
  // As in CSS, what the percentages leave over is transparent.
  return start + end < 99.999 ? { from: TRANSPARENT, to: mix, share: (start + end) / 100 } : mix;
}

/** The role that a name stands for, in any case, and with or without CSS's hyphen. */
export function roleNamed(name: string): ColorRole | undefined {
  const plain = name.replace("-", "").toLowerCase();
  return ROLES.find((role) => role.toLowerCase() === plain);
}

const parseString = memoize(4096, (text): ParsedColor => {
  const mix = /^\s*color-mix\((.*)\)\s*$/is.exec(text);
  const color = mix ? fromMix(mix[1] as string) : (roleNamed(text) ?? fromString(text));
  if (color !== undefined) return color;
  const hint = didYouMean(text, [...ROLES, ...PALETTE_NAMES, ...Object.keys(cssColors)]);
  throw new Error(`expected a theme role, a colour name, #hex, rgb() or hsl().${hint}`);
});

/** A role stays a name until the view's theme is known. */
export function parseColor(value: unknown): ParsedColor {
  if (typeof value === "string") return parseString(value);
  if (Number.isInteger(value) && (value as number) >= 0 && (value as number) < 256) return packPalette(value as number);
  throw new Error("expected a colour, or a palette index from 0 to 255.");
}

/** Writes a colour as a prop would take it. */
export function formatColor(color: PackedColor): string | number {
  if (color <= DEFAULT_COLOR) return color === TRANSPARENT ? "transparent" : "default";
  const index = paletteIndex(color);
  if (index >= 0) return PALETTE_NAMES[index] ?? index;
  const alpha = alphaOf(color) < 1 ? (Math.round(alphaOf(color) * 255) + 256).toString(16).slice(1) : "";
  return `#${(color & 0xffffff).toString(16).padStart(6, "0")}${alpha}`;
}
