import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { propFaults } from "./check-props.js";
import { typeTestFaults } from "./check-type-tests.js";
import { ROOT } from "./entries.js";
import { surface } from "./surface.js";

const LIST = `${ROOT}api.txt`;
const listed = new Set(existsSync(LIST) ? readFileSync(LIST, "utf8").split(/\r?\n/).filter(Boolean) : []);
/** The compiler prints the strings of a union in the order that it first met them, anywhere in the source. */
const withSortedUnions = (line: string): string =>
  line.replace(/"[^"]*"(?: \| "[^"]*")+/g, (union) => union.split(" | ").sort().join(" | "));
const bySortedForm = new Map([...listed].map((line) => [withSortedUnions(line), line]));
/** A type that was first only referred to keeps its `~` lines when it is exported, so that no line has to be dropped. */
function asListed(line: string): string {
  const referred = line.replace(/^\S+/, "~");
  return bySortedForm.get(withSortedUnions(line)) ?? bySortedForm.get(withSortedUnions(referred)) ?? line;
}
const items = surface();
const now = new Set(items.map(({ line }) => asListed(line)).sort());
const writes = process.argv.includes("--write");

const faults = [
  ...[...listed].filter((line) => !now.has(line)).map((line) => `Gone: ${line}`),
  ...items.filter(({ undocumented }) => undocumented).map(({ line }) => `No doc comment: ${line}`),
  ...[...now].filter((line) => !writes && !listed.has(line)).map((line) => `Not listed: ${line}`),
  ...propFaults(),
  ...typeTestFaults(),
];

if (faults.length > 0) {
  console.error(
    `${faults.join("\n")}\n\n"npm run api -- --write" lists what is new. See CONTRIBUTING.md for what is gone.`,
  );
  process.exitCode = 1;
} else {
  if (writes) writeFileSync(LIST, `${[...now].join("\n")}\n`);
  console.log(`api.txt matches the package: ${now.size} lines.`);
}
