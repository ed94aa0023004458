import { spawnSync } from "node:child_process";
import { mkdirSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { buildSync } from "esbuild";
import { decode, encode } from "fast-png";
import { Box, Image, onCleanup, Text, useApp } from "triptych-ui";
import { renderToPng } from "triptych-ui/canvas";
import { render } from "triptych-ui/testing";
import { describe, expect, test } from "vitest";
import { buildFonts } from "../../../scripts/build-fonts.js";
import { ROOT } from "../../../scripts/entries.js";
import { sourcePath } from "../../../src/fonts/bundled.js";
import { CANVASES } from "../../conformance/canvas.js";
import { folderOf } from "../../testing/folder.js";

const Card = () => (
  <Box border="round">
    <Text>Hello</Text>
  </Box>
);

test.each([
  [{}, 720, 432],
  [{ columns: 10, rows: "content", scale: 2 }, 180, 108],
  [{ columns: 10, rows: 3, scale: 1.25 }, 110, 66],
  [{ columns: 10, rows: 3, scale: 0.25 }, 20, 12],
])("%j gives %i×%i pixels", async (options, width, height) => {
  expect(decode(await renderToPng(Card, options), { checkCrc: true })).toMatchObject({ width, height });
});

test("the harness draws the same picture, on the background of its scheme", async () => {
  const options = { columns: 10, rows: 3, scheme: "light" };
  const png = await renderToPng(Card, options);
  expect(await (await render(Card, options)).png()).toEqual(png);
  expect([...decode(png).data.subarray(0, 4)]).toEqual([0xfc, 0xfc, 0xfd, 255]);
});

test("a picture waits for the images in it", async () => {
  const file = encode({ width: 1, height: 1, channels: 3, data: Uint8Array.of(255, 128, 0) });
  const src = join(folderOf({ "dot.png": Buffer.from(file) }), "dot.png");
  const Photo = () => <Image src={src} width={2} height={1} />;
  const size = { columns: 2, rows: 1 };
  for (const png of [await renderToPng(Photo, size), await (await render(Photo, size)).png()]) {
    expect([...decode(png).data.subarray(0, 3)]).toEqual([255, 128, 0]);
  }
});

test("an app that has ended still has its last picture", async () => {
  const Brief = () => {
    useApp().exit();
    return <Card />;
  };
  expect(await (await render(Brief)).png()).toEqual(await renderToPng(Card));
});

test("the app is cleaned up, and its error is passed on", async () => {
  let cleaned = false;
  const Broken = () => {
    onCleanup(() => (cleaned = true));
    throw new Error("No data");
  };
  await expect(renderToPng(Broken)).rejects.toThrow("No data");
  expect(cleaned).toBe(true);
});

test.each([
  [{ columns: 4000 }, "36000×432 pixels. The limit is 32767 to a side"],
  [{ columns: 1000, rows: 1000 }, "100 million in all"],
  [{ columns: 0 }, "at least one cell"],
  [{ columns: 1.5 }, "a whole number of cells"],
  [{ scale: Number.NaN }, "scale must be from 0.25 to 16"],
  [{ look: "plain" }, 'look must be "rich" or "terminal"'],
  [{ scheme: "sepia" }, 'scheme must be "dark" or "light"'],
  [{ fonts: "one.ttf" }, "fonts must be an array"],
  [{ canvas: "skia" }, 'canvas must be "@napi-rs/canvas" or "canvas"'],
])("%j is refused", async (options, message) => {
  await expect(renderToPng(Card, options)).rejects.toThrow(message);
});

/** Bundles a program, with the fonts beside it as in `dist`, in a folder that has only the canvas package named. */
function installed(source, canvas) {
  const folder = folderOf();
  const outfile = join(folder, "program.mjs");
  buildSync({
    stdin: { contents: source, loader: "tsx", resolveDir: ROOT },
    tsconfig: `${ROOT}tsconfig.json`,
    jsx: "automatic",
    jsxImportSource: "triptych-ui",
    bundle: true,
    format: "esm",
    platform: "node",
    outfile,
  });
  buildFonts(folder);
  if (canvas) {
    mkdirSync(dirname(join(folder, "node_modules", canvas)), { recursive: true });
    symlinkSync(sourcePath(canvas, "."), join(folder, "node_modules", canvas));
  }
  return (env = {}) => spawnSync(process.execPath, [outfile], { env, encoding: "utf8" });
}

test("without a canvas package, an SVG is drawn and a PNG says what to install", () => {
  const { stdout, stderr } = installed(`
    import { renderToPng, renderToSvg } from "triptych-ui/canvas";
    console.log((await renderToSvg(() => "漢😀a")).slice(0, 4));
    await renderToPng(() => null).catch((error) => console.log(error.message));`)();
  expect(stdout + stderr).toBe(
    "<svg\nDrawing an image needs the package @napi-rs/canvas. Install it with: npm install @napi-rs/canvas\n",
  );
});

const SCREENS = `
  import { createHash } from "node:crypto";
  import { Text, TextInput } from "triptych-ui";
  import { render } from "triptych-ui/testing";
  import Dashboard from "./examples/dashboard/app.tsx";
  const apps = Object.entries({
    Dashboard,
    Scripts: () => <Text>Ii İı 漢字 한글 😀❤️🇯🇵 {"\\u{10ffe0}"} <Text bold italic color="red">Ii 漢字</Text></Text>,
    Caret: () => <TextInput autoFocus />,
  });
  const lines = [];
  for (const [name, App] of process.env.REVERSED ? apps.reverse() : apps) {
    const ui = await render(App);
    // Half a blink, for a caret that followed the clock.
    if (name === "Caret" && process.env.REVERSED) ui.advance(530);
    lines.push(name + " " + createHash("sha256").update(await ui.png()).update(ui.snapshot()).digest("hex"));
  }
  console.log(lines.sort().join("\\n"));`;

for (const { canvas, skipped } of CANVASES) {
  describe.skipIf(skipped)(canvas, () => {
    test("other system fonts, time zone, locale, order and caret phase give the same bytes", () => {
      const run = installed(SCREENS, canvas);
      const fontsIn = (folder, rules) => {
        const config = `<fontconfig><dir>${folder}</dir><cachedir>${folderOf()}</cachedir>${rules}</fontconfig>`;
        return join(folderOf({ "fonts.conf": config }), "fonts.conf");
      };
      const jagged = '<match target="font"><edit name="antialias"><bool>false</bool></edit></match>';
      const bare = run({
        FONTCONFIG_FILE: fontsIn(folderOf(), ""),
        DISABLE_SYSTEM_FONTS_LOAD: "1",
        TZ: "UTC",
        LC_ALL: "C",
      });
      const furnished = run({
        FONTCONFIG_FILE: fontsIn(sourcePath("dejavu-fonts-ttf", "ttf"), jagged),
        TZ: "Asia/Kathmandu",
        LC_ALL: "tr_TR.UTF-8",
        REVERSED: "1",
      });
      expect(bare.stderr + bare.stdout).toMatch(/^(\w+ \w{64}\n){3}$/);
      expect(furnished.stdout).toBe(bare.stdout);
    });
  });
}
