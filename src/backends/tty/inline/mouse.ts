import type { Input, Rect } from "../../../core.js";
import type { Surroundings } from "../display.js";
import type { Locator } from "./locator.js";

/**
 * An inline app shares the mouse with the history above it. Unless told otherwise it captures the mouse only while it
 * shows something to click, and lends it back until the next key when the user reaches for the history.
 */
export class InlineMouse {
  private lent = false;
  private clickable = false;
  private guess = 0;
  private area: Rect | undefined;

  constructor(
    private readonly around: Surroundings,
    private readonly locator: Locator,
  ) {}

  /** `area` is the part of the frame that shows. Returns whether reports will come, which need the app's origin. */
  afterFrame(area: Rect, lowestOrigin: number): boolean {
    this.area = area;
    this.guess = lowestOrigin;
    this.clickable = this.around.mouse ?? this.around.app.hasClickable(area);
    this.capture();
    return this.clickable;
  }

  /** Reports count rows from the top of the screen, and the app from the top of its frame. */
  translate(input: Input): Input {
    if (input.type === "key" || input.type === "paste") this.lend(false);
    if ((input.type !== "pointer" && input.type !== "wheel") || !this.area) return input;
    const row = input.y - (this.locator.origin ?? this.guess);
    const inside = row >= 0 && row < this.area.height;
    const starts = input.type === "wheel" || input.action === "down";
    if (inside || (!starts && input.button !== "none")) return { ...input, y: row + this.area.y };
    if (starts) this.lend(true);
    return { type: "pointer", action: "leave", button: "none", x: input.x, y: row };
  }

  lend(lent: boolean): void {
    this.lent = lent;
    this.capture();
  }

  private capture(): void {
    const mouse = this.around.mouse ?? (this.clickable && !this.lent);
    const { output, terminal } = this.around;
    output.whenReady("mouse", () => terminal.set({ mouse }));
  }
}
