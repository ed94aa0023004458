import nodeModule from "node:module";

/*
 * What the command has compiled is kept in `node_modules/.cache/triptych`, beside this package. Whoever can write there
 * can already change the package, and the cache goes when the install does. It only saves time, so any failure to read
 * or write it, as in a read-only folder, counts as a miss.
 */

// Importing these would also load all that they otherwise load on first use.
const require = nodeModule.createRequire(import.meta.url);
const fs: typeof import("node:fs") = require("node:fs");
const { basename, dirname, join }: typeof import("node:path") = require("node:path");
const { fileURLToPath }: typeof import("node:url") = require("node:url");

/** A cache that has grown past this many files is emptied. */
const MOST_FILES = 5000;

function cacheFolder(): string | undefined {
  if (process.env.NODE_DISABLE_COMPILE_CACHE) return undefined;
  const root = dirname(dirname(fileURLToPath(import.meta.url)));
  const isInstalled = basename(dirname(root)) === "node_modules";
  return join(isInstalled ? dirname(root) : join(root, "node_modules"), ".cache", "triptych");
}

/** Has Node keep the bytecode of the modules that load from now on. Node 22.8 was the first that can. */
export function enableCompileCache(): void {
  const folder = cacheFolder();
  if (folder) (nodeModule as { enableCompileCache?(folder: string): void }).enableCompileCache?.(join(folder, "node"));
}

/** FNV-1a. An entry holds its whole input, so two names with one hash only cost a miss. */
function hashOf(name: string): string {
  let hash = 0x811c9dc5;
  for (let index = 0; index < name.length; index++) hash = Math.imul(hash ^ name.charCodeAt(index), 0x01000193);
  return (hash >>> 0).toString(16);
}

function read(file: string, input: string): string | undefined {
  try {
    const entry = JSON.parse(fs.readFileSync(file, "utf8"));
    return entry.input === input && typeof entry.output === "string" ? entry.output : undefined;
  } catch {
    return undefined;
  }
}

let hasCheckedSize = false;

/** The entry is renamed into place, so that another run never reads half of it. */
function write(file: string, input: string, output: string): void {
  const folder = dirname(file);
  const draft = `${file}.${process.pid}`;
  try {
    if (!hasCheckedSize && fs.existsSync(folder)) {
      hasCheckedSize = true;
      if (fs.readdirSync(folder, { recursive: true }).length > MOST_FILES) fs.rmSync(folder, { recursive: true });
    }
    fs.mkdirSync(folder, { recursive: true });
    fs.writeFileSync(draft, JSON.stringify({ input, output }), { mode: 0o600 });
    fs.renameSync(draft, file);
  } catch {
    // The next run compiles the file again.
  }
}

/** The result of `make`, which must depend on nothing but `input`. Only the latest result under each name is kept. */
export function cached(name: string, input: string, make: () => string): string {
  const folder = cacheFolder();
  if (!folder) return make();
  const file = join(folder, `${hashOf(name)}.json`);
  const found = read(file, input);
  if (found !== undefined) return found;
  const output = make();
  write(file, input, output);
  return output;
}
