import { Rect } from "../../../geometry/rect.js";
import { Size } from "../../../geometry/size.js";
import { drawCells } from "../../../paint/cells/draw.js";
import { CellGrid, sweepStrings } from "../../../paint/cells/grid.js";
import type { Frame, Renderer } from "../../../paint/display-list.js";
import { PALETTES, type Palette } from "../../../style/color.js";
import type { Capabilities } from "../capabilities.js";
import { Bytes } from "./bytes.js";
import { UNKNOWN } from "./cursor.js";
import { Screen } from "./screen.js";

/** Sends one write. A reader that is behind gives a promise of when it has caught up. */
export type Sink = (bytes: Uint8Array) => void | Promise<void>;

/** A write shorter than this reaches a terminal in one piece, so marking it would only add bytes. */
const SYNCHRONIZE_FROM = 1024;
const BEGIN_UPDATE = Buffer.from("\x1b[?2026h");
const END_UPDATE = Buffer.from("\x1b[?2026l");

/** Draws frames on a whole terminal screen, each in one write of only what changed. */
export class FullscreenRenderer implements Renderer {
  readonly retains = true;
  palette: Palette = PALETTES.dark;
  private grid = new CellGrid(Size.zero);
  private readonly out = new Bytes();
  private readonly screen: Screen;
  private intact = false;
  private cursorShown = false;

  constructor(
    private readonly sink: Sink,
    private readonly capabilities: Capabilities,
  ) {
    this.screen = new Screen(this.out, capabilities, true);
  }

  /** The terminal no longer shows the last frame, so the next one starts from a cleared screen. */
  invalidate(): void {
    this.intact = false;
  }

  render(frame: Frame): void | Promise<void> {
    const { out, screen } = this;
    if (!Size.equals(this.grid, frame.size)) {
      this.grid = new CellGrid(frame.size);
      this.intact = false;
    }
    const { grid } = this;
    grid.palette = this.palette;
    drawCells(grid, frame);

    if (!this.intact) {
      out.ascii("\x1b[m\x1b[2J");
      screen.assumeBlank(grid);
      screen.cursor.x = screen.cursor.y = UNKNOWN;
    }
    screen.update(grid, this.intact ? frame.damage : [Rect.of(0, 0, grid.width, grid.height)]);
    this.intact = true;
    this.placeCaret(frame);
    sweepStrings([grid, screen.shown]);

    if (out.length === 0) return;
    const marked = this.capabilities.synchronized && out.length >= SYNCHRONIZE_FROM;
    return this.sink(marked ? Buffer.concat([BEGIN_UPDATE, out.take(), END_UPDATE]) : out.take());
  }

  private placeCaret({ caret }: Frame): void {
    if (caret) this.screen.cursor.moveTo(caret.x, caret.y);
    if (this.cursorShown !== (caret !== undefined)) this.out.ascii(caret ? "\x1b[?25h" : "\x1b[?25l");
    this.cursorShown = caret !== undefined;
  }
}
