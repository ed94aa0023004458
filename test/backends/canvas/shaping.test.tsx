import { readFileSync } from "node:fs";
import * as fontkit from "fontkit";
import * as harfbuzz from "harfbuzzjs";
import { lowerFrame, PALETTES } from "triptych-ui/backend";
import { describe, expect, test, vi } from "vitest";
import { rasterize } from "../../../src/backends/canvas/rasterize.js";
import { toSvg } from "../../../src/backends/canvas/svg/to-svg.js";
import { color, frameOf, RED, text } from "../../../src/contract/conformance/scene.js";
import { BUNDLED_SCRIPTS, scriptFont, shippedPath } from "../../../src/fonts/bundled.js";
import { openTypeFile, readTables } from "../../../src/fonts/container.js";
import { Face } from "../../../src/fonts/face.js";
import { textWidth } from "../../../src/text/width.js";

const WORDS = {
  Arabic: "السَّلَامُ",
  Bengali: "বাংলাদেশ",
  Devanagari: "क्षत्रिय",
  Gujarati: "સ્વાગત",
  Gurmukhi: "ਪੰਜਾਬੀ",
  Hebrew: "שָׁלוֹם",
  Kannada: "ಕನ್ನಡ",
  Khmer: "ខ្មែរ",
  Lao: "ນ້ຳ",
  Malayalam: "സ്വാഗതം",
  Myanmar: "မြန်မာ",
  Oriya: "ଓଡ଼ିଆ",
  Sinhala: "ආයුබෝවන්",
  Tamil: "கொண்டு",
  Telugu: "స్త్రీ",
  Thai: "ญี่ปุ่น",
};
const rtl = true;

const draw = (ops, options = {}, caret = undefined) =>
  rasterize(frameOf(12, 1, ops, caret), "dark", { scale: 2, ...options });

/** For each column of pixels, whether it has ink. */
const inked = ({ width, height, data }) =>
  Array.from({ length: width }, (_, x) =>
    Array.from({ length: height }).some((_, y) => data[(y * width + x) * 4] > 90),
  );

/** How many stretches of ink a picture has, from left to right. */
const strokes = (picture) => inked(picture).filter((ink, x, all) => ink && !all[x - 1]).length;

test.each(BUNDLED_SCRIPTS)("%s is shaped as HarfBuzz shapes it, and stays in its cells", async (script) => {
  const word = WORDS[script].normalize();
  const file = openTypeFile(readTables(readFileSync(shippedPath(scriptFont(script)))));
  const buffer = new harfbuzz.Buffer();
  buffer.addText(word);
  buffer.guessSegmentProperties();
  harfbuzz.shape(new harfbuzz.Font(new harfbuzz.Face(new harfbuzz.Blob(file))), buffer);
  let pen = 0;
  const expected = buffer.getGlyphPositions().map(({ xAdvance, xOffset, yOffset }, index) => {
    pen += xAdvance;
    return { glyph: buffer.getGlyphInfos()[index].codepoint, x: pen - xAdvance + xOffset, y: yOffset };
  });
  expect(new Face(file).shape(word).glyphs).toEqual(expected);

  const columns = inked(await draw([text(1, 0, word, /Arabic|Hebrew/.test(script) ? { rtl } : {})]));
  // A cell is 18 pixels wide, and a mark may hang a little over its edge.
  expect(columns.indexOf(true)).toBeGreaterThanOrEqual(18 - 4);
  expect(columns.lastIndexOf(true)).toBeLessThan(18 * (1 + textWidth(word)) + 4);
});

test("a WOFF2 file is unpacked to the outlines that fontkit reads from it", () => {
  const file = readFileSync(shippedPath(scriptFont("Hebrew")));
  const [theirs, ours] = [file, openTypeFile(readTables(file))].map((bytes) => fontkit.create(bytes));
  const outlines = (font) => Array.from({ length: font.numGlyphs }, (_, id) => font.getGlyph(id).path.toSVG());
  expect(outlines(ours)).toEqual(outlines(theirs));
});

