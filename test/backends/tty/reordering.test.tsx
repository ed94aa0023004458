import { PassThrough, Writable } from "node:stream";
import bidiFactory from "bidi-js";
import { Row, Text } from "triptych-ui";
import { run } from "triptych-ui/tty";
import { expect, test, vi } from "vitest";
import { reorderingOf } from "../../../src/backends/tty/capabilities.js";
import { Emulator } from "../../support/emulator.js";
import { he, latin } from "../../support/right-to-left.js";

const App = () => (
  <Row gap={1}>
    <Text>{he("AB (CD) 12")}</Text>
    <Text>34</Text>
    <Text>{he("EF")}</Text>
  </Row>
);
const VISUAL = "12 (DC) BA 34 FE";
const library = bidiFactory();

/** What each kind of terminal shows for a row that it was sent. */
const SHOWS = {
  none: (row) => row,
  words: (row) => row.replace(/[\u05d0-\u05ea]+/g, (word) => [...word].reverse().join("")),
  lines: (row) => library.getReorderedString(row, library.getEmbeddingLevels(row, "ltr")).replaceAll("\u200e", ""),
};

/** Runs the app until its first row is right on a terminal of some kind, and gives all that it wrote. */
async function session(kind, { env = {}, replies = "", expected = VISUAL, ...options }) {
  const emulator = new Emulator(30, 4);
  let written = "";
  const write = (chunk, _, done) => {
    written += chunk;
    if (String(chunk).includes("\x1b[c")) setImmediate(() => stdin.write(`${replies}\x1b[?62c`));
    void emulator.write(String(chunk)).then(() => done());
  };
  const stdin = new PassThrough();
  const stdout = Object.assign(new Writable({ write }), { isTTY: true, columns: 30, rows: 4 });
  const ending = new AbortController();
  const running = run(App, {
    stdin,
    stdout,
    env: { TERM: "xterm-256color", ...env },
    signal: ending.signal,
    ...options,
  });
  try {
    // The mode for other keys is set once every reply has been read.
    await vi.waitFor(() => expect(written).toContain("\x1b[>4;2m"));
    await vi.waitFor(() => expect(latin(SHOWS[kind](emulator.lines()[0]))).toBe(expected));
  } finally {
    ending.abort();
    await running;
  }
  return written;
}

const named = (name) => `\x1bP>|${name}\x1b\\`;

test.each([
  ["xterm", "none", {}],
  ["kitty", "words", { env: { TERM: "xterm-kitty" } }],
  ["Konsole, by its name alone", "lines", { replies: named("Konsole 22.12.3") }],
  ["Konsole, inline", "lines", { replies: named("Konsole 22.12.3"), mode: "inline" }],
  ["xterm, started from Konsole", "none", { env: { KONSOLE_VERSION: "221203" }, replies: named("XTerm(379)") }],
  ["VTE, inline", "lines", { replies: "\x1b[8;1$y", mode: "inline" }],
  ["VTE in explicit mode already", "none", { env: { VTE_VERSION: "7006" }, replies: "\x1b[8;2$y" }],
  ["an override", "words", { env: { TRIPTYCH_BIDI: "words" }, replies: `${named("Konsole 22")}\x1b[8;1$y` }],
])("text is reordered exactly once, and no mode is changed: %s", async (_, kind, options) => {
  expect(await session(kind, options)).not.toMatch(/\x1b\[8[hl]/);
});

test("a terminal that cannot be steered gets logical order", async () => {
  const written = await session("none", { env: { TERM: "mlterm" }, expected: "AB (CD) 12 34 EF" });
  expect(written).not.toContain("\u200e");
});

test("a terminal that has the explicit mode is put in it, and taken out of it on exit", async () => {
  const written = await session("none", { env: { VTE_VERSION: "7006" }, replies: "\x1b[8;1$y" });
  expect(written.match(/\x1b\[8[hl]/g)).toEqual(["\x1b[8l", "\x1b[8h"]);
});

test.each([
  ["", { TERM: "mlterm" }, "logical"],
  ["", { TERM_PROGRAM: "Apple_Terminal" }, "logical"],
  ["", { VTE_VERSION: "5600" }, "none"],
  ["", { TERM: "alacritty", VTE_VERSION: "7006" }, "none"],
  ["tmux 3.3a", { TERM: "tmux-256color", VTE_VERSION: "7006" }, "lines"],
  ["tmux 3.3a", { TERM: "tmux-256color", KITTY_WINDOW_ID: "1" }, "words"],
  ["tmux 3.3a", { TERM: "tmux-256color" }, "none"],
])("a terminal named %j with %j reorders %s", (name, env, expected) => {
  expect(reorderingOf(name, env)).toBe(expected);
});
