import type { ImageOp } from "../../../contract/common.js";
import type { Rect, Size } from "../../../core.js";

/** A rectangle of cells in which one image shows, with nothing over it. */
export interface Piece {
  readonly op: ImageOp;
  /** The same for as long as the bitmap lives. */
  readonly imageId: number;
  readonly cells: Rect;
}

/** One way of sending pixels to a terminal. */
export interface Protocol {
  /** Whether the terminal stretches pixels over cells. If not, the size of a cell must be known. */
  readonly scales: boolean;
  /** Whether the pixels become part of the cells: text erases them, and drawing them moves the cursor. */
  readonly inCells: boolean;
  /** The largest piece, in pixels. */
  readonly largest?: Size;
  /**
   * Returns the escape sequence that draws a piece at the cursor. `remove` is given if overwriting the cells does not
   * erase the piece.
   */
  draw(piece: Piece, cell: Size): { text: string; remove?(): string };
}

/** The pixels to send for each cell to a terminal that scales: no more than the bitmap has. */
export const cellPixels = ({ image, rect }: ImageOp, cell: Size): Size => ({
  width: Math.min(cell.width, Math.ceil(image.width / rect.width)),
  height: Math.min(cell.height, Math.ceil(image.height / rect.height)),
});
