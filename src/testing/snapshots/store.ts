import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, relative } from "node:path";
import { threadId } from "node:worker_threads";

/** Which snapshots may be written: every one that differs, those that are missing, or none. */
export type UpdateMode = "all" | "new" | "none";

/** How a comparison with a stored snapshot ended. */
export type Outcome =
  | { readonly status: "matched" | "added" | "updated" }
  | {
      readonly status: "unmatched";
      readonly message: string;
      readonly expected?: string;
      readonly actual?: string;
      /** There is no stored snapshot, and writing one was not allowed. */
      readonly isMissing?: boolean;
    };

/** A path as it would be typed where the tests run. */
export function shortPath(path: string): string {
  const short = relative(process.cwd(), path);
  return short.startsWith("..") ? path : short;
}

export function readStored(path: string): Buffer | undefined {
  try {
    return readFileSync(path);
  } catch (cause) {
    if ((cause as NodeJS.ErrnoException).code === "ENOENT") return undefined;
    throw new Error(`The snapshot ${shortPath(path)} cannot be read: ${(cause as Error).message}.`, { cause });
  }
}

/** It may be the only copy of something, such as a merge in progress, so not even an update replaces it. */
export const corrupt = (path: string, cause: unknown): Error =>
  new Error(
    `The snapshot ${shortPath(path)} cannot be read: ${(cause as Error).message}. ` +
      "It has been left as it is. Restore it, or delete it to record a new one.",
    { cause },
  );

/** Windows refuses to replace a file that another program has open, as an indexer or a preview has for a moment. */
function replaceFile(draft: string, path: string): void {
  for (let triesLeft = process.platform === "win32" ? 20 : 0; ; triesLeft--) {
    try {
      renameSync(draft, path);
      return;
    } catch (error) {
      if (triesLeft === 0 || !/^(EPERM|EACCES|EBUSY)$/.test((error as NodeJS.ErrnoException).code ?? "")) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 50);
    }
  }
}

/** Writes beside the file and then renames, so that a run which is cut short leaves the old snapshot whole. */
export function writeStored(path: string, content: string | Buffer): void {
  const draft = `${path}.${process.pid}-${threadId}.tmp`;
  mkdirSync(dirname(path), { recursive: true });
  try {
    writeFileSync(draft, content);
    replaceFile(draft, path);
  } finally {
    rmSync(draft, { force: true });
  }
}

/** Records a snapshot that does not exist yet, if that is allowed. */
export function addStored(path: string, mode: UpdateMode, content: string | Buffer): Outcome {
  if (mode === "none") {
    const message = `The snapshot ${shortPath(path)} is missing, and none is written in CI.`;
    return { status: "unmatched", message, isMissing: true };
  }
  writeStored(path, content);
  return { status: "added" };
}
