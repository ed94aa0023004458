import { copyFileSync, mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { buildCode } from "../../scripts/build-code.js";
import { ROOT } from "../../scripts/entries.js";

/** Puts the package's code in a project as it is published, without the minutes that types and npm take. */
export async function installInto(project) {
  const installed = join(project, "node_modules", "triptych-ui");
  mkdirSync(installed, { recursive: true });
  copyFileSync(join(ROOT, "package.json"), join(installed, "package.json"));
  symlinkSync(join(ROOT, "node_modules"), join(installed, "node_modules"), "junction");
  await buildCode(join(installed, "dist"));
  return installed;
}
