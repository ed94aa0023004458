import { BACKGROUND, type CellGrid, FOREGROUND, GLYPH, STYLE, UNDERLINE, WORDS } from "../../paint/cells/grid.js";
import { SHOWS_ON_SPACE } from "../../paint/cells/write.js";
import type { Frame } from "../../paint/display-list.js";
import { describeCell } from "../cell.js";

/* Users store this format, and docs/testing.md defines it. A change to what is written needs a new version. */

export const SCREEN_MARK = "triptych screen";
export const SCREEN_VERSION = 1;
const FLAGS = ["bold", "dim", "italic", "inverse", "strikethrough"] as const;
/** How many cells of a run's text are quoted after its style. */
const QUOTED = 24;

function styleAt(grid: CellGrid, x: number, y: number): string {
  const cell = describeCell(grid.cell(x, y));
  const words: string[] = [];
  if (cell.color !== "default") words.push(`color=${cell.color}`);
  if (cell.background !== "default") words.push(`background=${cell.background}`);
  for (const flag of FLAGS) if (cell[flag]) words.push(flag);
  if (cell.underline) words.push(`underline=${cell.underline}`);
  if (cell.underlineColor !== undefined) words.push(`underlineColor=${cell.underlineColor}`);
  if (cell.href !== undefined) words.push(`href=${JSON.stringify(cell.href)}`);
  return words.join(" ");
}

/**
 * The run that starts at a cell: its last column, and a column that has its style. A run takes in the spaces on which
 * that style would not show, so that a phrase or a padded label is one line of the snapshot.
 */
function runFrom(row: Int32Array, start: number, limit: number): { last: number; sample: number } {
  const word = (x: number, index: number): number => row[x * WORDS + index] as number;
  const isBlank = (x: number): boolean => word(x, GLYPH) === 0 && word(x, STYLE) === 0;
  const spansSpaces = (x: number): boolean => (word(x, STYLE) & SHOWS_ON_SPACE) === 0;
  const background = word(start, BACKGROUND);
  let [last, sample] = [start, start];
  for (let x = start + 1; x < limit && word(x, BACKGROUND) === background; x++) {
    if (isBlank(x)) {
      if (!spansSpaces(sample)) break;
      if (background !== 0) last = x;
    } else if (isBlank(sample) && spansSpaces(x)) last = sample = x;
    else if (
      word(x, FOREGROUND) === word(sample, FOREGROUND) &&
      word(x, STYLE) === word(sample, STYLE) &&
      word(x, UNDERLINE) === word(sample, UNDERLINE)
    ) {
      last = x;
    } else break;
  }
  return { last, sample };
}

/** A screen as text: a header, the rows, and then each run of cells that has a style. */
export function formatScreen(grid: CellGrid, caret: Frame["caret"]): string {
  const head = [`${SCREEN_MARK} ${SCREEN_VERSION}`, `size ${grid.width}x${grid.height}`];
  if (caret) head.push(`caret ${caret.y}:${caret.x} ${caret.shape}`);
  const digits = String(Math.max(0, grid.height - 1)).length;
  const rows: string[] = [];
  const runs: string[] = [];
  const styles = new Map<string, string>();

  grid.rows.forEach((row, y) => {
    const textOf = (from: number, to: number): string => {
      let text = "";
      for (let x = from; x < to; x++) text += grid.glyphText(row[x * WORDS] as number);
      return text;
    };
    const limit = grid.rowEnd(y);
    rows.push(`${String(y).padStart(digits, "0")} |${textOf(0, limit)}${" ".repeat(grid.width - limit)}|`);
    for (let x = 0; x < limit; x++) {
      if (!(row[x * WORDS + FOREGROUND] || row[x * WORDS + BACKGROUND] || row[x * WORDS + STYLE])) continue;
      const { last, sample } = runFrom(row, x, limit);
      const at = sample * WORDS;
      const key = `${row[at + FOREGROUND]} ${row[at + BACKGROUND]} ${row[at + STYLE]} ${row[at + UNDERLINE]}`;
      if (!styles.has(key)) styles.set(key, styleAt(grid, sample, y));
      const quote = textOf(sample, Math.min(last + 1, sample + QUOTED)).trim();
      runs.push(`${y}:${x}${last > x ? `-${last}` : ""} ${styles.get(key)}${quote && ` # ${quote}`}`);
      x = last;
    }
  });
  const sections = [head, rows, runs].filter((lines) => lines.length > 0);
  // A file cannot hold half of a surrogate pair.
  return `${sections.map((lines) => lines.join("\n")).join("\n\n")}\n`.replace(/\p{Surrogate}/gu, "\ufffd");
}
