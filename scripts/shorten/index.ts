import { createHash, randomUUID } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import type { Plugin } from "esbuild";
import ts from "typescript";
import { ENTRIES, ROOT } from "../entries.js";
import { inlineConstants } from "./constants.js";
import { applyEdits } from "./edits.js";
import { declareFunctions } from "./functions.js";
import { renameMembers } from "./members.js";
import { isOwn, publicNames } from "./public-names.js";
import { compactShaders } from "./shaders.js";

/*
 * An app's bundler shortens the names of variables, but must leave those of members, since it cannot tell who uses them.
 * The compiler can tell, so the package is built from sources in which internal members have short names already.
 */

const CACHE = join(ROOT, "node_modules/.cache/triptych");

export function compilerOptions(): ts.CompilerOptions {
  const { config } = ts.readConfigFile(join(ROOT, "tsconfig.json"), ts.sys.readFile);
  return ts.parseJsonConfigFileContent(config, ts.sys, ROOT).options;
}

/**
 * The shortened text of each file in `files`, and of those that they import, by its path. Only with `namesOnly` does the
 * result keep all its types.
 */
export function shortenSources(
  files: readonly string[],
  entries: readonly string[],
  namesOnly = false,
): Record<string, string> {
  const program = ts.createProgram(files, compilerOptions());
  const checker = program.getTypeChecker();
  const sources = program.getSourceFiles().filter((file) => isOwn(file) && !file.isDeclarationFile);
  const published = publicNames(
    checker,
    entries.map((entry) => program.getSourceFile(entry) as ts.SourceFile),
  );
  const edits = renameMembers(program, sources, published);
  if (!namesOnly)
    edits.push(...inlineConstants(checker, sources), ...declareFunctions(sources), ...compactShaders(sources));
  return Object.fromEntries(
    sources.map(({ fileName, text }) => [
      resolve(fileName),
      applyEdits(
        text,
        edits.filter(({ file }) => file === fileName),
      ),
    ]),
  );
}

export const filesIn = (folder: string): string[] =>
  readdirSync(join(ROOT, folder), { recursive: true, encoding: "utf8" })
    .filter((file) => /\.tsx?$/.test(file))
    .map((file) => join(ROOT, folder, file))
    .sort();

/** The compiler takes many seconds, and several tests build the package, so the last result is kept. */
export function shortenedPackage(): Record<string, string> {
  const files = filesIn("src");
  const hash = createHash("sha256").update(ts.version);
  for (const file of [...files, ...filesIn("scripts/shorten"), join(ROOT, "package.json")]) {
    hash.update(file).update(readFileSync(file));
  }
  const [key, kept] = [hash.digest("hex"), join(CACHE, "shortened.json")];
  const last = existsSync(kept) ? JSON.parse(readFileSync(kept, "utf8")) : undefined;
  if (last?.key === key) return last.sources;
  const sources = shortenSources(
    files,
    ENTRIES.map(({ source }) => source),
  );
  mkdirSync(CACHE, { recursive: true });
  // Another build may be reading the file, so it is replaced in one step.
  const draft = join(CACHE, randomUUID());
  writeFileSync(draft, JSON.stringify({ key, sources }));
  renameSync(draft, kept);
  return sources;
}

/** Gives esbuild the shortened sources. It must come after any plugin that replaces a file of `src`. */
export const shortenedSources = (): Plugin => ({
  name: "shortened-sources",
  setup(build) {
    const sources = shortenedPackage();
    build.onLoad({ filter: /\.tsx?$/ }, ({ path }) => {
      const contents = sources[path];
      return contents === undefined ? undefined : { contents, loader: "default" };
    });
  },
});
