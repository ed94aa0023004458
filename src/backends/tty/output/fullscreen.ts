import { CellGrid, PALETTES, sweepStrings } from "../../../contract/common.js";
import { type Frame, type Palette, Rect, Size } from "../../../core.js";
import type { Capabilities } from "../capabilities.js";
import type { Display } from "../display.js";
import { Bytes } from "./bytes.js";
import { Caret } from "./caret.js";
import { UNKNOWN } from "./cursor.js";
import { Pictures } from "./pictures.js";
import { cursorColumn, prepareForReordering } from "./reordering.js";
import { Screen } from "./screen.js";
import { markAsOneUpdate, type Sink, SYNCHRONIZE_FROM, usesExtras } from "./update.js";

/** Draws frames on a whole terminal screen, each in one write of only what changed. Auto-wrap must be off. */
export class FullscreenRenderer implements Display {
  palette: Palette = PALETTES.dark;
  private grid = new CellGrid(Size.zero);
  private readonly out = new Bytes();
  private readonly screen: Screen;
  private readonly caret: Caret;
  /** Whether the terminal still shows the last frame. */
  private intact = false;
  private away = false;

  constructor(
    private readonly sink: Sink,
    private readonly capabilities: Capabilities,
    private readonly pictures = new Pictures(),
    /** Whether the terminal has been told to stop reordering. */
    private readonly isExplicit = (): boolean => false,
  ) {
    this.screen = new Screen(this.out, capabilities, true);
    this.caret = new Caret(capabilities);
  }

  get retains(): boolean {
    return !this.pictures.largeText?.needsWholeFrames;
  }

  /** Terminals differ on what scrolling does to an image. */
  get scrolls(): boolean {
    return this.capabilities.edits && this.retains && !this.pictures.images?.showing;
  }

  enter(queries: string): string {
    this.away = this.intact = false;
    return this.caret.enter() + queries;
  }

  /** Resets the pen. The cursor goes to the last row, where the shell continues on a terminal with no alternate screen. */
  leave(): string {
    if (this.away) return "";
    this.away = true;
    return `${this.pictures.images?.clear() ?? ""}\x1b[m\x1b[${this.grid.height || 1}H\x1b[K${this.caret.leave()}`;
  }

  resize(): void {
    this.intact = false;
  }

  invalidate(): void {
    this.intact = false;
  }

  invalidatePen(): void {
    this.screen.pen.invalidate();
  }

  restyle(): boolean {
    this.invalidatePen();
    this.intact &&= !usesExtras(this.grid);
    return !this.intact;
  }

  render(given: Frame): void | Promise<void> {
    const { out, screen } = this;
    if (this.away) return;
    const frame = this.pictures.withLargeText(given);
    if (!Size.equals(this.grid, frame.size)) {
      this.grid = new CellGrid(frame.size, undefined, this.grid);
      this.intact = false;
    }
    const { grid } = this;
    grid.palette = this.palette;
    this.pictures.draw(grid, frame);
    const reordering = this.isExplicit() ? "none" : this.capabilities.reordering;
    prepareForReordering(grid, frame, reordering);
    const { images } = this.pictures;
    const glyphs = this.pictures.largeText?.glyphs;

    if (!this.intact) {
      images?.invalidate();
      glyphs?.forget();
      screen.pen.invalidate();
      screen.pen.reset();
      out.ascii("\x1b[2J");
      screen.assumeBlank(grid);
      screen.cursor.x = screen.cursor.y = UNKNOWN;
    }
    const update = (): void => {
      if (this.intact) screen.update(grid, frame.damage, !images?.showing && !glyphs?.showing, frame.scroll);
      else screen.update(grid, [Rect.of(0, 0, grid.width, grid.height)], !images && !glyphs?.showing);
    };
    if (glyphs) glyphs.write(grid, screen, out, update);
    else update();
    // The pen is kept for the next frame, except where a terminal could paint its background behind an image.
    if (images) screen.pen.reset();
    images?.flush(out, screen.cursor);
    this.intact = true;
    if (frame.caret) screen.cursor.moveTo(cursorColumn(grid, frame.caret.x, frame.caret.y, reordering), frame.caret.y);
    if (frame.caret || this.caret.shown) out.ascii(this.caret.follow(frame.caret, frame.caretColor, this.palette));
    sweepStrings([grid, screen.shown]);

    if (out.length === 0) return;
    if (this.capabilities.synchronized && out.length >= SYNCHRONIZE_FROM) markAsOneUpdate(out);
    return out.send(this.sink);
  }
}
