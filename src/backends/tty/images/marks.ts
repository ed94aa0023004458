import { DEFAULT_COLOR, drawCells, type ImageOp, opBounds, packRgb } from "../../../contract/common.js";
import { type Bitmap, type CellGrid, type Frame, Rect } from "../../../core.js";
import { BACKGROUND, WORDS } from "../../cell-words.js";
import { overwriteOps } from "../output/shades.js";
import type { Piece } from "./piece.js";

/*
 * An image is first drawn in half blocks. The cells that no later op has changed are those where the image is visible,
 * and each is replaced by a mark: a no-break space, which looks blank but differs from a space. The usual comparison of
 * grids then erases the text that was there, leaves the marks alone while the image stays, and overwrites them when it
 * goes.
 */
const MARK = "\u00a0";

/** One row of an image, as it was drawn. */
interface Strip {
  readonly op: ImageOp;
  readonly cells: Rect;
  readonly before: Int32Array;
  readonly after: Int32Array;
}

/** A piece, and a key that is the same from frame to frame while the terminal still shows it. */
export interface KeyedPiece extends Piece {
  readonly key: string;
}

interface Facts {
  readonly id: number;
  readonly opaque: boolean;
}

const isOpaque = ({ data }: Bitmap): boolean => {
  for (let at = 3; at < data.length; at += 4) if (data[at] !== 255) return false;
  return true;
};

function sameCell(a: Int32Array, atA: number, b: Int32Array, atB: number): boolean {
  for (let word = 0; word < WORDS; word++) if (a[atA * WORDS + word] !== b[atB * WORDS + word]) return false;
  return true;
}

/** Finds the cells in which images show, and keeps them from frame to frame. */
export class Marks {
  private readonly rows = new Map<number, KeyedPiece[]>();
  private readonly facts = new WeakMap<Bitmap, Facts>();
  private lastId = 0;

  /** Draws a frame's cells. Rows from `limit` down stay half blocks. */
  draw(grid: CellGrid, frame: Frame, limit: number): void {
    for (const y of this.rows.keys()) {
      if (y >= grid.height || frame.damage.some((band) => y >= band.y && y < Rect.bottom(band))) this.rows.delete(y);
    }
    const strips: Strip[] = [];
    drawCells(grid, frame, (_, op) => {
      const area = Rect.intersect(opBounds(op), Rect.of(0, 0, grid.width, limit));
      const rows = Rect.isEmpty(area) ? [] : grid.rows.slice(area.y, Rect.bottom(area));
      const copy = (): Int32Array[] => rows.map((row) => row.slice(area.x * WORDS, Rect.right(area) * WORDS));
      const before = copy();
      drawCells(grid, { damage: [], ops: [op] });
      copy().forEach((after, y) => {
        strips.push({ op, cells: Rect.of(area.x, area.y + y, area.width, 1), before: before[y] as Int32Array, after });
      });
    });
    // The topmost goes first, so that its marks hide those under it.
    for (const strip of strips.reverse()) this.mark(grid, strip);
  }

  /** The marked cells, with rows that are alike joined into rectangles. */
  pieces(): KeyedPiece[] {
    const done: KeyedPiece[] = [];
    const growing = new Map<string, number>();
    for (const [y, runs] of [...this.rows].sort(([a], [b]) => a - b)) {
      for (const run of runs) {
        const index = growing.get(run.key) ?? -1;
        const above = done[index];
        if (!above || Rect.bottom(above.cells) !== y) growing.set(run.key, done.push(run) - 1);
        else done[index] = { ...above, cells: Rect.union(above.cells, run.cells) };
      }
    }
    return done;
  }

  private mark(grid: CellGrid, { op, cells, before, after }: Strip): void {
    const { id, opaque } = this.factsOf(op.image);
    const row = grid.rows[cells.y] as Int32Array;
    const { x, y, width, height } = op.rect;
    // A transparent image must not hide text that was drawn under it, so such cells stay as half blocks.
    const shows = (at: number): boolean =>
      at < cells.width && sameCell(row, cells.x + at, after, at) && (opaque || before[at * WORDS] === 0);
    const behind = (at: number): number => before[at * WORDS + BACKGROUND] as number;
    // A mark's colour changes with whatever would leave old pixels showing, which makes the terminal erase them. It stays
    // the same for the frames of a video, which cover each other.
    const version = [opaque ? 0 : id, x, y, width, height].reduce(
      (hash, part) => (Math.imul(hash, 31) + part * 64) | 0,
      7,
    );
    const tag = packRgb((version >> 16) & 255, (version >> 8) & 255, version & 255);

    for (let from = 0, to = 0; from < cells.width; from = Math.max(to, from + 1)) {
      to = from;
      while (shows(to) && behind(to) === behind(from)) to++;
      if (to === from) continue;
      const marked = Rect.of(cells.x + from, cells.y, to - from, 1);
      const ops = overwriteOps(marked, MARK.repeat(marked.width), tag, behind(from) || DEFAULT_COLOR);
      drawCells(grid, { damage: [], ops });
      const key = [id, x, y, width, height, cells.x + from, to - from, behind(from)].join();
      const run = { op, imageId: id, key, cells: marked };
      this.rows.set(cells.y, [...(this.rows.get(cells.y) ?? []), run]);
    }
  }

  private factsOf(image: Bitmap): Facts {
    const facts = this.facts.get(image) ?? { id: ++this.lastId, opaque: isOpaque(image) };
    this.facts.set(image, facts);
    return facts;
  }
}
