import { copyFileSync, mkdirSync } from "node:fs";
import { basename, join } from "node:path";
import { BUNDLED, sourcePath } from "../src/fonts/bundled.js";

/** Copies the raster's fonts, unchanged and with their licences, into the `fonts` folder of a build. */
export function buildFonts(dist: string): void {
  const folder = join(dist, "fonts");
  mkdirSync(folder, { recursive: true });
  for (const { from, file, licence } of Object.values(BUNDLED)) {
    copyFileSync(sourcePath(from, file), join(folder, basename(file)));
    copyFileSync(sourcePath(from, licence), join(folder, `LICENSE-${basename(from)}.txt`));
  }
}
