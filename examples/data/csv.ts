import Papa from "papaparse";

/** A part of a text, and what takes its place. */
export interface Replacement {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** The text of a file, and the way back to its bytes. */
export interface CsvSource {
  readonly text: string;
  readonly encoding: string;
  /** Whether the file could as well be in another code page. */
  readonly isGuess: boolean;
  /** The first character of a text that the encoding has no code for. */
  unwritable(text: string): string | undefined;
  /** The bytes with some replacements, which are in order and do not overlap. */
  bytesWith(replacements: readonly Replacement[]): Uint8Array;
}

/** One record of the file. */
export interface CsvRow {
  /** Its place among the records under the header, from 0. Rows that the user adds are numbered on from the last. */
  readonly id: number;
  /** For a row that the user added, the id of the record that it follows, or -1 at the top. */
  readonly after?: number;
  readonly cells: readonly string[];
  /** Where it lies in the file's text, with its line break. */
  readonly start: number;
  readonly end: number;
}

/** What to use in place of a guess. */
export interface CsvOptions {
  delimiter?: string;
  /** The line of the header, from 1, or 0 for a file without one. */
  header?: number;
}

const DELIMITERS = [",", ";", "\t", "|"];
/** How many records the guesses are made from. */
const SAMPLE = 100;
/** Excel writes and obeys a first line such as "sep=;". */
const SEPARATOR_LINE = /^"?sep=(.)"?(\r\n|\r|\n)/i;

const filled = (cells: readonly string[]): number => cells.filter((cell) => cell.trim() !== "").length;
const lineAt = (text: string, offset: number): number => text.slice(0, offset).split(/\r\n?|\n/).length;

/** A file may mix LF and CRLF, so it is split at LF. Only a file from an old Mac has CR alone. */
function newlineOf(text: string): "\n" | "\r" {
  const unquoted = text.slice(0, 1 << 16).replace(/"[^"]*"/g, "");
  return unquoted.includes("\r") && !unquoted.includes("\n") ? "\r" : "\n";
}

/** The number of cells that most records have, and how many have it. */
function usualWidth(records: readonly (readonly string[])[]): { width: number; count: number } {
  const counts = new Map<number, number>();
  for (const { length } of records) counts.set(length, (counts.get(length) ?? 0) + 1);
  const several = [...counts].filter(([width]) => width > 1);
  const [width = 1, count = 0] = several.sort((a, b) => b[1] - a[1] || b[0] - a[0])[0] ?? [];
  return count * 2 < (counts.get(1) ?? 0) - 2 ? { width: 1, count: 0 } : { width, count };
}

/** Papa Parse's own guess goes by the first lines, which may be a title. */
function guessDelimiter(text: string): string {
  const head = text.slice(0, 1 << 20);
  const scores = DELIMITERS.map((delimiter) => {
    const config = { delimiter, newline: newlineOf(head), preview: SAMPLE, skipEmptyLines: "greedy" } as const;
    return { delimiter, ...usualWidth(Papa.parse<string[]>(head, config).data) };
  });
  return scores.sort((a, b) => b.count - a.count || b.width - a.width)[0]?.delimiter ?? ",";
}

/** The records that are not empty. */
function parse(text: string, from: number, delimiter: string): Omit<CsvRow, "id">[] {
  const records: Omit<CsvRow, "id">[] = [];
  let start = from;
  Papa.parse<string[]>(text.slice(from), {
    delimiter,
    newline: newlineOf(text),
    step({ data: cells, errors, meta }) {
      if (errors.length > 0) {
        throw new Error(
          `Line ${lineAt(text, start)} has a quoted cell that does not end in a quote. Write a quote inside a cell as "".`,
        );
      }
      const end = Math.min(text.length, from + meta.cursor);
      const last = cells.at(-1) ?? "";
      if (last.endsWith("\r") && text.endsWith(`${last}\n`, end)) cells[cells.length - 1] = last.slice(0, -1);
      // Ctrl+Z ends a file from DOS.
      if (cells.some((cell) => cell.trim() !== "" && cell !== "\x1a")) records.push({ cells, start, end });
      start = end;
    },
  });
  return records;
}

/** The index of the first record that does not look like a title or a note. */
function guessHeader(records: readonly Pick<CsvRow, "cells">[]): number {
  const sample = records.slice(0, SAMPLE).map(({ cells }) => cells);
  const { width } = usualWidth(sample);
  const most = Math.max(...sample.map(filled));
  const isNote = (cells: readonly string[]): boolean => {
    const count = filled(cells);
    if (cells.length < width && (count === 1 || count < most - 1 || cells[0]?.startsWith("#"))) return true;
    // A spreadsheet pads a title, or a row of group names, with empty cells.
    return cells[0]?.trim() !== "" && count <= most / 2;
  };
  return Math.max(
    0,
    sample.findIndex((cells) => !isNote(cells)),
  );
}

/** A CSV file as it was read. It gives the bytes of any edited version of itself. */
export class Csv {
  readonly delimiter: string;
  /** The text above the header. */
  readonly heading: string;
  readonly titles: readonly string[];
  readonly rows: readonly CsvRow[];
  /** Where the text under the header starts. */
  private readonly bodyStart: number;
  /** How many cells a new record has. */
  private readonly width: number;
  private readonly lineBreak: string;

