import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { build } from "esbuild";
import { afterAll, beforeAll, expect } from "vitest";
import { ROOT } from "../../scripts/entries.js";
import { newPage, chromiumTest as test } from "../support/chromium.js";
import { installInto } from "../support/installed.js";

const project = mkdtempSync(join(tmpdir(), "triptych-html-"));
afterAll(() => rmSync(project, { recursive: true, force: true }));

// The renderer and its check are taken from the manual, and built against the package as it is published.
beforeAll(async () => {
  await installInto(project);
  const manual = readFileSync(join(ROOT, "docs/renderers.md"), "utf8");
  for (const [, name, source] of manual.matchAll(/^```ts\n\/\/ ([\w-]+\.ts)\n(.*?)^```/gms)) {
    writeFileSync(join(project, name), source);
  }
});

async function bundle(contents) {
  const stdin = { contents, resolveDir: project };
  return (await build({ stdin, bundle: true, format: "esm", write: false })).outputFiles[0].text;
}

/** Runs a module in a page, and gives what it puts in `window.result`. */
async function resultOf(source) {
  const page = await newPage();
  await page.evaluate(`(async () => { ${await bundle(source)} })()`);
  return page.evaluate("window.result");
}

test("the manual's HTML renderer passes the conformance scenes", async () => {
  expect(await resultOf(`import { faults } from "./check-html.js"; window.result = faults;`)).toEqual([]);
});

test("it follows an app that scrolls and is resized", async () => {
  const result = await resultOf(`
    import { Column, createElement as h, mount, ScrollView, Text } from "triptych-ui";
    import { cellsOfFrame, gridToAnsi } from "triptych-ui/backend";
    import { HtmlRenderer } from "./html-renderer.js";
    const lines = () => Array.from({ length: 30 }, (_, index) => h(Text, {}, "line " + index));
    const App = () => h(ScrollView, { height: "100%" }, h(Column, {}, ...lines()));
    const size = { width: 12, height: 6 };
    const html = new HtmlRenderer(document.body);
    let whole;
    const apps = [html, { render: (frame) => void (whole = frame) }].map((renderer) => mount(App, { renderer, size }));
    const wheel = (deltaY) => ({ type: "wheel", x: 1, y: 1, deltaX: 0, deltaY });
    window.result = [wheel(3), wheel(-2), { type: "resize", width: 10, height: 4 }].map((input) => {
      for (const app of apps) app.send(input), app.flush();
      const shown = Array.from(html.screen.children, (row) => row.textContent.trimEnd());
      return [shown, cellsOfFrame(whole).lines()];
    });`);
  expect(result.map(([shown]) => shown[0].slice(0, 6))).toEqual(["line 3", "line 1", "line 1"]);
  for (const [shown, expected] of result) expect(shown).toEqual(expected);
});

test("a bundle holds the scenes only if it uses them", async () => {
  expect(await bundle(`export * from "./check-html.js";`)).toContain("titled-panel");
  expect(await bundle(`export * from "./html-renderer.js";`)).not.toMatch(/titled-panel|text-over-text|scroll-up/);
});
