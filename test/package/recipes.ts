import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../../scripts/entries.js";

/** The files and the shell commands under one heading of the manual. A sample's first line is a comment with its name. */
export function recipe(page, heading) {
  const text = readFileSync(join(ROOT, "docs", page), "utf8");
  const section = text.split(/^#{2,} /m).find((part) => part.startsWith(`${heading}\n`));
  const blocks = [...section.matchAll(/^```(\w+)\n([\s\S]*?)^```/gm)];
  const shell = blocks.filter(([, language]) => language === "sh");
  const named = blocks.map(([, , source]) => [/^\/\/ ([\w.-]+)\n/.exec(source)?.[1], source]);
  return {
    files: Object.fromEntries(named.filter(([name]) => name)),
    commands: shell.flatMap(([, , source]) => source.trim().split("\n")).map((line) => line.replace(/ +#.*/, "")),
  };
}
