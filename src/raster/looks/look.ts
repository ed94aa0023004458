import { cellsOfFrame } from "../../paint/cells/draw.js";
import type { Frame, Op } from "../../paint/display-list.js";
import type { Palette } from "../../style/color.js";
import { caretOps } from "./caret.js";
import { richOps } from "./rich.js";
import { terminalOps } from "./terminal.js";
import { joinWords } from "./words.js";

/** `"rich"` has true curves, shadows and images. `"terminal"` has exactly the cells that a terminal would show. */
export type Look = "rich" | "terminal";

/**
 * Lowers a whole frame to ops that a renderer of pixels can draw one after another, the caret included. Their text needs
 * no clipping, is never inverse, and is left out where later text replaces it. Right-to-left text comes a cluster at a
 * time, in its place and mirrored, except that letters which join come as parts of a `word`.
 */
export function lowerFrame(frame: Frame, look: Look, palette: Palette): Op[] {
  if (look === "rich" && !frame.caret) return joinWords(richOps(frame, palette), []);
  const grid = cellsOfFrame(frame, palette);
  const ops = look === "rich" ? richOps(frame, palette) : terminalOps(grid);
  return joinWords(ops, frame.caret ? caretOps(frame.caret, grid) : []);
}
