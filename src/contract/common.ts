// The part of `triptych-ui/backend` that any backend may need. It is apart from `pixels.ts` so that a terminal app
// does not load the raster.

export type { TextLayout } from "../app/semantics.js";
export { parseChord } from "../events/chord.js";
export type { DropInput, KeyInput, PasteInput, PointerInput, WheelInput } from "../events/input.js";
export { VirtualClock } from "../motion/virtual-clock.js";
export { cellsOfFrame, drawCells } from "../paint/cells/draw.js";
export { CellGrid, sweepStrings } from "../paint/cells/grid.js";
export type {
  BorderOp,
  FillOp,
  Gradient,
  ImageOp,
  PathOp,
  Scroll,
  ShadowOp,
  TextOp,
  Transform,
} from "../paint/display-list.js";
export { opBounds } from "../paint/op-geometry.js";
export {
  alphaOf,
  type ColorScheme,
  DEFAULT_COLOR,
  PALETTES,
  packRgb,
  paletteIndex,
  rgbOf,
  TRANSPARENT,
} from "../style/color.js";
export type { BorderStyle } from "../style/computed.js";
export { type Underline, underlineOf } from "../text/attributes.js";
export { plainLine } from "../text/styled.js";
export type { Modifiers, PointerButton } from "../view/events.js";
export type { EditedText } from "../view/props.js";
export { imagePixels } from "./image-pixels.js";
export { type KnownColors, legiblePalette } from "./legibility.js";
export { PackedCell } from "./packed-cell.js";
export { type ColorDepth, quantize } from "./quantize.js";
