import { chmodSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build, type Plugin } from "esbuild";
import { prebuiltClient } from "./build-client.js";
import { prebuiltWorker } from "./build-worker.js";
import { ENTRIES, INSTALLED, ROOT } from "./entries.js";
import { noticesOf } from "./notices.js";

/** The command, and the files that it loads by name. */
const COMMAND = {
  cli: "src/cli/main.ts",
  "cli-hooks": "src/cli/load/hooks.ts",
  "cli-jsx": "src/cli/load/traced-jsx.ts",
  "cli-demo": "examples/dashboard/main.tsx",
};

/**
 * esbuild makes a chunk for each different set of entry points that reaches some code, and skips a file that only
 * re-exports. Keeping `core.ts` makes every backend reach all of the engine, which then lies in a few large chunks.
 */
const wholeCore: Plugin = {
  name: "whole-core",
  setup(bundler) {
    bundler.onResolve({ filter: /^\.[./]*\/core\.js$/ }, ({ path, resolveDir }) =>
      join(resolveDir, path) === join(ROOT, "src/core.js")
        ? { path: join(ROOT, "src/core.ts"), sideEffects: true }
        : undefined,
    );
  },
};

/**
 * Writes the package's JavaScript. Node takes about as long to load a small file as a large one, so it is in chunks.
 * Libraries are bundled too: what is used of them is a small part of what they would install.
 */
export async function buildCode(dist: string): Promise<void> {
  const { metafile } = await build({
    absWorkingDir: ROOT,
    entryPoints: { ...Object.fromEntries(ENTRIES.map(({ output, source }) => [output, source])), ...COMMAND },
    outdir: dist,
    chunkNames: "chunk-[hash]",
    bundle: true,
    splitting: true,
    format: "esm",
    // This takes each library's portable code, since the main entry also runs in a page.
    platform: "browser",
    target: "node20",
    external: ["node:*", ...INSTALLED],
    plugins: [prebuiltClient(), prebuiltWorker(), wholeCore],
    metafile: true,
  });
  writeFileSync(join(dist, "THIRD-PARTY.txt"), noticesOf(Object.keys(metafile.inputs)));
  chmodSync(join(dist, "cli.js"), 0o755);
}
