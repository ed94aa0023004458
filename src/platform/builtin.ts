import { createRequire } from "node:module";

interface Builtins {
  async_hooks: typeof import("node:async_hooks");
  child_process: typeof import("node:child_process");
  fs: typeof import("node:fs");
  "fs/promises": typeof import("node:fs/promises");
  inspector: typeof import("node:inspector");
  os: typeof import("node:os");
  path: typeof import("node:path");
  tty: typeof import("node:tty");
  worker_threads: typeof import("node:worker_threads");
  zlib: typeof import("node:zlib");
}

/**
 * Loads one of Node's modules at once and on first use. An import of one of these adds milliseconds to every start, even
 * from code that is loaded late, once an app is bundled into one file.
 */
export const builtin = <Name extends keyof Builtins>(name: Name): Builtins[Name] =>
  createRequire(process.execPath)(`node:${name}`);
