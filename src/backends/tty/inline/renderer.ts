import { CellGrid, drawCells, PALETTES, sweepStrings } from "../../../contract/common.js";
import { type Frame, type Input, type Palette, plainText, Rect, Size, textWidth } from "../../../core.js";
import type { Display, DisplayContext } from "../display.js";
import { Bytes } from "../output/bytes.js";
import { Caret } from "../output/caret.js";
import { styledLines } from "../output/lines.js";
import { cursorColumn, prepareForReordering } from "../output/reordering.js";
import { markAsOneUpdate, SYNCHRONIZE_FROM, usesExtras } from "../output/update.js";
import { Locator } from "./locator.js";
import { InlineMouse } from "./mouse.js";
import { linesHidden } from "./reflow.js";
import { Region } from "./region.js";

/** Draws frames under the shell's history, and what is printed between the two. Each is one write. */
export class InlineRenderer implements Display {
  readonly retains = true;
  palette: Palette = PALETTES.dark;
  private grid = new CellGrid(Size.zero);
  private readonly out = new Bytes();
  private readonly region: Region;
  private readonly caret: Caret;
  private readonly locator: Locator;
  private readonly mouse: InlineMouse;
  /** The rows of the frame that show. */
  private area = Rect.of(0, 0, 0, 0);
  /** Whether the region must be erased and drawn afresh. */
  private stale = true;
  private suspended = true;
  /** The widest that the window has been. Counting a printed line's rows at this width never counts too many. */
  private widest: number;

  constructor(
    private readonly context: DisplayContext,
    private size: Size,
  ) {
    this.widest = size.width;
    this.region = new Region(this.out, context.capabilities, this.grid.strings);
    this.caret = new Caret(context.capabilities);
    this.locator = new Locator(context);
    this.mouse = new InlineMouse(context, this.locator);
  }

  /** A screen's width of spaces reaches a new row only from the middle of one, so an unfinished line is kept. */
  enter(queries: string): string {
    this.suspended = false;
    this.stale = true;
    this.region.begin(this.size);
    this.region.spacers = 0;
    return `${this.caret.enter()}${" ".repeat(this.size.width)}\r${queries && `\x1b7${queries}\x1b8`}\x1b[m`;
  }

  leave(final: boolean): string {
    const { out, region, grid, area } = this;
    const { backlog, capabilities, pictures } = this.context;
    const showsAll = !this.suspended && !this.stale && area.height === grid.height;
    if (final && showsAll && backlog.isEmpty) {
      region.screen.cursor.moveTo(0, Math.max(0, area.height - 1));
      if (area.height > 0) out.ascii("\r\n");
    } else {
      out.text(pictures.images?.clear() ?? "");
      if (!this.suspended) this.erase();
      if (final) backlog.addLines(styledLines(grid, capabilities, true));
      out.text(`${backlog.drainAll()}\x1b[m`);
    }
    if (!this.suspended) out.ascii(this.caret.leave());
    this.suspended = true;
    this.locator.stop();
    return out.drain().toString();
  }

  resize(size: Size): void {
    this.size = size;
    this.widest = Math.max(this.widest, size.width);
    this.stale = true;
    if (this.suspended) return;
    this.context.terminal.write(this.region.toBookmark());
    this.locator.measure(size);
  }

  invalidate(): void {
    this.stale = true;
  }

  restyle(): boolean {
    this.stale ||= usesExtras(this.grid);
    return this.stale;
  }

  translate(input: Input): Input {
    return this.mouse.translate(input);
  }

  wheelUnused(): void {
    this.mouse.setReleased(true);
  }