  constructor(
    readonly source: CsvSource,
    options: CsvOptions = {},
  ) {
    const { text } = source;
    if (text.slice(0, 4096).split("\0").length > 8) throw new Error("This is not text. If it is, name its --encoding.");
    const [separatorLine = "", declared] = SEPARATOR_LINE.exec(text) ?? [];
    this.delimiter = options.delimiter ?? declared ?? guessDelimiter(text);
    const records = parse(text, separatorLine.length, this.delimiter);
    if (records.length === 0) throw new Error("The file is empty.");

    const { header: line } = options;
    const header = line
      ? records.findIndex(({ start }) => lineAt(text, start) >= line)
      : line === 0
        ? -1
        : guessHeader(records);
    if (line && header < 0) throw new Error(`There is no header on line ${line} or after it.`);
    this.heading = records
      .slice(0, Math.max(0, header))
      .flatMap(({ cells }) => cells)
      .join(" ")
      .replace(/\s+/g, " ")
      .trim();
    this.rows = records.slice(header + 1).map(({ cells, start, end }, id) => ({ id, cells, start, end }));
    const names = records[header]?.cells ?? [];
    // A delimiter at the end of every line makes no column.
    const widen = (width: number, { cells }: Pick<CsvRow, "cells">): number => {
      let used = cells.length;
      while (used > width && cells[used - 1]?.trim() === "") used--;
      return Math.max(width, used);
    };
    const length = this.rows.reduce(widen, widen(0, { cells: names }));
    this.titles = Array.from({ length }, (_, at) => names[at]?.replace(/\s+/g, " ").trim() || `Column ${at + 1}`);
    const first = records[Math.max(0, header)] as Omit<CsvRow, "id">;
    this.bodyStart = header < 0 ? first.start : first.end;
    this.width = Math.max(length, names.length);
    this.lineBreak = /\r\n$|[\r\n]$/.exec(text.slice(first.start, first.end))?.[0] ?? "\n";
  }

  /** The file with just these rows, which are in the file's order. Every byte that need not change is as it was. */
  bytesWith(rows: readonly CsvRow[]): Uint8Array {
    const replacements: Replacement[] = [];
    /** The id of the next record of the file, and where the last one that stays ends. */
    let [next, offset] = [0, this.bodyStart];
    const deleteUpTo = (id: number): void => {
      for (const { start, end } of this.rows.slice(next, id)) replacements.push({ start, end, text: "" });
    };
    for (const row of rows) {
      if (row.after !== undefined) {
        replacements.push(this.insertion(row, offset));
        continue;
      }
      deleteUpTo(row.id);
      if (row !== this.rows[row.id]) replacements.push(...this.replacementsIn(row));
      [next, offset] = [row.id + 1, row.end];
    }
    deleteUpTo(this.rows.length);
    return this.source.bytesWith(replacements);
  }

  private insertion({ cells }: CsvRow, offset: number): Replacement {
    const { delimiter, lineBreak, source, width } = this;
    const line = Papa.unparse([Array.from({ length: width }, (_, at) => cells[at] ?? "")], { delimiter });
    // A file without a final line break stays so.
    const isAtLineStart = offset === 0 || /[\r\n]/.test(source.text.charAt(offset - 1));
    return { start: offset, end: offset, text: isAtLineStart ? line + lineBreak : lineBreak + line };
  }

  private replacementsIn({ id, cells }: CsvRow): Replacement[] {
    const { delimiter, source } = this;
    const old = this.rows[id] as CsvRow;
    const written = (cell: string, quotes: boolean): string =>
      Papa.unparse([[cell]], { delimiter, quotes: quotes || (cell === "" && old.cells.length === 1) });
    const replacements: Replacement[] = [];
    let [start, end] = [old.start, old.start];
    for (const [at, was] of old.cells.entries()) {
      const isQuoted = source.text[start] === '"';
      end = start + (isQuoted ? was.replaceAll('"', '""').length + 2 : was.length);
      if (cells[at] !== was) replacements.push({ start, end, text: written(cells[at] ?? "", isQuoted) });
      // Spaces may follow a closing quote.
      start = source.text.indexOf(delimiter, end) + delimiter.length;
    }
    const added = cells.slice(old.cells.length);
    if (added.some((cell) => cell !== "")) {
      replacements.push({
        start: end,
        end,
        text: added.map((cell) => delimiter + (cell && written(cell, false))).join(""),
      });
    }
    return replacements;
  }
}
