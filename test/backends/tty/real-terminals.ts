import { execFile, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { decode } from "fast-png";
import { expect, onTestFinished, vi } from "vitest";

/*
 * Real terminal programs on an X display of their own. Keys are X events, text is read back by each terminal's own
 * means, and colours and images are read from the window's pixels. Everything polls, so load only makes it slower.
 */

export const until = (check) => vi.waitFor(check, { timeout: 45_000, interval: 100 });

const isInstalled = (program) => spawnSync("which", [program]).status === 0;

/** Whether to run a terminal's tests. In CI they run regardless, and so fail where it is missing. */
export const canRun = (name) =>
  Boolean(process.env.CI) || ["Xvfb", "xdotool", "import", "xterm", name].every(isInstalled);

const xterm = (folder, { columns, rows, options = [] }, command) => [
  "xterm",
  ...["-ti", "vt340", "-fa", "DejaVu Sans Mono", "-fs", "10", "-geometry", `${columns}x${rows}`, "-sl", "2000"],
  // It has no remote control, so F12 prints everything, and the printer is a file.
  ...["-xrm", `XTerm*printerCommand: cat >${folder}/printing && mv ${folder}/printing ${folder}/text`],
  ...["-xrm", "XTerm*printerAutoClose: true", "-xrm", "XTerm*printAttributes: 0"],
  ...["-xrm", "XTerm*VT100.translations: #override <Key>F12: print-everything()"],
  ...options,
  "-e",
  ...command,
];

/** How to start each terminal, and how to read its history and screen. The multiplexers run inside xterm. */
const PROGRAMS = {
  kitty: {
    start: (folder, { columns, rows, options = [] }, command) => [
      ...["kitty", "--config", "NONE", "--listen-on", `unix:${folder}/socket`],
      ...["allow_remote_control=yes", "remember_window_size=no", "cursor_blink_interval=0", "font_size=9"].flatMap(
        (option) => ["-o", option],
      ),
      ...["-o", `initial_window_width=${columns}c`, "-o", `initial_window_height=${rows}c`],
      ...options,
      ...command,
    ],
    read: ({ exec, folder }) => exec("kitty", "@", "--to", `unix:${folder}/socket`, "get-text", "--extent", "all"),
  },
  xterm: {
    start: xterm,
    read: ({ exec, fileFrom }) => fileFrom("text", () => exec("xdotool", "key", "F12")),
  },
  mlterm: {
    start: (_, { columns, rows }, command) => [
      "mlterm",
      "-g",
      `${columns}x${rows}`,
      "--sb=false",
      "--sl=2000",
      "-e",
      ...command,
    ],
    read: ({ fileFrom, tty }) => fileFrom(".snp", () => writeFileSync(tty, "\x1b]5379;snapshot text UTF8\x07")),
  },
  screen: {
    start: (folder, size, command) => xterm(folder, size, ["screen", "-c", "/dev/null", "-h", "2000", ...command]),
    read: ({ exec, fileFrom, folder }) =>
      fileFrom("text", () => exec("screen", "-X", "hardcopy", "-h", `${folder}/text`)),
    stop: ["screen", "-X", "quit"],
  },
  tmux: {
    start: (folder, size, command) => xterm(folder, size, ["tmux", "-f", "/dev/null", "new-session", ...command]),
    read: ({ exec }) => exec("tmux", "capture-pane", "-p", "-S", "-"),
    stop: ["tmux", "kill-server"],
  },
};

/** Runs a shell script in a terminal, and then an interactive shell. It all ends with the test. */
export async function openTerminal(name, script, { columns = 80, rows = 24, options, env: own } = {}) {
  const { start, read, stop } = PROGRAMS[name];
  const folder = mkdtempSync(join(tmpdir(), "triptych-x-"));
  mkdirSync(join(folder, ".mlterm"));
  const children = [];
  // The multiplexers' sockets are in the folder too, so their commands reach no other server.
  const env = { PATH: process.env.PATH, HOME: folder, SCREENDIR: join(folder, "screens"), TMUX_TMPDIR: folder };
  Object.assign(env, { LANG: "C.UTF-8", LIBGL_ALWAYS_SOFTWARE: "1", SHELL: "/bin/sh", ...own });
  const exec = async (file, ...args) => (await promisify(execFile)(file, args.map(String), { env })).stdout;
  onTestFinished(async () => {
    if (stop) await exec(...stop).catch(() => {});
    for (const child of children.reverse()) {
      if (child.pid && child.exitCode === null && child.signalCode === null && child.kill()) await once(child, "exit");
    }
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  });

  const display = ["-displayfd", "1", "-screen", "0", "1600x1200x24", "-nolisten", "tcp", "-noreset"];
  children.push(spawn("Xvfb", display, { stdio: ["ignore", "pipe", "ignore"] }));
  env.DISPLAY = `:${String((await once(children[0].stdout, "data"))[0]).trim()}`;
  writeFileSync(join(folder, "script"), `tty >${folder}/tty\n${script}\nPS1='sh> ' exec bash --norc --noprofile\n`);
  const [file, ...args] = start(folder, { columns, rows, options }, ["sh", join(folder, "script")]);
  children.push(spawn(file, args, { env, stdio: "ignore" }));

  const windows = () => exec("xdotool", "search", "--onlyvisible", "--class", file);
  const window = (await until(windows)).trim().split("\n").at(-1);
  await exec("xdotool", "windowfocus", "--sync", window, "mousemove", "--window", window, 5, 5);
  const tty = await until(() => /^(.+)\n/.exec(readFileSync(join(folder, "tty"), "utf8"))[1]);
  const [width, height] = /(\d+)x(\d+)\s*$/.exec(await exec("xdotool", "getwindowgeometry", window)).slice(1);
  const cell = { width: Math.floor(width / columns), height: Math.floor(height / rows) };

  /** Has the terminal write a file whose name has some ending, and reads it. */
  async function fileFrom(name, write) {
    const paths = () =>
      [folder, join(folder, ".mlterm")]
        .flatMap((parent) => readdirSync(parent).map((entry) => join(parent, entry)))
        .filter((path) => path.endsWith(name));
    for (const path of paths()) rmSync(path);
    await write();
    // A file is whole once it reads the same twice.
    let last;
    return vi.waitFor(
      () => {
        const previous = last;
        last = readFileSync(paths()[0], "utf8");
        if (last === "" || last !== previous) throw new Error(`${name} is not written yet.`);
        return last;
      },
      { timeout: 10_000, interval: 50 },
    );
  }
  const text = async () => (await read({ exec, fileFrom, folder, tty })).replace(/[ \r]+$/gm, "").trim();
  const screenshot = async (path = join(folder, "window.png")) => {
    await exec("import", "-silent", "-window", window, `PNG24:${path}`);
    return decode(readFileSync(path));
  };

  return {
    cell,
    text,
    screenshot,
    shows: (wanted) => until(async () => expect(await text()).toMatch(wanted)),
    press: (...keys) => exec("xdotool", "key", ...keys),
    type: (letters) => exec("xdotool", "type", letters),
    resize: (across, down = rows) =>
      exec(
        "xdotool",
        "windowsize",
        window,
        +width + (across - columns) * cell.width,
        +height + (down - rows) * cell.height,
      ),
    /** How many cells' worth of pixels there are of each colour, as 0xRRGGBB. */
    async colors() {
      const { data } = await screenshot();
      const areas = new Map();
      for (let at = 0; at < data.length; at += 3) {
        const rgb = (data[at] << 16) | (data[at + 1] << 8) | data[at + 2];
        areas.set(rgb, (areas.get(rgb) ?? 0) + 1 / (cell.width * cell.height));
      }
      return areas;
    },
  };
}
