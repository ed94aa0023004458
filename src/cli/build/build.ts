import { chmodSync, existsSync, readFileSync } from "node:fs";
import { join, parse, relative, resolve } from "node:path";
import type { BuildFailure, BuildOptions } from "esbuild";
import { importPeer } from "../../platform/peer.js";
import type { Flags } from "../command.js";
import type { BUILD_FLAGS } from "../commands.js";
import { Failure } from "../failure.js";
import { appPath, noDefaultExport } from "../load/load-app.js";
import { forShell, isSameFile, writeOutput } from "../output.js";
import { PACKAGE_ROOT } from "../own-package.js";
import { copyMedia } from "./media.js";
import { explain, likeTheLoader } from "./plugin.js";

/** Marks a page as generated, so that a later build knows that it may replace it. */
const MARK = '<meta name="generator" content="Triptych" />';

const page = (title: string): string => `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <meta name="color-scheme" content="dark light" />
    ${MARK}
    <title>${title.replace(/[<&]/g, (character) => `&#${character.charCodeAt(0)};`)}</title>
    <link rel="icon" href="data:," />
    <style>html, body { height: 100%; margin: 0 }</style>
    <script type="module" src="app.js"></script>
  </head>
  <body></body>
</html>
`;

export async function build(file: string, flags: Flags<typeof BUILD_FLAGS>): Promise<void> {
  if (flags.node && flags.web) throw new Failure("build takes --web or --node, not both.", 2);
  const path = appPath(file);
  const { name } = parse(path);
  const web = !flags.node;
  const output = flags.output ?? (web ? join("dist", "web") : join("dist", `${name}.mjs`));
  const index = join(output, "index.html");
  if (web && existsSync(index) && !readFileSync(index, "utf8").includes(MARK)) {
    throw new Failure(`${index} is not from an earlier build, so it was left alone. Choose another folder with -o.`);
  }
  if (!web && !/\.m?js$/.test(output))
    throw new Failure(`With --node, the output must end in .mjs or .js, not "${output}".`, 2);

  const start = web
    ? 'import { run } from "triptych-ui/webgl"; run(App, { container: document.body, autoFocus: true });'
    : `import { run } from "triptych-ui/tty"; await run(App, { mode: "${flags.inline ? "inline" : "fullscreen"}" }); process.exit();`;
  // The banner lets a bundled CommonJS package require Node's own modules.
  const banner =
    '#!/usr/bin/env node\nimport { createRequire as makeRequire } from "node:module"; const require = makeRequire(import.meta.url);';
  const target: BuildOptions = web
    ? { outdir: output, entryNames: "app", splitting: true, minify: true }
    : { outfile: output, platform: "node", target: "node20", banner: { js: banner } };

  const esbuild = await importPeer<typeof import("esbuild")>("esbuild", "Building");
  const result = await esbuild
    .build({
      ...target,
      stdin: { contents: `import App from ${JSON.stringify(path)}; ${start}`, resolveDir: resolve(".") },
      bundle: true,
      format: "esm",
      jsx: "automatic",
      jsxImportSource: "triptych-ui",
      plugins: [likeTheLoader(path, web)],
      logLevel: "silent",
      metafile: true,
      write: false,
    })
    .catch((error: BuildFailure) => Promise.reject(error.errors ? explain(error, file, web) : error));

  const sources = new Map(Object.entries(result.metafile.inputs).map(([input, about]) => [resolve(input), about]));
  // To esbuild, a file that exports nothing at all is no error.
  if (sources.has(path) && !sources.get(path)?.format) throw noDefaultExport(file);
  const clash = result.outputFiles.find(
    (built) => existsSync(built.path) && [...sources.keys()].some((source) => isSameFile(source, built.path)),
  );
  if (clash)
    throw new Failure(
      `The build would overwrite ${relative(".", clash.path)}, which is a part of the app. Choose another place with -o.`,
    );
  for (const built of result.outputFiles) writeOutput(built.path, built.contents);
  if (web) {
    writeOutput(index, page(name));
    const isOwn = (source: string): boolean =>
      /\.(m?[jt]s|[jt]sx|json|css)$/.test(source) &&
      !/[\\/]node_modules[\\/]/.test(source) &&
      !source.startsWith(join(PACKAGE_ROOT, "dist")) &&
      existsSync(source);
    for (const note of copyMedia([...sources.keys()].filter(isOwn), path, output)) console.log(note);
  } else chmodSync(output, 0o755);
  console.log(
    web
      ? `Built a static site in ${output}. Any web server can host it.`
      : `Built ${output}. Run it with: node ${forShell(output)}`,
  );
}
