import { execFileSync } from "node:child_process";
import { copyFileSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname } from "node:path";
import cssColors from "color-name";
import { ENTRIES, ROOT } from "./entries.js";
import { pruneDeclarations } from "./prune-declarations.js";

const COLOR_NAMES = Object.keys(cssColors).map((name) => `"${name}"`);
const USES_NODE = /["']node:|[:<|] ?Buffer\b|\bNodeJS\./;

/** A Node project may have no types for the DOM, and must not be given its globals. There, any canvas package's context does. */
const ifLoaded = (name: string): string =>
  `(typeof globalThis extends { ${name}: { prototype: infer Context } } ? Context : any)`;

function forUsers(declarations: string): string {
  const text = declarations
    // That library is bundled, so users have no types for it.
    .replace('keyof typeof import("color-name")', COLOR_NAMES.join(" | "))
    .replace(/\b(Offscreen)?CanvasRenderingContext2D\b/g, ifLoaded);
  // A project loads these only if it lists them, or if a file asks for them.
  const references = [
    USES_NODE.test(text) ? '/// <reference types="node" />\n' : "",
    /\bHTMLElement\b/.test(text) ? '/// <reference lib="dom" />\n' : "",
  ];
  return references.join("") + text;
}

/**
 * Writes the declarations to `dist/types`. The compiler declares everything that any file exports, with imports of
 * libraries that users do not have, so only what the entry points can reach is kept.
 */
export function buildTypes(dist: string): void {
  const types = `${dist}/types`;
  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  execFileSync(process.execPath, [tsc, "-p", "tsconfig.build.json"], { cwd: ROOT, stdio: "inherit" });
  copyFileSync(`${ROOT}src/testing/jest/published.d.ts`, `${types}/testing/jest/index.d.ts`);

  const entries = ENTRIES.map(({ source }) => `${types}/${source.slice(`${ROOT}src/`.length, -".ts".length)}.d.ts`);
  const reached = pruneDeclarations(entries);
  rmSync(types, { recursive: true });
  for (const [path, text] of reached) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, forUsers(text));
  }
}
