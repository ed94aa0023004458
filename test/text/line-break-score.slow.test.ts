import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";

const folder = process.env.TRIPTYCH_CONFORMANCE_DIR;

test.skipIf(!folder)("prose wraps as LineBreakTest.txt says in 97% of cases, by check-line-breaks.mjs", () => {
  const { outputFiles } = buildSync({
    entryPoints: [join(folder, "check-line-breaks.mjs")],
    alias: { "triptych-ui": fileURLToPath(new URL("../../src/text/index.ts", import.meta.url)) },
    bundle: true,
    format: "esm",
    platform: "node",
    write: false,
  });
  // The dash makes Node read the program from its input.
  const { stdout } = spawnSync(process.execPath, ["--input-type=module", "-", join(folder, "LineBreakTest.txt")], {
    input: outputFiles[0].text,
    encoding: "utf8",
  });
  const [agreed, total] = stdout.trim().split("\n").at(-1).split("/").map(Number);
  expect(total).toBeGreaterThan(16_000);
  expect(agreed / total).toBeGreaterThanOrEqual(0.97);
});
