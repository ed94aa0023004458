import { isUtf8 } from "node:buffer";
import { spawn } from "node:child_process";

export interface GitOptions {
  /** What Git reads from its standard input. */
  input?: string | Buffer;
  signal?: AbortSignal;
  /** An exit status that means success too, if Git printed no error. */
  alsoFine?: number;
}

/** Far above any diff that a person reads, and below the longest string that Node can hold. */
const MOST_BYTES = 100_000_000;

/** A repository's files may be in any encoding. A line that is not UTF-8 is read as Latin-1, which loses no byte. */
export function decode(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  return bytes.toString("latin1").replace(/.*/g, (line) => {
    const raw = Buffer.from(line, "latin1");
    return isUtf8(raw) ? raw.toString() : line;
  });
}

/** Runs Git without a shell and gives its output. If it fails, the error's message is what Git itself said. */
export function git(folder: string, args: readonly string[], options: GitOptions = {}): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    // Without optional locks, looking at a repository never gets in the way of another Git command.
    const child = spawn("git", ["--no-optional-locks", "-C", folder, ...args], { signal: options.signal });
    const output: Buffer[] = [];
    const errors: Buffer[] = [];
    let size = 0;
    child.stdout.on("data", (chunk: Buffer) => {
      size += chunk.length;
      if (size <= MOST_BYTES) return void output.push(chunk);
      child.kill();
      reject(new Error(`Git's output is over ${MOST_BYTES / 1e6} MB, which is too much to show.`));
    });
    child.stderr.on("data", (chunk: Buffer) => errors.push(chunk));
    child.on("error", (error: NodeJS.ErrnoException) =>
      reject(error.code === "ENOENT" ? new Error("Git is not installed, or is not on the PATH.") : error),
    );
    child.on("close", (status, signal) => {
      const isFine = status === 0 || (status === options.alsoFine && (size > 0 || errors.length === 0));
      if (isFine) return resolve(Buffer.concat(output));
      const said = decode(Buffer.concat([...errors, ...output])).trim();
      reject(new Error(said || `git ${args[0]} ended with ${signal ?? `status ${status}`}.`));
    });
    // Git may exit without reading its input, and its status then tells why.
    child.stdin.on("error", () => {});
    child.stdin.end(options.input);
  });
}