  render(given: Frame): void | Promise<void> {
    const { out, region } = this;
    const { backlog, capabilities, output, pictures } = this.context;
    const frame = pictures.withLargeText(given);
    if (!Size.equals(this.grid, frame.size)) this.grid = new CellGrid(frame.size, this.grid.strings);
    this.grid.palette = this.palette;
    // Pixels are placed by the frame's rows, so they are only for one that shows whole.
    const fits = frame.size.height < this.size.height;
    if (fits) pictures.draw(this.grid, frame);
    else drawCells(this.grid, frame);
    prepareForReordering(this.grid, frame, capabilities.reordering);
    if (this.suspended || this.locator.measuring) return;

    const redrawsAll = this.stale || backlog.changed || (!fits && pictures.images?.showing === true);
    if (redrawsAll) {
      out.text(pictures.images?.clear() ?? "");
      const hidden = linesHidden(region.drawn, this.size.width, this.locator.reflow);
      this.erase();
      region.addSpacers(hidden, this.size.width);
      if (backlog.changed) {
        out.text(`${backlog.drainLines()}\x1b[m`);
        region.spacers = 0;
      }
      region.begin(this.size);
      region.showTail(backlog.tail);
      this.stale = false;
    }
    this.showRows(frame, redrawsAll, fits);
    sweepStrings([this.grid, region.next, region.screen.shown].sort((a, b) => b.height - a.height));

    if (out.length === 0) return;
    if (capabilities.synchronized && (redrawsAll || out.length >= SYNCHRONIZE_FROM)) markAsOneUpdate(out);
    return out.send(output.sink);
  }

  private erase(): void {
    const { region, size } = this;
    // The rows of captured output that has been written over go too. Spacers would lie between, so then they stay.
    const withdrawn = this.context.backlog.takeWithdrawn().map((line) => rowsOf(line, this.widest));
    const outdated = region.spacers > 0 ? 0 : withdrawn.reduce((total, rows) => total + rows, 0);
    region.erase(this.locator.rowsAbove(region.drawn, size) + outdated, size);
  }

  private showRows({ damage, caret, caretColor }: Frame, redrawsAll: boolean, withPixels: boolean): void {
    const { out, region, grid } = this;
    const { cursor } = region.screen;
    const { backlog, app, capabilities } = this.context;
    const area = visibleRows(grid, region.room, caret ? Rect.of(0, caret.y, 1, 1) : app.focusedBounds());
    const same = !redrawsAll && area.y === this.area.y && area.height === this.area.height;
    if (redrawsAll || area.height > region.rows) this.locator.moved();
    this.area = area;
    const bands = same ? damage.map((band) => Rect.translate(band, 0, -area.y)) : [Rect.of(0, 0, 0, region.room)];
    region.show(grid, area.y, area.height, bands);
    if (withPixels) this.context.pictures.images?.flush(out, cursor);

    if (this.locator.reflow.losesCursor) region.setBookmark();
    // A hidden cursor rests where a resize moves it least against the first row.
    if (caret) cursor.moveTo(cursorColumn(grid, caret.x, caret.y, capabilities.reordering), caret.y - area.y);
    else cursor.moveTo(0, this.locator.reflow.kind === "push" ? Math.max(0, area.height - 1) : 0);
    out.ascii(this.caret.follow(caret, caretColor, this.palette));
    const takesClicks = this.mouse.afterFrame(area, this.size.height - region.rows);
    // A resize is measured against the origin, unless the cursor rests where wrapping cannot part it from the first row.
    if (takesClicks || caret || backlog.tail !== "") out.ascii(this.locator.query(cursor.y));
  }
}

const rowsOf = (line: string, width: number): number => Math.max(1, Math.ceil(textWidth(plainText(line)) / width));

/** Of a frame that is taller than the window its end shows, unless that would hide all of what has focus. */
function visibleRows({ width, height }: Size, room: number, focus: Rect | undefined): Rect {
  const top = Math.max(0, height - room);
  const hidden = focus !== undefined && !Rect.isEmpty(focus) && Rect.bottom(focus) <= top;
  return Rect.of(0, hidden ? Math.max(0, Rect.bottom(focus) - room) : top, width, Math.min(height, room));
}
