import { existsSync, mkdirSync, statSync, writeFileSync } from "node:fs";
import { dirname, relative, resolve } from "node:path";
import { Failure } from "./failure.js";

/** Fails if a file stands where one of a path's folders should be. */
export function checkFolders(path: string): void {
  let folder = dirname(resolve(path));
  while (!existsSync(folder) && folder !== dirname(folder)) folder = dirname(folder);
  if (!statSync(folder).isDirectory()) throw new Failure(`${relative(".", folder)} is a file, so nothing was written.`);
}

/** Writes a file, and makes its folders. With the flag `wx`, it never replaces one. */
export function writeOutput(path: string, content: string | Uint8Array, flag: "w" | "wx" = "w"): void {
  checkFolders(path);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content, { flag });
}
