import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

/** A file in `dist/fonts`, by the development dependency that the build copies it and its licence from. */
export interface ShippedFile {
  readonly from: string;
  readonly file: string;
  readonly licence: string;
}

const DEJAVU = { from: "dejavu-fonts-ttf", licence: "LICENSE" };

/** The general fonts in the package. */
export const BUNDLED = {
  regular: { ...DEJAVU, file: "ttf/DejaVuSansMono.ttf" },
  bold: { ...DEJAVU, file: "ttf/DejaVuSansMono-Bold.ttf" },
  emoji: {
    from: "@expo-google-fonts/noto-emoji",
    licence: "LICENSE_FONT",
    file: "400Regular/NotoEmoji_400Regular.ttf",
  },
  // Each of Noto Sans's packages has the same Latin letters, so they are taken from one that is here already.
  sans: {
    from: "@fontsource/noto-sans-hebrew",
    licence: "LICENSE",
    file: "files/noto-sans-hebrew-latin-400-normal.woff2",
  },
  rest: { from: "@fontsource/unifontex", licence: "LICENSE", file: "files/unifontex-latin-400-normal.woff2" },
};

export type BundledFont = keyof typeof BUNDLED;

/** The complex scripts that have a font in the package. */
export const BUNDLED_SCRIPTS = (
  "Arabic Bengali Devanagari Gujarati Gurmukhi Hebrew Kannada Khmer Lao Malayalam Myanmar Oriya Sinhala Tamil " +
  "Telugu Thai"
).split(" ");

/** The build makes fontkit one CommonJS file of this name, among the fonts. */
export const FONTKIT_FILE = "fontkit.cjs";

/** The package that has Noto's font for a script. */
export const notoPackage = (script: string): string =>
  `@fontsource/noto-${script === "Tibetan" ? "serif" : "sans"}-${script.toLowerCase()}`;

/** The font of one of `BUNDLED_SCRIPTS`. */
export function scriptFont(script: string): ShippedFile {
  const name = script.toLowerCase();
  return { from: notoPackage(script), file: `files/noto-sans-${name}-${name}-400-normal.woff2`, licence: "LICENSE" };
}

/** The folder of a package that a file could import. A package's `exports` may hide its files from `resolve`. */
export const packageFolder = (name: string, importer: string): string | undefined =>
  createRequire(importer)
    .resolve.paths(name)
    ?.map((folder) => join(folder, name))
    .find((folder) => existsSync(join(folder, "package.json")));

/** A file of a development dependency. */
export function sourcePath(from: string, file: string): string {
  const folder = packageFolder(from, import.meta.url);
  if (!folder) throw new Error(`The package ${from} is not installed.`);
  return join(folder, file);
}

/** Built, this code is in `dist`, beside `dist/fonts`. As source, it takes a file from its package. */
function locate(name: string, inSource: () => string): string {
  const built = join(dirname(fileURLToPath(import.meta.url)), "fonts", name);
  if (existsSync(built)) return built;
  try {
    return inSource();
  } catch (cause) {
    const remedy = "Install triptych-ui again. If you bundle it, copy its dist/fonts folder beside your bundle.";
    throw new Error(`The ${name === FONTKIT_FILE ? "font reader" : "font"} ${built} is missing. ${remedy}`, { cause });
  }
}

export const shippedPath = ({ from, file }: ShippedFile): string =>
  locate(basename(file), () => sourcePath(from, file));

export const bundledPath = (name: BundledFont): string => shippedPath(BUNDLED[name]);

export const fontkitPath = (): string => locate(FONTKIT_FILE, () => sourcePath("fontkit", "dist/node/index.js"));
