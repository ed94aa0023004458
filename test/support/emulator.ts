import unicode11 from "@xterm/addon-unicode11";
import xterm from "@xterm/headless";

/** The terminal that judges our output. */
export class Emulator {
  terminal;

  constructor(columns = 80, rows = 24) {
    this.terminal = new xterm.Terminal({
      cols: columns,
      rows,
      allowProposedApi: true,
      scrollback: 10_000,
      logLevel: "off",
    });
    this.terminal.loadAddon(new unicode11.Unicode11Addon());
    this.terminal.unicode.activeVersion = "11";
  }

  write(data) {
    return new Promise((resolve) => this.terminal.write(data, resolve));
  }

  /** The rows on screen, or with `history` all of them, without trailing spaces. */
  lines({ history = false } = {}) {
    const buffer = this.terminal.buffer.active;
    const first = history ? 0 : buffer.baseY;
    return Array.from({ length: buffer.baseY + this.terminal.rows - first }, (_, y) =>
      buffer
        .getLine(first + y)
        .translateToString(false, 0, this.terminal.cols)
        .replace(/ +$/, ""),
    );
  }

  text(options) {
    return this.lines(options).join("\n").trimEnd();
  }

  cell(x, y) {
    const buffer = this.terminal.buffer.active;
    return buffer.getLine(buffer.baseY + y).getCell(x);
  }
}
