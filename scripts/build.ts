import { execFileSync } from "node:child_process";
import { chmodSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { build } from "esbuild";
import { prebuiltClient } from "./build-client.js";
import { buildFonts } from "./build-fonts.js";
import { ENTRIES, INSTALLED, ROOT } from "./entries.js";
import { noticesOf } from "./notices.js";

const DIST = `${ROOT}dist`;
const COMMAND = {
  cli: "src/cli/main.ts",
  "cli-hooks": "src/cli/load/hooks.ts",
  "cli-demo": "examples/dashboard/main.tsx",
};

rmSync(DIST, { recursive: true, force: true });

// Node takes about as long to load a small file as a large one, so the package ships chunks, not its source files.
// Libraries are bundled too: what is used of them is a small part of what they would install.
const { metafile } = await build({
  absWorkingDir: ROOT,
  entryPoints: { ...Object.fromEntries(ENTRIES.map(({ output, source }) => [output, source])), ...COMMAND },
  outdir: DIST,
  chunkNames: "chunk-[hash]",
  bundle: true,
  splitting: true,
  format: "esm",
  // This takes each library's portable code, since the main entry also runs in a page.
  platform: "browser",
  target: "node20",
  external: ["node:*", ...INSTALLED],
  plugins: [prebuiltClient()],
  metafile: true,
});
writeFileSync(`${DIST}/THIRD-PARTY.txt`, noticesOf(Object.keys(metafile.inputs)));
chmodSync(`${DIST}/cli.js`, 0o755);
buildFonts(DIST);

const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
execFileSync(process.execPath, [tsc, "-p", "tsconfig.build.json"], { cwd: ROOT, stdio: "inherit" });
