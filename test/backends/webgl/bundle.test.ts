import { copyFileSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { build as viteBuild } from "vite";
import { afterAll, beforeAll, expect } from "vitest";
import { ROOT } from "../../../scripts/entries.js";
import { chromiumTest as test } from "../../support/chromium.js";
import { installInto } from "../../support/installed.js";
import { openFolder } from "./page.js";

const project = mkdtempSync(join(tmpdir(), "triptych-page-"));
const write = (file, text) => writeFileSync(join(project, file), text);
const pageOf = (script) => `<!doctype html><div id="app"></div><script type="module" src="${script}"></script>`;
afterAll(() => rmSync(project, { recursive: true, force: true }));

beforeAll(async () => {
  await installInto(project);
  copyFileSync(join(ROOT, "examples/counter/app.tsx"), join(project, "app.tsx"));
  write("tsconfig.json", JSON.stringify({ compilerOptions: { jsx: "react-jsx", jsxImportSource: "triptych-ui" } }));
  write(
    "main.tsx",
    `import { run } from "triptych-ui/webgl"; import App from "./app"; run(App, { container: document.getElementById("app") });`,
  );
  write("index.html", pageOf("./main.tsx"));
});

const BUNDLERS = {
  async esbuild() {
    const { warnings } = await build({
      absWorkingDir: project,
      entryPoints: ["main.tsx"],
      bundle: true,
      minify: true,
      outdir: "out",
    });
    write("out/index.html", pageOf("main.js"));
    return { folder: join(project, "out"), warnings };
  },
  async Vite() {
    const warnings = [];
    const note = (message) => warnings.push(message);
    const customLogger = {
      info() {},
      warn: note,
      warnOnce: note,
      error: note,
      clearScreen() {},
      hasErrorLogged: () => false,
    };
    await viteBuild({ root: project, customLogger });
    return { folder: join(project, "dist"), warnings };
  },
};

test.for(Object.keys(BUNDLERS))(
  "%s bundles the counter with no configuration, in at most 120 KB gzipped",
  async (name) => {
    const { folder, warnings } = await BUNDLERS[name]();
    expect(warnings).toEqual([]);
    const scripts = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith(".js"));
    const sizes = scripts.map((file) => gzipSync(readFileSync(join(folder, file))).length);
    expect(sizes.reduce((sum, size) => sum + size)).toBeLessThanOrEqual(120_000);
    const { page, errors } = await openFolder(folder);
    await page.getByRole("button", { name: "Add one" }).click();
    await page.getByText("Count: 1").waitFor();
    expect(errors).toEqual([]);
  },
);
