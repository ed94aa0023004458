import { readFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { decode } from "fast-png";
import jpeg from "jpeg-js";
import { expect, test } from "vitest";
import { ROOT } from "../../scripts/entries.js";
import { at, expectIn, openPage, PATIENT } from "../backends/webgl/page.js";
import { chromiumTest } from "../support/chromium.js";
import { runInPty } from "../support/program.js";
import { bitmap, colorClip, gif, hasFfmpeg, png } from "./pictures.js";

/** The source files in a bundle: all of them, and those that load with its entry. */
async function bundled(entry, splitting = true) {
  const { metafile } = await build({
    absWorkingDir: ROOT,
    entryPoints: [entry],
    tsconfig: join(ROOT, "tsconfig.json"),
    bundle: true,
    splitting,
    format: "esm",
    platform: "node",
    outdir: "out",
    write: false,
    metafile: true,
  });
  const { outputs } = metafile;
  const eager = new Set(Object.keys(outputs).filter((name) => outputs[name].entryPoint === entry));
  for (const name of eager) {
    for (const { kind, path, external } of outputs[name].imports)
      if (kind === "import-statement" && !external) eager.add(path);
  }
  const inputs = (names) => [...names].flatMap((name) => Object.keys(outputs[name].inputs)).join("\n");
  return { atStart: inputs(eager), all: inputs(Object.keys(outputs)) };
}

test("the counter loads no decoder, protocol or emulator, and an app with images loads them only on use", async () => {
  const heavy = /fflate|jpeg-js|omggif|xterm|node-pty|tty\/images\/|ffmpeg/;
  const [counter, media] = [await bundled("examples/counter/main.tsx"), await bundled("examples/media/main.tsx")];
  expect(counter.atStart).not.toMatch(heavy);
  expect(media.atStart).not.toMatch(heavy);
  expect(media.all).toMatch(/jpeg-js/);
});

test("the counter in one file holds no decoder, emulator or graphic", async () => {
  const { all } = await bundled("examples/counter/main.tsx", false);
  expect(all).toMatch(/examples\/counter/);
  expect(all).not.toMatch(/fflate|jpeg-js|omggif|xterm|node-pty|src\/graphics/);
});

test("in a real terminal, an image is drawn", async () => {
  const url = `data:image/png;base64,${Buffer.from(png(32, 16, () => [1, 2, 3])).toString("base64")}`;
  const session = runInPty(`import { Image } from "triptych-ui"; import { run } from "triptych-ui/tty";
    await run(() => <Image src="${url}" />);`);
  await session.shows("▀▀▀▀");
  expect(session.emulator.cell(39, 0).getFgColor()).toBe(0x010203);
});

async function hueAt(page, column) {
  const [x, y] = at(column, 2);
  const { data } = decode(await page.screenshot({ clip: { x, y, width: 1, height: 1 } }));
  return ["red", "green", "blue"][[...data.subarray(0, 3)].findIndex((value) => value > 200)];
}

chromiumTest("in a page, each format loads from a relative URL, and a missing one is an error", async () => {
  const page = await openPage(`
    const names = (window.names = ui.signal([]));
    run(() => <ui.Row height="100%"><ui.For each={names}>{(name) =>
      <ui.Image flex={1} fit="fill" src={name} onError={(error) => log.push(error.message)} />}</ui.For></ui.Row>, { container });`);
  const files = {
    "a.png": png(4, 4, () => [255, 0, 0]),
    "b.jpg": jpeg.encode(bitmap(8, 8, () => [0, 255, 0])).data,
    "c.gif": gif(1, 1, [{ pixels: [2] }]),
  };
  await page.route("**/media/*", (route) => {
    const file = files[route.request().url().split("/").at(-1)];
    return route.fulfill(file ? { body: Buffer.from(file) } : { status: 404 });
  });
  await page.evaluate('names.value = ["a.png", "b.jpg", "c.gif", "d.png"].map((name) => "media/" + name)');
  await expectIn(page, "log").toEqual([expect.stringContaining('"media/d.png": the server answered 404')]);
  for (const [index, hue] of ["red", "green", "blue"].entries())
    await expect.poll(() => hueAt(page, index * 10 + 5), PATIENT).toBe(hue);
});

chromiumTest("in a page, a video element seeks, and plays to its end", async ({ skip }) => {
  skip(!hasFfmpeg, "The clip is made with ffmpeg.");
  const url = `data:video/webm;base64,${readFileSync(colorClip("page.webm")).toString("base64")}`;
  const page = await openPage(`
    const state = (window.state = { playing: ui.signal(false), time: ui.signal(0) });
    run(() => <ui.Video height="100%" fit="fill" src="${url}" {...state}
      onLoad={({ duration }) => log.push(duration)} onEnd={() => log.push("end")} onError={(e) => log.push(e.message)} />, { container });`);
  const hue = () => expect.poll(() => hueAt(page, 5), PATIENT);
  await expectIn(page, "log").toEqual([3]);
  await hue().toBe("red");
  await page.evaluate("state.time.value = 1.5");
  await hue().toBe("green");
  await page.evaluate("state.playing.value = true");
  await expectIn(page, "log").toEqual([3, "end"]);
  await hue().toBe("blue");
});

chromiumTest("in a page, a paused video shows though its first picture comes late", async ({ skip }) => {
  skip(!hasFfmpeg, "The clip is made with ffmpeg.");
  const url = `data:video/webm;base64,${readFileSync(colorClip("late.webm")).toString("base64")}`;
  const page = await openPage(`
    const { drawImage } = CanvasRenderingContext2D.prototype;
    let blanks = 3;
    CanvasRenderingContext2D.prototype.drawImage = function (source, ...rest) {
      if (!(source instanceof HTMLVideoElement && blanks-- > 0)) drawImage.call(this, source, ...rest);
    };
    run(() => <ui.Video height="100%" fit="fill" src="${url}" playing={false} />, { container });`);
  await expect.poll(() => hueAt(page, 5), PATIENT).toBe("red");
});
