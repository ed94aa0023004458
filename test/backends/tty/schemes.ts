import { PassThrough, Writable } from "node:stream";
import fc from "fast-check";
import { run } from "triptych-ui/tty";
import { Emulator } from "../../support/emulator.js";

const scheme = (name, colors) => {
  const [foreground, background, ...palette] = colors.split(" ").map((hex) => Number.parseInt(hex, 16));
  return { name, foreground, background, palette };
};
const XTERM =
  "000000 cd0000 00cd00 cdcd00 0000ee cd00cd 00cdcd e5e5e5 7f7f7f ff0000 00ff00 ffff00 5c5cff ff00ff 00ffff ffffff";

export const ON_WHITE = scheme("xterm on white", `000000 ffffff ${XTERM}`);
export const ON_BLACK = scheme("xterm on black", `ffffff 000000 ${XTERM}`);
/** Its bright black is its background, and most of its other bright colours are greys. */
export const SOLARIZED = scheme(
  "Solarized Dark",
  "839496 002b36 073642 dc322f 859900 b58900 268bd2 d33682 2aa198 eee8d5 002b36 cb4b16 586e75 657b83 839496 6c71c4 93a1a1 fdf6e3",
);

const anyColor = fc.noBias(fc.integer({ min: 0, max: 0xffffff }));
export const anyScheme = fc.record({
  foreground: anyColor,
  background: anyColor,
  palette: fc.array(anyColor, { minLength: 16, maxLength: 16 }),
});

export const DEPTHS = {
  rgb: { TERM: "xterm-256color", COLORTERM: "truecolor" },
  256: { TERM: "xterm-256color" },
  16: { TERM: "xterm" },
};

const channels = (rgb) => [rgb >> 16, (rgb >> 8) & 255, rgb & 255];
const fromChannels = (parts) => parts.reduce((rgb, part) => rgb * 256 + Math.round(part), 0);

export function contrast(...pair) {
  const [low, high] = pair
    .map((rgb) => channels(rgb).map((part) => (part < 11 ? part / 3294.6 : ((part + 14.025) / 269.025) ** 2.4)))
    .map(([red, green, blue]) => 0.05 + 0.2126 * red + 0.7152 * green + 0.0722 * blue)
    .sort((a, b) => a - b);
  return high / low;
}

function entryOf({ palette }, index) {
  if (index < 16) return palette[index];
  if (index >= 232) return fromChannels(Array(3).fill(10 * index - 2312));
  return fromChannels([...(index - 16).toString(6).padStart(3, "0")].map((step) => step > 0 && 55 + 40 * step));
}

/** An app on an emulator that has a colour scheme. `tells` lists the OSC queries that it answers. */
export class SchemeTerminal {
  stdin = Object.assign(new PassThrough(), { isTTY: true, setRawMode() {} });
  /** Every byte so far. */
  output = "";
  #stop = new AbortController();

  constructor(App, scheme, { env = DEPTHS.rgb, tells = [4, 10, 11], columns = 60, rows = 30, mode } = {}) {
    this.scheme = scheme;
    this.emulator = new Emulator(columns, rows);
    const { terminal } = this.emulator;
    // Parsing at once saves the emulator's timer, which would be most of the time that a property test takes.
    const write = (chunk, _, done) => {
      this.output += chunk;
      terminal._core.writeSync(chunk);
      done();
    };
    this.stdout = Object.assign(new Writable({ write }), { isTTY: true, columns, rows });
    const answer = (text) => setImmediate(() => this.stdin.write(text));
    const tell = (slot, rgb) =>
      answer(
        `\x1b]${slot};rgb:${channels(rgb)
          .map((part) => part.toString(16).padStart(2, "0"))
          .join("/")}\x07`,
      );
    terminal.onData(answer);
    for (const code of tells) {
      terminal.parser.registerOscHandler(code, (query) => {
        const index = Number.parseInt(query, 10);
        if (code === 4) tell(`4;${index}`, entryOf(this.scheme, index));
        else tell(code, code === 10 ? this.scheme.foreground : this.scheme.background);
        return true;
      });
    }
    const { stdin, stdout } = this;
    this.done = run(App, { stdin, stdout, env, mode, signal: this.#stop.signal, maxFps: Infinity });
  }

  /** Lets queries, answers and frames go back and forth. None of them waits on a timer. */
  async settled(keys) {
    if (keys) this.stdin.write(keys);
    for (let turn = 0; turn < 6; turn++) await new Promise(setImmediate);
    return this;
  }

  stop() {
    this.#stop.abort();
    return this.done;
  }

  /** The cell where some text starts. */
  cellOf(text) {
    const lines = this.emulator.lines();
    const y = lines.findIndex((line) => line.includes(text));
    if (y < 0) throw new Error(`The screen does not show ${text}:\n${lines.join("\n")}`);
    return this.emulator.cell(lines[y].indexOf(text), y);
  }

  backgroundOf(cell) {
    if (cell.isBgDefault()) return this.scheme.background;
    return cell.isBgRGB() ? cell.getBgColor() : entryOf(this.scheme, cell.getBgColor());
  }

  /** Every colour that some terminal would give the text of a cell. */
  foregroundsOf(cell, { dims = true } = {}) {
    const { scheme } = this;
    const color = cell.getFgColor();
    const looks = [cell.isFgDefault() ? scheme.foreground : cell.isFgRGB() ? color : entryOf(scheme, color)];
    if (cell.isBold() && cell.isFgPalette() && color < 8) looks.push(entryOf(scheme, color + 8));
    if (!dims || !cell.isDim()) return looks;
    const under = channels(this.backgroundOf(cell));
    return looks.flatMap((rgb) => [
      fromChannels(channels(rgb).map((part, index) => (part + under[index]) / 2)),
      fromChannels(channels(rgb).map((part) => part * 0.67)),
    ]);
  }

  contrastOf(cell, options) {
    return Math.min(...this.foregroundsOf(cell, options).map((rgb) => contrast(rgb, this.backgroundOf(cell))));
  }

  /** The rows that hold a character with too little contrast. A block may be two shapes, so it meets the background. */
  illegible({ dims, blocks = true, attainable = () => 3 } = {}) {
    const { foreground, background } = this.scheme;
    return this.emulator.lines().flatMap((line, y) => {
      for (let x = 0; x < this.stdout.columns; x++) {
        const cell = this.emulator.cell(x, y);
        const isBlock = /[▀-▟]/.test(cell.getChars());
        if (cell.getChars().trim() === "" || (isBlock && !blocks)) continue;
        const apart = isBlock ? contrast(this.foregroundsOf(cell)[0], background) : 0;
        const found = Math.max(apart, this.contrastOf(cell, { dims }));
        const wanted = Math.min(3, contrast(foreground, background), attainable(this.backgroundOf(cell)));
        if (found < wanted - 0.02) return `${found.toFixed(2)} at ${x} of "${line}"`;
      }
      return [];
    });
  }
}
