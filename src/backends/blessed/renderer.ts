import {
  CellRenderer,
  type Frame,
  formatColor,
  type GridCell,
  type PackedColor,
  Rect,
  type Renderer,
  TextAttribute,
} from "../../core.js";
import type { Box, Coords } from "./types.js";

/** blessed writes `redBright` as `brightred`, and finds the nearest of its palette for a hex colour. */
function blessedColor(color: PackedColor, otherwise: unknown): unknown {
  const name = formatColor(color);
  if (name === "default") return otherwise;
  return typeof name === "string" ? name.replace(/(.*)Bright/, "bright$1") : name;
}

/** Keeps an app's cells, and copies them into a box each time that blessed draws it. */
export class BoxRenderer implements Renderer {
  readonly retains = true;
  /** Where the app's top left cell is on the screen, and the part of the screen that it shows in. */
  origin = { x: 0, y: 0 };
  area = Rect.of(0, 0, 0, 0);
  /** While blessed is drawing, a frame must not ask it to draw again. */
  drawing = false;
  private readonly cells = new CellRenderer();
  private caret: Frame["caret"];
  private caretShown = false;

  constructor(private readonly box: Box) {}

  render(frame: Frame): void {
    this.cells.render(frame);
    this.caret = frame.caret;
    if (!this.drawing) this.box.screen.render();
  }

  copyInto({ xi, xl, yi, yl, notop, nobot }: Coords): void {
    const { box } = this;
    const { grid } = this.cells;
    const origin = { x: xi + box.ileft, y: (notop ? yl - box.height : yi) + box.itop };
    const shown = Rect.fromEdges(Math.max(0, xi), yi, xl, nobot ? yl : yl - box.ibottom);
    const area = Rect.intersect(Rect.of(origin.x, origin.y, grid.width, grid.height), shown);
    this.origin = origin;
    this.area = area;
    const packed = new Map<string, number>();
    for (let y = area.y; y < Rect.bottom(area); y++) {
      const line = box.screen.lines[y];
      if (!line) continue;
      for (let x = area.x; x < Math.min(Rect.right(area), line.length); x++) {
        const cell = grid.cell(x - origin.x, y - origin.y);
        const look = `${cell.color} ${cell.background} ${cell.attributes}`;
        if (!packed.has(look)) packed.set(look, this.attributesOf(cell));
        line[x] = [packed.get(look) as number, cell.text || " "];
        // Without fullUnicode, blessed takes every character to fill one cell.
        if (cell.text === "" && !box.screen.fullUnicode) for (const half of line.slice(x - 1, x + 1)) half[1] = "?";
      }
      line.dirty = true;
    }
  }

  /** After blessed has drawn the whole screen. */
  placeCaret(): void {
    const { program, focused } = this.box.screen;
    const caret = focused === this.box ? this.caret : undefined;
    if (caret) program.cup(this.origin.y + caret.y, this.origin.x + caret.x);
    if (caret && !this.caretShown) program.showCursor();
    else if (!caret) this.hideCaret();
    this.caretShown = caret !== undefined;
  }

  hideCaret(): void {
    if (this.caretShown) this.box.screen.program.hideCursor();
    this.caretShown = false;
  }

  private attributesOf({ color, background, attributes }: GridCell): number {
    const { style } = this.box;
    return this.box.sattr({
      fg: blessedColor(color, style.fg),
      bg: blessedColor(background, style.bg),
      bold: (attributes & TextAttribute.bold) !== 0,
      underline: (attributes & TextAttribute.underlineMask) !== 0,
      inverse: (attributes & TextAttribute.inverse) !== 0,
    });
  }
}
