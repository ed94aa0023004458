import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { Failure } from "./failure.js";

/** Looks where an import from this package would, without running any of the other's code. */
export function versionOf(name: string): string | undefined {
  for (const folder of createRequire(import.meta.url).resolve.paths(name) ?? []) {
    try {
      return JSON.parse(readFileSync(join(folder, name, "package.json"), "utf8")).version;
    } catch {}
  }
  return undefined;
}

/** Names all the missing packages at once, where there are several. A single one is reported by its own import. */
export function checkPeers(purpose: string, names: readonly string[]): void {
  const missing = names.filter((name) => versionOf(name) === undefined);
  if (missing.length > 1)
    throw new Failure(`${purpose} needs more packages. Install them with: npm install ${missing.join(" ")}`);
}
