import type { Rect } from "../../geometry/rect.js";
import type { CellMetrics } from "../metrics.js";
import type { Script } from "./scripts.js";

/** The extent of shaped text at its natural size, in pixels from the left end of its baseline. */
export interface Extent {
  readonly advance: number;
  readonly ascent: number;
  readonly descent: number;
}

/** Where shaped text goes, and what it is scaled by: across, above its baseline, and below it. */
export interface Fit {
  readonly left: number;
  readonly baseline: number;
  readonly across: number;
  readonly above: number;
  readonly below: number;
}

/**
 * Fits a word or a cluster of a complex script into its cells. Fonts for these scripts are proportional, and taller
 * than a row. The baseline stays where it is for the whole script, so that neighbouring words line up.
 */
export function fitToCells({ advance, ascent, descent }: Extent, script: Script, box: Rect, cell: CellMetrics): Fit {
  const isWord = script.joins && box.width > cell.width;
  const across = Math.min(isWord ? script.stretch : 1, box.width / (advance || 1));
  const spare = box.width - advance * across;
  const height = cell.baseline - Math.round(script.lift * cell.fontSize);
  return {
    // A word keeps to the side where it starts, so that the lines of a paragraph have a straight margin.
    left: box.x + (!isWord ? spare / 2 : script.rtl ? spare : 0),
    baseline: box.y + height,
    across,
    above: ascent > height ? height / ascent : 1,
    below: descent > box.height - height ? (box.height - height) / descent : 1,
  };
}
