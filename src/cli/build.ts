import { chmodSync, existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { dirname, join, parse, relative, resolve } from "node:path";
import type { BuildFailure, BuildOptions, Plugin } from "esbuild";
import { importPeer } from "../backends/peer.js";
import type { Flags } from "./command.js";
import type { BUILD_FLAGS } from "./commands.js";
import { Failure } from "./failure.js";
import { sheetModule } from "./load/compile.js";
import { appPath, noDefaultExport } from "./load/load-app.js";
import { manifest, PACKAGE_ROOT } from "./own-package.js";

const IN_A_PAGE = /^triptych-ui(\/(webgl|jsx-runtime|jsx-dev-runtime))?$/;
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

/** Resolves and loads as `run` does, and for a page refuses what only Node has. */
const likeTheLoader = (file: string, web: boolean): Plugin => ({
  name: "triptych",
  setup(build) {
    build.onResolve({ filter: /^[^./]/ }, ({ path }) => {
      const own = /^triptych-ui(\/|$)/.test(path)
        ? manifest().exports[`.${path.slice("triptych-ui".length)}`]?.default
        : undefined;
      if (web && (own ? !IN_A_PAGE.test(path) : path.startsWith("node:")))
        return { errors: [{ text: `Could not resolve "${path}"` }] };
      return own ? { path: join(PACKAGE_ROOT, own), sideEffects: false } : undefined;
    });
    build.onLoad({ filter: /\.css$/ }, ({ path }) => ({
      contents: sheetModule(relative(dirname(file), path), readFileSync(path)),
      loader: "js",
    }));
  },
});

function explain({ errors }: BuildFailure, file: string, web: boolean): Failure {
  const [{ text, location } = { text: "The build failed.", location: null }] = errors;
  if (/No matching export .* "default"/.test(text) && location?.file.includes("<stdin>")) return noDefaultExport(file);
  const place = location ? `${location.file}:${location.line}:${location.column + 1}: ` : "";
  const missing = /^Could not resolve "(.*)"/.exec(text)?.[1] ?? "";
  if (!web || !(isBuiltin(missing) || missing.startsWith("triptych-ui/"))) return new Failure(place + text);
  return new Failure(
    `${place}"${missing}" needs Node, and a static site has none. To run it on a server: triptych serve ${file} --web`,
  );
}

export async function build(file: string, flags: Flags<typeof BUILD_FLAGS>): Promise<void> {
  if (flags.node && flags.web) throw new Failure("build takes --web or --node, not both.", 2);
  if (flags.inline && !flags.node) throw new Failure("--inline goes with --node.", 2);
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

  const sources = new Set(Object.keys(result.metafile.inputs).map((input) => resolve(input)));
  const clash = result.outputFiles.find((built) => sources.has(built.path));
  if (clash)
    throw new Failure(
      `The build would overwrite ${relative(".", clash.path)}, which is a part of the app. Choose another place with -o.`,
    );
  for (const built of result.outputFiles) {
    mkdirSync(dirname(built.path), { recursive: true });
    writeFileSync(built.path, built.contents);
  }
  if (web) writeFileSync(index, page(name));
  else chmodSync(output, 0o755);
  console.log(
    web
      ? `Built a static site in ${output}. Any web server can host it.`
      : `Built ${output}. Run it with: node ${output}`,
  );
}
