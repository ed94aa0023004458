import { readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { dirname, extname, join, relative } from "node:path";
import type { BuildFailure, Loader, Plugin } from "esbuild";
import { sheetModule } from "../../view/sheets/syntax/as-module.js";
import { parseCss } from "../../view/sheets/syntax/from-css.js";
import { Failure } from "../failure.js";
import { noDefaultExport } from "../load/load-app.js";
import { sourceText } from "../load/source.js";
import { manifest, PACKAGE_ROOT } from "../own-package.js";

const IN_A_PAGE = /^triptych-ui(\/(webgl|math|tex|backend|jsx-runtime|jsx-dev-runtime))?$/;
const LOADERS: Record<string, Loader> = { ".tsx": "tsx", ".ts": "ts", ".mts": "ts", ".json": "json" };

/** Resolves and loads as `run` does, and for a page refuses what only Node has. */
export const likeTheLoader = (file: string, web: boolean): Plugin => ({
  name: "triptych",
  setup(build) {
    const { exports } = manifest();
    build.onResolve({ filter: /^[^./]/ }, ({ path }) => {
      const entry = /^triptych-ui(\/|$)/.test(path) ? exports[path.replace("triptych-ui", ".")] : undefined;
      if (web && entry?.browser) return { path: join(PACKAGE_ROOT, entry.browser), sideEffects: false };
      const own = entry?.default;
      if (web && (own ? !IN_A_PAGE.test(path) : path.startsWith("node:")))
        return { errors: [{ text: `Could not resolve "${path}"` }] };
      return own ? { path: join(PACKAGE_ROOT, own), sideEffects: false } : undefined;
    });
    build.onLoad({ filter: /\.css$/ }, async ({ path }) => {
      const bytes = readFileSync(path);
      // A mistake should stop the build, and not the app that it makes.
      await parseCss(bytes, { file: path });
      return { contents: sheetModule(relative(dirname(file), path), bytes), loader: "js" };
    });
    build.onLoad({ filter: /\.(m?[jt]s|[jt]sx|json)$/ }, ({ path }) =>
      /[\\/]node_modules[\\/]/.test(path)
        ? undefined
        : { contents: sourceText(path, readFileSync(path)), loader: LOADERS[extname(path)] ?? "jsx" },
    );
  },
});

/** The first of a build's errors, in the command's words. */
export function explain({ errors: [first] }: BuildFailure, file: string, web: boolean): Error {
  if (first?.detail instanceof Error) return first.detail;
  const { text = "The build failed.", location } = first ?? {};
  if (/No matching export .* "default"/.test(text) && location?.file.includes("<stdin>")) return noDefaultExport(file);
  const place = location ? `${location.file}:${location.line}: ` : "";
  const missing = /^Could not resolve "(.*)"/.exec(text)?.[1] ?? "";
  if (!web || !(isBuiltin(missing) || missing.startsWith("triptych-ui/"))) return new Failure(place + text);
  return new Failure(
    `${place}"${missing}" needs Node, and a static site has none. To run it on a server: triptych serve ${file} --web`,
  );
}
