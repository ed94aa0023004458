import bidiFactory, { type Bidi } from "bidi-js";
import { graphemes, textWidth } from "./width.js";

/*
 * The Unicode bidirectional algorithm, UAX 9. `bidi-js` gives each character of a paragraph an embedding level, which is
 * odd where text runs from right to left. Lines are reordered here, because that must keep clusters and spans whole.
 */

/** The direction in which a paragraph runs. */
export type Direction = "ltr" | "rtl";

/** The blocks that Unicode keeps for right-to-left scripts, and the controls that start right-to-left text. */
const RIGHT_TO_LEFT = /[\u0590-\u08ff\u200f\u202b\u202e\u2067\ufb1d-\ufdff\ufe70-\ufefe\ud802\ud803\ud83a\ud83b]/;
const SURROGATE_PAIR = /[\ud800-\udbff][\udc00-\udfff]/g;
/** A character of each bidirectional class that occurs outside the Basic Multilingual Plane, other than L. */
const STAND_INS: Record<string, string> = {
  R: "\u05d0",
  AL: "\u0627",
  AN: "\u0660",
  EN: "0",
  ET: "#",
  ON: "!",
  NSM: "\u0300",
  BN: "\u00ad",
};

let library: Bidi | undefined;

/** The library builds its tables when it is first used. */
function bidi(): Bidi {
  // Its declarations describe a default export, but what Node loads is a CommonJS module that is the function itself.
  library ??= (bidiFactory as unknown as () => Bidi)();
  return library;
}

/** Whether some text could be reordered in a left-to-right paragraph. */
export const hasRightToLeft = (text: string): boolean => RIGHT_TO_LEFT.test(text);

/** A cluster as it shows in right-to-left text, where an opening bracket faces the other way. */
export function mirrorCluster(cluster: string): string {
  const mirror = bidi().getMirroredCharacter(cluster.charAt(0));
  return mirror ? mirror + cluster.slice(1) : cluster;
}

/** A stretch of a line that runs in one direction, from the offset `start` up to `end`. */
export interface BidiRun {
  readonly start: number;
  readonly end: number;
  /** Its column, from the left of the line. */
  readonly x: number;
  readonly width: number;
  /** Whether its clusters run from right to left. */
  readonly rtl: boolean;
  /** How many cells to the right of its place in logical order it lies. */
  readonly shift: number;
}

/** A stretch of a line at one embedding level. */
export interface LevelRun {
  readonly start: number;
  end: number;
  readonly level: number;
}

/** Says where each of a line's pieces shows, by rule L2. They are given in logical order and returned from left to right. */
export function reorder<Piece extends { readonly level: number; readonly width: number }>(
  pieces: readonly Piece[],
): (Piece & Pick<BidiRun, "x" | "rtl" | "shift">)[] {
  let [column, highest] = [0, 0];
  const placed = pieces.map((piece) => {
    const x = column;
    column += piece.width;
    highest = Math.max(highest, piece.level);
    return { ...piece, x, rtl: piece.level % 2 === 1, shift: 0 };
  });
  for (let level = highest; level > 0; level--) {
    for (let start = 0, end = 0; start < placed.length; start = ++end) {
      while ((placed[end]?.level ?? 0) >= level) end++;
      for (const [at, piece] of placed.slice(start, end).entries()) placed[end - 1 - at] = piece;
    }
  }
  column = 0;
  for (const piece of placed) {
    piece.shift = column - piece.x;
    piece.x = column;
    column += piece.width;
  }
  return placed;
}

/** One paragraph of plain text, which says in what order each of its lines shows. */
export class BidiParagraph {
  private readonly levels: Uint8Array;

  private constructor(
    private readonly text: string,
    private readonly direction: Direction,
  ) {
    // The library reads code units, and would take each half of an emoji for a left-to-right letter.
    const standIn = (pair: string): string => (STAND_INS[bidi().getBidiCharTypeName(pair)] ?? "a").repeat(2);
    this.levels = bidi().getEmbeddingLevels(text.replace(SURROGATE_PAIR, standIn), direction).levels;
  }

  /** Gives undefined for a paragraph that shows in logical order, however it is wrapped. */
  static of(text: string, direction: Direction): BidiParagraph | undefined {
    return direction === "rtl" || hasRightToLeft(text) ? new BidiParagraph(text, direction) : undefined;
  }

  /** The runs of the line between two offsets, from left to right. */
  runs(from = 0, to = this.text.length): BidiRun[] {
    const measured = (run: LevelRun) => ({ ...run, width: textWidth(this.text.slice(run.start, run.end)) });
    return reorder(this.levelRuns(from, to).map(measured));
  }

  /** @internal */
  levelAt(offset: number): number {
    return this.levels[offset] ?? this.baseLevel;
  }

  /** @internal The runs between two offsets, in logical order. By rule L1, spaces that end a line take the base level. */
  levelRuns(from: number, to: number, endsLine = true): LevelRun[] {
    const text = this.text.slice(from, to);
    const spacesFrom = endsLine ? from + text.trimEnd().length : to;
    const runs: LevelRun[] = [];
    let start = from;
    for (const cluster of graphemes(text)) {
      const level = start < spacesFrom ? this.levelAt(start) : this.baseLevel;
      const end = start + cluster.length;
      const last = runs.at(-1);
      if (last?.level === level) last.end = end;
      else runs.push({ start, end, level });
      start = end;
    }
    return runs;
  }

  private get baseLevel(): number {
    return this.direction === "rtl" ? 1 : 0;
  }
}
