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

/** Whether two paths name one file, as `App.js` and `app.js` do on macOS and Windows, and as a link and its target do. */
export function isSameFile(first: string, second: string): boolean {
  const [a, b] = [first, second].map((path) => statSync(path, { bigint: true, throwIfNoEntry: false }));
  // Some network drives number every file 0.
  return resolve(first) === resolve(second) || (!!a && !!b && a.ino !== 0n && a.ino === b.ino && a.dev === b.dev);
}

/** A path as the user would type it in a command. cmd.exe knows no single quotes. */
export function forShell(path: string, platform: string = process.platform): string {
  if (platform === "win32") return /^[\w.:/\\-]+$/.test(path) ? path : `"${path}"`;
  return /^[\w./-]+$/.test(path) ? path : `'${path.replaceAll("'", "'\\''")}'`;
}
