import { PALETTES } from "../../../contract/common.js";
import { type CellGrid, CellRenderer, type Frame, type Palette, plainText } from "../../../core.js";
import type { Backlog } from "../backlog.js";
import type { Capabilities } from "../capabilities.js";
import type { Display } from "../display.js";
import { styledLines } from "./lines.js";
import type { Sink } from "./update.js";

/** Each row of a grid for a pipe or a file, where there is no code at all unless colour is forced. */
export function plainLines(cells: CellGrid, capabilities: Capabilities): string[] {
  const grid = cells.inLogicalOrder();
  if (capabilities.colors !== "none") return styledLines(grid, capabilities);
  return capabilities.unicode ? grid.lines() : styledLines(grid, capabilities).map((line) => plainText(line).trimEnd());
}

/** For a stream with no cursor to move: printed lines as they come, and then the last frame. */
export class PlainRenderer extends CellRenderer implements Display {
  override palette: Palette = PALETTES.dark;
  private away = false;

  constructor(
    private readonly sink: Sink,
    private readonly capabilities: Capabilities,
    private readonly backlog: Backlog,
  ) {
    super();
  }

  enter(): string {
    this.away = false;
    return "";
  }

  leave(final: boolean): string {
    this.away = true;
    if (!final) return this.backlog.drainAll();
    const lines = plainLines(this.grid, this.capabilities);
    this.backlog.addLines(lines.slice(0, lines.findLastIndex(Boolean) + 1));
    return this.backlog.drainAll();
  }

  override render(frame: Frame): void | Promise<void> {
    super.render(frame);
    if (this.backlog.changed && !this.away) return this.sink(Buffer.from(this.backlog.drainLines()));
  }
}
