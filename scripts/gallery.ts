import { rmSync } from "node:fs";
import { join, relative } from "node:path";
import { parseArgs } from "node:util";
import { context } from "esbuild";
import { buildGallery } from "./build-gallery.js";
import { ROOT } from "./entries.js";

const OUT = join(ROOT, "examples", "gallery", "dist");

try {
  const { values } = parseArgs({ options: { port: { type: "string" }, "build-only": { type: "boolean" } } });
  if (values.port !== undefined && !(/^\d+$/.test(values.port) && Number(values.port) <= 65_535)) {
    throw new Error(`--port takes a number up to 65535, not "${values.port}".`);
  }
  rmSync(OUT, { recursive: true, force: true });
  await buildGallery(OUT);
  console.log(`Built the gallery in ${relative(process.cwd(), OUT)}.`);
  if (!values["build-only"]) {
    // Without a port, esbuild takes the first free one from 8000.
    const chosen = values.port === undefined ? {} : { port: Number(values.port) };
    const { port } = await (await context({})).serve({ servedir: OUT, host: "127.0.0.1", ...chosen });
    console.log(`Open http://127.0.0.1:${port}/ and press Ctrl+C here to stop.`);
  }
} catch (error) {
  console.error(`${(error as Error).message}\nUsage: npm run web -- [--port NUMBER] [--build-only]`);
  process.exit(2);
}
