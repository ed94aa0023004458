import { createRequire } from "node:module";

interface Builtins {
  async_hooks: typeof import("node:async_hooks");
  child_process: typeof import("node:child_process");
  fs: typeof import("node:fs");
  tty: typeof import("node:tty");
}

/** Loads one of Node's modules at once and on first use. Importing `fs` or `tty` adds milliseconds to every start. */
export const builtin = <Name extends keyof Builtins>(name: Name): Builtins[Name] =>
  createRequire(process.execPath)(`node:${name}`);
