import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./entries.js";

/** The name, version and licence of each package that has a file among a build's inputs. */
export function noticesOf(inputs: readonly string[]): string {
  const folders = new Set(inputs.flatMap((input) => /^[^:]*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? []));
  const notices = [...folders].map((relative) => {
    const folder = join(ROOT, relative);
    const { name, version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
    return `${name} ${version} (${license})\n\n${file ? readFileSync(join(folder, file), "utf8").trim() : ""}\n`;
  });
  return ["This package includes code from these others.\n", ...notices.sort()].join(`\n${"-".repeat(80)}\n\n`);
}
