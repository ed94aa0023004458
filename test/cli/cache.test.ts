import { execFile } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { afterAll, beforeAll, beforeEach, expect, test } from "vitest";
import { installInto } from "../support/installed.js";

const project = mkdtempSync(join(tmpdir(), "triptych-"));
const cache = join(project, "node_modules", ".cache", "triptych");
let cli;

const write = (word) => writeFileSync(join(project, "app.tsx"), `export default (): string => "${word}";`);
const entries = () => readdirSync(cache).flatMap((name) => (name === "node" ? [] : join(cache, name)));
const run = async (env = {}) =>
  (await promisify(execFile)(process.execPath, [cli, "run", "app.tsx"], { cwd: project, env })).stdout.trim();

beforeAll(async () => {
  cli = join(await installInto(project), "dist", "cli.js");
});
beforeEach(() => {
  rmSync(cache, { recursive: true, force: true });
  write("one");
});
afterAll(() => rmSync(project, { recursive: true, force: true }));

test("runs share one entry for a file, which is used until the file's text changes", async () => {
  expect(await Promise.all([run(), run()])).toEqual(["one", "one"]);
  expect(entries()).toHaveLength(1);
  const [file] = entries();
  const entry = JSON.parse(readFileSync(file, "utf8"));
  writeFileSync(file, JSON.stringify({ ...entry, output: entry.output.replace("one", "cached") }));
  expect(await run()).toBe("cached");
  expect(await run({ NODE_DISABLE_COMPILE_CACHE: "1" })).toBe("one");
  write("two");
  expect(await run()).toBe("two");
  expect(entries()).toEqual([file]);

  writeFileSync(file, '{"input');
  expect(await run()).toBe("two");
});

test("an app runs where the cache cannot be written", async () => {
  // Permissions would not stop root, but a file in the folder's place stops everyone.
  rmSync(join(cache, ".."), { recursive: true, force: true });
  writeFileSync(join(cache, ".."), "");
  expect(await run()).toBe("one");
});
