import type { DiffLine, Hunk, Range } from "./model.js";
import { type Change, changeFrom, type ShownFile } from "./shown-file.js";
import { piecesOf, visibleName, visibleText } from "./visible-text.js";

/** A line, or a piece of a long one. The range is in its shown text. */
export interface Cell extends Range {
  readonly line: DiffLine;
  /** The line's index in its hunk. */
  readonly index: number;
  readonly change: Change | undefined;
}

interface InFile {
  readonly file: ShownFile;
}

interface InHunk extends InFile {
  readonly hunk: Hunk;
  readonly hunkIndex: number;
}

export interface LinesRow extends InHunk {
  readonly type: "lines";
  /** One cell, or two side by side. */
  readonly cells: readonly (Cell | undefined)[];
}

/** One item of the list. Its key stays the same when the patch is replaced or laid out anew, which keeps the reader's place. */
export type DiffRow = { readonly key: string } & (
  | { readonly type: "text"; readonly text: string; readonly file?: undefined }
  | ({ readonly type: "file"; readonly text: string; readonly isOpen: boolean } & InFile)
  | ({ readonly type: "details"; readonly text: string } & InFile)
  | ({ readonly type: "hunk"; readonly text: string } & InHunk)
  | ({ readonly type: "fold"; readonly count: number } & InHunk)
  | ({ readonly type: "cutShort" | "tooDifferent" } & InHunk)
  | ({ readonly type: "noNewline"; readonly sides: readonly boolean[] } & InHunk)
  | LinesRow
);

export interface RowOptions {
  readonly isSplit: boolean;
  readonly context: number;
  readonly tabSize: number;
  /** The keys of the folds that the user opened, and of the files that the user closed. */
  readonly toggled: ReadonlySet<string>;
  /** Gives the test for a match, since no match is hidden. Rows that hide nothing never ask, and outlive a search. */
  readonly matcher: () => ((text: string) => boolean) | undefined;
}

export interface Rows {
  readonly rows: readonly DiffRow[];
  /** The indexes of the rows that start each file, and each group of changes. */
  readonly fileStarts: readonly number[];
  readonly hunkStarts: readonly number[];
}

/** Changes with more unchanged lines between them are separate hunks, as they are to Git. */
const HUNK_GAP = 6;

function titleOf({ source: { oldPath, path } }: ShownFile): string {
  return visibleName(oldPath === path ? path : `${oldPath} → ${path}`);
}

const keyOf = (file: ShownFile, { before, after }: DiffLine): string =>
  after === undefined ? `${file.id}-${before}` : `${file.id}+${after}`;

class RowBuilder implements Rows {
  readonly rows: DiffRow[] = [];
  readonly fileStarts: number[] = [];
  readonly hunkStarts: number[] = [];

  constructor(private readonly options: RowOptions) {}

  addText(source: string, index: number): void {
    const text = visibleText(source, this.options.tabSize);
    for (const { start, end } of piecesOf(text)) {
      this.rows.push({ type: "text", key: `${index}:${start}`, text: text.slice(start, end) });
    }
  }

  addFile(file: ShownFile): void {
    const { hunks, details, path } = file.source;
    const isOpen = !this.options.toggled.has(file.id) || hunks.some(({ lines }) => this.holdsMatch(file, lines));
    this.fileStarts.push(this.rows.length);
    if (path !== "") this.rows.push({ type: "file", key: file.id, file, text: titleOf(file), isOpen });
    if (!isOpen) return;
    if (details.length > 0) {
      this.rows.push({ type: "details", key: `${file.id}:`, file, text: visibleName(details.join(" · ")) });
    }
    for (const [hunkIndex, hunk] of hunks.entries()) this.addHunk({ file, hunk, hunkIndex });
  }

  private holdsMatch(file: ShownFile, lines: readonly DiffLine[]): boolean {
    const matches = this.options.matcher();
    return matches !== undefined && lines.some((line) => matches(file.textOf(line)));
  }

