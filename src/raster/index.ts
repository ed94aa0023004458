// What the pixel backends share. It uses no Node API, and is no entry point of the package.

export { borderShape } from "./draw-border.js";
export { fillShape, gradientLine, shadowShape } from "./draw-fill.js";
export { DIM, drawStrike, drawUnderline } from "./draw-text.js";
export { drawGeometric } from "./glyphs/geometry.js";
export { cssTypeface, type Glyph, type Typeface } from "./glyphs/typeface.js";
export { caretOps } from "./looks/caret.js";
export { type Look, opsInLook } from "./looks/look.js";
export { type CellMetrics, cellMetrics, dashLength, FONT_SIZE, pixelRect } from "./metrics.js";
export { Raster } from "./renderer.js";
export type { Context, CreateContext } from "./surface.js";
