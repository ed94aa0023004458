import { execFileSync } from "node:child_process";
import { copyFileSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { buildCode } from "./build-code.js";
import { buildFonts } from "./build-fonts.js";
import { optimizeStartup } from "./build-startup.js";
import { ROOT } from "./entries.js";

const DIST = `${ROOT}dist`;

rmSync(DIST, { recursive: true, force: true });
await optimizeStartup(DIST, await buildCode(DIST));
buildFonts(DIST);

const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
execFileSync(process.execPath, [tsc, "-p", "tsconfig.build.json"], { cwd: ROOT, stdio: "inherit" });
// The compiler leaves out declaration files that are written by hand.
copyFileSync(`${ROOT}src/testing/jest/matchers.d.ts`, `${DIST}/types/testing/jest/matchers.d.ts`);
