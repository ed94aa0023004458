import { homedir } from "node:os";
import { join, resolve } from "node:path";

/** A path as a user writes it. It is made absolute at once, so that a later `chdir` changes nothing. */
export const keyPath = (path: string): string =>
  /^~[/\\]/.test(path) ? join(homedir(), path.slice(2)) : resolve(path);

/** The text of a key file, with `\n` between lines. Windows tools write byte-order marks, and PowerShell UTF-16. */
export function keyText(bytes: Uint8Array): string {
  const [first, second] = bytes;
  const little = (first === 0xff && second === 0xfe) || second === 0;
  const big = (first === 0xfe && second === 0xff) || first === 0;
  return new TextDecoder(little ? "utf-16le" : big ? "utf-16be" : "utf-8").decode(bytes).replace(/\r\n?/g, "\n");
}
