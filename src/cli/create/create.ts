import { execSync } from "node:child_process";
import { cpSync, existsSync, lstatSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join, resolve } from "node:path";
import { render } from "../../testing/index.js";
import { didYouMean } from "../../text/suggest.js";
import { table } from "../command.js";
import { Failure } from "../failure.js";
import { loadApp } from "../load/load-app.js";
import { checkFolders, forShell, writeOutput } from "../output.js";
import { type Manifest, manifest, PACKAGE_ROOT } from "../own-package.js";
import { APP_TEMPLATE } from "./app-template.js";
import { DASHBOARD_TEMPLATE } from "./dashboard-template.js";
import { PROMPTS_TEMPLATE } from "./prompts-template.js";
import { projectFiles, scriptHelp, type Template } from "./template.js";

const TEMPLATES = new Map([
  ["app", APP_TEMPLATE],
  ["prompts", PROMPTS_TEMPLATE],
  ["dashboard", DASHBOARD_TEMPLATE],
]);

/** A script that runs `create` must not be held up by a question, so it gets the fullscreen app. */
async function askForTemplate(): Promise<string> {
  if (!process.stdin.isTTY || !process.stdout.isTTY || process.env.CI) return "app";
  const { Cancelled, select } = await import("../../prompts/index.js");
  const options = [...TEMPLATES].map(([value, { label }]) => ({ value, label, hint: `--template ${value}` }));
  return select({ message: "What do you want to make?", options, default: "app" }).catch((error) => {
    throw error instanceof Cancelled ? new Failure("Cancelled, so nothing was written.", 130) : error;
  });
}

function templateNamed(name: string): Template {
  const found = TEMPLATES.get(name);
  if (found) return found;
  const names = [...TEMPLATES.keys()];
  throw new Failure(`--template takes one of ${names.join(", ")}, not "${name}".${didYouMean(name, names)}`, 2);
}

/**
 * A tarball of this copy of the package. The project keeps it, since this copy may be in a cache that is soon emptied.
 * It is packed without its scripts, which would try to build it again from sources that it does not have.
 */
function pack(scratch: string, own: Manifest): Buffer {
  // The manifest's `files` then picks from these, as it does for a release.
  const parts = own.files.filter((pattern) => !pattern.startsWith("!")).map((pattern) => pattern.replace(/\/\*.*/, ""));
  for (const part of ["LICENSE", "README.md", ...parts]) {
    const source = join(PACKAGE_ROOT, part);
    if (existsSync(source)) cpSync(source, join(scratch, part), { recursive: true });
  }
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

async function firstSnapshot(
  scratch: string,
  source: string,
  test: NonNullable<Template["snapshot"]>,
): Promise<string> {
  const file = join(scratch, "app.tsx");
  writeFileSync(file, source);
  const { columns, rows, key } = test;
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

export async function create(folder: string, templateName?: string): Promise<void> {
  const template = templateNamed(templateName ?? (await askForTemplate()));
  const { snapshot } = template;
  const own = manifest();
  const tarball = `vendor/${own.name}-${own.version}.tgz`;
  const files: Record<string, string | Buffer> = projectFiles(template, packageName(folder), tarball, own);
  const paths = [...Object.keys(files), tarball, ...(snapshot ? [snapshot.path] : [])];
  for (const path of paths) checkFolders(join(folder, path));
  const taken = paths.filter((path) => lstatSync(join(folder, path), { throwIfNoEntry: false }));
  if (taken.length > 0) throw new Failure(`${folder} already has ${taken.join(", ")}, so nothing was written.`);

  const scratch = mkdtempSync(join(tmpdir(), "triptych-"));
  try {
    files[tarball] = pack(scratch, own);
    if (snapshot) files[snapshot.path] = await firstSnapshot(scratch, files["app.tsx"] as string, snapshot);
  } finally {
    // On Windows, a virus scanner may still have the new files open.
    rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
  }
  for (const [path, content] of Object.entries(files)) writeOutput(join(folder, path), content, "wx");
  console.log(`Made ${folder}. Next:\n\n  cd ${forShell(folder)}\n  npm install\n\n${table(scriptHelp(template))}`);
}
