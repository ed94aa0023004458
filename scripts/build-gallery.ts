import { copyFileSync, existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { buildFonts } from "./build-fonts.js";
import { prebuiltWorker } from "./build-worker.js";
import { ROOT } from "./entries.js";

const EXAMPLES = join(ROOT, "examples");

/** The examples that can run in a page: those with an `app.tsx`. */
export const exampleNames = (): string[] =>
  readdirSync(EXAMPLES).filter((name) => existsSync(join(EXAMPLES, name, "app.tsx")));

/** Writes the gallery as static files, which refer to each other by relative URLs. */
export async function buildGallery(outdir: string): Promise<void> {
  const loaders = exampleNames().map((name) => `"${name}": () => import("../${name}/app.js")`);
  await build({
    stdin: {
      contents: `import { startGallery } from "./gallery.js"; startGallery({ ${loaders.join(", ")} });`,
      resolveDir: join(EXAMPLES, "gallery"),
    },
    tsconfig: join(ROOT, "tsconfig.json"),
    // The package does this with its `browser` condition.
    alias: { "triptych-ui/prompts": join(ROOT, "src/prompts/portable.ts") },
    outdir,
    entryNames: "gallery",
    bundle: true,
    splitting: true,
    minify: true,
    format: "esm",
    plugins: [prebuiltWorker()],
  });
  for (const file of ["index.html", "gallery.css"]) copyFileSync(join(EXAMPLES, "gallery", file), join(outdir, file));
  buildFonts(outdir);
}
