import { rgbOf } from "../../../contract/common.js";
import type { Frame, PackedColor, Palette } from "../../../core.js";
import type { Capabilities } from "../capabilities.js";

type Shape = NonNullable<Frame["caret"]>["shape"];

/** The parameters of DECSCUSR. They are the blinking ones, as a text field's caret is everywhere else. */
const SHAPES: Record<Shape, number> = { block: 1, underline: 3, bar: 5 };

/** Knows whether the terminal's cursor shows, and in what shape and colour. Each method returns what to write. */
export class Caret {
  shown = false;
  private shape: Shape | undefined;
  /** As 0xRRGGBB, or undefined while it is the user's own. */
  private rgb: number | undefined;

  constructor(private readonly capabilities: Capabilities) {}

  enter(): string {
    this.shown = false;
    return "\x1b[?25l";
  }

  follow(caret: Frame["caret"], color: PackedColor | undefined, palette: Palette): string {
    let bytes = caret ? this.recolor(color ? rgbOf(color, palette, "foreground") : undefined) : "";
    if (caret && caret.shape !== this.shape && this.capabilities.cursorShapes) {
      this.shape = caret.shape;
      bytes += `\x1b[${SHAPES[caret.shape]} q`;
    }
    if (this.shown === (caret !== undefined)) return bytes;
    this.shown = !this.shown;
    return bytes + (caret ? "\x1b[?25h" : "\x1b[?25l");
  }

  leave(): string {
    const reset = this.shape ? "\x1b[0 q" : "";
    this.shape = undefined;
    return `${reset}${this.recolor(undefined)}\x1b[?25h`;
  }

  /** OSC 12 sets the colour and OSC 112 restores the user's. A terminal too old for shapes would print them. */
  private recolor(rgb: number | undefined): string {
    if (rgb === this.rgb || !this.capabilities.cursorShapes || this.capabilities.colors === "none") return "";
    this.rgb = rgb;
    return rgb === undefined ? "\x1b]112\x07" : `\x1b]12;#${rgb.toString(16).padStart(6, "0")}\x07`;
  }
}
