import { createHash } from "node:crypto";
import { join } from "node:path";
import { buildSync } from "esbuild";
import pty from "node-pty";
import { onTestFinished, vi } from "vitest";
import { ROOT } from "../../scripts/entries.js";
import { Emulator } from "./emulator.js";

// It is inside the checkout, so that a bundle finds the packages that it leaves external.
const PROGRAMS = join(ROOT, "node_modules", ".cache", "programs");

/** Compiles TSX source into a program that plain Node runs. Its relative imports start at the project's root. */
export function compile(source) {
  // Each worker names a program by its source, so the next run overwrites it and the folder does not grow.
  const name = createHash("sha256").update(source).digest("hex").slice(0, 16);
  const outfile = join(PROGRAMS, `${process.env.VITEST_POOL_ID}-${name}.mjs`);
  buildSync({
    stdin: { contents: source, loader: "tsx", resolveDir: ROOT },
    tsconfig: join(ROOT, "tsconfig.json"),
    jsx: "automatic",
    jsxImportSource: "triptych-ui",
    bundle: true,
    format: "esm",
    platform: "node",
    packages: "external",
    outfile,
  });
  return outfile;
}

export const TERMINAL_ENV = { PATH: process.env.PATH, TERM: "xterm-256color", COLORTERM: "truecolor", LANG: "C.UTF-8" };

export const eventually = (check) => vi.waitFor(check, { timeout: 30_000, interval: 10 });

/** Runs a command in a real pty, read by an emulator whose answers go back to it. It ends with the test. */
export function spawnInPty(file, args, { columns = 80, rows = 24, env = {}, cwd = ROOT, answers = true } = {}) {
  const emulator = new Emulator(columns, rows);
  const variables = { ...TERMINAL_ENV, ...env };
  const child = pty.spawn(file, args, { name: variables.TERM, cols: columns, rows, cwd, env: variables });
  let running = true;
  const session = {
    child,
    emulator,
    /** Every byte so far. */
    output: "",
    exited: new Promise((resolve) =>
      child.onExit((status) => {
        running = false;
        emulator.write("").then(() => resolve(status));
      }),
    ),
    send: (keys) => child.write(keys),
    resize(width, height) {
      emulator.terminal.resize(width, height);
      child.resize(width, height);
    },
    shows: (text) =>
      eventually(() => {
        if (holds(emulator.text(), text)) return;
        throw new Error(`The screen does not show ${text}:\n${emulator.text()}`);
      }),
  };
  child.onData((data) => {
    session.output += data;
    emulator.write(data);
  });
  if (answers) emulator.terminal.onData((reply) => running && child.write(reply));
  onTestFinished(() => running && child.kill("SIGKILL"));
  return session;
}

const holds = (screen, text) => (text instanceof RegExp ? text.test(screen) : screen.includes(text));

export const runInPty = (source, options) => spawnInPty(process.execPath, [compile(source)], options);
