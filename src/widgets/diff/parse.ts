// The `diff` library has a parser too, but it throws on a patch that is cut short, reads no merge, and drops the text
// between files. A viewer has to show all of whatever it is given.

import type { DiffFile, DiffLine, FileStatus, Hunk, Section } from "./model.js";
import { gitPaths, unquote, withoutPrefixes } from "./paths.js";

const COLOR_CODE = /\x1b\[[\d;:]*[mK]/g;
const HUNK_HEADER = /^@@+ ((?:-\d+(?:,\d+)? )+)\+(\d+)(?:,(\d+))? @@/;
const FILE_HEADER = /^diff --(git|cc|combined) (.+)/s;
const DETAIL = /^(?:index|mode|(?:old|new|new file|deleted file) mode|(?:dis)?similarity index) /;
const MOVE = /^(rename|copy) (from|to) (.+)/s;
const BINARY = /^(?:Binary files (?:.* )?differ|GIT binary patch)$/s;
const NO_FILE = "/dev/null";

const newFile = (oldPath: string, path: string, status: FileStatus = "modified"): DiffFile => ({
  oldPath,
  path,
  status,
  isBinary: false,
  details: [],
  hunks: [],
});

class PatchReader {
  private readonly lines: string[];
  private index = 0;
  /** Git colours a line from its first character. Codes that come only later in lines belong to the files' own text. */
  private readonly isColored: boolean;

  constructor(patch: string) {
    this.lines = patch.replace(/^\ufeff/, "").split("\n");
    if (this.lines.at(-1) === "") this.lines.pop();
    this.isColored = this.lines.some((line) => line.startsWith("\x1b["));
  }

  read(): Section[] {
    const sections: Section[] = [];
    while (this.index < this.lines.length) {
      const file = this.gitHeader() ?? this.plainHeader();
      if (!file) {
        sections.push(this.peek());
        this.index++;
        continue;
      }
      for (let hunk = this.hunk(); hunk; hunk = this.hunk()) file.hunks.push(hunk);
      sections.push(file);
    }
    return sections;
  }

  /** A line to come, without colours. */
  private content(ahead = 0): string {
    const line = this.lines[this.index + ahead] ?? "";
    return this.isColored ? line.replace(COLOR_CODE, "") : line;
  }

  /** The same without a carriage return, which means nothing outside a hunk. */
  private peek(ahead = 0): string {
    return this.content(ahead).replace(/\r$/, "");
  }

  private get isAtNames(): boolean {
    return this.peek().startsWith("--- ") && this.peek(1).startsWith("+++ ");
  }

  private gitHeader(): DiffFile | undefined {
    const [, format, names = ""] = FILE_HEADER.exec(this.peek()) ?? [];
    if (!format) return undefined;
    const file = format === "git" ? newFile(...gitPaths(names)) : newFile(unquote(names), unquote(names));
    for (this.index++; ; this.index++) {
      const line = this.peek();
      const [, move, end, name = ""] = MOVE.exec(line) ?? [];
      if (move) {
        file.status = move === "rename" ? "renamed" : "copied";
        file[end === "from" ? "oldPath" : "path"] = unquote(name);
      } else if (DETAIL.test(line)) {
        if (line.startsWith("new file")) file.status = "added";
        if (line.startsWith("deleted file")) file.status = "deleted";
        file.details.push(line);
      } else if (BINARY.test(line)) file.isBinary = true;
      else break;
    }
    if (this.isAtNames) this.index += 2;
    return file;
  }

  /** The header that `diff -u` writes, or none before a bare hunk. */
  private plainHeader(): DiffFile | undefined {
    if (HUNK_HEADER.test(this.peek())) return newFile("", "");
    if (!this.isAtNames || !HUNK_HEADER.test(this.peek(2))) return undefined;
    const [oldName = "", ...oldDate] = this.peek().slice(4).split("\t");
    const [name = "", ...date] = this.peek(1).slice(4).split("\t");
    this.index += 2;
    let file = newFile(...withoutPrefixes(unquote(oldName), unquote(name)));
    if (oldName === NO_FILE) file = newFile(file.path, file.path, "added");
    else if (name === NO_FILE) file = newFile(file.oldPath, file.oldPath, "deleted");
    file.details.push(...[...oldDate, ...date].filter(Boolean));
    return file;
  }

  /** The counts in its header say where a hunk ends, since a removed `-- x` looks just like the start of a file. */
  private hunk(): Hunk | undefined {
    const header = this.peek();
    const [, oldRanges, start, count = "1"] = HUNK_HEADER.exec(header) ?? [];
    if (!oldRanges) return undefined;
    const parents = oldRanges.trim().split(" ");
    const [oldStart, oldCount = "1"] = (parents[0] as string).slice(1).split(",");
    let [before, after] = [Number(oldStart), Number(start)];
    const [beforeEnd, afterEnd] = [before + Number(oldCount), after + Number(count)];
    const isMerge = parents.length > 1;
    const signs = new RegExp(`^[ +-]{${parents.length}}`);
    // If the header ends in CRLF, then the patch itself was saved that way, whatever its files have.
    const isConverted = this.content().endsWith("\r");
    const lines: DiffLine[] = [];

    for (this.index++; this.index < this.lines.length; this.index++) {
      const source = isConverted ? this.peek() : this.content();
      const last = lines[lines.length - 1];
      if (last && source.startsWith("\\ ")) {
        last.lacksNewline = true;
        continue;
      }
      // A merge may still remove lines of another parent, and is always followed by a line that has no signs.
      if (!isMerge && before >= beforeEnd && after >= afterEnd) break;
      // Editors, mail programs and `diff.suppressBlankEmpty` drop the space before an empty line.
      const line = !isMerge && (source === "" || source === "\r") ? ` ${source}` : source;
      if (!signs.test(line)) break;
      const sign = line.slice(0, parents.length);
      const kind = sign.includes("-") ? "removed" : sign.includes("+") ? "added" : "unchanged";
      const existedBefore = sign[0] === (kind === "removed" ? "-" : " ");
      lines.push({
        kind,
        sign,
        text: line.slice(sign.length),
        before: existedBefore ? before++ : undefined,
        after: kind === "removed" ? undefined : after++,
        lacksNewline: false,
      });
    }
    const isCutShort = after < afterEnd || (!isMerge && before < beforeEnd);
    return { header, lines, flaw: isCutShort ? "cutShort" : undefined };
  }
}

/** Reads a unified diff, as Git or `diff -u` writes it. It never fails: a line that is not understood is kept as text. */
export const parsePatch = (patch: string): Section[] => new PatchReader(patch).read();
