import { isUtf8 } from "node:buffer";
import { access, constants, readdir, readlink, realpath, stat } from "node:fs/promises";
import { homedir } from "node:os";
import { dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import type { FileEntry, FileSystem } from "../widgets/controls/files.js";

/** The options of `nodeFileSystem`. */
export interface NodeFileSystemOptions {
  /** Keeps the user inside this folder. A link that leads out of it cannot be picked. */
  root?: string;
}

const REASONS: Record<string, string> = {
  ENOENT: "There is no such folder.",
  ENOTDIR: "That is a file, not a folder.",
  EACCES: "You may not read this folder.",
  EPERM: "You may not read this folder.",
};
const REFUSALS: Record<string, string> = {
  ELOOP: "That link leads in a circle.",
  ENAMETOOLONG: "That name is too long.",
  EROFS: "That disk is read-only.",
};
/** Sizes are left out of a folder larger than this, since each costs a system call. */
const MOST_SIZED = 5000;

function isInside(root: string, path: string): boolean {
  const way = relative(root, path);
  return way !== ".." && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

/** The real place of a path, or of the nearest folder around it that exists: no error may tell what lies outside a root. */
const whereIs = (path: string): Promise<string> =>
  realpath(path).catch(() => (dirname(path) === path ? path : whereIs(dirname(path))));

/** A name that is not UTF-8, with each byte above 127 as a lone surrogate, so that it differs from every other name. */
const escapeBytes = (name: Buffer): string =>
  String.fromCharCode(...Array.from(name, (byte) => (byte < 0x80 ? byte : 0xdc00 + byte)));

/** Rejects with the system's error if a file cannot be written at a path. */
async function tryWriting(path: string): Promise<void> {
  const existing = await stat(path).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== "ENOENT") throw error;
  });
  if (existing) return access(path, constants.W_OK);
  // A broken link is written through, so it is its target that must be made.
  const target = await readlink(path).catch(() => undefined);
  if (target !== undefined) return tryWriting(resolve(await realpath(dirname(path)), target));
  await access(dirname(path), constants.W_OK | constants.X_OK);
}

async function problemWith(path: string, mode: "open" | "save" | "folder"): Promise<string | undefined> {
  // A lone surrogate would be written as U+FFFD, and so name another file.
  if (/[\0\p{Cs}]/u.test(path)) return "That name cannot be used.";
  try {
    if (mode === "save") await tryWriting(path);
    else await access(path, constants.R_OK);
    return undefined;
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    if (code === "ENOENT") return mode === "open" ? "There is no such file." : REASONS.ENOENT;
    if (code === "EACCES" || code === "EPERM") return `You may not ${mode === "save" ? "write" : "read"} that.`;
    return REFUSALS[code] ?? message;
  }
}

async function readFolder(folder: string, root: string | undefined): Promise<FileEntry[]> {
  const realRoot = root && (await realpath(root));
  const leadsOut = async (path: string): Promise<boolean> => !!realRoot && !isInside(realRoot, await whereIs(path));
  if (await leadsOut(folder)) throw Object.assign(new Error("Outside the root."), { code: "EACCES" });
  const found = await readdir(folder, { withFileTypes: true, encoding: "buffer" });
  const entries = found.map(async (entry): Promise<FileEntry> => {
    // A path is a string, and no string names such a file.
    if (!isUtf8(entry.name))
      return { name: escapeBytes(entry.name), kind: entry.isDirectory() ? "folder" : "file", disabled: true };
    const name = entry.name.toString();
    const path = join(folder, name);
    if (entry.isDirectory()) return { name, kind: "folder" };
    if (!entry.isSymbolicLink() && found.length > MOST_SIZED) return { name, kind: "file" };
    try {
      if (entry.isSymbolicLink() && (await leadsOut(path))) return { name, kind: "file", disabled: true };
      const target = await stat(path);
      return target.isDirectory() ? { name, kind: "folder" } : { name, kind: "file", size: target.size };
    } catch {
      // A broken link is still a name that a save would write through, to wherever it points.
      return { name, kind: "file", disabled: root !== undefined };
    }
  });
  return Promise.all(entries);
}

/** The files of this machine, for `FilePicker`. It starts in the working folder, and `~` is the user's home. */
export function nodeFileSystem(options: NodeFileSystemOptions = {}): FileSystem {
  const root = options.root === undefined ? undefined : resolve(options.root);
  return {
    start: root ?? process.cwd(),
    separator: sep,
    resolve(folder, path) {
      // A bare "~" is the name of an entry. Only a typed path has a separator after it.
      const fromHome = path.startsWith("~/") || path.startsWith(`~${sep}`);
      const full = fromHome ? resolve(root ?? homedir(), `.${path.slice(1)}`) : resolve(folder, path);
      return root === undefined || isInside(root, full) ? full : root;
    },
    async check(path, mode) {
      const isOutside = root !== undefined && !isInside(await realpath(root), await whereIs(path));
      return isOutside ? "That name cannot be used." : problemWith(path, mode);
    },
    list: (folder) =>
      readFolder(folder, root).catch((cause: NodeJS.ErrnoException) => {
        throw new Error(REASONS[cause.code ?? ""] ?? cause.message, { cause });
      }),
  };
}
