import type { Locale } from "../../core.js";
import { collatorFor } from "../numbers.js";

/** One name in a folder. */
export interface FileEntry {
  readonly name: string;
  readonly kind: "file" | "folder";
  /** In bytes. */
  readonly size?: number;
  /** It is listed, but cannot be opened or saved over. */
  readonly disabled?: boolean;
}

/** What `FilePicker` needs of a place that holds files. It only ever reads names. */
export interface FileSystem {
  /** What a folder holds. If it throws or rejects, the error's message is shown. */
  list(folder: string): readonly FileEntry[] | Promise<readonly FileEntry[]>;
  /**
   * Why a path cannot be opened, saved to or chosen as a folder, in words for the user, or undefined if it can. It is asked
   * at the moment of choice, after the folder has been listed again.
   */
  check?(path: string, mode: "open" | "save" | "folder"): string | undefined | Promise<string | undefined>;
  /** The full path that `path` means from a folder. By default, paths are joined with `/`. */
  resolve?(folder: string, path: string): string;
  /** A character that parts folders, besides `/`. */
  readonly separator?: string;
  /** Where a picker opens unless told otherwise. Defaults to `/`. */
  readonly start?: string;
}

export function resolvePath(fileSystem: FileSystem, folder: string, path: string): string {
  if (fileSystem.resolve) return fileSystem.resolve(folder, path);
  const parts: string[] = [];
  for (const part of (path.startsWith("/") ? path : `${folder}/${path}`).split("/")) {
    if (part === "..") parts.pop();
    else if (part !== "" && part !== ".") parts.push(part);
  }
  return `/${parts.join("/")}`;
}

/** A path's folder, with its last separator, and the name after that. */
export function splitPath({ separator = "/" }: FileSystem, path: string): [folder: string, name: string] {
  // It is called at each key, and searching forwards is many times faster.
  if (!path.includes("/") && !path.includes(separator)) return ["", path];
  const at = Math.max(path.lastIndexOf("/"), path.lastIndexOf(separator)) + 1;
  return [path.slice(0, at), path.slice(at)];
}

/** Folders first, then by name, with numbers in the order of their values. */
export function sortEntries(entries: readonly FileEntry[], locale: Locale): FileEntry[] {
  const { compare } = collatorFor(locale);
  return [...entries].sort((a, b) => Number(a.kind === "file") - Number(b.kind === "file") || compare(a.name, b.name));
}

const SIZE_UNITS = ["byte", "kilobyte", "megabyte", "gigabyte", "terabyte"];

export function formatSize(bytes: number, locale: Locale): string {
  let [size, unit] = [bytes, 0];
  for (; size >= 999.5 && unit < 4; unit++) size /= 1000;
  const decimals = unit > 0 && size < 9.95 ? 1 : 0;
  const digits = { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
  const format = locale.numberFormat({
    style: "unit",
    unit: SIZE_UNITS[unit],
    unitDisplay: unit > 0 ? "short" : "narrow",
    ...digits,
  });
  return format?.format(size) ?? `${size.toFixed(decimals)} ${["B", "kB", "MB", "GB", "TB"][unit]}`;
}
