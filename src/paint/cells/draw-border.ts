import { Rect } from "../../geometry/rect.js";
import type { BorderStyle } from "../../style/computed.js";
import type { BorderOp } from "../display-list.js";
import type { CellGrid } from "./grid.js";
import { prepareCells, putGlyph } from "./write.js";

/** Across, down, and the corners: top left, top right, bottom left, bottom right. */
const GLYPHS: Record<BorderStyle, string> = {
  single: "─│┌┐└┘",
  round: "─│╭╮╰╯",
  double: "═║╔╗╚╝",
  heavy: "━┃┏┓┗┛",
  ascii: "-|++++",
};

/** The corners where a side across of one weight meets a side down of another. */
const MIXED: Record<string, string> = { "═│": "╒╕╘╛", "─║": "╓╖╙╜", "━│": "┍┑┕┙", "─┃": "┎┒┖┚" };

function corner(across: BorderStyle, down: BorderStyle, index: number): number {
  const mixed = MIXED[GLYPHS[across].charAt(0) + GLYPHS[down].charAt(1)];
  return mixed ? mixed.charCodeAt(index) : GLYPHS[across].charCodeAt(2 + index);
}

export function drawBorder(grid: CellGrid, { rect, clip, color, sides, radii }: BorderOp): void {
  const [top = "none", right = "none", bottom = "none", left = "none"] = sides;
  const area = Rect.intersect(rect, clip);
  const lastX = Rect.right(rect) - 1;
  if (Rect.isEmpty(area)) return;

  for (let y = area.y; y < Rect.bottom(area); y++) {
    const isTop = y === rect.y && top !== "none";
    const across = isTop ? top : y === Rect.bottom(rect) - 1 ? bottom : "none";
    if (across !== "none") {
      const row = prepareCells(grid, y, area.x, Rect.right(area));
      for (let x = area.x; x < Rect.right(area); x++) putGlyph(grid, row, x, GLYPHS[across].charCodeAt(0), color);
    }
    const side = (x: number, down: BorderStyle | "none", index: number): void => {
      if (down === "none" || x < area.x || x >= Rect.right(area)) return;
      const style = across === "round" && radii?.[isTop ? index : 3 - index] === 0 ? "single" : across;
      const glyph = style === "none" ? GLYPHS[down].charCodeAt(1) : corner(style, down, index + (isTop ? 0 : 2));
      putGlyph(grid, prepareCells(grid, y, x, x + 1), x, glyph, color);
    };
    side(rect.x, left, 0);
    side(lastX, right, 1);
  }
}
