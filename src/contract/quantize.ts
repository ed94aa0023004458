import {
  CUBE_LEVELS,
  DEFAULT_COLOR,
  PALETTES,
  type PackedColor,
  packPalette,
  paletteIndex,
  rgbOf,
} from "../style/color.js";

/** How many colours a terminal shows. */
export type ColorDepth = "none" | "16" | "256" | "rgb";

/** xterm's first 16 colours. Other terminals differ, but keep the hues. */
const BASIC = [
  0x000000, 0xcd0000, 0x00cd00, 0xcdcd00, 0x0000ee, 0xcd00cd, 0x00cdcd, 0xe5e5e5, 0x7f7f7f, 0xff0000, 0x00ff00,
  0xffff00, 0x5c5cff, 0xff00ff, 0x00ffff, 0xffffff,
];
const GREYS = [0, 8, 7, 15];
const HUES = [1, 2, 3, 4, 5, 6, 9, 10, 11, 12, 13, 14];

const channels = (rgb: number): number[] => [rgb >> 16, (rgb >> 8) & 255, rgb & 255];

export function distance(a: number, b: number): number {
  return ((a >> 16) - (b >> 16)) ** 2 + (((a >> 8) & 255) - ((b >> 8) & 255)) ** 2 + ((a & 255) - (b & 255)) ** 2;
}

const nearest = (options: readonly number[], cost: (option: number) => number): number =>
  options.reduce((best, option) => (cost(option) < cost(best) ? option : best));

const entryRgb = (index: number): number => rgbOf(packPalette(index), PALETTES.dark, "foreground");

/** The first 16 entries are left out, because users change them. */
function nearestOf256(rgb: number): number {
  const [red = 0, green = 0, blue = 0] = channels(rgb);
  const level = (value: number): number => CUBE_LEVELS.indexOf(nearest(CUBE_LEVELS, (at) => Math.abs(at - value)));
  const cube = 16 + 36 * level(red) + 6 * level(green) + level(blue);
  const grey = 232 + Math.max(0, Math.min(23, Math.round(((red + green + blue) / 3 - 8) / 10)));
  return nearest([cube, grey], (index) => distance(rgb, entryRgb(index)));
}

/** By distance alone every pastel would be grey, so a colour with a clear hue keeps one. */
function nearestOf16(rgb: number): number {
  const chroma = Math.max(...channels(rgb)) - Math.min(...channels(rgb));
  return nearest(chroma < 64 ? GREYS : HUES, (index) => distance(rgb, BASIC[index] as number));
}

/** The nearest colour that a terminal of some depth can show, for an opaque colour. A depth of `"none"` gives 0. */
export function quantize(color: PackedColor, depth: ColorDepth): PackedColor {
  if (depth === "none") return 0;
  if (color === 0 || color === DEFAULT_COLOR || depth === "rgb") return color;
  const index = paletteIndex(color);
  if (index >= 0 && (index < 16 || depth === "256")) return color;
  const rgb = rgbOf(color, PALETTES.dark, "foreground");
  return packPalette(depth === "256" ? nearestOf256(rgb) : nearestOf16(rgb));
}
