import { expect } from "vitest";
import { rasterize } from "../../../src/backends/canvas/rasterize.js";
import { pixelFaults } from "../../../src/contract/conformance/pixel-faults.js";
import { conformanceScenes } from "../../../src/contract/conformance/scenes.js";
import { cellMetrics } from "../../../src/contract/pixels.js";
import { chromiumTest as test } from "../../support/chromium.js";
import { difference } from "./in-page.js";
import { openPage } from "./page.js";

const TOOLS = `
  import { appearanceOf, difference, loadTypeface, raster, webgl } from "./test/backends/webgl/in-page.js";
  import { border, color, fill, frameOf, path, text } from "./src/contract/conformance/scene.js";
  const { Rect } = ui;
  const typeface = await loadTypeface();
  const draw = webgl();
  const compare = (frame, appearance = appearanceOf(typeface), by = draw) =>
    difference(by(frame, appearance), raster(frame, appearance), appearance.cell);
  let seed = 7;
  const random = (below) => (seed = (seed * 48271) % 2147483647) % below;
  const pick = (...choices) => choices[random(choices.length)];
`;

async function results(source) {
  const page = await openPage(`${TOOLS} window.work = () => { ${source} };`);
  return page.evaluate("work(), log");
}

test.for([
  ["rich", 1],
  ["rich", 2],
  ["terminal", 1],
  ["terminal", 2],
])("the conformance suite passes, and agrees with the raster, in the %s look at scale %i", async ([look, scale]) => {
  const page = await openPage(`${TOOLS} import { conformanceScenes } from "triptych-ui/backend";
    const appearance = appearanceOf(typeface, "${look}", ${scale});
    window.scene = (index) => {
      const { frame } = conformanceScenes()[index];
      const { width, height, data } = draw(frame, appearance);
      return { width, height, bytes: btoa(Array.from(data, (byte) => String.fromCharCode(byte)).join("")), ...compare(frame, appearance) };
    };`);
  for (const [index, scene] of conformanceScenes().entries()) {
    const { width, height, bytes, cell, where } = await page.evaluate(`scene(${index})`);
    const picture = { width, height, data: Buffer.from(bytes, "base64") };
    expect.soft(pixelFaults(scene, look, picture), scene.name).toEqual([]);
    expect.soft(cell, `${scene.name} at ${where}, against the 2D renderer in the page`).toBeLessThan(8);
    // The headless raster has a text engine of its own, so letters are compared only in the page.
    if (scene.frame.ops.some((op) => op.kind === "text" && /[^ ─-▟⠀-⣿]/.test(op.text)) || /\+/.test(scene.rows))
      continue;
    const headless = difference(
      picture,
      await rasterize(scene.frame, "dark", { look, scale }),
      cellMetrics(15 * scale),
    );
    expect.soft(headless.cell, `${scene.name} at ${headless.where}, against the headless raster`).toBeLessThan(8);
  }
});

const RANDOM_FRAME = `
  const anyColor = () => pick(color(random(1 << 24)), color(random(1 << 24), 0.5), 256 + random(256), 1);
  const anyRect = () => Rect.of(random(24) - 2, random(10) - 1, 2 + random(12), 2 + random(5));
  const anyStyle = () => pick("single", "round", "double", "heavy");
  const points = () => Array.from({ length: 3 + random(4) }, () => [random(280) / 10 - 2, random(120) / 10 - 1]).flat();
  const anyOp = () => ({ clip: pick(Rect.of(0, 0, 24, 10), Rect.intersect(anyRect(), Rect.of(0, 0, 24, 10))), ...pick(
    () => fill(anyRect(), 0, { color: anyColor(), radius: pick(0, 0.5, 2), framed: pick(true, false) }),
    () => fill(anyRect(), 0, { radius: pick(0, 1), gradient: { angle: random(360), stops: [0, 0.3, 1].map((offset) => ({ offset, color: anyColor() })) } }),
    () => border(anyRect(), pick(anyStyle(), [0, 1, 2, 3].map(() => pick("none", "single"))), { color: anyColor(), radius: pick(0, 1, 2) }),
    () => ({ kind: "shadow", rect: anyRect(), color: anyColor(), radius: random(3), blur: random(3) }),
    () => path([points(), points()], { fill: pick(0, anyColor()), stroke: pick(0, anyColor()), strokeWidth: pick(0.2, 0.5, 1.5) }),
    () => text(random(24) - 2, random(10), pick("Hello, world", "字 wide 🙂", "╭─┬▄⣿"), { color: anyColor(), attributes: random(32) | (random(6) << 5), underlineColor: pick(0, anyColor()) }),
  )() });
  const anyFrame = () => frameOf(24, 10, Array.from({ length: 6 }, anyOp), pick(undefined, { x: random(24), y: random(10), shape: pick("bar", "block", "underline") }));
`;

test("random frames agree with the raster at whole and fractional scales", async () => {
  const found = await results(`${RANDOM_FRAME}
    for (const look of ["rich", "terminal"]) for (const scale of [1, 1.25, 2]) {
      const appearance = appearanceOf(typeface, look, scale);
      for (let round = 0; round < 15; round++) log.push({ look, scale, round, ...compare(anyFrame(), appearance) });
    }`);
  expect(found).toHaveLength(90);
  expect(found.filter(({ cell }) => cell >= 12)).toEqual([]);
});

test("drawing a frame band by band gives the same pixels as drawing it whole", async () => {
  const found = await results(`${RANDOM_FRAME}
    for (const look of ["rich", "terminal"]) for (let round = 0; round < 15; round++) {
      const [frame, appearance, cut] = [anyFrame(), appearanceOf(typeface, look), 1 + random(9)];
      const whole = draw(frame, appearance);
      draw(anyFrame(), appearance);
      draw(frame, appearance, 0, cut);
      log.push(difference(whole, draw(frame, appearance, cut, 10), appearance.cell).pixel);
    }`);
  expect(found).toEqual(Array(30).fill(0));
});

