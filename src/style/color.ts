/**
 * A colour in one small integer, so that cells and display lists hold no objects.
 *
 *     bits 24-30  alpha in percent, 1 to 100; bits 0-23 are then red, green and blue
 *     0           transparent
 *     1           the terminal's own colour: its text colour for text, its background for a fill
 *     256 + n     entry n of the terminal's palette
 *
 * In an app on a terminal, the colours of the built-in themes also carry a mark, so that they can be told from those
 * that the app named. It is 1 for ink and 2 for a fill, added to an alpha of 100 or held in bits 9-10 of an entry.
 * No mark reaches a cell.
 */
export type PackedColor = number;

/** The colour that draws nothing. */
export const TRANSPARENT: PackedColor = 0;
/** The platform's own colour: its text colour for text, and its background for a fill. */
export const DEFAULT_COLOR: PackedColor = 1;
const PALETTE = 256;
const OPAQUE = 100;
const MARK_SHIFT = 9;
const INK_MARK = 1;
const FILL_MARK = 2;

/** @internal The colour and attributes that text is drawn with. */
export interface Ink {
  readonly color: PackedColor;
  readonly attributes: number;
}

/** @internal Chooses what to draw for a marked colour, or for the terminal's own text, over the background of a cell. */
export interface ColorAdapter {
  text(color: PackedColor, under: PackedColor, attributes: number): Ink;
  shape(color: PackedColor, under: PackedColor): PackedColor;
  fill(color: PackedColor, under: PackedColor): PackedColor;
}

/** What the terminal's own colours look like, each as 0xRRGGBB. */
export interface Palette {
  readonly foreground: number;
  readonly background: number;
  /** The first 16 entries. The other 240 are the same in every terminal. */
  readonly ansi: readonly number[];
  /** The terminal did not say whether it is light or dark, so faint tints of its background are left out. */
  readonly guessed?: boolean;
  /** @internal */
  readonly adapter?: ColorAdapter;
}

/** Whether the background behind an app is light or dark. */
export type ColorScheme = "light" | "dark";

/** The palettes that pixel renderers draw with, and that stand in for a terminal's when blending. */
export const PALETTES: Readonly<Record<ColorScheme, Palette>> = {
  dark: {
    foreground: 0xd8dee9,
    background: 0x14161b,
    ansi: [
      0x1c1f26, 0xef6b73, 0x7fcf84, 0xe8c170, 0x62a5f5, 0xc58af0, 0x5cc8d7, 0xc3c9d4, 0x6b7385, 0xff8b92, 0x9be3a0,
      0xf7d88f, 0x8bbfff, 0xdaa9ff, 0x86e0ec, 0xf5f7fa,
    ],
  },
  light: {
    foreground: 0x24292f,
    background: 0xfcfcfd,
    ansi: [
      0x0b0d10, 0xc4283a, 0x1d7a38, 0x946300, 0x1a62d0, 0x8a43cc, 0x0f8091, 0xc9ced6, 0x707886, 0xdd4455, 0x2b9449,
      0xb07a08, 0x3a80ea, 0xa263e0, 0x1995a8, 0xffffff,
    ],
  },
};

export const CUBE_LEVELS: readonly number[] = [0, 95, 135, 175, 215, 255];

/** A colour from channels of 0 to 255, and an alpha of 0 to 1. */
export function packRgb(red: number, green: number, blue: number, alpha = 1): PackedColor {
  const percent = Math.round(alpha * OPAQUE);
  return percent === 0 ? TRANSPARENT : (percent << 24) | (red << 16) | (green << 8) | blue;
}

/** 0xRRGGBB as a colour. */
export const opaque = (rgb: number): PackedColor => (OPAQUE << 24) | rgb;

export const packPalette = (index: number): PackedColor => PALETTE + index;

/** Which palette entry a colour is, or -1. */
export const paletteIndex = (color: PackedColor): number => (color >> 24 === 0 && color & PALETTE ? color & 255 : -1);

const markOf = (color: PackedColor): number =>
  color >> 24 ? Math.max(0, (color >> 24) - OPAQUE) : color >> MARK_SHIFT;

/** Marks a colour as a role's. The terminal's own colours and translucent ones take no mark. */
export function markAsRole(color: PackedColor, isFill: boolean): PackedColor {
  const mark = isFill ? FILL_MARK : INK_MARK;
  if (color >> 24 === OPAQUE) return color + (mark << 24);
  return color >> 8 === 1 ? color | (mark << MARK_SHIFT) : color;
}

export const isRole = (color: PackedColor): boolean =>
  color >> 24 > OPAQUE || (color >> 24 === 0 && color >> MARK_SHIFT > 0);

export const isFillRole = (color: PackedColor): boolean => markOf(color) === FILL_MARK;

export const unmarked = (color: PackedColor): PackedColor => color - (markOf(color) << (color >> 24 ? 24 : MARK_SHIFT));

/** How opaque a colour is, from 0 to 1. */
export const alphaOf = (color: PackedColor): number =>
  color === TRANSPARENT ? 0 : Math.min(1, (color >> 24 || OPAQUE) / OPAQUE);

/** Whether what lies under a colour shows through it. */
export const isTranslucent = (color: PackedColor): boolean => color >> 24 > 0 && color >> 24 < OPAQUE;

/** A colour as 0xRRGGBB, without its alpha. `role` says which of the terminal's own colours "default" means. */
export function rgbOf(color: PackedColor, palette: Palette, role: "foreground" | "background"): number {
  if (color >> 24) return color & 0xffffff;
  const index = paletteIndex(color);
  if (index < 0) return palette[role];
  if (index < 16) return palette.ansi[index] as number;
  if (index >= 232) return (8 + (index - 232) * 10) * 0x010101;
  const level = (place: number): number => CUBE_LEVELS[Math.floor((index - 16) / place) % 6] as number;
  return (level(36) << 16) | (level(6) << 8) | level(1);
}

/** The opaque colour seen when a translucent one is laid over 0xRRGGBB. */
export function blend(over: PackedColor, under: number): PackedColor {
  const alpha = alphaOf(over);
  const mix = (shift: number): number =>
    Math.round(((over >> shift) & 255) * alpha + ((under >> shift) & 255) * (1 - alpha));
  return packRgb(mix(16), mix(8), mix(0));
}
