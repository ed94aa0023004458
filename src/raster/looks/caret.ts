import { Rect } from "../../geometry/rect.js";
import type { CellGrid } from "../../paint/cells/grid.js";
import { type Frame, type Op, TextAttribute } from "../../paint/display-list.js";
import { DEFAULT_COLOR, type PackedColor, rgbOf } from "../../style/color.js";
import { clusterWidth } from "../../text/width.js";
import { fixed } from "./terminal.js";

/** The thickness of a bar or an underline, in cell widths. */
const THICKNESS = 0.2;

const brightness = (rgb: number): number => (rgb >> 16) * 0.3 + ((rgb >> 8) & 255) * 0.59 + (rgb & 255) * 0.11;

/** The ops that draw a caret over some cells. Unless given one, it takes the colour of the text under it, and it never blinks. */
export function caretOps(caret: NonNullable<Frame["caret"]>, grid: CellGrid, color?: PackedColor): Op[] {
  const { x, y, shape } = caret;
  const { palette } = grid;
  const clip = Rect.of(0, 0, grid.width, grid.height);
  if (!Rect.contains(clip, { x, y })) return [];
  const cell = grid.cell(x, y);
  let [ink, paper] = [fixed(cell.color, palette, "foreground"), fixed(cell.background, palette, "background")];
  // A blank cell has no colour of its own, and the default one may be lost on the background that the app chose.
  const contrast = (rgb: number): number => Math.abs(brightness(rgb) - brightness(rgbOf(paper, palette, "background")));
  if (cell.color === DEFAULT_COLOR && contrast(palette.background) > contrast(palette.foreground)) {
    ink = fixed(DEFAULT_COLOR, palette, "background");
  }
  if (cell.attributes & TextAttribute.inverse) [ink, paper] = [paper, ink];
  if (color) ink = fixed(color, palette, "foreground");

  const text = cell.text || " ";
  const width = clusterWidth(text);
  const fill = (rect: Rect): Op => ({ kind: "fill", clip, rect, color: ink });
  if (shape === "bar") return [fill(Rect.of(x, y, THICKNESS, 1))];
  if (shape === "underline") return [fill(Rect.of(x, y + 1 - THICKNESS / 2, width, THICKNESS / 2))];
  const attributes = cell.attributes & ~TextAttribute.inverse;
  return [fill(Rect.of(x, y, width, 1)), { ...cell, kind: "text", clip, x, y, text, width, color: paper, attributes }];
}
