import bidiFactory from "bidi-js";
import cssColors from "color-name";
import { build } from "esbuild";
import { eastAsianWidth } from "get-east-asian-width";
import { splitGraphemes } from "unicode-segmenter/grapheme";
import { beforeAll, expect, test } from "vitest";
import { trimmedLibraries } from "../../scripts/build-libraries.js";

const TEXT = "e\u0301 👩‍👩‍👧 🇯🇵 क्षि (שלום [12] a) مرحبا ٣";

const standIns = { exports: {} };
beforeAll(async () => {
  const contents = `
    export { default as bidiFactory } from "bidi-js";
    export { default as cssColors } from "color-name";
    export { eastAsianWidth } from "get-east-asian-width";
    export { splitGraphemes } from "unicode-segmenter/grapheme";`;
  const plugins = [trimmedLibraries()];
  const { outputFiles } = await build({ stdin: { contents }, bundle: true, format: "cjs", write: false, plugins });
  new Function("module", outputFiles[0].text)(standIns);
});

test("every code point has the library's width", () => {
  const width = standIns.exports.eastAsianWidth;
  const wrong = [];
  for (let code = 0; code <= 0x10ffff; code++) if (width(code) !== eastAsianWidth(code)) wrong.push(code);
  expect(wrong).toEqual([]);
});

test("colours, clusters and embedding levels are the libraries' own", () => {
  expect(standIns.exports.cssColors).toEqual(cssColors);
  expect([...standIns.exports.splitGraphemes(TEXT)]).toEqual([...splitGraphemes(TEXT)]);
  const [ours, theirs] = [standIns.exports.bidiFactory(), bidiFactory()];
  expect(ours.getEmbeddingLevels(TEXT, "rtl")).toEqual(theirs.getEmbeddingLevels(TEXT, "rtl"));
  expect([ours.getMirroredCharacter("("), ours.getBidiCharTypeName("٣")]).toEqual([")", "AN"]);
});
