import type { Input } from "../../../app/backend.js";
import { Rect } from "../../../geometry/rect.js";
import { Size } from "../../../geometry/size.js";
import { drawCells } from "../../../paint/cells/draw.js";
import { CellGrid, sweepStrings } from "../../../paint/cells/grid.js";
import type { Frame } from "../../../paint/display-list.js";
import { PALETTES, type Palette } from "../../../style/color.js";
import type { Display, Surroundings } from "../display.js";
import { Bytes } from "../output/bytes.js";
import { Caret } from "../output/caret.js";
import { styledLines } from "../output/lines.js";
import { markAsOneUpdate, SYNCHRONIZE_FROM, usesExtras } from "../output/update.js";
import { InlineMouse } from "./mouse.js";
import { type Reflow, reflowOf } from "./reflow.js";
import { Region } from "./region.js";

/** Draws frames under the shell's history, and what is printed between the two. Each is one write. */
export class InlineRenderer implements Display {
  readonly retains = true;
  palette: Palette = PALETTES.dark;
  private grid = new CellGrid(Size.zero);
  private readonly out = new Bytes();
  private readonly region: Region;
  private readonly caret: Caret;
  private readonly mouse: InlineMouse;
  /** The rows of the frame that show. */
  private area = Rect.of(0, 0, 0, 0);
  /** Whether the region must be erased and drawn afresh. */
  private stale = true;
  private away = true;
  /** Set from a resize until the terminal confirms its width, or has had time to. */
  private unconfirmed: NodeJS.Timeout | undefined;

  constructor(
    private readonly around: Surroundings,
    private size: Size,
  ) {
    this.region = new Region(this.out, around.capabilities, this.grid.strings);
    this.caret = new Caret(around.capabilities);
    this.mouse = new InlineMouse(around);
  }

  /** A screen's width of spaces reaches a new row only from the middle of one, so an unfinished line is kept. */
  enter(queries: string): string {
    this.away = false;
    this.stale = true;
    this.region.begin(this.size);
    return `${this.caret.enter()}${" ".repeat(this.size.width)}\r${queries && `\x1b7${queries}\x1b8`}\x1b[m`;
  }

  leave(forGood: boolean): string {
    const { out, region, grid, area } = this;
    const { backlog, capabilities, pictures } = this.around;
    const showsAll = !this.away && !this.stale && area.height === grid.height;
    if (forGood && showsAll && backlog.isEmpty) {
      region.screen.cursor.moveTo(0, Math.max(0, area.height - 1));
      if (area.height > 0) out.ascii("\r\n");
    } else {
      out.text(pictures.images?.clear() ?? "");
      if (!this.away) region.erase(this.size, this.reflow);
      if (forGood) backlog.addLines(styledLines(grid, capabilities));
      out.text(`${backlog.takeAll()}\x1b[m`);
    }
    if (!this.away) out.ascii(this.caret.leave());
    this.away = true;
    this.confirm();
    return out.take().toString();
  }

  /** A terminal can be a step ahead of the size that it last reported, and rows drawn then would be counted wrongly. */
  resize(size: Size): void {
    const { terminal } = this.around;
    this.size = size;
    this.stale = true;
    if (this.away || !terminal.takesPositions) return;
    clearTimeout(this.unconfirmed);
    const timer = setTimeout(() => this.confirm(), terminal.patience);
    this.unconfirmed = timer;
    const query = terminal.position(({ x }) => this.unconfirmed === timer && x + 1 === size.width && this.confirm());
    terminal.write(`\x1b7\x1b[9999C${query}\x1b8`);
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
    this.mouse.lend(true);
  }

  render(frame: Frame): void | Promise<void> {
    const { out, region } = this;
    const { backlog, capabilities, output, pictures } = this.around;
    if (!Size.equals(this.grid, frame.size)) this.grid = new CellGrid(frame.size, this.grid.strings);
    this.grid.palette = this.palette;
    // Pixels are placed by the frame's rows, so they are only for one that shows whole.
    const fits = frame.size.height < this.size.height;
    if (fits) pictures.draw(this.grid, frame);
    else drawCells(this.grid, frame);
    if (this.away || this.unconfirmed) return;

    const afresh = this.stale || backlog.changed || (!fits && pictures.images?.showing === true);
    if (afresh) {
      out.text(pictures.images?.clear() ?? "");
      region.erase(this.size, this.reflow);
      if (backlog.changed) out.text(`${backlog.takeLines()}\x1b[m`);
      region.begin(this.size);
      region.showTail(backlog.tail);
      this.stale = false;
    }
    this.showRows(frame, afresh, fits);
    sweepStrings([this.grid, region.next, region.screen.shown].sort((a, b) => b.height - a.height));

    if (out.length === 0) return;
    if (capabilities.synchronized && (afresh || out.length >= SYNCHRONIZE_FROM)) markAsOneUpdate(out);
    return out.send(output.sink);
  }

  private get reflow(): Reflow {
    return reflowOf(this.around.probe.name, this.around.env);
  }

  private confirm(): void {
    clearTimeout(this.unconfirmed);
    this.unconfirmed = undefined;
    if (!this.away) this.around.app.requestFrame();
  }

  private showRows({ damage, caret }: Frame, afresh: boolean, withPixels: boolean): void {
    const { out, region, grid } = this;
    const { cursor } = region.screen;
    const { tree } = this.around.app.stage;
    const area = visibleRows(grid, region.room, caret ? Rect.of(0, caret.y, 1, 1) : tree.focused?.bounds);
    const same = !afresh && area.y === this.area.y && area.height === this.area.height;
    if (afresh || area.height > region.rows) this.mouse.moved();
    this.area = area;
    const bands = same ? damage.map((band) => Rect.translate(band, 0, -area.y)) : [Rect.of(0, 0, 0, region.room)];
    region.show(grid, area.y, area.height, bands);
    if (withPixels) this.around.pictures.images?.flush(out, cursor);

    // A hidden cursor rests where a resize moves it least against the first row.
    if (caret) cursor.moveTo(caret.x, caret.y - area.y);
    else cursor.moveTo(0, this.reflow === "push" ? Math.max(0, area.height - 1) : 0);
    out.ascii(this.caret.follow(caret));
    out.ascii(this.mouse.afterFrame(tree.root, area, cursor.y, this.size.height - region.rows));
  }
}

/** Of a frame that is taller than the window its end shows, unless that would hide all of what has focus. */
function visibleRows({ width, height }: Size, room: number, focus: Rect | undefined): Rect {
  const top = Math.max(0, height - room);
  const hidden = focus !== undefined && !Rect.isEmpty(focus) && Rect.bottom(focus) <= top;
  return Rect.of(0, hidden ? Math.max(0, Rect.bottom(focus) - room) : top, width, Math.min(height, room));
}
