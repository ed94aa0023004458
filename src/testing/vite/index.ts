import { readFileSync } from "node:fs";
import { sheetModule } from "../../view/sheets/syntax/as-module.js";

/** Vite and vitest take any id that ends in `.css` for a page's styles, so a sheet goes under another name. */
const MARK = ".triptych.js";

interface Context {
  resolve(source: string, importer: string): Promise<{ id: string } | null>;
  addWatchFile(path: string): void;
}

/**
 * A Vite plug-in for a vitest config. With it, a `.css` file that a module imports gives its style sheet as its
 * default export, as under the `triptych` command.
 */
export function styleSheets(): { name: string } {
  const plugin = {
    name: "triptych-style-sheets",
    enforce: "pre",
    async resolveId(this: Context, source: string, importer?: string): Promise<string | undefined> {
      if (source.endsWith(MARK)) return source;
      // Vite resolves a watched file as an import of the module that watches it, and that must stay the file itself.
      if (!importer || importer.endsWith(MARK) || !source.endsWith(".css")) return undefined;
      const found = await this.resolve(source, importer);
      return found ? found.id + MARK : undefined;
    },
    load(this: Context, id: string): string | undefined {
      if (!id.endsWith(MARK)) return undefined;
      const path = id.slice(0, -MARK.length);
      this.addWatchFile(path);
      return sheetModule(path, readFileSync(path));
    },
  };
  return plugin;
}
