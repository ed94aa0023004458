import { build } from "esbuild";
import { expect, test } from "vitest";
import { ROOT } from "../../scripts/entries.js";

test("a bundle has only the words of the widgets that it uses, and no provider unless it has one", async () => {
  const stdin = { contents: 'export { Spinner } from "./src/index.ts";', resolveDir: ROOT };
  const { outputFiles } = await build({ stdin, bundle: true, minify: true, format: "esm", write: false });
  const [{ text }] = outputFiles;
  expect(text).toContain('"Loading"');
  expect(text).not.toMatch(/Submit"|Previous month|No data|on <LocaleProvider>|NumberFormat/);
});
