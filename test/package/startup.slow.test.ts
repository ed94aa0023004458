import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { build } from "esbuild";
import { afterAll, beforeAll, expect, test } from "vitest";
import { buildCode } from "../../scripts/build-code.js";
import { optimizeStartup } from "../../scripts/build-startup.js";
import { ENTRIES } from "../../scripts/entries.js";
import { installInto } from "../support/installed.js";

const project = mkdtempSync(join(tmpdir(), "triptych-"));
const dist = join(project, "node_modules", "triptych-ui", "dist");
const appWith = (name) => `import { ${name} } from "triptych-ui";
  import { jsx } from "triptych-ui/jsx-runtime";
  import { run } from "triptych-ui/tty";
  await run(() => jsx(${name}, { children: "é👩‍👩‍👧 hello" }));`;

const bundle = (contents, platform = "node") =>
  build({
    stdin: { contents, resolveDir: project },
    bundle: true,
    minify: true,
    format: "esm",
    platform,
    write: false,
  });
const sizeOf = async (name) => (await bundle(appWith(name))).outputFiles[0].contents.length;

function run(source) {
  writeFileSync(join(project, "main.mjs"), source);
  return spawnSync(process.execPath, ["main.mjs"], { cwd: project, encoding: "utf8", env: { LANG: "C.UTF-8" } });
}

let sizeBefore;
beforeAll(async () => {
  await installInto(project);
  sizeBefore = await sizeOf("Button");
  await optimizeStartup(dist, await buildCode(dist));
});
afterAll(() => rmSync(project, { recursive: true, force: true }));

test("a terminal app runs from three entries and three chunks", () => {
  const files = new Set(["index.js", "jsx-runtime.js", "tty.js"]);
  for (const file of files) {
    const imports = readFileSync(join(dist, file), "utf8").matchAll(/(?:from|import) ?["'](\.\/[^"']+)/g);
    for (const [, path] of imports) files.add(basename(path));
  }
  expect([...files].slice(3).sort()).toEqual(["chunk-engine.js", "chunk-terminal.js", "chunk-widgets.js"]);
  expect(run(appWith("Text"))).toMatchObject({ stderr: "", stdout: "é👩‍👩‍👧 hello\n" });
});

test("an app's bundle still leaves out the widgets that it does not use", async () => {
  expect(await sizeOf("Button")).toBeLessThan(sizeBefore * 1.02);
  expect(await sizeOf("Table")).toBeGreaterThan((await sizeOf("Button")) + 5000);
});

test("a bundle initialises the modules that it shares with code that loads on use", async () => {
  const { outputFiles } = await bundle(`import * as ui from "triptych-ui";
    console.log(ui.storedSignal("key", 7).value, ui.logBuffer().length, typeof ui.Shape.circle([0, 0], 1));`);
  expect(run(outputFiles[0].text)).toMatchObject({ stderr: "", stdout: "7 0 object\n" });
});

test.each(["triptych-ui", "triptych-ui/webgl", "triptych-ui/backend"])("%s bundles for a page", async (entry) => {
  expect((await bundle(`export * from "${entry}";`, "browser")).errors).toEqual([]);
});

// The entries for Vitest and Jest can load only inside those runners, where other tests of the package use them.
const LOADABLE = ENTRIES.map(({ specifier }) => specifier).filter((entry) => !/\/(vitest|jest)$/.test(entry));

test.each(LOADABLE)("%s loads before any other entry, with the exports of its source", async (entry) => {
  const { stdout, stderr } = run(`console.log(JSON.stringify(Object.keys(await import("${entry}"))));`);
  expect(stderr).toBe("");
  expect(JSON.parse(stdout)).toEqual(Object.keys(await import(entry)).sort());
});

test("an app that imports all the entries at once sees one engine", () => {
  const { stdout, stderr } = run(`${LOADABLE.map((entry) => `import "${entry}";`).join("\n")}
    import { Button, CellRenderer, mount, signal, useApp } from "triptych-ui";
    import { cellsOfFrame, gridToAnsi } from "triptych-ui/backend";
    import { jsx } from "triptych-ui/jsx-runtime";
    import { render } from "triptych-ui/testing";
    import { run } from "triptych-ui/tty";

    // A hook finds its app only if the entry that mounts it shares the hook's module.
    const count = signal(0);
    const App = () =>
      jsx(Button, { autoFocus: Boolean(useApp()), onPress: () => count.value++, children: () => "Count " + count.value });

    const ui = await render(App);
    await ui.press("enter");
    console.log(ui.text().trim());

    let grid;
    mount(App, { size: { width: 20, height: 1 }, renderer: { render: (frame) => void (grid = cellsOfFrame(frame)) } }).exit();
    console.log(gridToAnsi(grid, { colors: "none" }), grid.constructor === new CellRenderer().grid.constructor);

    count.value++;
    await run(App);`);
  expect(stderr).toBe("");
  expect(stdout.match(/Count \d|true|false/g)).toEqual(["Count 1", "Count 1", "true", "Count 2"]);
});

test("members that the platform names keep their names", () => {
  const { stdout, stderr } = run(`import { DatePicker, LocaleProvider } from "triptych-ui";
    import { jsx } from "triptych-ui/jsx-runtime";
    import { render } from "triptych-ui/testing";
    const ui = await render(() => jsx(LocaleProvider, { locale: "en-US", children: jsx(DatePicker, { inline: true }) }));
    console.log(ui.text(), await ui.svg());`);
  expect(stderr).toBe("");
  expect(stdout).toMatch(/Sun Mon.*<svg/s);
});

test("components and classes keep their names", () => {
  const { stdout } = run(`import * as all from "triptych-ui";
    const types = Object.entries(all).filter(([name, value]) => /^[A-Z]/.test(name) && typeof value === "function");
    const renamed = types.filter(([name, value]) => value.name !== name);
    console.log(renamed.map(([name]) => name).join());`);
  // The signals library minifies its own class.
  expect(stdout.trim()).toBe("Signal");
});

test("an uncaught error names the calls that led to it, and does not print a whole chunk", () => {
  const { stderr } = run(`import { styleSheet } from "triptych-ui"; styleSheet({ Text: { colr: "red" } });`);
  expect(stderr).toMatch(/at styleSheet \(.*chunk-engine\.js:\d+/);
  expect(stderr.length).toBeLessThan(5000);
});