  private addHunk(place: InHunk): void {
    const { header, lines, flaw } = place.hunk;
    const key = `${place.file.id}@${lines[0]?.after ?? lines[0]?.before}`;
    if (header) this.rows.push({ ...place, type: "hunk", key, text: visibleText(header, this.options.tabSize) });
    if (flaw === "tooDifferent") this.rows.push({ ...place, type: flaw, key: `${key}!` });
    let lastChangeEnd = -Infinity;
    for (let index = 0; index < lines.length; ) {
      const start = index;
      while (lines[index]?.kind === "unchanged") index++;
      this.addUnchanged(place, start, index);
      if (index === lines.length) break;
      if (index - lastChangeEnd > Math.min(HUNK_GAP, 2 * this.options.context)) this.hunkStarts.push(this.rows.length);
      const change = changeFrom(lines, index);
      this.addChange(place, change);
      index = lastChangeEnd = change.end;
    }
    if (flaw === "cutShort") this.rows.push({ ...place, type: flaw, key: `${key}!` });
  }

  private addUnchanged(place: InHunk, start: number, end: number): void {
    const { file, hunk } = place;
    const { context, toggled } = this.options;
    const from = start === 0 ? 0 : start + context;
    const to = end === hunk.lines.length ? end : end - context;
    const isSplit = this.isSplit(file);
    for (let index = start; index < end; index++) {
      // A fold of one line would save nothing.
      if (index === from && to - from > 1 && context !== Infinity) {
        // It has the key of its first line, so the cursor stays where it is when the fold opens.
        const key = keyOf(file, hunk.lines[from] as DiffLine);
        if (!toggled.has(key) && !this.holdsMatch(file, hunk.lines.slice(from, to))) {
          this.rows.push({ ...place, type: "fold", key, count: to - from });
          index = to - 1;
          continue;
        }
      }
      this.addLines(place, isSplit ? [index, index] : [index], undefined);
    }
  }

  /** A file that was added or deleted has nothing to put beside it, and takes the whole width. */
  private isSplit(file: ShownFile): boolean {
    return this.options.isSplit && file.sides.length === 2;
  }

  private addChange(place: InHunk, change: Change): void {
    const { start, firstAdded, end } = change;
    if (!this.isSplit(place.file)) {
      for (let index = start; index < end; index++) this.addLines(place, [index], change);
      return;
    }
    for (let [left, right] = [start, firstAdded]; left < firstAdded || right < end; left++, right++) {
      this.addLines(place, [left < firstAdded ? left : undefined, right < end ? right : undefined], change);
    }
  }

  /** Adds the rows of one line, or of two side by side. */
  private addLines(place: InHunk, indexes: (number | undefined)[], change: Change | undefined): void {
    const { file, hunk, hunkIndex } = place;
    const columns = indexes.map((index): Cell[] => {
      if (index === undefined) return [];
      const line = hunk.lines[index] as DiffLine;
      return piecesOf(file.textOf(line)).map(({ start, end }) => ({ line, index, change, start, end }));
    });
    const [first = [], second = []] = columns;
    const key = keyOf(file, ((second[0] ?? first[0]) as Cell).line);
    for (let piece = 0; piece < first.length || piece < second.length; piece++) {
      const cells = columns.map((column) => column[piece]);
      this.rows.push({ type: "lines", key: piece === 0 ? key : `${key}:${piece}`, file, hunk, hunkIndex, cells });
    }
    if (first[0]?.line.lacksNewline || second[0]?.line.lacksNewline) {
      const sides = columns.map((column) => column[0]?.line.lacksNewline === true);
      this.rows.push({ ...place, type: "noNewline", key: `${key}\\`, sides });
    }
  }
}

/** Lays out files, and the lines of text between them, as the rows of a list. */
export function buildRows(sections: readonly (ShownFile | string)[], options: RowOptions): Rows {
  const builder = new RowBuilder(options);
  for (const [index, section] of sections.entries()) {
    if (typeof section === "string") builder.addText(section, index);
    else builder.addFile(section);
  }
  return builder;
}
