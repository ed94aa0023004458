import { execFile } from "node:child_process";
import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { listPages, samplesOf, savedPath, saveSamples, scratchFolder } from "../../scripts/docs/manual.js";
import { ROOT } from "../../scripts/entries.js";

/** The compiler reads all of the source, which takes minutes on a busy machine. This only stops a hang. */
const PATIENCE = 900_000;

const node = (...args) =>
  new Promise((resolve) => {
    execFile(process.execPath, args, { cwd: ROOT }, (error, stdout, stderr) =>
      resolve({ failed: error !== null, output: stdout + stderr }),
    );
  });

test("every sample type-checks", { timeout: PATIENCE }, async ({ onTestFinished }) => {
  const folder = scratchFolder();
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const samples = listPages().flatMap((page) => samplesOf(page));
  expect(samples.length).toBeGreaterThan(30);
  expect(new Set(samples.map((sample) => savedPath(folder, sample))).size).toBe(samples.length);
  saveSamples(folder, samples);
  writeFileSync(
    join(folder, "sheets.d.ts"),
    'declare module "*.css" { const sheet: import("triptych-ui").StyleSheet; export default sheet; }',
  );
  writeFileSync(
    join(folder, "tsconfig.json"),
    JSON.stringify({
      extends: join(ROOT, "tsconfig.json"),
      compilerOptions: { moduleDetection: "force" },
      include: ["**/*.ts", "**/*.tsx"],
    }),
  );
  expect(await node("node_modules/typescript/bin/tsc", "-p", folder)).toEqual({ failed: false, output: "" });
});

test("every sample with a default export mounts with no warning, and has its picture under it", {
  timeout: PATIENCE,
}, async () => {
  expect(await node("--no-warnings", "--import", "tsx", "scripts/docs/pictures.ts", "--check")).toEqual({
    failed: false,
    output: "The pictures are up to date.\n",
  });
});
