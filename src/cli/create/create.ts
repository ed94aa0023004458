import { execSync } from "node:child_process";
import { cpSync, lstatSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join, resolve } from "node:path";
import { render } from "../../testing/index.js";
import { table } from "../command.js";
import { Failure } from "../failure.js";
import { loadApp } from "../load/load-app.js";
import { checkFolders, forShell, writeOutput } from "../output.js";
import { type Manifest, manifest, PACKAGE_ROOT } from "../own-package.js";
import { FIRST_TEST, SCRIPT_HELP, template } from "./template.js";

/**
 * A tarball of this copy of the package. The project keeps it, since this copy may be in a cache that is soon emptied.
 * It is packed without its scripts, which would try to build it again from sources that it does not have.
 */
function pack(scratch: string, own: Manifest): Buffer {
  for (const part of ["dist", "LICENSE"]) cpSync(join(PACKAGE_ROOT, part), join(scratch, part), { recursive: true });
  writeFileSync(join(scratch, "package.json"), JSON.stringify({ ...own, scripts: undefined }, null, 2));
  try {
    execSync("npm pack", { cwd: scratch, stdio: "pipe" });
  } catch (error) {
    const [reason] = String((error as { stderr?: Buffer }).stderr)
      .trim()
      .split("\n");
    throw new Failure(`create needs npm, and npm pack failed: ${reason}`);
  }
  return readFileSync(join(scratch, `${own.name}-${own.version}.tgz`));
}

async function firstSnapshot(scratch: string, source: string): Promise<string> {
  const file = join(scratch, "app.tsx");
  writeFileSync(file, source);
  const { columns, rows, key } = FIRST_TEST;
  const ui = await render(await loadApp(file), { columns, rows });
  ui.press(key);
  return ui.snapshot();
}

const packageName = (folder: string): string =>
  basename(resolve(folder))
    .normalize("NFD")
    .toLowerCase()
    .replace(/\p{M}/gu, "")
    .replace(/[^a-z\d]+/g, "-")
    .replace(/^-|-$/g, "") || "app";

export async function create(folder: string): Promise<void> {
  const own = manifest();
  const tarball = `vendor/${own.name}-${own.version}.tgz`;
  const files: Record<string, string | Buffer> = template(packageName(folder), tarball, own);
  const paths = [...Object.keys(files), tarball, FIRST_TEST.snapshot];
  for (const path of paths) checkFolders(join(folder, path));
  const taken = paths.filter((path) => lstatSync(join(folder, path), { throwIfNoEntry: false }));
  if (taken.length > 0) throw new Failure(`${folder} already has ${taken.join(", ")}, so nothing was written.`);

  const scratch = mkdtempSync(join(tmpdir(), "triptych-"));
  try {
    files[tarball] = pack(scratch, own);
    files[FIRST_TEST.snapshot] = await firstSnapshot(scratch, files["app.tsx"] as string);
  } finally {
    // On Windows, a virus scanner may still have the new files open.
    rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
  }
  for (const [path, content] of Object.entries(files)) writeOutput(join(folder, path), content, "wx");
  console.log(`Made ${folder}. Next:\n\n  cd ${forShell(folder)}\n  npm install\n\n${table(SCRIPT_HELP)}`);
}
