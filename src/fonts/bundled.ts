import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const DEJAVU = { from: "dejavu-fonts-ttf", licence: "LICENSE" };

/** The fonts in the package, each with the development dependency that the build copies it from. */
export const BUNDLED = {
  regular: { ...DEJAVU, file: "ttf/DejaVuSansMono.ttf" },
  bold: { ...DEJAVU, file: "ttf/DejaVuSansMono-Bold.ttf" },
  emoji: {
    from: "@expo-google-fonts/noto-emoji",
    licence: "LICENSE_FONT",
    file: "400Regular/NotoEmoji_400Regular.ttf",
  },
  rest: { from: "@fontsource/unifontex", licence: "LICENSE", file: "files/unifontex-latin-400-normal.woff2" },
};

export type BundledFont = keyof typeof BUNDLED;

/** A file of a development dependency. */
export const sourcePath = (from: string, file: string): string =>
  join(dirname(createRequire(import.meta.url).resolve(`${from}/package.json`)), file);

/** Built, this code is in `dist`, beside `dist/fonts`. As source, it takes the fonts from their packages. */
export function bundledPath(name: BundledFont): string {
  const { from, file } = BUNDLED[name];
  const built = join(dirname(fileURLToPath(import.meta.url)), "fonts", basename(file));
  if (existsSync(built)) return built;
  try {
    return sourcePath(from, file);
  } catch (cause) {
    const remedy = "Install triptych-ui again. If you bundle it, copy its dist/fonts folder beside your bundle.";
    throw new Error(`The font ${built} is missing. ${remedy}`, { cause });
  }
}
