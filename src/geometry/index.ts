export { clamp } from "./clamp.js";
export { Insets } from "./insets.js";
export { Point } from "./point.js";
export { Rect } from "./rect.js";
export { Size } from "./size.js";
