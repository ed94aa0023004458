// Builds the manual as a static site, and serves it if asked: npm run docs

import { existsSync, readdirSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import { parseArgs } from "node:util";
import { preview } from "vite";
import { ROOT } from "../entries.js";
import { buildSite } from "./build-site.js";

const OWN = join(ROOT, "site", "dist");

function readFlags(): { base: string; serve: boolean; out: string } {
  try {
    const {
      base = "/",
      serve = false,
      out = OWN,
    } = parseArgs({
      options: { base: { type: "string" }, serve: { type: "boolean" }, out: { type: "string" } },
    }).values;
    if (!/^\/(.*\/)?$/.test(base)) throw new Error(`--base takes a path that starts and ends with /, not "${base}".`);
    // A build empties its folder, so it takes only a new or an empty one besides its own.
    if (out !== OWN && existsSync(out) && readdirSync(out).length > 0)
      throw new Error(`--out names "${out}", which is not empty.`);
    return { base, serve, out: resolve(out) };
  } catch (error) {
    console.error(`${(error as Error).message}\nUsage: npm run docs -- [--serve] [--base /path/] [--out FOLDER]`);
    process.exit(2);
  }
}

const { base, serve, out } = readFlags();
await buildSite(out, base);
console.log(`Built the site in ${relative(process.cwd(), out)}.`);
if (serve) {
  const server = await preview({
    configFile: false,
    appType: "mpa",
    base,
    build: { outDir: out },
    preview: { host: "127.0.0.1" },
  });
  console.log(`Open ${server.resolvedUrls?.local[0]} and press Ctrl+C here to stop.`);
} else {
  console.log("To read it, host that folder, or run: npm run docs -- --serve");
}
