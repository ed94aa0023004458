import { fileURLToPath } from "node:url";
import { builtin } from "../builtin.js";
import { fetchBytes, tooLarge } from "./fetch-bytes.js";

export const isRemote = (src: string): boolean => /^https?:\/\//i.test(src);

/** The path and size of the ordinary file that a path or a `file:` URL names. A device or a pipe might never end. */
export async function findFile(src: string): Promise<{ path: string; size: number }> {
  const path = /^file:/i.test(src) ? fileURLToPath(src) : src;
  const scheme = /^([a-z][a-z\d+.-]+):\/\//i.exec(path)?.[1];
  if (scheme) throw new Error(`${scheme} URLs are not supported`);
  const { stat } = builtin("fs/promises");
  const stats = await stat(path).catch((error: NodeJS.ErrnoException) => {
    throw error.code === "ENOENT" ? new Error("there is no such file", { cause: error }) : error;
  });
  if (!stats.isFile()) throw new Error("it is not a file");
  return { path, size: stats.size };
}

export async function readSource(src: string, maxBytes: number, signal: AbortSignal): Promise<Uint8Array> {
  if (isRemote(src) || /^(data|blob):/i.test(src)) return fetchBytes(src, maxBytes, signal);
  const { path, size } = await findFile(src);
  if (size > maxBytes) throw tooLarge(maxBytes);
  return builtin("fs/promises").readFile(path, { signal });
}
