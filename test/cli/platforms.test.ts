import { linkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { SourceWatcher } from "../../src/cli/dev/watch.js";
import { forShell, isSameFile } from "../../src/cli/output.js";
import { folderOf } from "../testing/folder.js";

test("a path is quoted for the platform's shell", () => {
  expect(["app", "C:\\my\\app", "my app"].map((path) => forShell(path, "win32"))).toEqual([
    "app",
    "C:\\my\\app",
    '"my app"',
  ]);
  expect(["app", "it's"].map((path) => forShell(path, "darwin"))).toEqual(["app", "'it'\\''s'"]);
});

test("two spellings of one file are the same, as on a file system without case", () => {
  const folder = folderOf({ "app.mjs": "", "other.mjs": "" });
  linkSync(join(folder, "app.mjs"), join(folder, "App.mjs"));
  const same = (name) => isSameFile(join(folder, "app.mjs"), join(folder, name));
  expect(["App.mjs", "other.mjs", "missing.mjs"].map(same)).toEqual([true, false, false]);
});

test("a save is noticed though the import spells the name in another case and Unicode form", async () => {
  const folder = folderOf({});
  const changed = vi.fn();
  new SourceWatcher(changed, () => false).add(join(folder, "caf\u00e9.tsx"));
  writeFileSync(join(folder, "Cafe\u0301.tsx"), "");
  await vi.waitFor(() => expect(changed).toHaveBeenCalled(), { timeout: 30_000 });
});
