import { drawCells } from "../../../contract/common.js";
import { type CellGrid, type Frame, Rect, Size } from "../../../core.js";
import type { Capabilities, Env } from "../capabilities.js";
import type { Bytes } from "../output/bytes.js";
import type { Cursor } from "../output/cursor.js";
import { drawShades } from "../output/shades.js";
import { Detector, QUERIES } from "./detect.js";
import { iterm2 } from "./iterm2.js";
import { kitty } from "./kitty.js";
import { type KeyedPiece, Marks } from "./marks.js";
import type { Protocol } from "./piece.js";
import { sixel } from "./sixel.js";

/** What images need of the terminal that they are on. */
export interface ImageHost {
  readonly env: Env;
  readonly capabilities: Capabilities;
  /** Of the window, in cells. */
  size(): Size;
  /** Sends a query, between frames. */
  write(text: string): void;
  /** Asks for a frame that damages everything. */
  repaint(): void;
}

/** For a terminal that scales images and does not say how large its cells are. */
const USUAL_CELL = { width: 10, height: 20 };
/**
 * The cell size to assume until the terminal reports one. It is small, because pixels that spill out of their cells are
 * never erased.
 */
const SMALL_CELL = { width: 6, height: 12 };
const SAVE_CURSOR = "\x1b7";
const RESTORE_CURSOR = "\x1b8";

function tiles(piece: KeyedPiece, largest: Size | undefined, cell: Size): KeyedPiece[] {
  const { cells } = piece;
  const width = largest ? Math.max(1, Math.floor(largest.width / cell.width)) : cells.width;
  const height = largest ? Math.max(1, Math.floor(largest.height / cell.height)) : cells.height;
  const found: KeyedPiece[] = [];
  for (let y = cells.y; y < Rect.bottom(cells); y += height) {
    for (let x = cells.x; x < Rect.right(cells); x += width) {
      const tile = Rect.intersect(cells, Rect.of(x, y, width, height));
      found.push({ ...piece, cells: tile, key: [piece.key, x, y, tile.height].join() });
    }
  }
  return found;
}

/** Shows a terminal's images in pixels, once it has said that it can. It is loaded by the first frame with an image. */
export class TerminalImages {
  private readonly detector: Detector;
  private readonly protocols = { kitty: kitty(), iterm2: iterm2(), sixel: sixel() };
  private readonly marks = new Marks();
  private mode: { protocol: Protocol; cell: Size } | undefined;
  private screen = Size.zero;
  private pieces: KeyedPiece[] = [];
  private shown = new Map<string, (() => string) | undefined>();
  /** The escape sequences, still to be sent, that remove the images drawn before `invalidate`. */
  private owed = "";
  private resized = false;

  constructor(private readonly host: ImageHost) {
    this.detector = new Detector(host.env, host.size, (text) => host.write(text));
    if (host.capabilities.unicode || this.detector.forced) host.write(QUERIES);
  }

  /** Whether pixels are on the screen. Terminals differ on what moving rows or characters does to them. */
  get showing(): boolean {
    return this.shown.size > 0;
  }

  /** Takes any reply of the terminal, whole. */
  reply(sequence: string): void {
    this.detector.reply(sequence);
    if (!this.isCurrent(this.choose())) this.host.repaint();
  }

  /** Stands in for `drawCells`. */
  draw(grid: CellGrid, frame: Frame): void {
    // A new font size shows only as a new number of cells.
    if (this.mode && !Size.equals(this.host.size(), this.screen)) this.resized = true;
    this.screen = this.host.size();
    const mode = this.choose();
    const whole = frame.damage.reduce((rows, band) => rows + band.height, 0) >= grid.height;
    if (whole && !this.isCurrent(mode)) {
      this.invalidate();
      this.mode = mode;
    }
    this.pieces = [];
    if (!this.mode) {
      drawCells(grid, frame, this.host.capabilities.colors === "none" ? drawShades : undefined);
      return;
    }
    const { protocol, cell } = this.mode;
    // Pixels that move the cursor would scroll the screen from its last row.
    this.marks.draw(grid, frame, grid.height - (protocol.inCells ? 1 : 0));
    this.pieces = this.marks.pieces().flatMap((piece) => tiles(piece, protocol.largest, cell));
  }

  /** Adds the pixels that have changed, after the frame's cells. The cursor ends where `cursor` has it. */
  flush(out: Bytes, cursor: Cursor): void {
    out.text(this.owed + (this.resized ? this.detector.sizeQueries : ""));
    this.owed = "";
    this.resized = false;
    const old = this.shown;
    this.shown = new Map();
    for (const piece of this.pieces) {
      if (old.has(piece.key)) this.shown.set(piece.key, old.get(piece.key));
      else if (this.mode) {
        const { text, remove } = this.mode.protocol.draw(piece, this.mode.cell);
        cursor.moveTo(piece.cells.x, piece.cells.y);
        out.text(this.mode.protocol.inCells ? SAVE_CURSOR + text + RESTORE_CURSOR : text);
        this.shown.set(piece.key, remove);
      }
    }
    // Old images are removed after the new ones are drawn, so that nothing flickers.
    for (const [key, remove] of old) if (remove && !this.shown.has(key)) out.text(remove());
  }

  /** The screen has been, or is about to be, cleared: the next frame sends every image again. */
  invalidate(): void {
    this.owed = this.clear();
  }

  /** Returns the escape sequences that remove every image from the screen and from the terminal's memory. */
  clear(): string {
    const text = this.owed + [...this.shown.values()].map((remove) => remove?.() ?? "").join("");
    this.owed = "";
    this.shown.clear();
    return text;
  }

  private choose(): TerminalImages["mode"] {
    const { detector } = this;
    const name = this.host.capabilities.unicode ? detector.protocol : detector.forced;
    const protocol = name && this.protocols[name];
    const guess = protocol?.scales || detector.concluded ? USUAL_CELL : SMALL_CELL;
    const cell = detector.cell ?? (protocol?.scales || detector.forced ? guess : undefined);
    return protocol && cell && { protocol, cell };
  }

  private isCurrent(mode: TerminalImages["mode"]): boolean {
    return mode?.protocol === this.mode?.protocol && Size.equals(mode?.cell ?? Size.zero, this.mode?.cell ?? Size.zero);
  }
}
