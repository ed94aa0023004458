import { chmodSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build, type Metafile } from "esbuild";
import { prebuiltClient } from "./build-client.js";
import { STAND_INS, trimmedLibraries } from "./build-libraries.js";
import { prebuiltWorker } from "./build-worker.js";
import { ENTRIES, INSTALLED, ROOT } from "./entries.js";
import { noticesOf } from "./notices.js";
import { shortenedSources } from "./shorten/index.js";

/** The files that the command loads by name, and that share code with the entries. */
const COMMAND = {
  "cli-dispatch": "src/cli/dispatch.ts",
  "cli-jsx": "src/cli/load/traced-jsx.ts",
  "cli-demo": "examples/dashboard/main.tsx",
};

/** The files that `package.json` names for the `browser` condition. */
const FOR_BROWSERS = { "prompts-browser": "src/prompts/portable.ts" };

/** Builds a file that shares no chunk, and returns its sources. */
async function buildAlone(source: string, outfile: string, format: "esm" | "cjs"): Promise<string[]> {
  const { metafile } = await build({
    absWorkingDir: ROOT,
    entryPoints: [source],
    outfile,
    bundle: true,
    format,
    platform: "node",
    mainFields: ["module", "main"],
    target: "node20",
    metafile: true,
  });
  return Object.keys(metafile.inputs);
}

/**
 * Writes the package's JavaScript, and describes the entries and the chunks that they share. Libraries are bundled too:
 * what is used of them is a small part of what they would install.
 */
export async function buildCode(dist: string): Promise<Metafile> {
  const { metafile } = await build({
    absWorkingDir: ROOT,
    entryPoints: {
      ...Object.fromEntries(ENTRIES.map(({ output, source }) => [output, source])),
      ...FOR_BROWSERS,
      ...COMMAND,
    },
    outdir: dist,
    chunkNames: "chunk-[hash]",
    bundle: true,
    splitting: true,
    format: "esm",
    // This takes each library's portable code, since the main entry also runs in a page.
    platform: "browser",
    target: "node20",
    external: ["node:*", ...INSTALLED],
    plugins: [prebuiltClient(), prebuiltWorker(), trimmedLibraries(), shortenedSources()],
    metafile: true,
  });
  const sources = [
    ...Object.keys(metafile.inputs),
    // A stand-in holds a part of its library, which the build therefore never reads.
    ...Object.keys(STAND_INS).map((name) => `node_modules/${name}`),
    // This must run before the engine is compiled.
    ...(await buildAlone("src/cli/main.ts", join(dist, "cli.js"), "esm")),
    // Node 20 runs hooks on a thread of their own, which must not load the engine again.
    ...(await buildAlone("src/cli/load/hooks.ts", join(dist, "cli-hooks.js"), "esm")),
    // Hooks can be synchronous, so they load the compiler with `require`.
    ...(await buildAlone("sucrase", join(dist, "cli-compiler.cjs"), "cjs")),
  ];
  writeFileSync(join(dist, "THIRD-PARTY.txt"), noticesOf(sources));
  chmodSync(join(dist, "cli.js"), 0o755);
  return metafile;
}
