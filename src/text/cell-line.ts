import { OpenCodes } from "./open-codes.js";
import { graphemes, textWidth } from "./width.js";

interface Cell {
  /** A cluster, or nothing in the further columns of a wide one. */
  readonly text: string;
  /** The sequences that turn on its colours and its link. */
  readonly colors: string;
  readonly link: string;
}

const BLANK: Cell = { text: " ", colors: "", link: "" };
const END_OF_LINK = "\x1b]8;;\x1b\\";
const TAB_STOP = 8;
/** Splitting by this leaves text at the even places, and escape sequences and control characters at the odd ones. */
const CONTROL =
  /(\x1b\[[0-?]*[ -/]*[@-~]?|\x1b[\]PX^_][^\x07\x1b]*(?:\x07|\x1b\\)?|\x1b[ -/]*[0-~]?|[\x00-\x1f\x7f-\x9f])/;

/** A line of output as columns, any of which can be written over or erased. */
export class CellLine {
  private readonly cells: Cell[] = [];
  private link = "";

  constructor(line: string) {
    this.write(0, line, new OpenCodes());
  }

  get width(): number {
    return this.cells.length;
  }

  /** Writes text from a column, and returns the column after it. Its colour codes change `codes`. */
  write(from: number, text: string, codes: OpenCodes): number {
    let column = from;
    for (const [index, part] of text.split(CONTROL).entries()) {
      if (index % 2 === 0) for (const cluster of graphemes(part)) column = this.put(column, cluster, codes.prefix);
      else if (part === "\t") column += TAB_STOP - (column % TAB_STOP);
      else if (part.startsWith("\x1b]8;")) this.link = /^\x1b\]8;[^;]*;[^\x07\x1b]/.test(part) ? part : "";
      else codes.pass(part);
    }
    return column;
  }

  /** Blanks the columns from `start` up to `end`, and all of a wide cluster that reaches into them. */
  erase(start: number, end: number): void {
    const { cells } = this;
    let [from, to] = [start, end];
    while (cells[from]?.text === "") from--;
    while (cells[to]?.text === "") to++;
    cells.fill(BLANK, from, to);
    while (cells.at(-1) === BLANK) cells.pop();
  }

  /** The line as text, with the codes for its colours and links. It leaves none of them on. */
  toString(): string {
    let line = "";
    let last = BLANK;
    for (const cell of [...this.cells, { ...BLANK, text: "" }]) {
      if (cell.colors !== last.colors) line += (last.colors && "\x1b[m") + cell.colors;
      if (cell.link !== last.link) line += cell.link || END_OF_LINK;
      line += cell.text;
      last = cell;
    }
    return line;
  }

  private put(column: number, cluster: string, colors: string): number {
    const { cells, link } = this;
    const width = textWidth(cluster);
    if (width === 0) {
      // An accent may arrive in a later piece than its letter.
      const letter = cells.findLastIndex(({ text }, at) => at < column && text !== "");
      const cell = cells[letter];
      if (cell) cells[letter] = { ...cell, text: cell.text + cluster };
      return column;
    }
    if (column < cells.length) this.erase(column, column + width);
    while (cells.length < column) cells.push(BLANK);
    for (let offset = 0; offset < width; offset++) {
      cells[column + offset] = { text: offset === 0 ? cluster : "", colors, link };
    }
    return column + width;
  }
}
