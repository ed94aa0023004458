import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { build } from "esbuild";
import { decode } from "fast-png";
import { render } from "triptych-ui/testing";
import "triptych-ui/vitest";
import { expect, onTestFinished, test } from "vitest";
import Talk from "../../examples/slides/app.js";
import { openDeck } from "../../examples/slides/file.js";
import { ROOT } from "../../scripts/entries.js";
import { openPage, PATIENT } from "../backends/webgl/page.js";
import { ssh, sshServer, webServer } from "../serve/support.js";
import { chromiumTest, newPage } from "../support/chromium.js";
import { Everything, SIZE } from "./scenes.js";

const [WIDTH, HEIGHT] = [SIZE.columns * 9, SIZE.rows * 18];
const NODE = { bundle: true, format: "esm", platform: "node", logLevel: "silent" } as const;

async function mounted(View, size = {}) {
  const ui = await render(View, size);
  onTestFinished(() => ui.dispose());
  await ui.idle({ timeout: 60_000 });
  return ui;
}

function scratch() {
  const folder = mkdtempSync(join(tmpdir(), "triptych-math-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** The mean brightness of each cell. Edges are smoothed differently by each renderer, which this evens out. */
function brightness(png) {
  const { data, channels } = decode(png);
  const cells = new Float64Array(SIZE.columns * SIZE.rows);
  for (let pixel = 0; pixel < WIDTH * HEIGHT; pixel++) {
    const cell = Math.floor(pixel / WIDTH / 18) * SIZE.columns + Math.floor((pixel % WIDTH) / 9);
    cells[cell] += data[pixel * channels + 1] / (9 * 18);
  }
  return cells;
}

async function expectSamePicture(page) {
  const expected = brightness(await (await mounted(Everything, SIZE)).png({ scale: 1 }));
  const unlike = async () => {
    const actual = brightness(await page.screenshot({ clip: { x: 0, y: 0, width: WIDTH, height: HEIGHT } }));
    return [...actual.keys()].filter((cell) => Math.abs(actual[cell] - expected[cell]) > 12);
  };
  await expect.poll(unlike, { ...PATIENT, timeout: 20_000 }).toEqual([]);
}

test("the scene looks as it did, in cells and in pixels", async () => {
  const ui = await mounted(Everything, SIZE);
  expect.soft(ui).toMatchScreen("math/everything");
  await expect(ui).toMatchImage("math/everything");
});

test("a terminal over SSH shows the same cells", async () => {
  const lines = (await mounted(Everything, SIZE)).text().split("\n");
  const terminal = ssh(await sshServer({}, Everything), [], SIZE);
  // The last rows have images, which a terminal may draw in its own way.
  await expect.poll(() => terminal.emulator.lines().slice(0, 21), PATIENT).toEqual(lines.slice(0, 21));
});

chromiumTest("a bundled page draws the same picture", async () => {
  const source = `import { Everything } from "./test/math/scenes.js"; run(Everything, { container });`;
  const body = `<div id="app" style="width:${WIDTH}px;height:${HEIGHT}px"></div>`;
  await expectSamePicture(await openPage(source, { body, viewport: { width: WIDTH, height: HEIGHT } }));
});

chromiumTest("so does a served page", async () => {
  const page = await newPage({ viewport: { width: WIDTH, height: HEIGHT } });
  await page.goto((await webServer({}, Everything)).url);
  await expectSamePicture(page);
});

const bundleOf = (contents, options) =>
  build({
    stdin: { contents, loader: "tsx", resolveDir: ROOT },
    tsconfig: join(ROOT, "tsconfig.json"),
    jsx: "automatic",
    jsxImportSource: "triptych-ui",
    ...NODE,
    ...options,
  });

test("without MathJax an app bundles, shows Unicode, and is told what to install if it asks", async () => {
  const folder = scratch();
  const source = `import { Canvas } from "triptych-ui"; import { loadTex, Tex, useTex } from "triptych-ui/tex";
    import { run } from "triptych-ui/tty";
    await run(() => <><Tex width={2}>x^2</Tex><Canvas height={1} shapes={useTex("y_1", { at: [1, 1] })} /></>);
    await loadTex().catch(({ message }) => console.log(message));`;
  // The first step stands for the published package, and the second for the app's own bundler.
  await bundleOf(source, { external: ["@mathjax/*"], outfile: join(folder, "app.mjs") });
  await build({ ...NODE, entryPoints: [join(folder, "app.mjs")], outfile: join(folder, "bundle.mjs") });
  const output = execFileSync(process.execPath, ["bundle.mjs"], {
    cwd: folder,
    encoding: "utf8",
    env: { LANG: "C.UTF-8" },
  });
  expect(output).toMatch(/^x²\ny₁\n.*npm install @mathjax\/src\n$/);
});

test("the main entry holds none of it, and that of plots and shapes holds no TeX", async () => {
  const inputsOf = async (source) => {
    const { metafile } = await bundleOf(source, { metafile: true, write: false, external: ["@mathjax/*"] });
    const [{ inputs, imports }] = Object.values(metafile.outputs);
    const used = Object.keys(inputs).filter((name) => inputs[name].bytesInOutput > 0);
    return [...used, ...imports.map(({ path }) => path)].join("\n");
  };
  expect(await inputsOf(`export * from "triptych-ui";`)).not.toMatch(/src\/math|temml|mathjax|earcut/);
  const plot = await inputsOf(`export * from "triptych-ui/math";`);
  expect(plot).toMatch(/polar-plot/);
  expect(plot).not.toMatch(/math\/tex|temml|mathjax/);
});

test("the slides look as they did, halfway through a morph and at the plot", async () => {
  const ui = await mounted(Talk);
  for (const [name, presses] of [
    ["morph", 2],
    ["plot", 3],
  ]) {
    for (let count = 0; count < presses; count++) {
      ui.advance(1000);
      ui.press("right");
      await ui.idle({ timeout: 60_000 });
    }
    ui.advance(600);
    expect.soft(ui).toMatchScreen(`examples/slides-${name}`);
    await expect.soft(ui).toMatchImage(`examples/slides-${name}`);
  }
});

test("a deck in UTF-16 opens, and finds its images from its own folder", () => {
  const folder = scratch();
  writeFileSync(join(folder, "talk.md"), Buffer.from("\ufeff# Café\r\n", "utf16le"));
  const { deck, imageAt } = openDeck(join(folder, "talk.md"));
  expect([deck[0].title, imageAt("a%20b.png")]).toEqual(["Café", join(folder, "a b.png")]);
  writeFileSync(join(folder, "gbk.md"), Buffer.of(0x0a, 0x23, 0x20, 0xb5, 0x81, 0xb5, 0xa5));
  expect(() => openDeck(join(folder, "gbk.md"))).toThrow(/Line 2.*--encoding/);
  expect(openDeck(join(folder, "gbk.md"), "gbk").deck[0].title).toMatch(/单$/);
  expect(() => openDeck(folder)).toThrow("There is no file");
});
