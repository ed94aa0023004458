import { execFileSync } from "node:child_process";
import { rmSync } from "node:fs";
import { createRequire } from "node:module";
import { build } from "esbuild";
import { buildFonts } from "./build-fonts.js";
import { ENTRIES, ROOT } from "./entries.js";

rmSync(`${ROOT}dist`, { recursive: true, force: true });

// Node takes about as long to load a small file as a large one, so the package ships a few chunks, not its source files.
await build({
  absWorkingDir: ROOT,
  entryPoints: Object.fromEntries(ENTRIES.map(({ output, source }) => [output, source])),
  outdir: "dist",
  chunkNames: "chunk-[hash]",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "neutral",
  target: "node20",
  packages: "external",
});

buildFonts(`${ROOT}dist`);

const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
execFileSync(process.execPath, [tsc, "-p", "tsconfig.build.json"], { cwd: ROOT, stdio: "inherit" });
