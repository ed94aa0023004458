import { createRequire } from "node:module";
import { basename, extname } from "node:path";
import type { Options, Transform } from "sucrase";
import { builtin } from "../../platform/builtin.js";
import { sheetModule } from "../../view/sheets/syntax/as-module.js";
import { cached } from "./cache.js";
import { mistakeAt, sourceText } from "./source.js";

const TRANSFORMS: Record<string, Transform[]> = {
  ".tsx": ["typescript", "jsx"],
  ".ts": ["typescript"],
  ".mts": ["typescript"],
  ".jsx": ["jsx"],
  ".js": ["jsx"],
  ".mjs": ["jsx"],
};
const MODULE_SYNTAX = /^\s*(import|export)[\s{*"']/m;

const require = createRequire(import.meta.url);

/** The compiler takes longer to load than most apps do, so it is loaded only for a file that is not in the cache. */
function transform(text: string, options: Options): string {
  const compiler = require.resolve("./cli-compiler.cjs");
  const { size, ctimeMs } = builtin("fs").statSync(compiler);
  const name = JSON.stringify(options);
  // The compiler's size and date stand for its version.
  return cached(name, `${size} ${ctimeMs} ${name}\n${text}`, () => {
    const sucrase: typeof import("sucrase") = require(compiler);
    return sucrase.transform(text, options).code;
  });
}

function jsonModule(path: string, text: string): string {
  try {
    return `export default JSON.parse(${JSON.stringify(JSON.stringify(JSON.parse(text)))});`;
  } catch (error) {
    const message = (error as Error).message.replace(/\s+/g, " ");
    const [, reason, offset] = /^(.*) at position (\d+)/.exec(message) ?? [];
    throw reason
      ? mistakeAt(path, text, Number(offset), `${reason}.`)
      : new SyntaxError(`${basename(path)}: ${message}`);
  }
}

/**
 * Turns one of an app's files into an ES module, or leaves it to Node. Every line stays where it was, so stack traces
 * need no map. With `traced`, each JSX element is told its place.
 */
export function compile(path: string, bytes: Uint8Array, traced: boolean): string | undefined {
  const extension = extname(path);
  if (extension === ".css") return sheetModule(path, bytes);
  if (extension === ".json") return jsonModule(path, sourceText(path, bytes));
  const transforms = TRANSFORMS[extension];
  if (!transforms) return undefined;
  const text = sourceText(path, bytes);
  // A `.js` file with no module syntax may be CommonJS.
  if (extension === ".js" && !MODULE_SYNTAX.test(text)) return undefined;
  try {
    return transform(text, {
      transforms,
      jsxRuntime: "automatic",
      jsxImportSource: "triptych-ui",
      production: !traced,
      filePath: path,
      disableESTransforms: true,
    });
  } catch (error) {
    const { message, pos = 0 } = error as Error & { pos?: number };
    throw mistakeAt(path, text, pos, message.replace(`Error transforming ${path}: `, "").replace(/ \(\d+:\d+\)$/, ""));
  }
}
