import type { IBufferCell, Terminal } from "@xterm/headless";
import { type Color, type Painter, Rect } from "../core.js";

/** As in xterm, cells stay where the program put them, so that one which orders its own text is not reordered again. */
const IN_PLACE = {};

const colorOf = (isDefault: boolean, isRgb: boolean, value: number): Color | undefined =>
  isDefault ? undefined : isRgb ? `#${value.toString(16).padStart(6, "0")}` : value;

/** Cells that look alike have the same number here, and the same colours. */
const flagsOf = (cell: IBufferCell): number =>
  (cell.isBold() && 1) |
  (cell.isDim() && 2) |
  (cell.isItalic() && 4) |
  (cell.isInverse() && 8) |
  (cell.isUnderline() && 16) |
  (cell.isStrikethrough() && 32);

/** Draws the rows in view. The program's default colours are the view's own. */
export function drawScreen(painter: Painter, { buffer: { active: buffer }, cols, rows }: Terminal): void {
  const cell = buffer.getNullCell();
  for (let y = 0; y < rows; y++) {
    const line = buffer.getLine(buffer.viewportY + y);
    let run = {
      x: 0,
      text: "",
      flags: 0,
      color: undefined as Color | undefined,
      background: undefined as Color | undefined,
    };
    const finish = (end: number): void => {
      const { x, text, flags, color, background } = run;
      if (background !== undefined) painter.fill(Rect.of(x, y, end - x, 1), background);
      if (flags === 0 && text.trim() === "") return;
      const has = (bit: number): boolean => (flags & bit) !== 0;
      const style = { color, bold: has(1), dim: has(2), italic: has(4), inverse: has(8), strikethrough: has(32) };
      painter.text(x, y, text, { ...style, underline: has(16) ? "single" : "none", run: IN_PLACE });
    };

    // A character that could join its neighbours is written by itself, so that it cannot shift the rest of the row.
    let joins = false;
    for (let x = 0; x < cols && line?.getCell(x, cell); x++) {
      if (cell.getWidth() === 0) continue;
      const text = cell.isInvisible() ? " ".repeat(cell.getWidth()) : cell.getChars() || " ";
      const simple = text.length === 1 && (text < "\u0300" || (text >= "\u2500" && text < "\u25a0"));
      const color = colorOf(cell.isFgDefault(), cell.isFgRGB(), cell.getFgColor());
      const background = colorOf(cell.isBgDefault(), cell.isBgRGB(), cell.getBgColor());
      const flags = flagsOf(cell);
      if (joins && simple && flags === run.flags && color === run.color && background === run.background)
        run.text += text;
      else {
        finish(x);
        run = { x, text, flags, color, background };
      }
      joins = simple;
    }
    finish(cols);
  }
  const back = buffer.baseY - buffer.viewportY;
  if (back > 0) painter.text(cols - `${back}`.length - 3, 0, ` ↑${back} `, { inverse: true });
}
