import { BACKGROUND, FOREGROUND, STYLE, UNDERLINE } from "../../../paint/cells/grid.js";

/** A frame with more colours than this is a picture or a gradient, where few come twice. */
const MOST_COLORS = 16;

/**
 * Runs of text that wait for the end of a frame, to be written a colour at a time. Naming a 24-bit colour takes up to 19
 * bytes, and a jump of the cursor about 8.
 */
export class PutOff {
  private readonly colors: number[] = [];
  /** For each colour, the row, start and end of each run. */
  private readonly runs: number[][] = [];

  get isEmpty(): boolean {
    return this.colors.length === 0;
  }

  /** Where to add a run in the style of the cell at a word offset, if that is only a colour that has been used before. */
  listFor(row: Int32Array, at: number): number[] | undefined {
    const color = row[at + FOREGROUND] as number;
    if (color >> 24 === 0 || row[at + BACKGROUND] !== 0 || row[at + STYLE] !== 0 || row[at + UNDERLINE] !== 0) return;
    const index = this.colors.indexOf(color);
    if (index >= 0) return this.runs[index];
    if (this.colors.length < MOST_COLORS) {
      this.colors.push(color);
      this.runs.push([]);
    }
    return undefined;
  }

  /** The lists, after which it is empty. */
  take(): number[][] {
    this.colors.length = 0;
    return this.runs.splice(0);
  }
}
