import { includePictures } from "../../paint/cells/draw.js";
import { cellsOfOwnFrame } from "../../paint/cells/draw-ops.js";
import type { CellGrid } from "../../paint/cells/grid.js";
import { type Frame, type Op, TextAttribute, type TextOp } from "../../paint/display-list.js";
import { textBox } from "../../paint/op-geometry.js";
import type { Palette } from "../../style/color.js";
import { caretOps } from "./caret.js";
import { richOps } from "./rich.js";
import { terminalOps } from "./terminal.js";
import { lowerTransformed } from "./transformed.js";
import { joinWords } from "./words.js";

/** `"rich"` has true curves, shadows and images. `"terminal"` has exactly the cells that a terminal would show. */
export type Look = "rich" | "terminal";

const caretOver = (grid: CellGrid, { caret, caretColor }: Frame): Op[] =>
  caret ? caretOps(caret, grid, caretColor) : [];

const isLarge = (op: Op): op is TextOp => op.kind === "text" && op.scaled !== undefined;

/** No-break spaces over the box of a large op. Their cells then hold the colours that its letters would have. */
function placeholders(op: TextOp): TextOp[] {
  const { x, y, width, height } = textBox(op);
  const attributes = op.attributes & TextAttribute.inverse;
  const blank = { ...op, x, width, text: "\u00a0".repeat(width), attributes, scaled: undefined, rtl: undefined };
  return Array.from({ length: height }, (_, row) => ({ ...blank, y: y + row }));
}

/** The terminal look of a frame with large text, as in a terminal that draws such text itself: in one font, at whole scales. */
function withLargeText(frame: Frame, palette: Palette): Op[] {
  const ops = frame.ops.map((op) => (op.kind === "text" ? { ...op, font: undefined, transform: undefined } : op));
  const blanked = ops.flatMap((op): Op | Op[] => (isLarge(op) ? placeholders(op) : op));
  const grid = cellsOfOwnFrame({ ...frame, ops: blanked }, palette);
  const letters = richOps({ ...frame, ops }, palette).flatMap((op) => {
    if (op.kind !== "text" || !op.source) return [];
    const { color, attributes } = grid.cell(op.clip.x, op.clip.y);
    return attributes & TextAttribute.inverse ? op : { ...op, color };
  });
  return joinWords([...terminalOps(grid), ...letters], caretOver(grid, frame));
}

/**
 * Lowers a whole frame to ops that a renderer of pixels can draw one after another, the caret included. Their text needs
 * no clipping, is never inverse, and is left out where later text replaces it. Right-to-left text comes a cluster at a
 * time, in its place and mirrored, except that letters which join come as parts of a `word`. Text with a size or
 * a font of its own has a `source`. An op with a `transform` has its clip in its own coordinates.
 */
export function lowerFrame(frame: Frame, look: Look, palette: Palette): Op[] {
  includePictures();
  return lowerOwnFrame(frame, look, palette);
}

/** As `lowerFrame`, for a frame that an app in this program painted. */
export function lowerOwnFrame(frame: Frame, look: Look, palette: Palette): Op[] {
  if (look !== "rich") {
    if (frame.ops.some(isLarge)) return withLargeText(frame, palette);
    const grid = cellsOfOwnFrame(frame, palette);
    return joinWords(terminalOps(grid), caretOver(grid, frame));
  }
  const rich = (part: Frame, over: Op[] = []): Op[] => joinWords(richOps(part, palette), over);
  const transform = frame.caretTransform;
  const upright = frame.caret ? caretOver(cellsOfOwnFrame(frame, palette), frame) : [];
  const caret = transform ? upright.map((op) => ({ ...op, transform })) : upright;
  return lowerTransformed(frame, (screen) => rich(screen, caret), rich);
}
