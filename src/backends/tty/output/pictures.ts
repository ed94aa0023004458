import { drawCells } from "../../../contract/common.js";
import type { CellGrid, Frame } from "../../../core.js";
import type { ImageHost, TerminalImages } from "../images/index.js";
import type { LargeText, LargeTextHost } from "../large-text/index.js";

/** Draws frames into cells, and loads the code for images in pixels, and that for large text, when each is first met. */
export class Pictures {
  images: TerminalImages | undefined;
  largeText: LargeText | undefined;
  private wanted = false;
  private wantsLargeText = false;

  /** `host` gives nothing while the terminal cannot be asked what it shows. */
  constructor(
    private readonly host: () => ImageHost | undefined = () => undefined,
    private readonly textHost?: LargeTextHost,
  ) {}

  /** A frame whose large text is ready to be drawn in cells. Until the code for that has loaded, it is bold text. */
  withLargeText(frame: Frame): Frame {
    const { largeText, textHost } = this;
    if (largeText) return largeText.lower(frame);
    if (!textHost || this.wantsLargeText || !frame.ops.some((op) => op.kind === "text" && op.scaled)) return frame;
    this.wantsLargeText = true;
    void import("../large-text/index.js").then(({ LargeText }) => {
      this.largeText = new LargeText(textHost);
      textHost.app.repaint();
    });
    return frame;
  }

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
