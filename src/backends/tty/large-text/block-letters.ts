import { CellGrid, DEFAULT_COLOR, drawCells, opBounds, type TextOp } from "../../../contract/common.js";
import { Rect, TextAttribute } from "../../../core.js";
import { BLOCK_FONTS } from "./block-font-data.js";

/** The block for each set of a cell's quarters. Its bits are the top left, top right, bottom left and bottom right. */
const QUADRANTS = " ▘▝▀▖▌▞▛▗▚▐▜▄▙▟█";

/** How the letters of one scale are drawn. Their box is twice the scale in quarters of a cell, each way. */
interface Design {
  readonly font: keyof typeof BLOCK_FONTS;
  /** For each half of a cell from the left, the font's column that it shows, or a space. */
  readonly columns: string;
}

/** At a scale of 2 a letter would be four pixels tall, which cannot be read. */
const DESIGNS: Record<number, Design | undefined> = {
  3: { font: "5x6", columns: "01234 " },
  4: { font: "5x8", columns: "0012334 " },
  5: { font: "6x10", columns: "00122344 5" },
  6: { font: "6x12", columns: "001122334455" },
  7: { font: "7x14", columns: "00112233445566" },
};

/** The attributes that mean something on blocks. Lines are drawn only on the row where they belong. */
const KEPT = TextAttribute.dim | TextAttribute.inverse;

const decoded = new Map<Design["font"], string>();

/** The rows of cells that draw a character which the design's font has. */
function letter(character: string, { font, columns }: Design): string[] {
  const { height, characters, rows } = BLOCK_FONTS[font];
  const bytes = decoded.get(font) ?? atob(rows);
  decoded.set(font, bytes);
  const start = characters.indexOf(character) * height;
  const pixel = (x: number, y: number): number =>
    columns[x] === " " ? 0 : (bytes.charCodeAt(start + y) >> (7 - Number(columns[x]))) & 1;
  return Array.from({ length: height / 2 }, (_, row) => {
    let cells = "";
    for (let x = 0, y = row * 2; x < columns.length; x += 2) {
      cells += QUADRANTS[pixel(x, y) | (pixel(x + 1, y) << 1) | (pixel(x, y + 1) << 2) | (pixel(x + 1, y + 1) << 3)];
    }
    return cells;
  });
}

/** A run's text as cells show it: from left to right, mirrored where it must be, and with no endless cluster. */
export function shownText(op: TextOp): string {
  const clip = Rect.of(0, 0, op.width, 1);
  const grid = new CellGrid(clip);
  drawCells(grid, { damage: [], ops: [{ ...op, x: 0, y: 0, clip, color: DEFAULT_COLOR }] });
  return Array.from({ length: op.width }, (_, x) => grid.cell(x, 0).text).join("");
}

/** One op of ordinary text for each row of a large op's box, in that op's colours. */
export function rowsOf(op: TextOp, textOf: (row: number) => string, attributesOf: (row: number) => number): TextOp[] {
  const { x, y, width, height } = opBounds(op);
  const { clip, color, underlineColor, href } = op;
  const rows = Array.from({ length: height }, (_, row): TextOp => {
    const [text, attributes] = [textOf(row), attributesOf(row)];
    return { kind: "text", clip, x, y: y + row, text, width, color, attributes, underlineColor, href };
  });
  return rows.filter((row) => row.y >= clip.y && row.y < Rect.bottom(clip));
}

/**
 * A large op as block letters. It is undefined if they would be too small, or if the font lacks any character of the
 * op's line. Without `hasQuadrants`, only the scales that half blocks can draw have them.
 */
export function blockLetters(op: TextOp, hasQuadrants: boolean): TextOp[] | undefined {
  const { scale = 1, line = "" } = op.scaled ?? {};
  const design = DESIGNS[scale];
  if (!design || (!hasQuadrants && scale < 6)) return undefined;
  const lettersOf = (text: string): string[] => [
    ...text.normalize().replaceAll("\u00ad", "").replaceAll("\u00a0", " "),
  ];
  const { characters } = BLOCK_FONTS[design.font];
  if (!lettersOf(line).every((character) => characters.includes(character))) return undefined;
  const letters = lettersOf(shownText(op)).map((character) => letter(character, design));
  const linesOn = (row: number): number =>
    (row === scale - 1 ? TextAttribute.underlineMask : 0) | (row === scale >> 1 ? TextAttribute.strikethrough : 0);
  return rowsOf(
    op,
    (row) => letters.map((rows) => rows[row]).join(""),
    (row) => op.attributes & (KEPT | linesOn(row)),
  );
}
