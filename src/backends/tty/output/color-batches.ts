import { BACKGROUND, FOREGROUND, STYLE, UNDERLINE, WORDS } from "../../cell-words.js";

/** A frame with more styles than this is a picture or a gradient, where few come twice. */
const MOST_BATCHES = 32;

/** Some cells of a row that are either all blanks of one background, or text in one style whose glyphs take one cell each. */
export interface Run {
  readonly y: number;
  readonly from: number;
  readonly to: number;
}

interface Batch {
  readonly foreground: number;
  readonly background: number;
  readonly style: number;
  readonly runs: Run[];
}

/**
 * Holds runs back until the end of a frame, so that those of one colour are written together. Setting a 24-bit colour
 * takes up to 19 bytes, and moving the cursor about 8.
 */
export class ColorBatches {
  private batches: Batch[] = [];

  /**
   * Adds a run to the batch for its colours, and returns whether it did. The first run in some colours is not held back,
   * since that saves nothing unless another follows.
   */
  add(row: Int32Array, run: Run): boolean {
    const at = run.from * WORDS;
    const foreground = row[at + FOREGROUND] as number;
    const background = row[at + BACKGROUND] as number;
    const style = row[at + STYLE] as number;
    const hasRgb = (foreground | background) >> 24 !== 0;
    if (!hasRgb || row[at + UNDERLINE] !== 0) return false;
    for (const batch of this.batches) {
      if (batch.foreground !== foreground || batch.background !== background || batch.style !== style) continue;
      batch.runs.push(run);
      return true;
    }
    if (this.batches.length < MOST_BATCHES) this.batches.push({ foreground, background, style, runs: [] });
    return false;
  }

  /** Writes every run that was held back, a batch at a time. */
  flush(write: (run: Run) => void): void {
    for (const batch of this.batches) for (const run of batch.runs) write(run);
    this.batches = [];
  }
}
