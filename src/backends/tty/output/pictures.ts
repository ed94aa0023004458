import { drawCells } from "../../../contract/common.js";
import type { CellGrid, Frame } from "../../../core.js";
import type { ImageHost, TerminalImages } from "../images/index.js";

/** Draws frames into cells, and loads the code for images in pixels when the first image is met. */
export class Pictures {
  images: TerminalImages | undefined;
  private wanted = false;

  /** `host` gives nothing while the terminal cannot be asked what it shows. */
  constructor(private readonly host: () => ImageHost | undefined = () => undefined) {}

  draw(grid: CellGrid, frame: Frame): void {
    if (this.images) this.images.draw(grid, frame);
    else if (drawCells(grid, frame) && !this.wanted && this.host()) void this.load();
  }

  private async load(): Promise<void> {
    this.wanted = true;
    const { TerminalImages } = await import("../images/index.js");
    const host = this.host();
    this.wanted = host !== undefined;
    if (!host) return;
    this.images = new TerminalImages(host);
    host.repaint();
  }
}
