import { transform } from "sucrase";
import { decode } from "../../style/sheets/decode.js";

export const isCompiled = (path: string): boolean => /\.(tsx?|mts|jsx|css|json)$/.test(path);

/** The module that importing a CSS file gives: its default export is the parsed sheet. */
export const sheetModule = (path: string, bytes: Uint8Array): string =>
  `import { parseCss } from "triptych-ui";\nexport default await parseCss(new Uint8Array([${bytes.join()}]), { file: ${JSON.stringify(path)} });`;

/** Turns one of an app's files into an ES module. Every line stays where it was, so stack traces need no map. */
export function compile(path: string, bytes: Uint8Array): string {
  if (path.endsWith(".css")) return sheetModule(path, bytes);
  const source = decode(bytes, path);
  try {
    if (path.endsWith(".json"))
      return `export default JSON.parse(${JSON.stringify(JSON.stringify(JSON.parse(source)))});`;
    return transform(source, {
      transforms: path.endsWith("x") ? ["typescript", "jsx"] : ["typescript"],
      jsxRuntime: "automatic",
      jsxImportSource: "triptych-ui",
      production: true,
      disableESTransforms: true,
    }).code;
  } catch (error) {
    const { message, loc } = error as Error & { loc?: { line: number; column: number } };
    throw new SyntaxError(`${path}${loc ? `:${loc.line}:${loc.column}` : ""}: ${message.replace(/ \(\d+:\d+\)$/, "")}`);
  }
}
