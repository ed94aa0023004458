export { CellRenderer } from "./cells/draw.js";
export type { CellGrid, GridCell } from "./cells/grid.js";
export { type Bitmap, type Frame, type Op, type Renderer, TextAttribute } from "./display-list.js";
export { Drawing, type DrawingProps } from "./drawing.js";
export type { Painter } from "./painter.js";
