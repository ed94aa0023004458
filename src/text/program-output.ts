import { CellLine } from "./cell-line.js";
import { OpenCodes } from "./open-codes.js";

/** How many of the latest lines the cursor can go back to. */
const REACH = 256;
/** In UTF-16 code units. A longer line is not written over, since that needs an object for each column. */
const LONGEST_EDITED = 65_536;
/** No terminal is wider, so no move goes further. */
const LAST_COLUMN = 4095;
const LONGEST_CODE = 64;

/** The controls that move the cursor within the output, or erase a part of it. */
const EDIT = /[\n\r\x08]|\x1b[78]|\x1b\[(\d*)([A-GK`su])|\x1b\[0?J/g;
/** The start of an escape sequence or of a surrogate pair, whose rest is in the next piece. */
const UNFINISHED = /(?:\x1b(?:\[[0-?]{0,64}|\][^\x07\x1b\n]{0,2048}\x1b?)?|[\ud800-\udbff])$/;
const LEADING_COLORS = /^(?:\x1b\[[\d;:]*m)+/;

/** Where to break a line that is too long: outside any escape sequence or surrogate pair. */
function breakAt(line: string, longest: number): number {
  const code = line.lastIndexOf("\x1b", longest - 1);
  if (code > longest - LONGEST_CODE) return code;
  return (line.codePointAt(longest - 1) as number) > 0xffff ? longest - 1 : longest;
}

export interface ProgramOutputOptions {
  /** In UTF-16 code units. A longer line goes on as the next, so that output without newlines is bounded too. */
  readonly longestLine: number;
  /** Whether text straight after a carriage return replaces the whole line, and not only the columns that it covers. */
  readonly returnClears: boolean;
  /** Gets each line that the cursor can no longer reach, oldest first. */
  retire(line: string): void;
}

/**
 * The latest lines that a program has written, after the moves and erases with which it redraws a progress bar. Each line
 * starts with the colour codes that are on there. One that was never written over keeps its other sequences as they came.
 */
export class ProgramOutput {
  private readonly rows = [""];
  private readonly codes = new OpenCodes();
  private row = 0;
  /** Undefined at the end of a line that has only been added to, so that ordinary output is never measured. */
  private column: number | undefined;
  /** The cursor's line while it is being written over. It is newer than its entry in `rows`. */
  private edited: CellLine | undefined;
  private returned = false;
  private saved = { row: 0, column: 0 };
  private unfinished = "";

  constructor(private readonly options: ProgramOutputOptions) {}

  /** How many lines are in reach. The last has no newline yet, and may be empty. */
  get length(): number {
    return this.rows.length;
  }

  /** Whether the last line has nothing in it. */
  get endsLine(): boolean {
    return this.edited && this.row === this.rows.length - 1 ? this.edited.width === 0 : this.rows.at(-1) === "";
  }

  at(index: number): string {
    return index === this.row && this.edited ? this.edited.toString() : (this.rows[index] ?? "");
  }

  /** Adds text in pieces that may end anywhere. */
  write(piece: string): void {
    const all = this.unfinished + piece;
    this.unfinished = UNFINISHED.exec(all.slice(-4096))?.[0] ?? "";
    const text = all.slice(0, all.length - this.unfinished.length);
    let from = 0;
    for (const { 0: control, 1: digits, 2: final, index } of text.matchAll(EDIT)) {
      if (index > from) this.print(text.slice(from, index));
      this.obey(final ?? (control.at(-1) as string), Number(digits ?? 0));
      from = index + control.length;
    }
    if (from < text.length) this.print(text.slice(from));
  }

  /** Retires the oldest lines, until at most `count` are in reach. The cursor's line always stays. */
  keep(count: number): void {
    for (; this.rows.length > count && this.row > 0; this.row--, this.saved.row--) {
      this.options.retire(this.rows.shift() as string);
    }
  }

  private print(source: string): void {
    const isPlainEnd = this.column === undefined && this.rows[this.row] !== "";
    // Colour codes by themselves neither start a line nor write over one.
    const colors = isPlainEnd ? "" : (LEADING_COLORS.exec(source)?.[0] ?? "");
    const text = source.slice(colors.length);
    this.codes.pass(colors);
    if (text === "") return;
    if (this.returned && this.options.returnClears) this.clearLine();
    this.returned = false;
    if (this.column === 0 && !this.edited && this.rows[this.row] === "") this.column = undefined;
    if (this.column === undefined) this.append(text);
    else if (this.column + text.length <= LONGEST_EDITED) {
      const line = this.edit();
      this.column = line.write(this.column, text, this.codes);
    } else {
      this.startLastLine();
      this.append(text);
    }
  }

  private append(text: string): void {
    const { rows, codes, options } = this;
    for (let rest = text; rest !== ""; ) {
      const start = rows[this.row] || codes.prefix;
      const line = start + rest;
      const isTooLong = line.length > options.longestLine;
      const end = isTooLong ? Math.max(start.length, breakAt(line, options.longestLine)) : line.length;
      rows[this.row] = isTooLong ? line.slice(0, end) : line;
      codes.pass(rest.slice(0, end - start.length));
      rest = rest.slice(end - start.length);
      if (isTooLong) this.startLastLine();
    }
  }

  /** `command` is a control character, or the last character of a sequence. */
  private obey(command: string, parameter: number): void {
    const count = Math.max(1, parameter);
    this.returned = command === "\r";
    if (command === "\n") this.moveTo(this.row + 1, 0);
    else if (command === "\r") this.moveTo(this.row, 0);
    else if ("\bD".includes(command)) this.moveAlong(-count);
    else if (command === "C") this.moveAlong(count);
    else if ("G`".includes(command)) this.moveTo(this.row, count - 1);
    else if ("AF".includes(command)) this.moveVertically(-count, command === "F");
    else if ("BE".includes(command)) this.moveVertically(count, command === "E");
    else if ("7s".includes(command)) this.saved = { column: this.cursorColumn(), row: this.row };
    else if ("8u".includes(command)) this.moveTo(this.saved.row, this.saved.column);
    else if (command === "K") this.erase(parameter);
    else {
      this.rows.length = this.row + 1;
      this.erase(0);
    }
  }

  private moveAlong(columns: number): void {
    const column = this.cursorColumn() + columns;
    this.moveTo(this.row, column);
  }

  private moveVertically(lines: number, toStart: boolean): void {
    const column = toStart ? 0 : this.cursorColumn();
    this.moveTo(this.row + Math.min(lines, REACH), column);
  }

  private moveTo(wanted: number, column: number): void {
    const { rows } = this;
    const row = Math.max(0, wanted);
    this.column = Math.max(0, Math.min(column, Math.max(LAST_COLUMN, this.edited?.width ?? 0)));
    if (row === this.row) return;
    if (this.edited) rows[this.row] = this.edited.toString();
    this.edited = undefined;
    this.row = row;
    while (rows.length <= row) rows.push("");
    // A display that erases itself on the way up leaves no empty lines behind.
    while (rows.length > row + 1 && rows.at(-1) === "") rows.pop();
    this.keep(REACH);
  }

  /** As `CSI K`: 0 erases from the cursor on, 1 up to it, and 2 the whole line. */
  private erase(part: number): void {
    if (part === 0 && this.column === undefined) return;
    const column = this.cursorColumn();
    if (part === 2 || (part === 0 && column === 0)) this.clearLine();
    else if (part === 0) this.edit().erase(column, Infinity);
    else if (part === 1) this.edit().erase(0, column + 1);
  }

  private clearLine(): void {
    this.rows[this.row] = "";
    this.edited = undefined;
  }

  private startLastLine(): void {
    this.moveTo(this.rows.length - (this.endsLine ? 1 : 0), 0);
    this.column = undefined;
  }

  private cursorColumn(): number {
    this.column ??= this.edit().width;
    return this.column;
  }

  private edit(): CellLine {
    if (!this.edited && this.at(this.row).length > LONGEST_EDITED) this.moveTo(this.rows.length, 0);
    this.edited ??= new CellLine(this.at(this.row));
    return this.edited;
  }
}
