// The part of `triptych-ui/backend` for renderers that draw in pixels. It uses no Node API.

export { borderShape } from "../raster/draw-border.js";
export { fillShape, gradientLine, shadowShape } from "../raster/draw-fill.js";
export { DIM_OPACITY, drawStrike, drawUnderline } from "../raster/draw-text.js";
export { drawGeometric } from "../raster/glyphs/geometry.js";
export { hasJoiningLetters } from "../raster/glyphs/scripts.js";
export { cssTypeface, type Glyph, type Typeface } from "../raster/glyphs/typeface.js";
export { caretOps } from "../raster/looks/caret.js";
export { type Look, lowerFrame } from "../raster/looks/look.js";
export { type CellMetrics, cellMetrics, DEFAULT_FONT_SIZE, pixelRect } from "../raster/metrics.js";
export { Raster } from "../raster/renderer.js";
export { type Context2D, type CreateContext, cssColor } from "../raster/surface.js";
export { pointOnOp } from "../raster/transform.js";
