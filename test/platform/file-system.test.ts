import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { homedir, tmpdir } from "node:os";
import { join } from "node:path";
import { nodeFileSystem } from "triptych-ui/node";
import { afterAll, expect, test } from "vitest";

const outer = mkdtempSync(join(tmpdir(), "triptych-files-"));
const root = join(outer, "root");
afterAll(() => rmSync(outer, { recursive: true }));
mkdirSync(join(root, "..dots"), { recursive: true });
writeFileSync(join(root, "a.txt"), "abc");
symlinkSync("..dots", join(root, "in"));
symlinkSync(outer, join(root, "out"));
symlinkSync("../missing", join(root, "broken"));

const byName = (entries) => Object.fromEntries(entries.map(({ name, ...rest }) => [name, rest]));

test("it lists kinds and sizes, through links", async () => {
  expect(byName(await nodeFileSystem().list(root))).toEqual({
    "..dots": { kind: "folder" },
    "a.txt": { kind: "file", size: 3 },
    in: { kind: "folder" },
    out: { kind: "folder" },
    broken: { kind: "file", disabled: false },
  });
});

test("it says in words why a folder cannot be read", async () => {
  await expect(nodeFileSystem().list(join(root, "none"))).rejects.toThrow("There is no such folder.");
  await expect(nodeFileSystem().list(join(root, "a.txt"))).rejects.toThrow("That is a file, not a folder.");
});

test("a typed ~/ is home, but an entry named ~ is itself", () => {
  const { resolve } = nodeFileSystem();
  expect([resolve(root, "~/x"), resolve(root, "~")]).toEqual([join(homedir(), "x"), join(root, "~")]);
});

test("with a root, no path and no link leads out", async () => {
  const { resolve, list } = nodeFileSystem({ root });
  expect(["..", outer, "in/../..", "~/"].map((path) => resolve(root, path))).toEqual([root, root, root, root]);
  expect(await list(resolve(root, "..dots"))).toEqual([]);
  expect(byName(await list(root))).toMatchObject({
    in: { kind: "folder" },
    out: { disabled: true },
    broken: { disabled: true },
  });
  for (const path of ["out", "out/none"])
    await expect(list(join(root, path))).rejects.toThrow("You may not read this folder.");
});
