import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { decodeText } from "../../text/decode.js";

/** A path as a user writes it. It is made absolute at once, so that a later `chdir` changes nothing. */
export const keyPath = (path: string): string =>
  /^~[/\\]/.test(path) ? join(homedir(), path.slice(2)) : resolve(path);

/** The text of a key file, with `\n` between lines. */
export const keyText = (bytes: Uint8Array): string => decodeText(bytes).replace(/\r\n?/g, "\n");
