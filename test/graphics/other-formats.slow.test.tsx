import { execFileSync, spawnSync } from "node:child_process";
import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createCanvas } from "@napi-rs/canvas";
import { decode } from "fast-png";
import { Image, Row } from "triptych-ui";
import { beforeAll, describe, expect, test, vi } from "vitest";
import { at, expectIn, openPage, PATIENT } from "../backends/webgl/page.js";
import { chromiumTest } from "../support/chromium.js";
import { show } from "../support/draw.js";
import { compile, eventually } from "../support/program.js";
import { ffmpeg, folder, hasFfmpeg, png, serve } from "./pictures.js";

const svg = (body, attributes = 'width="32" height="16"') =>
  Buffer.from(
    `<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" ${attributes}>${body}</svg>`,
  );
const HALVES = '<rect width="16" height="16" fill="red"/><rect x="16" width="16" height="16" fill="blue"/>';
const hueOf = (rgb) => ["red", "green", "blue"][[...rgb].slice(0, 3).findIndex((value) => value > 200)];
const hueAt = (ui, x) => hueOf(Buffer.from(ui.cell(x, 0).color.slice(1), "hex"));
/** Each is 32×16, red on the left and blue on the right. */
let files;

async function errorOf(src, props) {
  const onError = vi.fn();
  await show(<Image src={src} onError={onError} {...props} />);
  return onError.mock.calls[0]?.[0].message;
}

