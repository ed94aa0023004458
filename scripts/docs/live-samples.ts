// Bundles the samples for the site, where they run on WebGL2.

import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { build } from "esbuild";
import type { LiveSample } from "../../site/.vitepress/theme/live-sample.js";
import { buildFonts } from "../build-fonts.js";
import { prebuiltWorker } from "../build-worker.js";
import { ROOT } from "../entries.js";
import { listPages, samplesOf, savedPath, saveSamples } from "./manual.js";
import { CELL, MARGIN, SCREEN } from "./screen.js";

/** A page has neither Node's modules, nor the video and sound files that samples name. */
const NOT_IN_A_PAGE =
  /from "(node:|triptych-ui\/(node|tty|ssh|web|canvas|testing|blessed)")|\bprocess\.|src="\w+\.mp\d"/;

/** Views that open something over the app, which needs more room than their picture may have. */
const OPENS =
  /<(Select|DatePicker|ColorPicker|Popover|ContextMenu|MenuBar|KeyHelp|Form)\b|useDialogs|useToast|completions|suggestions/;

/** Writes the bundles into `outdir`, and gives the samples that they hold by the file name of their picture. */
export async function buildLiveSamples(scratch: string, outdir: string): Promise<Record<string, LiveSample>> {
  const samples = listPages().flatMap((page) => samplesOf(page));
  saveSamples(scratch, samples);
  const live: Record<string, LiveSample> = {};
  const entryPoints = [{ in: join(ROOT, "src/backends/webgl/index.ts"), out: "webgl" }];
  for (const sample of samples) {
    const { picture, source } = sample;
    if (!picture || NOT_IN_A_PAGE.test(source)) continue;
    const name = basename(picture.path, ".png");
    entryPoints.push({ in: savedPath(scratch, sample), out: name });
    // The height is the second number in a PNG's header.
    const drawnRows = (readFileSync(join(ROOT, picture.path)).readUInt32BE(20) - 2 * MARGIN) / CELL.height;
    const { columns, rows } = picture.size ?? {
      columns: SCREEN.columns,
      rows: Math.max(drawnRows, OPENS.test(source) ? SCREEN.rows : 4),
    };
    live[`${name}.png`] = { name, look: picture.look, width: columns * CELL.width, height: rows * CELL.height };
  }
  await build({
    entryPoints,
    tsconfig: join(ROOT, "tsconfig.json"),
    // The package does this with its `browser` condition.
    alias: { "triptych-ui/prompts": join(ROOT, "src/prompts/portable.ts") },
    outdir,
    bundle: true,
    splitting: true,
    minify: true,
    format: "esm",
    plugins: [prebuiltWorker()],
  });
  buildFonts(outdir);
  return live;
}
