import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { transformSync } from "esbuild";
import { expect, test } from "vitest";
import { ROOT } from "../../../scripts/entries.js";
import { asciiStandIn } from "../../../src/backends/tty/output/ascii.js";

const DRAWING = /^(widgets|graphics|paint|cli\/dev|backends\/node\/terminal|text\/truncate).*\.tsx?$/;
/** Letters belong to a language, and the rest of these take no cell or stand for what could not be read. */
const NOT_A_SIGN = /[\p{L}\p{M}\p{C}\p{Zl}\p{Zp}\ufffd]/u;

/** Each sign in the strings of the code that draws, with a file that has it. Compiling drops comments and resolves escapes. */
function drawnSigns() {
  const signs = new Map();
  for (const file of readdirSync(join(ROOT, "src"), { recursive: true }).filter((name) => DRAWING.test(name))) {
    const source = readFileSync(join(ROOT, "src", file), "utf8");
    if (!/[^\0-\x7f]|\\u/.test(source)) continue;
    const options = { loader: file.split(".").pop(), charset: "utf8", minifyWhitespace: true };
    for (const sign of transformSync(source, options).code.match(/[^\0-\x7f]/gu) ?? []) {
      if (!NOT_A_SIGN.test(sign)) signs.set(sign, file);
    }
  }
  return signs;
}

test("every sign in the code of a widget or a chart has an ASCII form", () => {
  const signs = drawnSigns();
  expect([...signs.keys()]).toEqual(expect.arrayContaining([..."✓┃⠋❚…╭"]));
  const missing = [...signs].filter(([sign]) => asciiStandIn(sign, 1) === "?");
  expect(missing, "Add these to src/backends/tty/output/ascii.ts").toEqual([]);
});

test("so has every sign that is computed: control pictures, lines, blocks, shapes and braille", () => {
  const ranges = [
    [0x2400, 0x2421],
    [0x2500, 0x25ff],
    [0x2800, 0x28ff],
  ];
  for (const [first, last] of ranges) {
    for (let code = first; code <= last; code++)
      expect(asciiStandIn(String.fromCodePoint(code), 1)).toMatch(/^[ ->@-~]$/);
  }
});

test("signs that tell states or amounts apart still do", () => {
  const forms = (signs) => new Set([...signs].map((sign) => asciiStandIn(sign, 1))).size;
  for (const signs of ["━─", "┃│", "○●◉", "✓✗", "▲▼", "▸▾", "·░▒▓█", "▁▃▅█", "•◦▪", "⠋⠸⠼"])
    expect(forms(signs)).toBe(signs.length);
});

test("other text keeps its width, and its letters where it can", () => {
  expect([asciiStandIn("é", 1), asciiStandIn("²", 1), asciiStandIn("Ａ", 2), asciiStandIn("字", 2)]).toEqual([
    "e",
    "2",
    "A ",
    "??",
  ]);
});
