import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished } from "vitest";
import { compile, eventually, spawnInPty, TERMINAL_ENV } from "../../support/program.js";

const BASH = ["--norc", "--noprofile", "+o", "history"];
const ENV = { PS1: "sh> " };

/** Compiles a program that has the usual names in scope. Returns the command that runs it. */
export const command = (source) => `${process.execPath} ${program(source)}`;

export const program = (source) =>
  compile(`
    import { Box, Button, For, Row, ScrollView, signal, Text, TextInput, onCleanup, onMount, useApp, useInterval, useKeys } from "triptych-ui";
    import { run } from "triptych-ui/tty";
    ${source}`);

export const start = (source, options) => spawnInPty(process.execPath, [program(source)], options);

const waits = (terminal) => ({
  ...terminal,
  shows: (text) => eventually(() => expect(terminal.screen()).toMatch(text)),
});

/** An interactive shell in a pty that xterm.js reads. `$APP` is the given command. */
export async function inPty(app, options = {}) {
  const session = spawnInPty("bash", BASH, { ...options, env: { ...ENV, APP: app, ...options.env } });
  const { emulator } = session;
  const terminal = waits({
    session,
    send: session.send,
    resize: session.resize,
    screen: () => emulator.text(),
    history: () => emulator.text({ history: true }),
    cursor: () => ({ x: emulator.terminal.buffer.active.cursorX, y: emulator.terminal.buffer.active.cursorY }),
    isClean() {
      const { buffer, modes, _core } = emulator.terminal;
      const reports = modes.mouseTrackingMode !== "none" || modes.sendFocusMode;
      return buffer.active.type === "normal" && modes.wraparoundMode && !reports && !_core.coreService.isCursorHidden;
    },
  });
  await terminal.shows("sh>");
  return terminal;
}

/** The same in a tmux server of its own. */
export async function inTmux(app, { columns = 80, rows = 24, env = {} } = {}) {
  const folder = mkdtempSync(join(tmpdir(), "triptych-tmux-"));
  const tmux = (...args) =>
    execFileSync("tmux", ["-u", "-f", "/dev/null", "-S", join(folder, "socket"), ...args.map(String)], {
      env: { ...TERMINAL_ENV, ...ENV, APP: app, ...env },
      encoding: "utf8",
    }).trimEnd();
  tmux("new-session", "-d", "-x", columns, "-y", rows, "bash", ...BASH);
  onTestFinished(() => {
    tmux("kill-server");
    rmSync(folder, { recursive: true, force: true });
  });
  const terminal = waits({
    tmux,
    send: (keys) => tmux("send-keys", "-H", ...[...Buffer.from(keys)].map((byte) => byte.toString(16))),
    resize: (width, height) => tmux("resize-window", "-x", width, "-y", height),
    screen: () => tmux("capture-pane", "-p"),
    history: () => tmux("capture-pane", "-p", "-S", "-"),
    cursor: () => JSON.parse(tmux("display", "-p", '{"x":#{cursor_x},"y":#{cursor_y}}')),
    isClean: () => tmux("display", "-p", "#{alternate_on}#{mouse_any_flag}#{wrap_flag}#{cursor_flag}") === "0011",
  });
  await terminal.shows("sh>");
  return terminal;
}

export const TERMINALS = [
  ["xterm.js", inPty],
  ["tmux", inTmux],
];

export const count = (text, part) => text.split(part).length - 1;
export const numbered = (word, length) => Array.from({ length }, (_, n) => `${word} ${n + 1}`).join("\n");
export const clickAt = (x, y) => `\x1b[<0;${x + 1};${y + 1}M\x1b[<0;${x + 1};${y + 1}m`;

/** A click on the first cell of some text. */
export function clickOn(screen, text) {
  const lines = screen.split("\n");
  const y = lines.findLastIndex((line) => line.includes(text));
  return clickAt(lines[y].indexOf(text), y);
}
