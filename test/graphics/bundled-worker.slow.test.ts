import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createCanvas } from "@napi-rs/canvas";
import { build } from "esbuild";
import { afterAll, beforeAll, expect, test } from "vitest";
import { chromiumTest, newPage } from "../support/chromium.js";
import { installInto } from "../support/installed.js";

const project = mkdtempSync(join(tmpdir(), "worker-"));
beforeAll(() => installInto(project));
afterAll(() => rmSync(project, { recursive: true, force: true }));

const PRELUDE = `
  import { Image } from "triptych-ui";
  import { jsx } from "triptych-ui/jsx-runtime";
  const src = "${createCanvas(600, 400).toDataURL("image/jpeg")}";`;

async function bundle(contents, platform) {
  const options = { bundle: true, minify: true, format: "esm", platform, write: false };
  return (await build({ stdin: { contents, resolveDir: project }, ...options })).outputFiles[0].text;
}

test("a thread decodes for the installed package and for a bundle of it, and the process then ends", async () => {
  const source = `${PRELUDE}
    import { renderToString } from "triptych-ui/tty";
    let replies = 0;
    process.on("worker", (worker) => worker.on("message", (reply) => (replies += "bitmaps" in reply)));
    console.log(await renderToString(() => jsx(Image, { src, width: 3 })), replies);`;
  writeFileSync(join(project, "main.mjs"), source);
  const options = { encoding: "utf8", input: await bundle(source, "node") };
  expect(execFileSync(process.execPath, [join(project, "main.mjs")], { encoding: "utf8" })).toBe("▀▀▀ 1\n");
  expect(execFileSync(process.execPath, ["--input-type=module"], options)).toBe("▀▀▀ 1\n");
});

chromiumTest.each([
  ["worker-src blob:", 1],
  ["worker-src 'none'", 0],
])("in a page with the policy %s, an image loads, and a thread has decoded %d", async (policy, count) => {
  const script = await bundle(
    `${PRELUDE}
    import { run } from "triptych-ui/webgl";
    let replies = 0;
    window.Worker = class extends Worker {
      constructor(url) {
        super(url);
        this.addEventListener("message", ({ data }) => (replies += "bitmaps" in data));
      }
    };
    const onLoad = ({ width }) => setTimeout(() => (window.result = [width, replies]));
    run(() => jsx(Image, { src, width: 3, onLoad }), { container: document.body });`,
    "browser",
  );
  const page = await newPage();
  const html = '<body style="height:200px"><script type="module" src="/page.js"></script>';
  await page.route("http://localhost/**", (route) =>
    route.request().url().endsWith(".js")
      ? route.fulfill({ contentType: "text/javascript", body: script })
      : route.fulfill({ contentType: "text/html", headers: { "content-security-policy": policy }, body: html }),
  );
  await page.goto("http://localhost/");
  await expect.poll(() => page.evaluate("window.result"), { timeout: 60_000 }).toEqual([600, count]);
});