describe.skipIf(!hasFfmpeg && !process.env.CI)("formats that the platform decodes", () => {
  beforeAll(() => {
    const source = join(folder, "halves.png");
    writeFileSync(
      source,
      png(32, 16, (x) => (x < 16 ? [255, 0, 0] : [0, 0, 255])),
    );
    const made = (name, ...args) => readFileSync(ffmpeg(name, "-i", source, ...args));
    const context = createCanvas(32, 16).getContext("2d");
    Object.assign(context, { fillStyle: "red" }).fillRect(0, 0, 16, 16);
    Object.assign(context, { fillStyle: "blue" }).fillRect(16, 0, 16, 16);
    files = {
      lossy: made("lossy.webp", "-pix_fmt", "yuv420p"),
      lossless: made("lossless.webp", "-lossless", "1"),
      extended: context.canvas.encodeSync("webp"),
      avif: context.canvas.encodeSync("avif"),
      bmp: made("a.bmp", "-pix_fmt", "bgr24"),
      svg: svg(HALVES),
      viewBox: svg(HALVES, 'width="100%" viewBox="0 0 32 16"'),
      illustrator:
        Buffer.from(`\ufeff<?xml version="1.0"?><!-- <svg> --><!DOCTYPE svg [<!ENTITY ns "http://www.w3.org/2000/svg">]>
        <svg xmlns="&ns;" width="24pt" height="12pt">${HALVES}</svg>`),
    };
  });

  test("in Node each opens with its size and colours, and the decoder's process then ends", async () => {
    const [sources, onLoad] = [Object.values(files), vi.fn()];
    const images = sources.map((src) => <Image src={src} width={4} height={1} onLoad={onLoad} />);
    const ui = await show(<Row>{images}</Row>, 40, 1);
    expect(onLoad.mock.calls).toEqual(sources.map(() => [{ width: 32, height: 16 }]));
    expect(sources.map((_, index) => [hueAt(ui, index * 4), hueAt(ui, index * 4 + 3)])).toEqual(
      sources.map(() => ["red", "blue"]),
    );
    const children = () => execFileSync("ps", ["-o", "args=", "--ppid", String(process.pid)], { encoding: "utf8" });
    await eventually(() => expect(children()).not.toContain("loadImage"));
  });

  test("the limit holds for each from its header, and for a picture inside an SVG", async () => {
    for (const src of Object.values(files))
      expect(await errorOf(src, { maxPixels: 511 })).toContain("it is 32×16, and the limit is 511 pixels");
    const inner = Buffer.from(png(40, 40, () => [0, 0, 0])).toString("base64");
    const outer = svg(`<image href="data:image/png;base64,${inner}"/>`);
    expect(await errorOf(outer, { maxPixels: 1000 })).toContain("a picture in it is too large: it is 40×40");
  });

  test("a damaged file and an unknown format are errors that name the cause", async () => {
    expect(await errorOf(files.lossy.subarray(0, 20))).toContain("it is cut short");
    expect(await errorOf(svg("<g>"))).toContain("the SVG cannot be decoded");
    expect(await errorOf(Buffer.from("II*\0"))).toContain("it is TIFF, not PNG, JPEG, GIF, WebP, AVIF, BMP or SVG");
  });

  test("without the package, the error gives the command that installs it", () => {
    const program = join(folder, "alone.mjs");
    const source = `import { nodeMedia } from "./src/platform/media/node-media.js";
      import { OtherDecoder } from "./src/graphics/media/other-formats/decoder.js";
      await new OtherDecoder(nodeMedia).ask({}, "webp").catch((error) => console.log(error.message));`;
    // Its only outside import is left out, since nothing is installed in that folder.
    copyFileSync(compile(source), program);
    writeFileSync(program, readFileSync(program, "utf8").replace(/^import [^;]* from "(?!node:)[^"]*";$/gm, ""));
    expect(spawnSync(process.execPath, [program], { encoding: "utf8", env: {} }).stdout).toBe(
      "WebP needs the package @napi-rs/canvas. Install it with: npm install @napi-rs/canvas\n",
    );
  });

  /** An SVG that would be green if it could read what `href` names. */
  const prying = (href) =>
    Buffer.concat([
      Buffer.from(`<?xml-stylesheet href="${href}"?><!DOCTYPE svg SYSTEM "${href}">`),
      svg(
        `<style>@import "${href}";</style>${HALVES}<image xlink:href="${href}" width="32" height="16"/><use href="${href}#a"/>`,
      ),
    ]);

  test("in Node an SVG reads neither files nor the network", async () => {
    const [green, path, requests] = [png(32, 16, () => [0, 255, 0]), join(folder, "green.png"), []];
    writeFileSync(path, green);
    const origin = await serve((request, response) => requests.push(request.url) && response.end(green));
    const embedded = `data:image/png;base64,${Buffer.from(green).toString("base64")}`;
    const names = [path, `file://${path}`, `${origin}/green.png`, embedded];
    const ui = await show(
      <Row>
        {names.map((href) => (
          <Image src={prying(href)} width={4} height={1} />
        ))}
      </Row>,
      16,
      1,
    );
    expect([names.map((_, index) => hueAt(ui, index * 4)), requests]).toEqual([["red", "red", "red", "green"], []]);
  });

  chromiumTest("in a page the browser decodes each, and an SVG loads nothing", async () => {
    const sources = [...Object.values(files), prying("http://localhost/green.png")].map((bytes) => [...bytes]);
    const page =
      await openPage(`window.start = (sources) => void run(() => <ui.Row height="100%">{sources.map((bytes) =>
      <ui.Image width={4} fit="fill" src={new Uint8Array(bytes)} onLoad={({ width }) => log.push(width)} onError={(e) => log.push(e.message)} />)}
      </ui.Row>, { container });`);
    const requests = [];
    page.on("request", (request) => request.url().includes("green") && requests.push(request.url()));
    await page.evaluate((sources) => start(sources), sources);
    await expectIn(page, "log").toEqual(sources.map(() => 32));
    const hues = async () => {
      const { data, width, channels } = decode(await page.screenshot());
      const hue = ([x, y]) => hueOf(data.subarray((y * width + x) * channels).subarray(0, 3));
      return sources.map((_, index) => [hue(at(index * 4, 2)), hue(at(index * 4 + 3, 2))]);
    };
    await expect.poll(hues, PATIENT).toEqual(sources.map(() => ["red", "blue"]));
    expect(requests).toEqual([]);
  });
});
