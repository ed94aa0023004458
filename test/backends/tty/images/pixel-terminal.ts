import { PassThrough, Writable } from "node:stream";
import { inflateSync } from "node:zlib";
import { decode as decodePng } from "fast-png";
import sixel from "sixel";
import { run } from "triptych-ui/tty";
import { expect, onTestFinished } from "vitest";
import { Emulator } from "../../../support/emulator.js";
import { TERMINAL_ENV } from "../../../support/program.js";

export const CELL = { width: 6, height: 12 };
/** Stands in a cell for as long as the pixels that were drawn there do, so the emulator erases and moves them as text. */
const PIXELS = "\ue000";
const NAMES = {
  kitty: "kitty(0.35.2)",
  iterm2: "iTerm2 3.5.0",
  sixel: "foot(1.16)",
  none: "XTerm(390)",
  tmux: "tmux 3.3a",
};
const SPECIAL = /(\x1b_G[^\x1b]*\x1b\\|\x1bP[\d;]*q[^\x1b]*\x1b\\|\x1b\]1337;[^\x07]*\x07|\x1b\[(?:>0?q|16t|0?c))/;

const keysOf = (text, separator) => Object.fromEntries(text.split(separator).map((pair) => pair.split("=")));

/** An emulator that speaks one image protocol, and decodes what it is sent. */
export class PixelTerminal {
  output = "";
  /** How many pictures it has been sent. */
  received = 0;
  stored = new Map();
  placements = new Map();
  cells = new Map();
  stdin = Object.assign(new PassThrough(), { isTTY: true, setRawMode() {} });

  constructor(kind, columns, rows) {
    this.kind = kind;
    this.emulator = new Emulator(columns, rows);
    const write = (chunk, _, done) => this.take(chunk.toString()).then(() => done(), done);
    this.stdout = Object.assign(new Writable({ write }), { isTTY: true, columns, rows });
  }

  /** Runs an app until `stop` or the end of the test. */
  start(App, env = {}, options = {}) {
    const controller = new AbortController();
    const done = run(App, {
      stdin: this.stdin,
      stdout: this.stdout,
      env: { ...TERMINAL_ENV, ...env },
      signal: controller.signal,
      ...options,
    });
    this.stop = () => {
      controller.abort();
      return done;
    };
    onTestFinished(this.stop);
    return this;
  }

  async take(text) {
    this.output += text;
    for (const [index, part] of text.split(SPECIAL).entries()) {
      if (index % 2 === 0) await this.emulator.write(part);
      else if (part.startsWith("\x1b[")) this.answer(part);
      else if (part.startsWith("\x1b_G")) this.kitty(part.slice(3, -2));
      else await (part.startsWith("\x1bP") ? this.sixel(part) : this.iterm2(part));
    }
  }

  answer(query) {
    if (query.endsWith("q")) this.stdin.write(`\x1bP>|${NAMES[this.kind]}\x1b\\`);
    else if (query.endsWith("t")) this.stdin.write(`\x1b[6;${CELL.height};${CELL.width}t`);
    else this.stdin.write(this.kind === "sixel" ? "\x1b[?62;4;22c" : "\x1b[?64;22c");
  }

  get cursor() {
    const { cursorX: x, cursorY: y } = this.emulator.terminal.buffer.active;
    return { x, y };
  }

  kitty(body) {
    if (this.kind !== "kitty") return;
    const [control, payload = ""] = body.split(";");
    const keys = { ...this.partial?.keys, ...keysOf(control, ",") };
    const data = (this.partial?.data ?? "") + payload;
    expect(payload.length).toBeLessThanOrEqual(4096);
    this.partial = keys.m === "1" ? { keys, data } : undefined;
    if (this.partial) return;
    if (keys.a === "q") this.stdin.write(`\x1b_Gi=${keys.i};OK\x1b\\`);
    else if (keys.a === "t") {
      this.received++;
      this.stored.set(keys.i, { width: +keys.s, height: +keys.v, data: inflateSync(Buffer.from(data, "base64")) });
    } else if (keys.a === "p") {
      const crop = { x: +keys.x, y: +keys.y, width: +keys.w, height: +keys.h };
      this.placements.set(keys.p, {
        ...this.cursor,
        columns: +keys.c,
        rows: +keys.r,
        id: keys.i,
        image: this.stored.get(keys.i),
        crop,
      });
    } else {
      for (const [p, { id }] of this.placements) if (id === keys.i && (keys.p ?? p) === p) this.placements.delete(p);
      if (keys.d === "I") this.stored.delete(keys.i);
    }
  }

  sixel(sequence) {
    const { width, height, data8 } = sixel.decode(sequence.slice(sequence.indexOf("q") + 1, -2), { fillColor: 0 });
    return this.paint({ width, height, data: data8.slice() }, width / CELL.width, height / CELL.height);
  }

  iterm2(sequence) {
    const [control, payload] = sequence.slice("\x1b]1337;File=".length, -1).split(":");
    const [keys, file] = [keysOf(control, ";"), Buffer.from(payload, "base64")];
    expect(keys).toMatchObject({ inline: "1", preserveAspectRatio: "0", size: String(file.length) });
    return this.paint(decodePng(file, { checkCrc: true }), +keys.width, +keys.height);
  }

  /** It leaves the cursor under the picture, as these protocols do, and so scrolls from the last row. */
  async paint(image, columns, rows) {
    this.received++;
    const placement = {
      ...this.cursor,
      columns,
      rows,
      image,
      crop: { x: 0, y: 0, width: image.width, height: image.height },
    };
    for (let at = 0; at < columns * rows; at++)
      this.cells.set(`${placement.x + (at % columns)},${placement.y + Math.floor(at / columns)}`, placement);
    await this.emulator.write(`\x1b[${placement.x + 1}G${PIXELS.repeat(columns)}\r\n`.repeat(rows));
  }

  placementAt(x, y) {
    if (this.emulator.cell(x, y).getChars() === PIXELS) return this.cells.get(`${x},${y}`);
    return [...this.placements.values()].find(
      (at) => x >= at.x && x < at.x + at.columns && y >= at.y && y < at.y + at.rows,
    );
  }

  /** The rows, with # for each cell that shows pixels. */
  lines() {
    const { cols, rows } = this.emulator.terminal;
    const cell = (x, y) => (this.placementAt(x, y) ? "#" : this.emulator.cell(x, y).getChars() || " ");
    return Array.from({ length: rows }, (_, y) =>
      Array.from({ length: cols }, (_, x) => cell(x, y))
        .join("")
        .replace(/ +$/, ""),
    );
  }

  /** The red, green, blue and alpha at a pixel of the screen. */
  pixel(x, y) {
    const { image, crop, columns, rows, ...at } = this.placementAt(
      Math.floor(x / CELL.width),
      Math.floor(y / CELL.height),
    );
    const column = crop.x + Math.floor((((x + 0.5) / CELL.width - at.x) / columns) * crop.width);
    const row = crop.y + Math.floor((((y + 0.5) / CELL.height - at.y) / rows) * crop.height);
    return [...image.data.subarray((row * image.width + column) * 4).subarray(0, 4)];
  }
}
