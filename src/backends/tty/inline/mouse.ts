import type { Input, Rect } from "../../../core.js";
import type { DisplayContext } from "../display.js";
import type { Locator } from "./locator.js";

/**
 * An inline app shares the mouse with the scrollback above it. By default it captures the mouse only while it shows
 * something clickable. When the user clicks or scrolls outside the app, it releases the mouse until the next key.
 */
export class InlineMouse {
  private released = false;
  private clickable = false;
  private guessedOrigin = 0;
  private area: Rect | undefined;

  constructor(
    private readonly context: DisplayContext,
    private readonly locator: Locator,
  ) {}

  /**
   * Called after each frame, with the part of the frame that is visible. Returns whether mouse reports will come, in
   * which case the caller must find the row that the app starts on.
   */
  afterFrame(area: Rect, lowestOrigin: number): boolean {
    this.area = area;
    this.guessedOrigin = lowestOrigin;
    this.clickable = this.context.mouse ?? this.context.app.hasClickable(area);
    this.capture();
    return this.clickable;
  }

  /** Reports count rows from the top of the screen, and the app from the top of its frame. */
  translate(input: Input): Input {
    if (input.type === "key" || input.type === "paste") this.setReleased(false);
    if ((input.type !== "pointer" && input.type !== "wheel") || !this.area) return input;
    const row = input.y - (this.locator.origin ?? this.guessedOrigin);
    const inside = row >= 0 && row < this.area.height;
    const starts = input.type === "wheel" || input.action === "down";
    if (inside || (!starts && input.button !== "none")) return { ...input, y: row + this.area.y };
    if (starts) this.setReleased(true);
    return { type: "pointer", action: "leave", button: "none", x: input.x, y: row };
  }

  setReleased(released: boolean): void {
    this.released = released;
    this.capture();
  }

  private capture(): void {
    const mouse = this.context.mouse ?? (this.clickable && !this.released);
    const { output, terminal } = this.context;
    output.whenReady("mouse", () => terminal.set({ mouse }));
  }
}
