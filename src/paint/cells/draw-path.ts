import { Rect } from "../../geometry/rect.js";
import { blend, DEFAULT_COLOR, isTranslucent, type PackedColor, TRANSPARENT, unmarked } from "../../style/color.js";
import type { Op, PathOp } from "../display-list.js";
import { FULL_BLOCK, isBlock, putBlock, putSamples, SAMPLES, sampleRgb, samplesOf, tally } from "./blocks.js";
import { BACKGROUND, type CellGrid, WORDS } from "./grid.js";
import { scanFill, scanStroke } from "./scan.js";
import { prepareCells, putGlyph, shapeColor, tintCell, unifyWideGlyphs } from "./write.js";

const BRAILLE = 0x2800;
/** The bit of each dot, row by row. */
const DOT_BITS = [0x01, 0x08, 0x02, 0x10, 0x04, 0x20, 0x40, 0x80];

const isSet = (lines: Uint8Array, sample: number): boolean =>
  (((lines[sample >> 3] as number) >> (sample & 7)) & 1) > 0;

function coverage(lines: Uint8Array): number {
  let count = 0;
  for (let sample = 0; sample < SAMPLES; sample++) if (isSet(lines, sample)) count++;
  return count;
}

/**
 * Draws the paths of one frame: fills as blocks and strokes as braille. A cell that a fill covers in part keeps its
 * samples until something else needs it, so that shapes which meet there, such as the faces of a solid, leave no seam.
 */
export class PathCells {
  /** By row, then by column. */
  private readonly open = new Map<number, Map<number, Int32Array>>();
  private readonly grounds = new Map<number, number>();

  constructor(private readonly grid: CellGrid) {}

  draw(op: PathOp): void {
    if (Rect.isEmpty(op.clip)) return;
    const { fill, stroke } = op.inCells ?? op;
    if (fill !== TRANSPARENT) scanFill(op, (x, y, lines) => this.fill(x, y, lines, fill));
    if (stroke !== TRANSPARENT && op.strokeWidth > 0) scanStroke(op, (x, y) => this.dot(x, y, stroke));
  }

  /** Turns the kept samples into blocks: in the rows that another kind of op is about to draw on, or else in every row. */
  close(before?: Exclude<Op, PathOp>): void {
    if (this.open.size === 0) return;
    const area = before && (before.kind === "text" ? Rect.of(0, before.y, 1, 1) : Rect.roundOut(before.rect));
    for (const [y, cells] of this.open) {
      if (area && (y < Math.max(area.y, before.clip.y) || y >= Math.min(Rect.bottom(area), Rect.bottom(before.clip))))
        continue;
      for (const [x, samples] of cells) putSamples(this.grid, x, y, samples);
      this.open.delete(y);
    }
  }

  private fill(x: number, y: number, lines: Uint8Array, named: PackedColor): void {
    const { grid } = this;
    const row = grid.rows[y] as Int32Array;
    const glyph = row[x * WORDS] as number;
    // A shape that lies over another keeps the colour that it has beside it.
    const color = grid.palette.adapter ? shapeColor(grid, named, this.groundAt(x, y, glyph)) : unmarked(named);
    const whole = lines.every((line) => line === 0xff);
    const tints = isTranslucent(color);
    let samples = this.open.get(y)?.get(x);

    if (whole && !tints) {
      this.open.get(y)?.delete(x);
      putBlock(grid, x, y, FULL_BLOCK, color, row[x * WORDS + BACKGROUND] as number);
      return;
    }
    if (!samples) {
      // Text and strokes cannot be cut, so they stay unless most of their cell is covered.
      const written = glyph !== 0 && !isBlock(glyph);
      if (written && coverage(lines) < SAMPLES / 2) return;
      if (tints && (written || (whole && glyph === 0))) {
        tintCell(grid, y, x, color);
        unifyWideGlyphs(row, x, x + 1);
        return;
      }
      samples = samplesOf(row, x);
      this.open.set(y, (this.open.get(y) ?? new Map()).set(x, samples));
    }
    for (let sample = 0; sample < SAMPLES; sample++) {
      if (isSet(lines, sample))
        samples[sample] = tints ? blend(color, sampleRgb(grid, samples[sample] as number)) : color;
    }
  }

  /** The background of a cell before the first of this frame's shapes was filled there. */
  private groundAt(x: number, y: number, glyph: number): number {
    const key = y * this.grid.width + x;
    const ground =
      (isBlock(glyph) ? this.grounds.get(key) : undefined) ??
      ((this.grid.rows[y] as Int32Array)[x * WORDS + BACKGROUND] as number);
    this.grounds.set(key, ground);
    return ground;
  }

  /** A dot joins those already in its cell, which all take its colour. */
  private dot(dotX: number, dotY: number, color: PackedColor): void {
    const [x, y] = [dotX >> 1, dotY >> 2];
    const row = prepareCells(this.grid, y, x, x + 1);
    const glyph = row[x * WORDS] as number;
    const samples = this.open.get(y)?.get(x) ?? (isBlock(glyph) ? samplesOf(row, x) : undefined);
    if (samples) {
      const behind = tally(samples)[0]?.[0] as PackedColor;
      row[x * WORDS + BACKGROUND] = behind === DEFAULT_COLOR ? 0 : behind;
      this.open.get(y)?.delete(x);
    }
    const dots = !samples && glyph >> 8 === BRAILLE >> 8 ? glyph : BRAILLE;
    putGlyph(this.grid, row, x, dots | (DOT_BITS[(dotY & 3) * 2 + (dotX & 1)] as number), color);
  }
}
