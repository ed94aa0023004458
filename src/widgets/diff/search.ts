import type { Range } from "./model.js";
import type { Cell, DiffRow } from "./rows.js";

/** Text to find. Case matters only if it has a capital. */
export class Query {
  private readonly pattern: RegExp;

  constructor(private readonly text: string) {
    this.pattern = new RegExp(text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"), text === text.toLowerCase() ? "gi" : "g");
  }

  readonly matches = (text: string): boolean => text.search(this.pattern) >= 0;

  /** The matches that touch a part of a text. */
  rangesIn(text: string, { start, end }: Range = { start: 0, end: text.length }): Range[] {
    const reach = this.text.length - 1;
    const from = Math.max(0, start - reach);
    return Array.from(text.slice(from, end + reach).matchAll(this.pattern), (match) => ({
      start: from + match.index,
      end: from + match.index + match[0].length,
    }));
  }

  /** The text of a row up to the first match that starts in it, if there is one. */
  leadIn(row: DiffRow): string | undefined {
    const lead = (text: string): string | undefined => {
      const offset = text.search(this.pattern);
      return offset < 0 ? undefined : text.slice(0, offset);
    };
    if (row.type !== "lines") return "text" in row ? lead(row.text) : undefined;
    const inCell = (cell: Cell | undefined): string | undefined =>
      cell && lead(row.file.textOf(cell.line).slice(cell.start, cell.end + this.text.length - 1));
    return inCell(row.cells[0]) ?? inCell(row.cells[1]);
  }
}
