export type { ImageUrl } from "./background.js";
export type { PackedColor, Palette } from "./color.js";
export type { Easing } from "./easing.js";
export { type Color, formatColor } from "./parse-color.js";
export type { Style } from "./props.js";
export type { Theme } from "./theme.js";
export { themes } from "./themes.js";
