// A command running in a real pty, with an emulator reading its output.

import { writeSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import xterm from "@xterm/headless";
import nodePty from "node-pty";
import { COLS, ROWS } from "../scenes.js";
import { firstDifference } from "./check.js";

// Output that never pauses is parsed anyway once it is this old.
const MAX_BACKLOG_MS = 100;

export class Terminal {
  bytes = 0;
  #chunks = [];
  #exit = null;
  #wake = () => {};
  #emulator = new xterm.Terminal({ cols: COLS, rows: ROWS, scrollback: 0, allowProposedApi: true, logLevel: "off" });
  #allowPalette;
  #pty;

  constructor(command, { cwd, env, allowPalette }) {
    this.#allowPalette = allowPalette;
    this.spawnedAt = performance.now();
    const options = { name: env.TERM, cols: COLS, rows: ROWS, cwd, env, encoding: null };
    this.#pty = nodePty.spawn("sh", ["-c", `exec ${command}`], options);
    this.pid = this.#pty.pid;
    this.#pty.onData((data) => {
      this.#chunks.push({ at: performance.now(), data });
      this.bytes += data.length;
      this.#wake();
    });
    this.#pty.onExit((exit) => {
      this.#exit = exit;
      this.#wake();
    });
    this.#emulator.onData((reply) => this.#pty.write(reply));
  }

  /** Sends a key and returns when it was sent. The write is direct because node-pty queues its own. */
  press(key) {
    if (this.#exit) throw this.#exitError();
    const at = performance.now();
    writeSync(this.#pty.fd, key);
    return at;
  }

  /**
   * Waits until the screen is right and returns when the chunk that made it so arrived.
   * Parsing starts only after `quietMs` without output, so it cannot hold up a later chunk's stamp.
   */
  async shows(screen, { quietMs, timeoutMs }) {
    const deadline = performance.now() + timeoutMs;
    const difference = () => firstDifference(this.#emulator, screen, this.#allowPalette);
    let rightAt = null;
    while (performance.now() < deadline) {
      if (this.#chunks.length === 0) {
        if (this.#exit) throw this.#exitError();
        await this.#activity(deadline - performance.now());
        continue;
      }
      await this.#quiet(quietMs);
      await this.#parse((at) => (rightAt = difference() ? null : (rightAt ?? at)));
      if (rightAt !== null) return rightAt;
    }
    throw new Error(difference() ?? "drawn before its key was sent");
  }

  /** Throws unless the screen is still right after all output so far. */
  async stillShows(screen) {
    await this.#parse(() => {});
    if (this.#exit) throw this.#exitError();
    const difference = firstDifference(this.#emulator, screen, this.#allowPalette);
    if (difference) throw new Error(difference);
  }

  async quit(timeoutMs) {
    const deadline = this.press("q") + timeoutMs;
    while (!this.#exit) {
      if (performance.now() > deadline) throw new Error("did not quit on q");
      await this.#parse(() => {});
      await sleep(5);
    }
  }

  close() {
    if (!this.#exit) this.#pty.kill("SIGKILL");
    this.#emulator.dispose();
  }

  #activity(timeoutMs) {
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, timeoutMs);
      this.#wake = () => {
        clearTimeout(timer);
        resolve();
      };
    });
  }

  async #quiet(ms) {
    const age = (index) => performance.now() - this.#chunks.at(index).at;
    while (age(-1) < ms && age(0) < MAX_BACKLOG_MS) await sleep(Math.ceil(ms - age(-1)));
  }

  #parse(afterChunk) {
    const parse = ({ at, data }) => new Promise((done) => this.#emulator.write(data, () => done(afterChunk(at))));
    return Promise.all(this.#chunks.splice(0).map(parse));
  }

  #exitError() {
    const buffer = this.#emulator.buffer.active;
    const rows = Array.from({ length: ROWS }, (_, y) => buffer.getLine(y).translateToString().trimEnd());
    const how = this.#exit.signal ? `signal ${this.#exit.signal}` : `code ${this.#exit.exitCode}`;
    return new Error([`exited early with ${how}`, ...rows.filter(Boolean).slice(-20)].join("\n  "));
  }
}
