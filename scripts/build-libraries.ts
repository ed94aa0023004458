import cssColors from "color-name";
import { buildSync, type Plugin } from "esbuild";
import { eastAsianWidth } from "get-east-asian-width";
import { ROOT } from "./entries.js";

/*
 * Every app holds these four libraries, and uses only a part of each. The build puts a module in the place of each that
 * gives the same results for that part.
 */

/** The lengths of the runs of code points that are narrow and wide in turn, in base 36. */
function widthRuns(): string {
  const lengths: string[] = [];
  for (let from = 0, to = 0; from <= 0x10ffff; from = to) {
    while (to <= 0x10ffff && eastAsianWidth(to) === eastAsianWidth(from)) to++;
    lengths.push((to - from).toString(36));
  }
  return lengths.join(" ");
}

const hexColors = (): string =>
  Object.entries(cssColors)
    .map(([name, channels]) => name + Buffer.from(channels).toString("hex"))
    .join(" ");

/** A function that runs a library's code and returns some of its exports. The rest of the library is left out. */
function loader(file: string, names: string): string {
  const contents = `import { ${names} } from "./node_modules/${file}"; loaded = { ${names} };`;
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: ROOT },
    bundle: true,
    format: "esm",
    write: false,
    absWorkingDir: ROOT,
  });
  return `() => { let loaded; ${outputFiles[0]?.text}; return loaded; }`;
}

/** The source of each stand-in. */
export const STAND_INS: Record<string, () => string> = {
  // This unpacks its tables as it loads, and plain text never needs them.
  "unicode-segmenter/grapheme": () => `
    const load = ${loader("unicode-segmenter/grapheme.js", "splitGraphemes")};
    let library;
    export const splitGraphemes = (text) => (library ??= load()).splitGraphemes(text);`,

  // Its published build is one function that holds everything, but its sources are modules.
  "bidi-js": () =>
    `export default ${loader("bidi-js/src/index.js", "getBidiCharTypeName, getEmbeddingLevels, getMirroredCharacter")}`,

  // Half of its data is for an option that is never given.
  "get-east-asian-width": () => `
    import { Runs } from "./src/text/runs.ts";
    let runs;
    export const eastAsianWidth = (code) => 1 + ((runs ??= new Runs("${widthRuns()}".split(" "))).indexOf(code) % 2);`,

  "color-name": () => `
    const colors = {};
    for (const entry of "${hexColors()}".split(" ")) {
      const rgb = parseInt(entry.slice(-6), 16);
      colors[entry.slice(0, -6)] = [rgb >> 16, (rgb >> 8) & 255, rgb & 255];
    }
    export default colors;`,
};

export const trimmedLibraries = (): Plugin => ({
  name: "trimmed-libraries",
  setup(build) {
    build.onResolve({ filter: new RegExp(`^(${Object.keys(STAND_INS).join("|")})$`) }, ({ path, importer }) =>
      importer.includes("node_modules") ? undefined : { path, namespace: "stand-in" },
    );
    build.onLoad({ filter: /./, namespace: "stand-in" }, ({ path }) => ({
      contents: STAND_INS[path]?.(),
      resolveDir: ROOT,
    }));
  },
});
