import { Rect } from "../geometry/rect.js";

/** The size of text at a scale of 1, in pixels. It gives cells of 9×18. */
export const DEFAULT_FONT_SIZE = 15;
/** The advance of nearly every monospace font, as a share of its size. */
const ADVANCE = 0.6;

/** The shape of a cell, in device pixels. All but `fontSize` are whole, so that lines are sharp and cells meet. */
export interface CellMetrics {
  readonly width: number;
  /** Twice the width, as the display list takes it to be. */
  readonly height: number;
  readonly fontSize: number;
  /** From the top of the cell. */
  readonly baseline: number;
  /** The thickness of a light line. Each rail of a double line is as thick, and so is the space between them. */
  readonly line: number;
  /** The thickness of a heavy line. */
  readonly heavy: number;
  /** The length of a dash. A dashed line has one in each cell. */
  readonly dash: number;
  /** Where the middle of a line lies, from the cell's corner. It is a half where `line` is odd. */
  readonly middleX: number;
  readonly middleY: number;
}

/** The cell nearest to a font size in device pixels. */
export function cellMetrics(fontSize: number = DEFAULT_FONT_SIZE): CellMetrics {
  const width = Math.max(2, Math.round(fontSize * ADVANCE));
  const height = width * 2;
  const line = Math.max(1, Math.round(width / 9));
  return {
    width,
    height,
    fontSize: width / ADVANCE,
    baseline: Math.round((height * 7) / 9),
    line,
    heavy: line + 2 * Math.ceil(line / 2),
    dash: Math.round(width * 0.6),
    middleX: Math.floor((width - line) / 2) + line / 2,
    middleY: Math.floor((height - line) / 2) + line / 2,
  };
}

/** A rectangle of cells in pixels, with each edge on the nearest whole one. */
export const pixelRect = (rect: Rect, { width, height }: CellMetrics): Rect =>
  Rect.fromEdges(
    Math.round(rect.x * width),
    Math.round(rect.y * height),
    Math.round(Rect.right(rect) * width),
    Math.round(Rect.bottom(rect) * height),
  );

/** The pixels between the middles of the lines that run round a rectangle of cells. */
export const frameRect = (rect: Rect, { width, height, middleX, middleY }: CellMetrics): Rect =>
  Rect.of(rect.x * width + middleX, rect.y * height + middleY, (rect.width - 1) * width, (rect.height - 1) * height);
