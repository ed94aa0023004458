import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { expect, onTestFinished } from "vitest";
import { ROOT } from "../../../scripts/entries.js";
import { newPage } from "../../support/chromium.js";

const PRELUDE = `
  import * as ui from "triptych-ui";
  import { run } from "triptych-ui/webgl";
  const container = document.getElementById("app");
  const log = (window.log = []);
`;

/** One element of 40×10 cells, between two fields. */
export const BODY = `<input id="before" style="position:absolute;top:200px">
  <div id="app" style="width:360px;height:180px"></div><input id="after" style="position:absolute;top:230px">`;

/**
 * Opens a page that runs some TSX, which has `ui`, `run`, `container` and `log` at hand and imports from the project's
 * root. The test fails on an error in the page or a warning from WebGL. Files of the project are served by their paths.
 */
export async function openPage(source, { body = BODY, before = "", ...options } = {}) {
  const { outputFiles } = await build({
    stdin: { contents: PRELUDE + source, loader: "tsx", resolveDir: ROOT },
    tsconfig: join(ROOT, "tsconfig.json"),
    jsx: "automatic",
    jsxImportSource: "triptych-ui",
    bundle: true,
    format: "esm",
    // Where `sideEffects` is false, esbuild can fail to initialise a module that it reaches through `export *` and that a
    // lazy import also needs. The built package has no `export *`.
    ignoreAnnotations: true,
    write: false,
  });
  const page = await newPage({ viewport: { width: 800, height: 600 }, ...options });
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.stack));
  page.on("console", (message) => /INVALID_|without WebGL2/.test(message.text()) && faults.push(message.text()));
  onTestFinished(() => expect(faults).toEqual([]));
  const html = `<!doctype html><meta charset="utf-8"><meta name="viewport" content="width=device-width"><title>Page</title>
    <body style="margin:0">${body}<script>${before}</script>
    <script type="module">await import("/page.js"); window.started = true</script>`;
  await page.context().route("**/*", (route) => {
    const { pathname } = new URL(route.request().url());
    if (pathname === "/page.js") return route.fulfill({ contentType: "text/javascript", body: outputFiles[0].text });
    if (pathname.startsWith("/node_modules/")) return route.fulfill({ body: readFileSync(join(ROOT, pathname)) });
    return route.fulfill({ contentType: "text/html", body: pathname === "/" ? html : "" });
  });
  await page.goto("http://localhost/");
  await expect.poll(async () => faults.length > 0 || page.evaluate("window.started"), PATIENT).toBe(true);
  expect(faults).toEqual([]);
  await drawn(page);
  return page;
}

export const PATIENT = { timeout: 60_000, interval: 20 };

/** Waits until what has been rendered is on the canvas. */
export const drawn = (page) =>
  page.evaluate("new Promise((r) => requestAnimationFrame(() => requestAnimationFrame(r)))");

/** Waits for an expression in the page to have a value. */
export const expectIn = (page, expression) => expect.poll(() => page.evaluate(expression), PATIENT);

/** The middle of a cell of an app in the page's corner. */
export const at = (x, y) => [x * 9 + 4, y * 18 + 9];

/** Opens a folder of static files under a path, as any host might serve it. Errors in the page are collected. */
export async function openFolder(folder, options = {}) {
  const page = await newPage(options);
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.stack));
  page.on(
    "console",
    (message) =>
      /error|warning/.test(message.type()) && !/GPU stall/.test(message.text()) && errors.push(message.text()),
  );
  await page.route("**/*", (route) => {
    const path = join(
      folder,
      new URL(route.request().url()).pathname.replace(/^\/some\/path/, "").replace(/\/$/, "/index.html"),
    );
    return existsSync(path) ? route.fulfill({ path }) : route.fulfill({ status: 404 });
  });
  await page.goto("http://localhost/some/path/");
  return { page, errors };
}
