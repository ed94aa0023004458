// What it takes to load Triptych, beside the two libraries that it uses only in tests. Build the package first.
// Usage: npx tsx bench/loading.ts

import { execFileSync } from "node:child_process";
import { ROOT } from "../scripts/entries.js";
import { median } from "./lib/timing.js";

const LOADS = {
  "triptych-ui and triptych-ui/tty": 'await Promise.all([import("triptych-ui"), import("triptych-ui/tty")])',
  "yoga-layout": 'await (await import("yoga-layout/load")).loadYoga()',
  "string-width, with one call": '(await import("string-width")).default("字")',
};

for (const [name, load] of Object.entries(LOADS)) {
  const source = `const start = performance.now(); ${load}; console.log(String(performance.now() - start));`;
  const once = (): number =>
    Number(execFileSync(process.execPath, ["--input-type=module", "-e", source], { cwd: ROOT }));
  console.log(`${name}: ${median(Array.from({ length: 15 }, once)).toFixed(1)} ms`);
}
