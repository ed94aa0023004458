import type { Frame } from "../../../core.js";
import type { Capabilities } from "../capabilities.js";

type Shape = NonNullable<Frame["caret"]>["shape"];

/** The parameters of DECSCUSR. They are the blinking ones, as a text field's caret is everywhere else. */
const SHAPES: Record<Shape, number> = { block: 1, underline: 3, bar: 5 };

/** Knows whether the terminal's cursor shows and in what shape. Each method returns what to write. */
export class Caret {
  shown = false;
  private shape: Shape | undefined;

  constructor(private readonly capabilities: Capabilities) {}

  enter(): string {
    this.shown = false;
    return "\x1b[?25l";
  }

  follow(caret: Frame["caret"]): string {
    let bytes = "";
    if (caret && caret.shape !== this.shape && this.capabilities.cursorShapes) {
      this.shape = caret.shape;
      bytes = `\x1b[${SHAPES[caret.shape]} q`;
    }
    if (this.shown === (caret !== undefined)) return bytes;
    this.shown = !this.shown;
    return bytes + (caret ? "\x1b[?25h" : "\x1b[?25l");
  }

  leave(): string {
    const reset = this.shape ? "\x1b[0 q" : "";
    this.shape = undefined;
    return `${reset}\x1b[?25h`;
  }
}
