import { execFile } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll } from "vitest";
import { ROOT } from "../../scripts/entries.js";

/** Outside the checkout, on a path with a space and a non-ASCII letter. */
export const scratch = mkdtempSync(join(tmpdir(), "triptych é "));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

// What `npm test` and vitest put in the environment must not steer the npm and vitest that a user would run.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(?!config_(registry|cache|userconfig))|VITEST|NODE_ENV|INIT_CWD)/.test(name),
  ),
);

/** Runs a program to its end. */
export const attempt = (cwd, file, ...args) =>
  new Promise((resolve) =>
    execFile(file, args, { cwd, env: { ...env, NO_COLOR: "1" } }, (error, stdout, stderr) =>
      resolve({ status: error?.code ?? 0, stdout, stderr }),
    ),
  );

/** Runs a program that must succeed, and gives what it printed. */
export async function must(cwd, file, ...args) {
  const { status, stdout, stderr } = await attempt(cwd, file, ...args);
  if (status !== 0) throw new Error(`${file} ${args.join(" ")} gave ${status}:\n${stdout}\n${stderr}`);
  return stdout;
}

export const npmInstall = (cwd, ...what) =>
  must(cwd, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", ...what);

export function write(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** A copy of the working tree's files, so that building it disturbs nothing that other tests use. */
export async function copyOfCheckout(name) {
  const folder = join(scratch, name);
  const files = await must(ROOT, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard");
  const gone = (await must(ROOT, "git", "ls-files", "-z", "--deleted")).split("\0");
  for (const file of files.split("\0")) if (!gone.includes(file)) cpSync(join(ROOT, file), join(folder, file));
  return folder;
}

/** Builds and packs the package, and gives the tarball's path. */
export async function pack() {
  const source = await copyOfCheckout("source");
  symlinkSync(join(ROOT, "node_modules"), join(source, "node_modules"));
  await must(source, "npm", "pack");
  return join(
    source,
    readdirSync(source).find((file) => file.endsWith(".tgz")),
  );
}

/** A project that has installed only the package, from a tarball or a URL, and whatever else is given. */
export async function projectWith(name, ...specifiers) {
  const folder = write(join(scratch, name), { "package.json": '{ "private": true, "type": "module" }' });
  await npmInstall(folder, ...specifiers);
  return folder;
}
