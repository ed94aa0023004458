import { copyFileSync, mkdirSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { buildSync } from "esbuild";
import { BUNDLED, BUNDLED_SCRIPTS, FONTKIT_FILE, scriptFont, sourcePath } from "../src/fonts/bundled.js";
import { ROOT } from "./entries.js";
import { noticesOf } from "./notices.js";

const SHAPERS = ["Universal", "Arabic", "Indic", "Hangul", "Hebrew", "Myanmar", "Thai"].map((name) => `${name}Shaper`);

/** fontkit with every shaper, but only the plain file format, since `src/fonts/container.ts` unpacks the others. */
const FONTKIT_ENTRY = `
  import { create, registerFormat, registerShaper } from "fontkit/core";
  import { TTFFont } from "fontkit/formats/TTFFont";
  ${SHAPERS.map((name) => `import { ${name} } from "fontkit/shapers/${name}"; registerShaper(${name});`).join("\n")}
  registerFormat(TTFFont);
  export { create };
`;

/**
 * Fills the `fonts` folder of a build: the raster's fonts, unchanged, and fontkit, each with its licence. fontkit goes
 * there so that a bundled program still has only one folder to copy.
 */
export function buildFonts(dist: string): void {
  const folder = join(dist, "fonts");
  mkdirSync(folder, { recursive: true });
  for (const { from, file, licence } of [...Object.values(BUNDLED), ...BUNDLED_SCRIPTS.map(scriptFont)]) {
    copyFileSync(sourcePath(from, file), join(folder, basename(file)));
    copyFileSync(sourcePath(from, licence), join(folder, `LICENSE-${basename(from)}.txt`));
  }
  const { metafile } = buildSync({
    absWorkingDir: ROOT,
    stdin: { contents: FONTKIT_ENTRY, resolveDir: ROOT },
    outfile: join(folder, FONTKIT_FILE),
    bundle: true,
    format: "cjs",
    // This takes the builds that hold their Unicode tables, where those for Node read them from files.
    platform: "browser",
    target: "node20",
    minify: true,
    metafile: true,
  });
  writeFileSync(join(folder, "LICENSE-fontkit.txt"), noticesOf(Object.keys(metafile.inputs)));
}
