import type * as Xterm from "@xterm/headless";
import { type Size, textWidth } from "../core.js";

type CursorShape = "block" | "underline" | "bar";

/** Measures characters as the rest of the screen does. xterm's own table is older than emoji. */
function widths(): Xterm.IUnicodeVersionProvider {
  const wcwidth = (code: number): 0 | 1 | 2 =>
    code < 0x7f ? (code < 0x20 ? 0 : 1) : (Math.min(2, textWidth(String.fromCodePoint(code))) as 0 | 1 | 2);
  return {
    version: "triptych",
    wcwidth,
    // Bit 0 joins a character to the one before, and bits 1 and 2 are the width of the result.
    charProperties(code, preceding) {
      const [width, before] = [wcwidth(code), (preceding >> 1) & 3];
      return width === 0 && before > 0 ? (before << 1) | 1 : width << 1;
    },
  };
}

/** xterm.js, with the modes that it keeps to itself. */
export class Emulator {
  readonly terminal: Xterm.Terminal;
  cursorShown = true;
  cursorShape: CursorShape = "block";
  sgrMouse = false;

  constructor(xterm: typeof Xterm, { width, height }: Size, scrollback: number) {
    this.terminal = new xterm.Terminal({
      cols: width,
      rows: height,
      scrollback,
      allowProposedApi: true,
      logLevel: "off",
    });
    const { parser, unicode } = this.terminal;
    unicode.register(widths());
    unicode.activeVersion = "triptych";

    // Each of these answers false, so that xterm.js acts on the sequence as well.
    const watch =
      (note: (parameters: unknown[]) => void) =>
      (parameters: unknown[] = []): boolean => {
        note(parameters);
        return false;
      };
    for (const final of ["h", "l"]) {
      const note = (modes: unknown[]): void => {
        if (modes.includes(25)) this.cursorShown = final === "h";
        if (modes.includes(1006)) this.sgrMouse = final === "h";
      };
      parser.registerCsiHandler({ prefix: "?", final }, watch(note));
    }
    parser.registerCsiHandler(
      { intermediates: " ", final: "q" },
      watch(([style]) => (this.cursorShape = Number(style) > 4 ? "bar" : Number(style) > 2 ? "underline" : "block")),
    );
    parser.registerCsiHandler(
      { intermediates: "!", final: "p" },
      watch(() => (this.cursorShown = true)),
    );
    parser.registerEscHandler(
      { final: "c" },
      watch(() => Object.assign(this, { cursorShown: true, cursorShape: "block", sgrMouse: false })),
    );
  }
}
