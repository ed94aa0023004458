import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { styleSheets } from "triptych-ui/vite";
import { createServer } from "vite";
import { expect, onTestFinished, test } from "vitest";
import { ROOT } from "../../scripts/entries.js";
import { folderOf } from "./folder.js";

test("an imported CSS file is a sheet, and a change to it reaches the modules that import it", async () => {
  const root = folderOf({ "app.js": 'export { default } from "./look.css";', "look.css": "Text { color: red }" });
  const vite = await createServer({
    root,
    configFile: false,
    logLevel: "silent",
    plugins: [styleSheets()],
    resolve: { alias: { "triptych-ui": `${ROOT}src/view/index.ts` } },
    server: { middlewareMode: true, ws: false, watch: null },
  });
  onTestFinished(() => vite.close());
  const { parseCss } = await vite.ssrLoadModule("triptych-ui");
  const file = join(root, "look.css");
  expect((await vite.ssrLoadModule("/app.js")).default).toBeInstanceOf((await parseCss("")).constructor);

  writeFileSync(file, "Text { colr: red }");
  vite.environments.ssr.moduleGraph.onFileChange(file);
  await expect(vite.ssrLoadModule("/app.js")).rejects.toThrow(`${file}:1:8: Unknown property "colr"`);
});