describe.each(["rich", "terminal"])("in the %s look", (look) => {
  const words = (ops, caret = undefined) =>
    lowerFrame(frameOf(80, 1, ops, caret), look, PALETTES.dark).flatMap((op) => op.word?.text ?? []);

  test("Arabic and Devanagari words have no gaps", async () => {
    expect(strokes(await draw([text(0, 0, "محمد", { rtl })], { look }))).toBe(1);
    expect(strokes(await draw([text(0, 0, "कमल")], { look }))).toBe(1);
    expect(strokes(await draw([text(0, 0, "م\u200cح\u200cم", { rtl })], { look }))).toBe(3);
  });

  test("a change of colour inside a word moves none of its ink", async () => {
    const white = { rtl, color: color(0xffffff) };
    const whole = await draw([text(0, 0, "محمد", white)], { look });
    const parts = await draw([text(2, 0, "مح", { rtl, color: color(RED) }), text(0, 0, "مد", white)], { look });
    const channel = ({ data }, index) => data.filter((_, at) => at % 4 === index);
    expect(channel(parts, 0)).toEqual(channel(whole, 0));
    expect(channel(parts, 1)).not.toEqual(channel(whole, 1));
  });

  test("words end at spaces, digits and other scripts, and a caret keeps its letter joined", () => {
    expect(words([text(0, 0, "من هنا،لك", { rtl }), text(9, 0, "कम१ल")])).toEqual(["لك", "هنا", "من", "कम", "ल"]);
    expect(words([text(0, 0, "محمد", { rtl })], { x: 1, y: 0, shape: "block" })).toEqual(["محمد", "محمد"]);
  });

  test("a run with no spaces is cut into words, and loses nothing", () => {
    expect(words([text(0, 0, "ក".repeat(70))]).map((word) => word.length)).toEqual([32, 32, 6]);
  });

  test("a bracket in right-to-left text is mirrored", async () => {
    expect(await draw([text(0, 0, "(", { rtl })], { look })).toEqual(await draw([text(0, 0, ")")], { look }));
  });
});

describe("font packages", () => {
  const svg = (content, fonts = []) => toSvg(frameOf(12, 1, [text(0, 0, content)]), "dark", { fonts });
  const emoji = ["npm:twemoji-colr-font"];

  test("emoji have colour only when their package is named, and Latin text is as it was", async () => {
    for (const cluster of ["😀", "1️⃣", "🇯🇵", "🏳️‍🌈"]) {
      expect(svg(cluster), cluster).not.toContain("rgba(");
      expect(svg(cluster, emoji), cluster).toContain("rgba(");
    }
    const { data } = await draw([text(0, 0, "😀")], { fonts: emoji });
    expect(data.some((red, at) => at % 4 === 0 && red > 240 && data[at + 2] < 100)).toBe(true);
    expect(svg("Ag #1 ©", [...emoji, "npm:@fontsource/noto-sans-syriac"])).toBe(svg("Ag #1 ©"));
  });

  test("a script with no font is drawn all the same, with one warning that names its package", () => {
    const warn = vi.spyOn(process, "emitWarning").mockImplementation(() => {});
    try {
      const shaped = svg("ܫܠܡܐ", ["npm:@fontsource/noto-sans-syriac"]);
      expect(warn).not.toHaveBeenCalled();
      const plain = svg("ܫܠܡܐ");
      svg("ܥܠܡܐ");
      expect([shaped, plain].map((document) => document.match(/<path/g).length)).toEqual([1, 4]);
      expect(warn.mock.calls).toEqual([[expect.stringContaining("npm install @fontsource/noto-sans-syriac,")]]);
    } finally {
      warn.mockRestore();
    }
  });

  test("a package that is absent, or has no font, is refused by name", () => {
    expect(() => svg("a", ["npm:absent-font"])).toThrow("Install it with: npm install absent-font");
    expect(() => svg("a", ["npm:fflate"])).toThrow("No font was found in the package fflate.");
  });
});
