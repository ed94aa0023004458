import { execFile } from "node:child_process";
import { readdirSync, readFileSync, rmSync } from "node:fs";
import { join, posix } from "node:path";
import { promisify } from "node:util";
import { afterAll, beforeAll, expect, test } from "vitest";
import { listPages, scratchFolder } from "../../scripts/docs/manual.js";
import { ROOT } from "../../scripts/entries.js";
import { openFolder } from "../backends/webgl/page.js";
import { chromiumTest } from "../support/chromium.js";

const BASE = "/some/path/";
const folder = scratchFolder();
const html = (file) => readFileSync(join(folder, file), "utf8");

beforeAll(async () => {
  const args = ["--import", "tsx", "scripts/docs/site.ts", "--base", BASE, "--out", folder];
  await promisify(execFile)(process.execPath, args, { cwd: ROOT, env: { ...process.env, NODE_ENV: "production" } });
}, 900_000);
afterAll(() => rmSync(folder, { recursive: true }));

async function open(path) {
  const { page, errors } = await openFolder(folder, { viewport: { width: 1300, height: 700 } });
  await page.goto(`http://localhost${BASE}${path}`);
  return { page, errors };
}

test("the sidebar has every page, and every link to a heading of the manual finds it", () => {
  const files = listPages().map((page) => page.replace("README", "index").replace(/md$/, "html"));
  expect(files.slice(1).filter((file) => !html("docs/tutorial.html").includes(`href="${BASE}${file}"`))).toEqual([]);
  const dead = files.flatMap((file) =>
    [...html(file).matchAll(/href="(\.[^"#]*)?#([^"]+)"/g)]
      .filter(([, target, id]) => {
        const path = target ? posix.join(posix.dirname(file), target).replace(/\/$/, "/index.html") : file;
        return !html(path).includes(`id="${id}"`);
      })
      .map(([link]) => `${file}: ${link}`),
  );
  expect(dead).toEqual([]);
});

test("the reference has every exported value, and lists an inherited prop once", async () => {
  const reference = html("api/triptych-ui.html");
  const names = Object.keys(await import("triptych-ui"));
  expect(names.filter((name) => !new RegExp(`<h3 [^>]*>(<s>)?${name}\\b`).test(reference))).toEqual([]);
  // TypeDoc says this of every export that it failed to resolve.
  expect(reference).not.toContain("Renames and re-exports");
  expect(reference).toContain("<code>onPress?</code>");
  expect(reference.match(/<code>onClick\?<\/code>/g)).toHaveLength(1);
  expect(readdirSync(join(folder, "api"))).toContain("triptych-ui.testing.html");
});

chromiumTest("a sample runs on WebGL2 while it is in view, and its picture stands in otherwise", async () => {
  const { page, errors } = await open("index.html");
  const sample = page.locator('[data-sample="readme-counter"]');
  await sample.scrollIntoViewIfNeeded();
  await sample.getByRole("button", { name: "Add one" }).click();
  await page.keyboard.press("Enter");
  await sample.getByText("Count: 2").waitFor();
  const hasWebgl = (canvases) => canvases.some((canvas) => canvas.getContext("webgl2")?.isContextLost() === false);
  expect(await sample.locator("canvas").evaluateAll(hasWebgl)).toBe(true);
  expect(await sample.locator("img").isVisible()).toBe(false);

  await page.evaluate(() => scrollTo(0, document.body.scrollHeight));
  await sample.locator("canvas").first().waitFor({ state: "detached" });
  expect(await sample.locator("img").isVisible()).toBe(true);
  await sample.scrollIntoViewIfNeeded();
  await sample.getByText("Count: 0").waitFor();
  expect(errors).toEqual([]);
});

chromiumTest("a sample loads its image, and one that names a video file stays a picture", async () => {
  const { page, errors } = await open("docs/media.html");
  const loaded = page.waitForResponse(/docs\/cover\.png$/);
  await page.locator('[data-sample="media-cover"]').scrollIntoViewIfNeeded();
  await page.locator('[data-sample="media-cover"] canvas').first().waitFor();
  expect((await loaded).ok()).toBe(true);
  expect(await page.locator('p > img[src*="media-trailer"]').count()).toBe(1);
  expect(errors).toEqual([]);
});

chromiumTest("search finds the manual and the reference", async () => {
  const { page, errors } = await open("docs/tutorial.html");
  await page.waitForFunction(() => document.getElementById("app").__vue_app__);
  await page.getByRole("button", { name: "Search" }).click();
  await page.getByRole("searchbox").fill("DatePicker");
  await page.locator('.results a[href*="/api/triptych-ui.html#datepicker"]').first().waitFor();
  await page.locator('.results a[href$="/docs/widgets/controls.html#datepicker"]').click();
  await page.locator('[data-sample="widgets-controls-booking"]').scrollIntoViewIfNeeded();
  await page.locator('[data-sample="widgets-controls-booking"] canvas').first().waitFor();
  expect(errors).toEqual([]);
});
