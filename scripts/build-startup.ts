import { rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import type { Metafile } from "esbuild";
import { rollup } from "rollup";
import { minify } from "terser";

/*
 * Node takes about as long to find and link a module as to parse 20 KB, and esbuild makes a chunk for each set of entries
 * that share some code, which comes to dozens on the way to a first frame. This step joins those into three, and
 * minifies them. A page needs no terminal code, and an app's bundler can drop the widgets whole if it uses none.
 */

type Outputs = Map<string, Metafile["outputs"][string]>;

/** The chunks that load before a file can run. */
function chunksUnder(outputs: Outputs, file: string, found = new Set<string>()): Set<string> {
  for (const { path, kind, external } of outputs.get(file)?.imports ?? []) {
    if (external || kind !== "import-statement" || found.has(basename(path))) continue;
    found.add(basename(path));
    chunksUnder(outputs, basename(path), found);
  }
  return found;
}

/** For each chunk that a terminal app loads at once, the name of the larger chunk that it joins. */
function startupChunks(outputs: Outputs): Map<string, string> {
  const groups = new Map<string, string>();
  // The terminal's chunk imports from Node, so it can hold nothing that a page needs.
  const inPage = new Set([...chunksUnder(outputs, "webgl.js"), ...chunksUnder(outputs, "backend.js")]);
  for (const chunk of chunksUnder(outputs, "tty.js")) groups.set(chunk, inPage.has(chunk) ? "engine" : "terminal");
  for (const chunk of chunksUnder(outputs, "index.js")) {
    const sources = Object.keys(outputs.get(chunk)?.inputs ?? {});
    groups.set(chunk, sources.some((source) => /^src\/(widgets|graphics)\//.test(source)) ? "widgets" : "engine");
  }
  const portable = chunksUnder(outputs, "prompts-browser.js");
  for (const chunk of chunksUnder(outputs, "prompts.js")) {
    // The first prompt needs a text field, and must not wait for all the other widgets.
    if (groups.get(chunk) === "widgets") groups.set(chunk, "engine");
    else if (!groups.has(chunk)) groups.set(chunk, portable.has(chunk) ? "prompts" : "terminal");
  }
  return groups;
}

/** esbuild calls a class that mentions itself `_Name`, which an app would see in `name` and in stack traces. */
function withOwnClassNames(code: string): string {
  const altered = code.match(/(?<=^var (\w+) = class )_\1\b/gm) ?? [];
  // If two classes share a name, one may mention the other, so both stay as they are.
  const unique = new Set(altered.filter((name) => code.split(`class ${name} `).length === 2));
  return code.replace(/\b_[A-Z]\w*/g, (name) => (unique.has(name) ? name.slice(1) : name));
}

/** Shortens only what an app cannot notice. */
async function minified(code: string): Promise<string> {
  // esbuild turns a class into an expression, which takes its name from a variable.
  const classVariables = code.match(/(?<=^var )[\w$]+(?= = class\b)/gm) ?? [];
  const result = await minify(withOwnClassNames(code), {
    module: true,
    compress: false,
    // Errors and the inspector name a component by its function, and stack traces name functions and classes.
    mangle: { keep_fnames: true, keep_classnames: true, reserved: classVariables },
    format: {
      // An app's bundler needs the marks on pure calls to drop what the app does not use.
      preserve_annotations: true,
      comments: false,
      // A statement to a line keeps a trace's line numbers useful, and Node prints the whole line of an uncaught error.
      semicolons: false,
      // One character beyond Latin-1 makes the engine keep a whole file at two bytes a character.
      ascii_only: true,
    },
  });
  // Terser moves the mark of a returned call in front of the `return`, where it means nothing and Rollup warns of it.
  return (result.code as string).replace(/\/\* @__PURE__ \*\/(?=\s*return\b)/g, "");
}

/** Rewrites the ES modules in `dist`, which `metafile` describes, so that an app loads few files and little text. */
export async function optimizeStartup(dist: string, metafile: Metafile): Promise<void> {
  const outputs: Outputs = new Map(Object.entries(metafile.outputs).map(([path, output]) => [basename(path), output]));
  const groups = startupChunks(outputs);
  const bundle = await rollup({
    input: [...outputs.keys()].filter((file) => !file.startsWith("chunk-")).map((file) => join(dist, file)),
    external: (id) => !id.startsWith(".") && !id.startsWith(dist),
    treeshake: false,
  });
  const { output } = await bundle.generate({
    manualChunks: (id) => groups.get(basename(id)),
    chunkFileNames: ({ name }) => (name.startsWith("chunk-") ? "chunk-[hash].js" : "chunk-[name].js"),
    hoistTransitiveImports: false,
  });
  for (const file of outputs.keys()) rmSync(join(dist, file));
  for (const chunk of output) {
    if (chunk.type !== "chunk") continue;
    const loadsAtOnce = chunk.moduleIds.some((id) => groups.has(basename(id)));
    writeFileSync(join(dist, chunk.fileName), loadsAtOnce ? await minified(chunk.code) : chunk.code);
  }
}
