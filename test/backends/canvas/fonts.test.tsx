import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { createCanvas, GlobalFonts } from "@napi-rs/canvas";
import { decode } from "fast-png";
import { Text } from "triptych-ui";
import { renderToPng, renderToSvg } from "triptych-ui/canvas";
import { describe, expect, test } from "vitest";
import { buildFonts } from "../../../scripts/build-fonts.js";
import { BUNDLED, BUNDLED_SCRIPTS, bundledPath, sourcePath } from "../../../src/fonts/bundled.js";
import { drawShape } from "../../../src/fonts/draw-shape.js";
import { Font } from "../../../src/fonts/font.js";
import { Rect } from "../../../src/geometry/rect.js";
import { CANVASES } from "../../conformance/canvas.js";
import { folderOf } from "../../testing/folder.js";

const dejavu = (name) => sourcePath("dejavu-fonts-ttf", `ttf/DejaVu${name}.ttf`);
const picture = async (text, props = {}, options = {}) =>
  (await renderToPng(() => <Text {...props}>{text}</Text>, { columns: 6, rows: 1, ...options })).toString("base64");

test.each([
  ["regular", [..."aQ&éÅǜЖ→✓"]],
  ["bold", [..."gñŐ"]],
  ["emoji", ["😀", "🚀", "🇯🇵", "👨‍👩‍👧", "1️⃣"]],
  ["rest", [..."漢あ한ก𝄞"]],
])("the outlines read from the %s font are those that Skia reads", (name, clusters) => {
  GlobalFonts.registerFromPath(bundledPath(name), `judge-${name}`);
  const font = new Font(bundledPath(name));
  for (const cluster of clusters) {
    const [ours, theirs] = [0, 1].map(() => createCanvas(480, 420).getContext("2d"));
    const shape = font.shape(cluster);
    drawShape(ours, shape, { size: 320 }, Rect.of(20, 0, shape.advance * 320, 420), { baseline: 330 });
    theirs.font = `320px judge-${name}`;
    theirs.fillText(cluster.replace("\ufe0f", ""), 20, 330);
    const [a, b] = [ours, theirs].map((context) => context.getImageData(0, 0, 480, 420).data);
    const ink = a.filter((value) => value > 128).length;
    expect(ink, cluster).toBeGreaterThan(1000);
    expect(a.filter((value, at) => Math.abs(value - b[at]) > 200).length / ink, cluster).toBeLessThan(0.04);
  }
});

test("WOFF and WOFF2 files of one font give the same shapes", () => {
  const [woff, woff2] = [bundledPath("rest").slice(0, -1), bundledPath("rest")].map((path) => new Font(path));
  for (let code = 0x21; code < 0x20000; code += 211) {
    const character = String.fromCodePoint(code);
    expect(woff2.shape(character)).toEqual(woff.shape(character));
  }
});

test("each style and each script looks like no other, and a missing glyph is a box", async () => {
  const styles = [{}, { bold: true }, { italic: true }, { dim: true }, { inverse: true }, { strikethrough: true }];
  const underlines = ["single", "double", "curly", "dotted", "dashed"].map((underline) => ({ underline }));
  const pictures = await Promise.all([
    ...["Ag", "漢", "😀"].flatMap((text) => [...styles, ...underlines].map((props) => picture(text, props))),
    ...["", "字", "한", "か", "🚀", "🇯🇵", "🇫🇷", "👨", "👨‍👩‍👧", "✓", "x", "x\u0323", "\u{10ffe0}"].map((text) =>
      picture(text),
    ),
  ]);
  expect(new Set(pictures).size).toBe(pictures.length);
  expect(await picture("\u{10ffe1}")).toBe(pictures.at(-1));
  expect(await picture("e\u0301")).toBe(await picture("é"));
});

test("a disc is centred on the line that it stands on", async () => {
  const middleOf = async (text) => {
    const { width, data } = decode(Buffer.from(await picture(text, {}, { scale: 4 }), "base64"));
    const rows = [...data.keys()]
      .filter((at) => at % 4 === 0 && data[at] > 128)
      .map((at) => Math.floor(at / 4 / width));
    return (rows[0] + rows.at(-1)) / 2;
  };
  expect(await middleOf("●")).toBe(await middleOf("─"));
});

test("a named font comes first, by style, and the bundled ones fill its gaps", async () => {
  const [plain, both] = [{ fonts: [dejavu("Serif")] }, { fonts: [dejavu("Serif-Bold"), dejavu("Serif")] }];
  expect(await picture("g", {}, plain)).not.toBe(await picture("g"));
  expect(await picture("g", {}, both)).toBe(await picture("g", {}, plain));
  expect(await picture("g", { bold: true }, both)).not.toBe(await picture("g", { bold: true }, plain));
  expect(await picture("漢", {}, plain)).toBe(await picture("漢"));
});

/** A font with an unused table renamed, which is enough for it to be taken for one that only the canvas can draw. */
function fontWithColor() {
  const font = readFileSync(dejavu("Serif"));
  font.write("sbix", font.indexOf("prep"), "latin1");
  return join(folderOf({ "color.ttf": font }), "color.ttf");
}

for (const { canvas, skipped } of CANVASES) {
  describe.skipIf(skipped)(canvas, () => {
    test("a font whose outlines are not read here is drawn by the canvas", async () => {
      const pixels = async (fonts) =>
        decode(Buffer.from(await picture("IJ", {}, { canvas, fonts, scale: 4 }), "base64"));
      const [byCanvas, serif, mono] = [
        await pixels([fontWithColor()]),
        await pixels([dejavu("Serif")]),
        await pixels([]),
      ];
      const distance = ({ data }) => data.filter((value, at) => Math.abs(value - byCanvas.data[at]) > 128).length;
      expect(distance(serif)).toBeLessThan(distance(mono) / 3);
    });
  });
}

test("such a font is refused for an SVG", async () => {
  await expect(renderToSvg(() => null, { fonts: [fontWithColor()] })).rejects.toThrow("cannot be used in an SVG");
});

test.each([
  ["absent.ttf", "there is no such file"],
  ["text.ttf", "it is not a TTF, OTF, TTC, WOFF or WOFF2 file"],
  ["half.ttf", "it is cut short"],
  ["stub.woff2", "it is damaged"],
])("%s is refused, with its name and the reason", async (name, reason) => {
  const half = readFileSync(dejavu("Serif")).subarray(0, 100_000);
  const path = join(folderOf({ "text.ttf": "Not found", "half.ttf": half, "stub.woff2": "wOF2" }), name);
  await expect(picture("a", {}, { fonts: [path] })).rejects.toThrow(`Cannot read the font ${path}: ${reason}.`);
});

test("the build ships each font and the font reader, with a licence for each source, in under 4.5 MB", () => {
  const dist = folderOf();
  buildFonts(dist);
  const files = readdirSync(join(dist, "fonts"));
  const licences = 3 + BUNDLED_SCRIPTS.length + 1;
  expect(files.filter((name) => name.startsWith("LICENSE"))).toHaveLength(licences);
  expect(files).toHaveLength(Object.keys(BUNDLED).length + BUNDLED_SCRIPTS.length + 1 + licences);
  expect(files.reduce((sum, name) => sum + statSync(join(dist, "fonts", name)).size, 0)).toBeLessThan(4.5e6);
});
