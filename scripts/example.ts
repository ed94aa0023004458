import { existsSync, readdirSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { ROOT } from "./entries.js";

const mainOf = (name: string): string => `${ROOT}examples/${name}/main.tsx`;
const names = readdirSync(`${ROOT}examples`).filter((name) => existsSync(mainOf(name)));

// The example sees only its own arguments.
const [name = ""] = process.argv.splice(2, 1);
if (names.includes(name)) await import(pathToFileURL(mainOf(name)).href);
else {
  console.error(`Usage: npm run example NAME, where NAME is one of ${names.join(", ")}.`);
  process.exitCode = 2;
}
