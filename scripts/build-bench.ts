import { copyFileSync, rmSync } from "node:fs";
import { type BuildOptions, build } from "esbuild";
import { buildCode } from "./build-code.js";
import { optimizeStartup } from "./build-startup.js";
import { ROOT } from "./entries.js";

const DIST = `${ROOT}bench/dist`;
const INSTALLED = `${DIST}/node_modules/triptych-ui`;
const common: BuildOptions = { absWorkingDir: ROOT, outdir: DIST, bundle: true, format: "esm", platform: "node" };

rmSync(DIST, { recursive: true, force: true });
// Every entry imports the package as it is published, from a `node_modules` beside it.
await build({
  ...common,
  entryPoints: ["triptych", "themed", "layered"].map((name) => `bench/contenders/${name}.tsx`),
  external: ["triptych-ui"],
});
await optimizeStartup(`${INSTALLED}/dist`, await buildCode(`${INSTALLED}/dist`));
copyFileSync(`${ROOT}package.json`, `${INSTALLED}/package.json`);

// The plain entry is then bundled with what it uses of the package, as an app that cares about its start would be.
await build({ ...common, entryPoints: [`${DIST}/triptych.js`], allowOverwrite: true, tsconfigRaw: {}, minify: true });
