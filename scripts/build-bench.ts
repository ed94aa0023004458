import { build } from "esbuild";
import { ROOT } from "./entries.js";

await build({
  absWorkingDir: ROOT,
  entryPoints: ["bench/contenders/triptych.tsx"],
  outdir: "bench/dist",
  tsconfig: "tsconfig.json",
  bundle: true,
  minify: true,
  format: "esm",
  platform: "node",
});