test("thousands of colours take no room in the atlas", async () => {
  const [{ pixel }, glyphs] = await results(`
    let glyphs = 0;
    const counting = (...args) => { glyphs++; typeface(...args); };
    const ops = Array.from({ length: 3000 }, (_, n) => text(n % 100, Math.floor(n / 100), "abc"[n % 3], { color: color(n * 5591) }));
    const [frame, appearance] = [frameOf(100, 30, ops), appearanceOf(counting)];
    const picture = draw(frame, appearance);
    const used = glyphs;
    // The same glyphs in white say how much of each pixel is covered.
    const white = draw(frameOf(100, 30, [fill(Rect.of(0, 0, 100, 30), 0), ...ops.map((op) => ({ ...op, color: color(0xffffff) }))]), appearance);
    white.data.forEach((cover, at) => {
      const cell = Math.floor(at / 4 / 900 / 18) * 100 + Math.floor(((at >> 2) % 900) / 9), shift = 16 - (at & 3) * 8;
      white.data[at] = ((((cell * 5591) >> shift) & 255) * cover + ((0x14161b >> shift) & 255) * (255 - cover)) / 255;
    });
    log.push(difference(picture, white, appearance.cell), used);`);
  expect(glyphs).toBe(3);
  expect(pixel).toBeLessThan(3);
});

test.for(["rich", "terminal"])(
  "more ideographs than a small atlas holds give no wrong glyph in the %s look",
  async (look) => {
    const found = await results(`
    const [small, appearance] = [webgl(512), appearanceOf(typeface, "${look}")];
    for (const first of [0x4e00, 0x5000, 0x4e00]) {
      const row = (y) => "ab" + String.fromCharCode(...Array.from({ length: 50 }, (_, x) => first + y * 50 + x));
      const ops = Array.from({ length: 30 }, (_, y) => text(0, y, row(y), { color: color(0xffffff), attributes: y % 2 << 5 }));
      log.push(compare(frameOf(102, 30, ops), appearance, small).pixel);
    }`);
    expect(found).toHaveLength(3);
    expect(Math.max(...found)).toBeLessThan(4);
  },
);

test("a glyph with colours of its own is not tinted", async () => {
  const [emoji, letter] = await results(`
    const colourful = (context, { cluster }, { x, y, width, height }) => {
      if (cluster === "🍊") context.fillStyle = "#ff8000";
      context.fillRect(x, y, width, height);
    };
    const { data } = draw(frameOf(3, 1, [text(0, 0, "🍊a", { color: color(0x0000ff) })]), appearanceOf(colourful));
    log.push([...data.slice(36, 39)], [...data.slice(88, 91)]);`);
  expect({ emoji, letter }).toEqual({ emoji: [255, 128, 0], letter: [0, 0, 255] });
});

test("paths and images past what the shader or a texture holds are still drawn", async () => {
  const found = await results(`
    const dense = Array.from({ length: 4000 }, (_, n) => [1 + n / 1000, n % 2 ? 1 : 3]).flat();
    const width = draw.gl.getParameter(draw.gl.MAX_TEXTURE_SIZE) + 1;
    const image = { width, height: 1, data: new Uint8Array(width * 4).fill(255) };
    for (const op of [path([dense], { stroke: 1 }), path([[-1e9, -1e9, 1e9, 1e9, 0, 1e9]], { fill: 1 }), { kind: "image", rect: Rect.of(1, 1, 4, 2), image }]) {
      log.push(compare(frameOf(8, 4, [op])).cell, draw(frameOf(8, 4, [op]), appearanceOf(typeface)).data[(45 * 72 + 13) * 4] > 200);
    }`);
  expect(found).toEqual([0, true, 0, true, 0, true].map((value) => value || expect.closeTo(0, 0)));
});

test("a texture lasts as long as its bitmap is on screen", async () => {
  const found = await results(`
    const appearance = appearanceOf(typeface);
    draw(frameOf(4, 2, []), appearance);
    const made = [], create = draw.gl.createTexture.bind(draw.gl);
    draw.gl.createTexture = () => made[made.push(create()) - 1];
    const picture = (y) => ({ kind: "image", rect: Rect.of(0, y, 4, 1), image: { width: 1, height: 1, data: new Uint8Array(4) } });
    const still = picture(0);
    for (let frame = 0; frame < 20; frame++) draw(frameOf(4, 2, [still, picture(1)]), appearance, frame % 2);
    log.push(made.length, made.filter((texture) => draw.gl.isTexture(texture)).length);`);
  expect(found).toEqual([21, 2]);
});

test("words that are longer than an atlas tile, or change colour, agree with the raster in a right-to-left page", async () => {
  const found = await results(`
    const frame = frameOf(24, 3, [
      text(0, 0, "استخدامات المستشفيات", { rtl: true }),
      text(6, 1, "المس", { rtl: true, color: color(0xff0000) }),
      text(0, 1, "تشفيات", { rtl: true }),
      text(0, 2, "अंतरराष्ट्रीयकरण (a)"),
    ], { x: 3, y: 0, shape: "block" });
    const before = raster(frame, appearanceOf(typeface));
    document.dir = "rtl";
    for (const look of ["rich", "terminal"]) {
      const appearance = appearanceOf(typeface, look);
      log.push(difference(draw(frame, appearance), before, appearance.cell).cell < 8);
    }`);
  expect(found).toEqual([true, true]);
});
