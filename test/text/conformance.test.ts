import { readFileSync } from "node:fs";
import { join } from "node:path";
import stringWidth from "string-width";
import { graphemes, textWidth } from "triptych-ui";
import { describe, expect, test } from "vitest";
import { clusterWidth, isSimple } from "../../src/text/width.js";

const folder = process.env.TRIPTYCH_CONFORMANCE_DIR;
const fromHex = (codes) => String.fromCodePoint(...codes.match(/[\dA-F]+/g).map((code) => Number.parseInt(code, 16)));
const linesOf = (name) =>
  readFileSync(join(folder, name), "utf8")
    .split("\n")
    .map((line) => line.replace(/#.*/, "").trim())
    .filter(Boolean);

describe.skipIf(!folder)("Unicode's test files, in TRIPTYCH_CONFORMANCE_DIR", () => {
  test("every grapheme break", () => {
    const cases = linesOf("GraphemeBreakTest.txt").map((line) => line.split("÷").slice(1, -1).map(fromHex));
    expect(cases.length).toBeGreaterThan(700);
    expect(cases.map((clusters) => [...graphemes(clusters.join(""))])).toEqual(cases);
  });

  test("every emoji is one cluster, of string-width's width, which is 2 when it is qualified", () => {
    const emoji = linesOf("emoji-test.txt").map((line) => ({
      text: fromHex(line.split(";")[0]),
      qualified: /-qualified/.test(line),
    }));
    expect(emoji.length).toBeGreaterThan(5000);
    const wrong = ({ text, qualified }) =>
      [...graphemes(text)].length !== 1 || textWidth(text) !== (qualified ? 2 : stringWidth(text));
    expect(emoji.filter(wrong)).toEqual([]);
  });
});

test("every code point of the planes in use has string-width's width", () => {
  const wrong = [];
  for (let code = 0x20; code < 0x20100; code++) {
    const character = String.fromCodePoint(code);
    const width = stringWidth(character);
    if (clusterWidth(character) !== width || (isSimple(character) && width !== 1)) wrong.push(code.toString(16));
  }
  expect(wrong).toEqual([]);
});

test.each([
  "e\u0301",
  "\u1112\u1161\u11ab",
  "\u1100\u1100\u1161",
  "ｶﾞ",
  "कि",
  "\u200b",
  "1\ufe0f\u20e3",
  "1\ufe0f",
  "🇯🇵",
  "🇯",
])("%s has string-width's width", (text) => expect(textWidth(text)).toBe(stringWidth(text)));
