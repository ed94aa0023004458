import { PassThrough, Writable } from "node:stream";
import { Emulator } from "./emulator.js";

const TOKEN = /\x1b\[[0-?]*[ -/]*[@-~]|\x1b[\]P_].*?(?:\x07|\x1b\\)|\x1b.|./gsu;

/**
 * A terminal on a pair of streams. With `sizes`, it adds to xterm.js the rules of kitty's text sizing protocol for drawing,
 * overwriting and erasing. With "width", it has only the part of the protocol that sets a width.
 */
export class SizingTerminal extends Emulator {
  /** The characters that are larger than a cell. */
  large = [];
  output = "";
  stdin = Object.assign(new PassThrough(), { isTTY: true, setRawMode() {} });
  stdout;

  constructor(columns, rows, sizes) {
    super(columns, rows);
    this.sizes = sizes;
    const write = (chunk, _, done) => {
      this.output += chunk;
      for (const [token] of String(chunk).matchAll(TOKEN)) this.take(token);
      done();
    };
    this.stdout = Object.assign(new Writable({ write }), { isTTY: true, columns, rows });
    this.terminal.onData((data) => setImmediate(() => this.stdin.write(data)));
  }

  /** Each large character with its place and scale, in reading order. */
  get characters() {
    return this.large
      .toSorted((a, b) => a.y - b.y || a.x - b.x)
      .map(({ text, x, y, scale }) => `${text} ${x},${y} ×${scale}`);
  }

  pass(text) {
    this.terminal._core.writeSync(text);
  }

  erase(left, top, right, bottom) {
    const isOutside = ({ x, y, width, scale }) => x >= right || x + width <= left || y >= bottom || y + scale <= top;
    this.large = this.large.filter(isOutside);
  }

  /** Text on a lower row of a large character goes after it, and text on its top row erases it. */
  makeRoom(width, height) {
    const { cursorX: x, cursorY: y } = this.terminal.buffer.active;
    const under = this.large.find((it) => y > it.y && y < it.y + it.scale && x + width > it.x && x < it.x + it.width);
    if (!under) return this.erase(x, y, x + width, y + height);
    this.pass(`\x1b[${under.x + under.width + 1}G`);
    if (this.terminal.buffer.active.cursorX > x) this.makeRoom(width, height);
  }

  take(token) {
    const { cursorX: x, cursorY: y } = this.terminal.buffer.active;
    const [, metadata, text] = /^.\]66;(.*?);(.*).$/su.exec(token) ?? [];
    const [, count, command] = /^.\[(\d*)([@PXKJLM])$/.exec(token) ?? [];
    if (metadata && this.sizes)
      return this.draw(Object.fromEntries(metadata.split(":").map((pair) => pair.split("="))), text);
    if (command === "X") this.erase(x, y, x + Number(count || 1), y + 1);
    else if (command === "J") this.erase(0, count === "2" ? 0 : y, Infinity, Infinity);
    else if (command === "L" || command === "M") this.erase(0, y, Infinity, Infinity);
    else if (command) this.erase(x, y, Infinity, y + 1);
    else if (token >= " ") this.makeRoom(1, 1);
    this.pass(token);
  }

  draw({ s = 1, w = 1 }, text) {
    const scale = this.sizes === "width" ? 1 : Number(s);
    const width = scale * w;
    this.makeRoom(width, scale);
    const { cursorX: x, cursorY: y } = this.terminal.buffer.active;
    for (let row = y; row < y + scale; row++) this.pass(`\x1b[${row + 1};${x + 1}H\x1b[${width}X`);
    this.pass(`\x1b[${y + 1};${x + width + 1}H`);
    this.large.push({ text, x, y, width, scale });
  }
}
