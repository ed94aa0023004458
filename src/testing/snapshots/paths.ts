import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";

/** File systems allow 255 bytes to a name, and a letter can take three. */
const LONGEST = 70;

/** The folder of the package that a test file is in. */
function packageOf(file: string): string {
  for (let folder = dirname(file); folder !== dirname(folder); folder = dirname(folder)) {
    if (existsSync(join(folder, "package.json"))) return folder;
  }
  return process.cwd();
}

/** A file name for a test's title. Where it loses something, a hash keeps it apart from those of other titles. */
function slugOf(title: string): string {
  const words = title.replaceAll(" > ", " ");
  const slug = words
    .toLowerCase()
    .replace(/[^a-z\d]+/g, "-")
    .replace(/^-|-$/g, "")
    .slice(0, LONGEST);
  if (slug.replaceAll("-", " ") === words.toLowerCase()) return slug;
  return `${slug || "test"}-${createHash("sha256").update(title).digest("hex").slice(0, 6)}`;
}

/** Where a snapshot with a name is stored, less its extension. */
export function namedPath(testFile: string, name: string): string {
  if (typeof name !== "string" || /^\s*$|[/\\]$/.test(name)) {
    throw new TypeError(`A snapshot's name must be a path such as "forms/login", not ${JSON.stringify(name)}.`);
  }
  return resolve(packageOf(testFile), "snapshots", name.replace(/\.(png|screen\.txt)$/, ""));
}

/** Where the `count`th snapshot without a name in a test is stored, less its extension. */
export function unnamedPath(testFile: string, title: string, count: number): string {
  const folder = relative(packageOf(testFile), testFile).replace(/(\.(test|spec))?\.\w+$/, "");
  return namedPath(testFile, join(folder, count === 1 ? slugOf(title) : `${slugOf(title)}.${count}`));
}
