import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { packageFolder } from "./bundled.js";

const FONT_FILE = /\.(?:woff2|ttf|otf)$/;
/** Fontsource has a file for each subset, weight and style. A numbered subset repeats part of a named one. */
const FONTSOURCE_FILE = /[a-z]-[47]00-normal\.woff2$/;

/**
 * The font files of an installed package: the regular and bold ones of a Fontsource package, or else those at its top.
 * It is looked for from the working directory, and then from this package.
 */
export function packageFonts(name: string): string[] {
  const folder = packageFolder(name, join(process.cwd(), "package.json")) ?? packageFolder(name, import.meta.url);
  if (!folder)
    throw new Error(`The font "npm:${name}" needs the package ${name}. Install it with: npm install ${name}`);
  const filesIn = (path: string, pattern: RegExp): string[] =>
    (existsSync(path) ? readdirSync(path) : [])
      .filter((file) => pattern.test(file))
      .sort()
      .map((file) => join(path, file));
  const files = [...filesIn(join(folder, "files"), FONTSOURCE_FILE), ...filesIn(folder, FONT_FILE)];
  if (files.length === 0) throw new Error(`No font was found in the package ${name}. Give the path of a file instead.`);
  return files;
}
