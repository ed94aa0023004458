import { rmSync, writeFileSync } from "node:fs";
import { buildCode } from "./build-code.js";
import { buildFonts } from "./build-fonts.js";
import { optimizeStartup } from "./build-startup.js";
import { buildTypes } from "./build-types.js";
import { llmsTxt } from "./docs/llms-txt.js";
import { ROOT } from "./entries.js";

const DIST = `${ROOT}dist`;

rmSync(DIST, { recursive: true, force: true });
await optimizeStartup(DIST, await buildCode(DIST));
buildFonts(DIST);
buildTypes(DIST);
writeFileSync(`${ROOT}llms.txt`, llmsTxt());
