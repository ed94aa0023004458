import { copyFileSync, rmSync } from "node:fs";
import { type BuildOptions, build } from "esbuild";
import { buildCode } from "./build-code.js";
import { optimizeStartup } from "./build-startup.js";
import { ROOT } from "./entries.js";

const DIST = `${ROOT}bench/dist`;
const INSTALLED = `${DIST}/node_modules/triptych-ui`;
const common: BuildOptions = { absWorkingDir: ROOT, outdir: DIST, bundle: true, format: "esm", platform: "node" };

rmSync(DIST, { recursive: true, force: true });
await build({ ...common, entryPoints: ["bench/contenders/triptych.tsx"], tsconfig: "tsconfig.json", minify: true });

// The styled entries import the package as it is published, from a `node_modules` beside them.
await build({
  ...common,
  entryPoints: ["bench/contenders/themed.tsx", "bench/contenders/layered.tsx"],
  external: ["triptych-ui"],
});
await optimizeStartup(`${INSTALLED}/dist`, await buildCode(`${INSTALLED}/dist`));
copyFileSync(`${ROOT}package.json`, `${INSTALLED}/package.json`);
